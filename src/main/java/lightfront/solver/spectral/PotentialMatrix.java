package lightfront.solver.spectral;

import java.util.List;
import java.util.stream.IntStream;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.solver.Ring;
import lightfront.solver.SingularRule;

/**
 * The interaction in a {@link SpectralBasis}.
 *
 * <pre>
 * V = L + Lᵀ        L_ia,jb = (α/π) ∫ dμ R_i(μ) ∫₀^μ dμ' A_ab(μ, μ') R_j(μ')
 * </pre>
 *
 * Integrating over μ' &lt; μ halves the work and keeps the outer integrand smooth up to the cutoff.
 */
final class PotentialMatrix {
    /** Outer rings in flight at once. Sums run in the order of the rings, whatever the number of threads. */
    static final int BATCH = 8;

    private final SpectralBasis basis;
    private final RadialBasis radial;
    private final SingularRule rule;
    private final Quadrature outerRings;
    private final Quadrature outerAngles;

    /** A larger density refines all four integrals. */
    PotentialMatrix(SpectralBasis basis, double density) {
        this.basis = basis;
        this.radial = basis.radial();
        this.rule = new SingularRule(density);
        // The outer rules are exact for the polynomials at density 1, so only their excess has to grow.
        double excess = density * density;
        this.outerRings = Quadrature.gauss(
                radial.size() + (int) Math.ceil(excess * (3 + radial.size() / 8.0 + 2 * radial.range())));
        double rapidity = Hyperbolic.asinh(basis.model().maxMomentum());
        int pairs = (basis.angular().degree() + 1) / 2 + (int) Math.ceil(excess * (1.5 + 0.6 * rapidity));
        this.outerAngles = Quadrature.gaussSymmetric(2 * pairs);
    }

    /** One symmetric matrix for each block; radial function i and combination a have the index i · combinations + a. */
    List<double[][]> assemble() {
        List<double[][]> matrices = basis.blocks().stream()
                .map(block -> new double[radial.size() * block.size()][radial.size() * block.size()])
                .toList();
        for (int first = 0; first < outerRings.size(); first += BATCH) {
            int start = first;
            List<double[][][]> batch = IntStream.range(start, Math.min(start + BATCH, outerRings.size()))
                    .parallel()
                    .mapToObj(o -> innerIntegral(outerRings.node(o)))
                    .toList();
            IntStream.range(0, matrices.size()).parallel().forEach(b -> {
                for (int o = 0; o < batch.size(); o++) {
                    addOuterRing(start + o, batch.get(o)[b], matrices.get(b));
                }
            });
        }
        matrices.parallelStream().forEach(PotentialMatrix::addTranspose);
        return matrices;
    }

    /** ∫₀^μ dμ' A_ab(μ, μ') R_j(μ'), by block, a and j · combinations + b. */
    private double[][][] innerIntegral(double s) {
        double logSlope = radial.slope(s) / radial.mu(s);
        double scale = 2 / Math.max(radial.size(), logSlope * basis.angular().degree());
        Quadrature inner = rule.radial(s, 0, scale, 4 + radial.size() * Math.sqrt(s));
        RingCoupling coupling = new RingCoupling(basis, rule, outerAngles);
        Ring outer = new Ring(radial.mu(s));
        double[][][] sums = new double[basis.blocks().size()][][];
        for (int b = 0; b < sums.length; b++) {
            sums[b] = new double[basis.blocks().get(b).size()]
                    [basis.blocks().get(b).size() * radial.size()];
        }
        for (int n = 0; n < inner.size(); n++) {
            double node = inner.node(n);
            double[][][] angular = coupling.between(outer, new Ring(radial.mu(node)));
            double[] functions = radial.at(node, inner.weight(n) * radial.slope(node));
            for (int b = 0; b < sums.length; b++) {
                for (int a = 0; a < sums[b].length; a++) {
                    addProduct(sums[b][a], functions, angular[b][a]);
                }
            }
        }
        return sums;
    }

    private static void addProduct(double[] sum, double[] slow, double[] fast) {
        for (int j = 0; j < slow.length; j++) {
            for (int b = 0; b < fast.length; b++) {
                sum[j * fast.length + b] += slow[j] * fast[b];
            }
        }
    }

    private void addOuterRing(int o, double[][] inner, double[][] matrix) {
        double s = outerRings.node(o);
        double[] functions = radial.at(s, basis.model().alpha() / Math.PI * outerRings.weight(o) * radial.slope(s));
        for (int row = 0; row < matrix.length; row++) {
            Vectors.addScaled(matrix[row], functions[row / inner.length], inner[row % inner.length]);
        }
    }

    private static void addTranspose(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] += matrix[j][i];
                matrix[j][i] = matrix[i][j];
            }
        }
    }
}
