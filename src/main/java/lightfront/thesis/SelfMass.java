package lightfront.thesis;

import java.util.function.DoubleBinaryOperator;
import lightfront.numerics.Quadrature;

/**
 * The electron's self-mass (thesis, Appendix E), in units of α/2π.
 *
 * <pre>
 * (1/π) ∫ dx d²k [2/((1−x)² + k²) − 1/x + 1/(1−x)] = 3 ln(1 + Λ²) − Λ²/(1 + Λ²)
 * over k² + (1−x)² ≤ Λ² x(1−x)
 * </pre>
 */
final class SelfMass {
    private static final int POINTS = 120;

    private SelfMass() {}

    static double closedForm(double cutoff) {
        double square = cutoff * cutoff;
        return 3 * StrictMath.log1p(square) - square / (1 + square);
    }

    static double integral(double cutoff) {
        return integrate(cutoff, (y, kSquared) -> 2 / (y * y + kSquared) - 1 / (1 - y) + 1 / y);
    }

    /** With the integrand that the thesis prints before the closed form, 2/((2−x)² + k²). */
    static double integralAsPrinted(double cutoff) {
        return integrate(cutoff, (y, kSquared) -> 2 / ((1 + y) * (1 + y) + kSquared));
    }

    /** With W + C as they are printed, which has −1/x² for −1/x. */
    static double integralOfPrintedSum(double cutoff) {
        return integrate(cutoff, (y, kSquared) -> 2 / (y * y + kSquared) - 1 / ((1 - y) * (1 - y)) + 1 / y);
    }

    /** With 2/((1−x)² + k²) alone, as if the rest cancelled. */
    static double integralOfFirstTerm(double cutoff) {
        return integrate(cutoff, (y, kSquared) -> 2 / (y * y + kSquared));
    }

    /** In y = 1 − x, which is crowded towards the logarithm at 0 and the pole just beyond its range, and in ln(y² + k²). */
    private static double integrate(double cutoff, DoubleBinaryOperator integrand) {
        double square = cutoff * cutoff;
        double last = square / (1 + square);
        Quadrature gauss = Quadrature.gauss(POINTS);
        Quadrature near = gauss.substitute(t -> last / 2 * t * t * t * t, t -> 2 * last * t * t * t);
        return near.plus(gauss.crowdedAt(last, last / 2, 1 - last))
                .integrate(y -> gauss.between(0, StrictMath.log(square * (1 - y) / y))
                        .integrate(t ->
                                y * y * StrictMath.exp(t) * integrand.applyAsDouble(y, y * y * StrictMath.expm1(t))));
    }
}
