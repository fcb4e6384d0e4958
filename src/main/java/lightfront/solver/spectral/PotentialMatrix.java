package lightfront.solver.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Kernel;
import lightfront.model.Potential;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.solver.BlockBasis;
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
    static final int BATCH = 16;

    /** The part of the radial range that may get a rule of its own. */
    private static final double INNERMOST = 0.03;

    /** What lies inside a bend weighs about its fourth power. */
    private static final double NEGLIGIBLE_BEND = 1e-5;

    private final SpectralBasis basis;
    private final RadialBasis radial;
    private final List<BlockBasis> blocks;
    private final Kernel terms;
    private final SingularRule rule;
    private final Quadrature outerRings;
    private final Quadrature outerAngles;

    /** A larger density refines all four integrals. */
    PotentialMatrix(SpectralBasis basis, double density) {
        this.basis = basis;
        this.radial = basis.radial();
        this.blocks = basis.angular().blocks();
        this.terms = Potential.of(basis.model()).total();
        this.rule = new SingularRule(basis.model().photon(), density);
        this.outerRings = outerRings(density);
        double rapidity = Hyperbolic.asinh(basis.model().maxMomentum());
        int pairs = (basis.angular().degree() + 1) / 2 + excess(density, 0.8 + 0.3 * rapidity);
        this.outerAngles = Quadrature.gaussSymmetric(2 * pairs);
    }

    /** The outer rules are exact for the polynomials, so only their excess grows with the density: always by a point or more. */
    private static int excess(double density, double atUnitDensity) {
        return (int) (Math.ceil(atUnitDensity) + Math.round((density - 1) * Math.max(5, 2 * atUnitDensity)));
    }

    /** The inner integral changes its form where μ passes a mass in the propagator, which a light one makes sudden. */
    private Quadrature outerRings(double density) {
        Quadrature smooth =
                Quadrature.gauss(radial.size() + excess(density, 2 + radial.size() / 12.0 + 1.2 * radial.range()));
        double bend = basis.model().photon().finestScale() / radial.slope(0);
        if (bend > INNERMOST / 2 || bend < NEGLIGIBLE_BEND) {
            return smooth;
        }
        int points = (int) Math.ceil(density * (2 + radial.size() / 8.0 + 1.5 * StrictMath.log(INNERMOST / bend)));
        return Quadrature.gauss(points).crowdedAt(0, INNERMOST, bend).plus(smooth.between(INNERMOST, 1));
    }

    /** One symmetric matrix for each block; radial function i and combination a have the index i · combinations + a. */
    List<double[][]> assemble() {
        List<double[][]> matrices = blocks.stream()
                .map(block -> new double[radial.size() * block.size()][radial.size() * block.size()])
                .toList();
        for (int first = 0; first < outerRings.size(); first += BATCH) {
            int start = first;
            List<double[][][]> batch = IntStream.range(start, Math.min(start + BATCH, outerRings.size()))
                    .parallel()
                    .mapToObj(o -> innerIntegral(outerRings.node(o)))
                    .toList();
            IntStream.range(0, matrices.size())
                    .parallel()
                    .forEach(b -> addOuterRings(start, batch, b, matrices.get(b)));
        }
        matrices.parallelStream().forEach(PotentialMatrix::addTranspose);
        return matrices;
    }

    /** ∫₀^μ dμ' A_ab(μ, μ') R_j(μ'), by block, a and j · combinations + b. */
    private double[][][] innerIntegral(double s) {
        double logSlope = radial.slope(s) / radial.mu(s);
        double scale = 2.5 / Math.max(radial.size(), logSlope * basis.angular().degree());
        Quadrature inner = rule.radial(s, 0, radial.slope(s), scale, 1.5 + radial.size() * Math.sqrt(s));
        RingCoupling coupling = new RingCoupling(terms, basis.angular(), rule, outerAngles);
        Ring outer = new Ring(radial.mu(s));
        double[][] couplings = new double[inner.size()][];
        double[][] functions = new double[radial.size()][inner.size()];
        for (int n = 0; n < inner.size(); n++) {
            double node = inner.node(n);
            couplings[n] = coupling.between(outer, new Ring(radial.mu(node)));
            setColumn(functions, n, radial.at(node, inner.weight(n) * radial.slope(node)));
        }
        double[][][] sums = new double[blocks.size()][][];
        Arrays.setAll(sums, b -> new double[blocks.get(b).size()][blocks.get(b).size() * radial.size()]);
        for (int j = 0; j < radial.size(); j++) {
            distribute(Vectors.combine(functions[j], couplings), j, sums);
        }
        return sums;
    }

    private static void setColumn(double[][] matrix, int column, double[] values) {
        for (int i = 0; i < values.length; i++) {
            matrix[i][column] = values[i];
        }
    }

    private static void distribute(double[] coupling, int j, double[][][] sums) {
        int from = 0;
        for (double[][] block : sums) {
            for (double[] row : block) {
                System.arraycopy(coupling, from, row, j * block.length, block.length);
                from += block.length;
            }
        }
    }

    private void addOuterRings(int first, List<double[][][]> batch, int block, double[][] matrix) {
        double[][] functions = new double[radial.size()][batch.size()];
        for (int o = 0; o < batch.size(); o++) {
            double s = outerRings.node(first + o);
            double weight = basis.model().alpha() / Math.PI * outerRings.weight(first + o) * radial.slope(s);
            setColumn(functions, o, radial.at(s, weight));
        }
        int size = blocks.get(block).size();
        double[][] inner = new double[batch.size()][];
        for (int a = 0; a < size; a++) {
            for (int o = 0; o < inner.length; o++) {
                inner[o] = batch.get(o)[block][a];
            }
            for (int i = 0; i < radial.size(); i++) {
                Vectors.addCombination(matrix[i * size + a], functions[i], inner, inner.length, matrix.length);
            }
        }
    }

    private static void addTranspose(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            addColumn(matrix, i);
        }
    }

    private static void addColumn(double[][] matrix, int i) {
        for (int j = 0; j <= i; j++) {
            matrix[i][j] += matrix[j][i];
            matrix[j][i] = matrix[i][j];
        }
    }
}
