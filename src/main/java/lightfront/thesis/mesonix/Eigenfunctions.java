package lightfront.thesis.mesonix;

import static lightfront.thesis.mesonix.Formats.real;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Momentum;
import lightfront.solver.Block;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/** The files of the folder EigenFunctions, by name. Points run through μ descending, then cos θ ascending. */
record Eigenfunctions(Input input, MesonixRun solution) {
    private static final List<Helicity> WRITTEN_IN_BLOCKS = List.of(Helicity.UD, Helicity.UU);

    Map<String, String> files() {
        return input.symmetric() ? byBlock() : byState();
    }

    private Map<String, String> byState() {
        Map<String, String> files = new LinkedHashMap<>();
        List<Wavefunction> states = solution.lowest();
        List<Integer> all = points(input.n2());
        for (int n = 0; n < states.size(); n++) {
            Wavefunction psi = states.get(n);
            double sign = sign(psi, all, Helicity.ALL);
            for (Helicity h : Helicity.ALL) {
                String name = "EF" + n + "_J" + input.jz() + "asy_" + h.index() + ".dat";
                files.put(name, text(all, point -> withPlace(point, sign * component(psi, point, h) / Math.sqrt(2))));
            }
        }
        return files;
    }

    private Map<String, String> byBlock() {
        Map<String, String> files = new LinkedHashMap<>();
        List<Integer> half = points((input.n2() + 1) / 2);
        for (int b = 0; b < solution.blocks().size(); b++) {
            MesonixRun.SolvedBlock block = solution.blocks().get(b);
            double sign = block.lowest().isEmpty() ? 1 : sign(block.lowest().get(0), half, WRITTEN_IN_BLOCKS);
            files.put("EFunc_" + (b + 1) + ".dat", text(half, point -> pair(block, point, sign)));
        }
        files.put("x_k.dat", text(half, point -> place(point).repeat(WRITTEN_IN_BLOCKS.size())));
        double bohr = input.model().bohrMomentum();
        files.put("abscissae.dat", text(points(1), point -> real(momentum(point).mu() / bohr, 22, 16) + "\n"));
        return files;
    }

    private static String text(List<Integer> points, Function<Integer, String> lines) {
        return points.stream().map(lines).collect(Collectors.joining());
    }

    private String withPlace(int point, double value) {
        Momentum p = momentum(point);
        return real(p.x()) + "  " + real(p.k() * input.mass()) + "  " + real(value) + "\n";
    }

    private String place(int point) {
        Momentum p = momentum(point);
        return real(p.x(), 22, 16) + "      " + real(p.k() * input.mass(), 22, 16) + "\n";
    }

    private Momentum momentum(int point) {
        return solution.mesh().points().get(point).momentum();
    }

    /** The ud and uu lines of a block's lowest state. At cos θ = 0 a component that symmetry forbids leaves a blank line, last. */
    private String pair(MesonixRun.SolvedBlock part, int point, double sign) {
        Block block = part.block();
        boolean middle = solution.mesh().reflected(point) == point;
        StringBuilder lines = new StringBuilder();
        int blanks = 0;
        for (Helicity h : WRITTEN_IN_BLOCKS) {
            if (middle && (h == Helicity.UD ? block.c() == block.h() : block.c() < 0)) {
                blanks++;
            } else {
                lines.append(real(sign * component(part.lowest().get(0), point, h) * Math.sqrt(2)))
                        .append('\n');
            }
        }
        return lines + "\n".repeat(blanks);
    }

    /** The sign that makes the largest of the written values positive, or the first of them if several are as large. */
    private double sign(Wavefunction psi, List<Integer> points, List<Helicity> pairs) {
        double largest = 0;
        for (Helicity h : pairs) {
            for (int point : points) {
                double value = component(psi, point, h);
                largest = Math.abs(value) > Math.abs(largest) * (1 + 1e-12) ? value : largest;
            }
        }
        return largest < 0 ? -1 : 1;
    }

    /**
     * The eigenvector over √(w a), with the listing's a = μ²(m² + μ²(1 − cos θ))/(2E). That is not the Jacobian, but it
     * is what plotting scripts were written against.
     */
    private double component(Wavefunction psi, int index, Helicity h) {
        Mesh.Point point = solution.mesh().points().get(index);
        Momentum p = point.momentum();
        double a = p.mu() * p.mu() * (1 + p.mu() * p.mu() * (1 - p.cosTheta())) / (2 * p.energy());
        return psi.weighted(index, h)
                / Math.sqrt(point.radialWeight() * point.angularWeight() * a)
                / (input.mass() * input.mass());
    }

    /** The first few angles of every ring. */
    private List<Integer> points(int angles) {
        return IntStream.range(0, input.n1() * angles)
                .mapToObj(i -> (input.n1() - 1 - i / angles) * input.n2() + i % angles)
                .toList();
    }
}
