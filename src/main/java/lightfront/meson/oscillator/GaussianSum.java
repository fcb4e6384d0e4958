package lightfront.meson.oscillator;

import java.util.Arrays;
import java.util.List;
import lightfront.model.Photon;

/**
 * A propagator as a sum of Gaussians in Q, by the trapezoidal rule in ln t. Their number does not grow with that of the
 * poles.
 *
 * <pre>
 * Σ residue/(Q² + mass²) = ∫ dt e^(−tQ²) Σ residue e^(−t mass²) ≈ Σ_i weight_i e^(−t_i Q²)
 * </pre>
 */
final class GaussianSum {
    /** ln t, in GeV⁻², of the first and the last Gaussian. */
    private static final double FIRST = -42;

    private static final double LAST = 100;

    private final double efolds;
    private final double lightest;
    private final double[] t;
    private final double[] weights;
    /** Σ weight and Σ weight·t over all earlier Gaussians. */
    private final double[] earlier;

    private final double[] earlierMoment;
    /** Gaussians with tQ² below this are so flat that one can stand for all, with an error of the third order. */
    private final double flat;

    /** Σ weights[i] e^(−t[i] q²). */
    @SuppressWarnings("ArrayRecordComponent")
    record Terms(double[] t, double[] weights) {}

    GaussianSum(List<Photon.Pole> poles, Accuracy accuracy) {
        efolds = accuracy.efolds();
        flat = StrictMath.exp(-efolds / 3);
        double least = Double.POSITIVE_INFINITY;
        for (Photon.Pole pole : poles) {
            least = Math.min(least, pole.massSquared());
        }
        lightest = least;
        double step = accuracy.logarithmicStep();
        int count = (int) ((LAST - FIRST) / step);
        t = new double[count];
        weights = new double[count];
        earlier = new double[count + 1];
        earlierMoment = new double[count + 1];
        for (int i = 0; i < count; i++) {
            t[i] = StrictMath.exp(FIRST + i * step);
            weights[i] = step * t[i] * strength(poles, t[i]);
            earlier[i + 1] = earlier[i] + weights[i];
            earlierMoment[i + 1] = earlierMoment[i] + weights[i] * t[i];
        }
    }

    private static double strength(List<Photon.Pole> poles, double t) {
        double sum = 0;
        for (Photon.Pole pole : poles) {
            double exponent = t * pole.massSquared();
            if (exponent < 40) {
                sum += pole.residue() * (exponent < 1e-8 ? 1 - exponent : StrictMath.exp(-exponent));
            }
        }
        return sum;
    }

    /** The propagator at Q² = offset + q², for q² up to a reach. */
    Terms beyond(double offset, double reach) {
        int end = below(efolds / (offset + lightest));
        int start = Math.min(end, below(flat / (offset + reach)));
        int merged = earlier[start] > 0 ? 1 : 0;
        double[] exponents = Arrays.copyOfRange(t, start - merged, end);
        double[] factors = Arrays.copyOfRange(weights, start - merged, end);
        if (merged > 0) {
            exponents[0] = earlierMoment[start] / earlier[start];
            factors[0] = earlier[start];
        }
        for (int i = 0; i < factors.length; i++) {
            factors[i] *= StrictMath.exp(-exponents[i] * offset);
        }
        return new Terms(exponents, factors);
    }

    /** How many Gaussians have a smaller t. */
    private int below(double bound) {
        int found = Arrays.binarySearch(t, bound);
        return found >= 0 ? found : -found - 1;
    }
}
