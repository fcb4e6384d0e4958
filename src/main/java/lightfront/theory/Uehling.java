package lightfront.theory;

import lightfront.numerics.Quadrature;

/**
 * The shift of B of a 1S state in the Uehling potential of one loop, to first order and without relativity.
 *
 * <pre>
 * δB = (4α/3π) ∫₁^∞ dt (1 + 1/(2t²)) √(t² − 1)/t² · 1/(1 + 2m_f t/α)²
 * </pre>
 */
public final class Uehling {
    private static final int POINTS = 200;

    private Uehling() {}

    /** The loop's mass is in units of the fermion mass. */
    public static double shift(double alpha, double loopMass) {
        return Quadrature.gauss(POINTS).between(0, Math.PI / 2).integrate(theta -> {
            double t = 1 / StrictMath.sin(theta);
            double weight = (1 + 1 / (2 * t * t)) * Math.sqrt(t * t - 1) * StrictMath.cos(theta);
            double screening = 1 + 2 * loopMass * t / alpha;
            return 4 * alpha / (3 * Math.PI) * weight / (screening * screening);
        });
    }
}
