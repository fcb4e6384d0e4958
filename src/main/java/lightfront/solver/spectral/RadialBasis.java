package lightfront.solver.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.Householder;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Triangle;
import lightfront.numerics.Vectors;

/**
 * Radial functions R_i, orthonormal in dμ: an envelope times polynomials in a variable s on [0, 1].
 *
 * <pre>
 * μ = scale · sinh t        t = t_max · s (1 + γ(1 − s))        envelope = μ / cosh⁴ t
 * </pre>
 *
 * The poles of every hydrogen-like shell and the branch points of E lie on the imaginary axis of μ, and sinh keeps all
 * of them at the same distance from real t. The term in γ crowds the functions towards the cutoff, where a wavefunction
 * has a weak x ln x singularity.
 */
final class RadialBasis {
    private static final double CROWDING = 0.7;

    private final int size;
    private final double scale;
    private final double range;
    private final OrthonormalPolynomials polynomials;
    /** 2μ √weight R_i(μ) on a fine rule, by function and node. The kinetic matrix is its Gram matrix. */
    private final double[][] rootKinetic;

    private final double[][] kinetic;
    private final Map<Integer, List<Eigenpair>> modes = new ConcurrentHashMap<>();

    /** The extent is p_B over the least momentum that matters: N for a hydrogen-like shell N. */
    RadialBasis(Model model, double extent, int size) {
        this.size = size;
        this.scale = scale(model, extent);
        this.range = range(model, extent);
        Quadrature fine = Quadrature.gauss(size + 40 + (int) (8 * range));
        double[] rootWeights = new double[fine.size()];
        for (int n = 0; n < fine.size(); n++) {
            rootWeights[n] = Math.sqrt(fine.weight(n) * slope(fine.node(n))) * envelope(mu(fine.node(n)));
        }
        this.polynomials = OrthonormalPolynomials.forMeasure(fine.nodes(), rootWeights, size);
        for (int n = 0; n < fine.size(); n++) {
            rootWeights[n] *= 2 * mu(fine.node(n));
        }
        this.rootKinetic = new double[size][fine.size()];
        polynomials.fill(fine.nodes(), rootWeights, rootKinetic);
        this.kinetic = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                kinetic[i][j] = Vectors.dot(rootKinetic[i], rootKinetic[j]);
            }
        }
        Triangle.mirror(kinetic, size);
    }

    private static double scale(Model model, double extent) {
        return Math.min(model.bohrMomentum(), 2 * model.maxMomentum()) / extent;
    }

    /** t_max, which says how many scales of momentum the basis has to span. */
    static double range(Model model, double extent) {
        return Hyperbolic.asinh(model.maxMomentum() / scale(model, extent));
    }

    double range() {
        return range;
    }

    int size() {
        return size;
    }

    double mu(double s) {
        return scale * StrictMath.sinh(t(s));
    }

    /** dμ/ds. */
    double slope(double s) {
        return scale * StrictMath.cosh(t(s)) * range * (1 + CROWDING * (1 - 2 * s));
    }

    private double t(double s) {
        return range * s * (1 + CROWDING * (1 - s));
    }

    private double envelope(double mu) {
        return mu * envelopeOverMu(mu);
    }

    private double envelopeOverMu(double mu) {
        double coshSquared = 1 + mu * mu / (scale * scale);
        return 1 / (coshSquared * coshSquared);
    }

    /** factor · R_i(μ(s)) for every i. */
    double[] at(double s, double factor) {
        return polynomials.at(s, factor * envelope(mu(s)));
    }

    /** R_i(μ)/μ for every i, which is finite at μ = 0. */
    double[] overMu(double mu) {
        return polynomials.at(position(mu), envelopeOverMu(mu));
    }

    /** d(R_i/μ)/dμ for every i. */
    double[] slopesOverMu(double mu) {
        double s = position(mu);
        double[] slopes = polynomials.slopes(s, envelopeOverMu(mu) / slope(s));
        Vectors.addScaled(slopes, -4 * mu / (scale * scale + mu * mu), overMu(mu));
        return slopes;
    }

    /** The s of a momentum. */
    private double position(double mu) {
        double t = Hyperbolic.asinh(mu / scale) / range;
        return 2 * t / (1 + CROWDING + Math.sqrt((1 + CROWDING) * (1 + CROWDING) - 4 * CROWDING * t));
    }

    /** ⟨R_i|4μ²|R_j⟩. */
    double kinetic(int i, int j) {
        return kinetic[i][j];
    }

    /** The eigenpairs of 4μ² among the first functions, ascending. */
    List<Eigenpair> kineticModes(int count) {
        List<Eigenpair> known = modes.get(count);
        if (known == null) {
            double[][] leading = new double[count][];
            Arrays.setAll(leading, i -> Arrays.copyOf(kinetic[i], count));
            known = new Householder(leading).eigenpairs(count);
            modes.put(count, known);
        }
        return known;
    }

    /** ⟨4μ²⟩ of Σ c_i R_i as a sum of squares, which does not cancel as the matrix would at weak coupling. */
    double kinetic(double[] coefficients) {
        double[] values = Vectors.combine(coefficients, rootKinetic);
        return Vectors.dot(values, values);
    }
}
