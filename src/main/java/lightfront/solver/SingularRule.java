package lightfront.solver;

import lightfront.model.Exchange;
import lightfront.model.Momentum;
import lightfront.numerics.GaussRules;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;

/**
 * Quadrature for ∫ dμ' dξ' K(p, p') f(p') across the singularity at p' = p. On each ring the kernel has a peak, whose
 * width shrinks with |μ' − μ|; a sinh map absorbs it. What is left in μ' has a logarithm, which has a rule of its own.
 */
public final class SingularRule {
    private static final double WIDEST_PEAK = 0.5;

    private final GaussRules gauss = new GaussRules();
    private final double density;

    /** The number of nodes grows in proportion to the density, and the error falls exponentially. */
    public SingularRule(double density) {
        this.density = density;
    }

    /**
     * A rule in some radial variable, from the singular point to an end of the range.
     *
     * @param scale the distance over which the integrand is nearly a low polynomial
     * @param points the points that the smooth factors need on the whole interval, at density 1
     */
    public Quadrature radial(double singular, double end, double scale, double points) {
        double length = Math.abs(end - singular);
        double near = Math.min(length / 3, scale) / density;
        double joint = singular + Math.copySign(near, end - singular);
        Quadrature far = gauss.atLeast(density * (points + 3 * StrictMath.log(length / near)));
        return Quadrature.logarithmic().between(singular, joint).plus(far.crowdedAt(joint, end, 4 * near));
    }

    /**
     * A rule in ξ' on a ring, for the point p at the angle ξ of its own ring. The integrand must be analytic in ξ', as
     * it is when the kernel meets a Legendre function of its own L_z.
     *
     * @param degree the degree in ξ' of that function
     */
    public Quadrature angular(Momentum p, double xi, Ring ring, double degree) {
        return bothSides(xi, peakWidth(p, xi, ring), degree);
    }

    /** The same for an integrand with odd powers of sin θ', which ξ' = v(3 − v²)/2 makes analytic in v. */
    public Quadrature angularWithSines(Momentum p, double xi, Ring ring, double degree) {
        double peak = 2 * StrictMath.sin(StrictMath.asin(xi) / 3);
        double slope = 1.5 * (1 - peak * peak);
        double width = 2 * peakWidth(p, xi, ring);
        // The distance in v that the width in ξ' amounts to, to second order.
        return bothSides(peak, width / (slope + Math.sqrt(slope * slope + 3 * width)), degree)
                .substitute(v -> v * (3 - v * v) / 2, v -> 1.5 * (1 - v * v));
    }

    private static double peakWidth(Momentum p, double xi, Ring ring) {
        Momentum nearest = ring.at(xi);
        double angle = Math.sqrt(Exchange.transferSquared(p, nearest) / (p.mu() * ring.mu()));
        return Math.min(WIDEST_PEAK, angle * (nearest.k() / ring.mu() + angle / 2) / ring.slope(xi));
    }

    private Quadrature bothSides(double peak, double width, double degree) {
        return side(peak, -1, width, degree).plus(side(peak, 1, width, degree));
    }

    private Quadrature side(double peak, double end, double width, double degree) {
        double length = Math.abs(end - peak);
        double points = 6 + Hyperbolic.asinh(length / width) + 0.8 * degree * Math.sqrt(length);
        return gauss.atLeast(density * points).crowdedAt(peak, end, width);
    }
}
