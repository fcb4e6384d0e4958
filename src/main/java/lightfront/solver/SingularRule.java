package lightfront.solver;

import java.util.Optional;
import lightfront.model.Exchange;
import lightfront.model.Momentum;
import lightfront.model.Photon;
import lightfront.numerics.GaussRules;
import lightfront.numerics.PeakRules;
import lightfront.numerics.Quadrature;

/**
 * Quadrature for ∫ dμ' dξ' K(p, p') f(p') across the singularity at p' = p. On each ring the kernel has a peak, whose
 * width shrinks with |μ' − μ|; a sinh map absorbs it. What is left in μ' has a logarithm, which has a rule of its own.
 */
public final class SingularRule {
    private static final double WIDEST_PEAK = 0.5;

    /** From this {@link Ring#distanceTo distance} on, a plain rule costs less than one for the peak. */
    private static final double FAR = 0.33;

    private final GaussRules gauss = new GaussRules();
    private final PeakRules peaks = new PeakRules();
    private final Photon photon;
    private final double density;

    /** The number of nodes grows in proportion to the density, and the error falls exponentially. */
    public SingularRule(Photon photon, double density) {
        this.photon = photon;
        this.density = density;
    }

    /**
     * A rule in some radial variable, from the singular point to an end of the range.
     *
     * @param slope dμ by that variable at the singular point
     * @param scale the distance over which the smooth factors are nearly a low polynomial
     * @param points the points that they need on the whole interval, at density 1
     */
    public Quadrature radial(double singular, double end, double slope, double scale, double points) {
        double length = Math.abs(end - singular);
        double near = Math.min(length / 3, scale) / density;
        double joint = singular + Math.copySign(near, end - singular);
        Quadrature far = gauss.atLeast(density * (points + 3 * StrictMath.log(length / near)))
                .crowdedAt(joint, end, 4 * near);
        // A mass in the propagator bends the logarithm at its own distance. Below 1e-6 of the scale, it is a constant.
        double core = Math.max(1e-6 * near, photon.finestScale() / (1.5 * slope * density));
        if (core >= near) {
            return Quadrature.logarithmic().between(singular, joint).plus(far);
        }
        double bend = singular + Math.copySign(core, end - singular);
        Quadrature middle = gauss.atLeast(density * (3 + 2.5 * StrictMath.log(near / core)));
        return Quadrature.logarithmic()
                .between(singular, bend)
                .plus(middle.crowdedAt(bend, joint, 2 * core))
                .plus(far);
    }

    /**
     * A rule in ξ' on a ring, for the point p at the angle ξ of its own ring. The integrand must be analytic in ξ', as
     * it is when the kernel meets a Legendre function of its own L_z.
     *
     * @param degree the degree in ξ' of that function
     */
    public Quadrature angular(Momentum p, double xi, Ring ring, double degree) {
        return bothSides(xi, peakWidth(p, xi, ring), 0.8 * (degree - 3));
    }

    /** One Gauss rule in ξ' for every point of the outer ring, if the inner one is so far inside that no peak is left. */
    public Optional<Quadrature> angularFromAfar(Ring outer, Ring inner, double degree) {
        double distance = outer.distanceTo(inner);
        return distance < FAR
                ? Optional.empty()
                : Optional.of(
                        gauss.atLeast(density * (1 + degree / 2 + 9 / distance)).between(-1, 1));
    }

    /** As {@link #angular}, for an integrand with odd powers of sin θ', which ξ' = v(3 − v²)/2 makes analytic in v. */
    public Quadrature angularWithSines(Momentum p, double xi, Ring ring, double degree) {
        double peak = 2 * StrictMath.sin(StrictMath.asin(xi) / 3);
        double slope = 1.5 * (1 - peak * peak);
        double width = 2 * peakWidth(p, xi, ring);
        // The distance in v that the width in ξ' amounts to, to second order.
        return bothSides(peak, width / (slope + Math.sqrt(slope * slope + 3 * width)), 0.8 * degree)
                .substitute(v -> v * (3 - v * v) / 2, v -> 1.5 * (1 - v * v));
    }

    private double peakWidth(Momentum p, double xi, Ring ring) {
        Momentum nearest = ring.at(xi);
        double transfer = Exchange.transferSquared(p, nearest) + photon.mass() * photon.mass();
        double angle = Math.sqrt(transfer / (p.mu() * ring.mu()));
        return Math.min(WIDEST_PEAK, angle * (nearest.k() / ring.mu() + angle / 2) / ring.slope(nearest, xi));
    }

    private Quadrature bothSides(double peak, double width, double waves) {
        return Quadrature.around(peak, -1, side(1 + peak, width, waves), 1, side(1 - peak, width, waves));
    }

    private Quadrature side(double length, double width, double waves) {
        int sharpness = PeakRules.sharpness(width / length);
        return peaks.atLeast(density * (6.7 + 0.35 * sharpness + waves * Math.sqrt(length)), sharpness);
    }
}
