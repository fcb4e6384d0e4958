package lightfront.thesis.mesonix;

import static lightfront.thesis.mesonix.Formats.real;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        for (int n = 0; n < states.size(); n++) {
            double sign = sign(states.get(n), points(input.n2()), Helicity.ALL);
            for (Helicity h : Helicity.ALL) {
                StringBuilder text = new StringBuilder();
                for (int point : points(input.n2())) {
                    Momentum p = solution.mesh().points().get(point).momentum();
                    text.append(real(p.x()))
                            .append("  ")
                            .append(real(p.k() * input.mass()))
                            .append("  ");
                    text.append(real(sign * component(states.get(n), point, h) / Math.sqrt(2)))
                            .append('\n');
                }
                files.put("EF" + n + "_J" + input.jz() + "asy_" + h.index() + ".dat", text.toString());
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
            StringBuilder text = new StringBuilder();
            for (int point : half) {
                text.append(pair(block, point, sign));
            }
            files.put("EFunc_" + (b + 1) + ".dat", text.toString());
        }
        StringBuilder coordinates = new StringBuilder();
        for (int point : half) {
            Momentum p = solution.mesh().points().get(point).momentum();
            coordinates.append((real(p.x(), 22, 16) + "      " + real(p.k() * input.mass(), 22, 16) + "\n").repeat(2));
        }
        files.put("x_k.dat", coordinates.toString());
        StringBuilder abscissae = new StringBuilder();
        for (int point : points(1)) {
            double mu = solution.mesh().points().get(point).momentum().mu();
            abscissae.append(real(mu / input.model().bohrMomentum(), 22, 16)).append('\n');
        }
        files.put("abscissae.dat", abscissae.toString());
        return files;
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
