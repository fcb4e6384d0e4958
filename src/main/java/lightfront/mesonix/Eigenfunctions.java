package lightfront.mesonix;

import static lightfront.mesonix.Formats.real;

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
record Eigenfunctions(Input input, Solution solution) {

    Map<String, String> files() {
        return input.symmetric() ? byBlock() : byState();
    }

    private Map<String, String> byState() {
        Map<String, String> files = new LinkedHashMap<>();
        List<Wavefunction> states = solution.lowest();
        for (int n = 0; n < states.size(); n++) {
            for (Helicity h : Helicity.ALL) {
                StringBuilder text = new StringBuilder();
                for (int point : points(input.n2())) {
                    Momentum p = solution.mesh().points().get(point).momentum();
                    text.append(real(p.x()))
                            .append("  ")
                            .append(real(p.k() * input.mass()))
                            .append("  ");
                    text.append(real(component(states.get(n), point, h) / Math.sqrt(2)))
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
            StringBuilder text = new StringBuilder();
            for (int point : half) {
                text.append(pair(solution.blocks().get(b), point));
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
            abscissae
                    .append(real(mu / input.parameters().bohrMomentum(), 22, 16))
                    .append('\n');
        }
        files.put("abscissae.dat", abscissae.toString());
        return files;
    }

    /** The ud and uu lines of a block's lowest state. At cos θ = 0 a component that symmetry forbids leaves a blank line, last. */
    private String pair(Solution.Part part, int point) {
        Block block = part.block();
        boolean middle = solution.mesh().reflected(point) == point;
        StringBuilder lines = new StringBuilder();
        int blanks = 0;
        for (Helicity h : List.of(Helicity.UD, Helicity.UU)) {
            if (middle && (h == Helicity.UD ? block.c() == block.h() : block.c() < 0)) {
                blanks++;
            } else {
                lines.append(real(component(part.lowest().get(0), point, h) * Math.sqrt(2)))
                        .append('\n');
            }
        }
        return lines + "\n".repeat(blanks);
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
