package lightfront.solver;

import lightfront.model.Momentum;

/**
 * The momenta of one μ, labelled by an angle ξ in [−1, 1] that follows the rapidity η = atanh(z/E):
 *
 * <pre>
 * ξ = tanh(η/4) / tanh(η_max/4)        sinh η_max = μ
 * </pre>
 *
 * At small μ this is cos θ. At large μ it opens up the cones of width 1/μ around the axis, where x or 1 − x nears zero
 * and wavefunctions vary fast. Doubling the rapidity is the rational step ξ → ξ(1 + b)/(1 + bξ²), so two steps give
 * cos θ without a transcendental function.
 */
public final class Ring {
    private final double mu;
    /** tanh²(η_max/4). */
    private final double quarter;
    /** tanh²(η_max/2). */
    private final double half;

    public Ring(double mu) {
        double tanhHalf = mu / (1 + Math.sqrt(1 + mu * mu));
        double tanhQuarter = tanhHalf / (1 + Math.sqrt(1 - tanhHalf * tanhHalf));
        this.mu = mu;
        this.quarter = tanhQuarter * tanhQuarter;
        this.half = tanhHalf * tanhHalf;
    }

    public double mu() {
        return mu;
    }

    public Momentum at(double xi) {
        double middle = doubled(xi, quarter);
        double sinTheta = Math.sqrt((1 - xi) * (1 + xi) * shrink(xi, quarter) * shrink(middle, half));
        return Momentum.polar(mu, doubled(middle, half), sinTheta);
    }

    /** d(cos θ)/dξ. */
    public double slope(double xi) {
        return slope(xi, quarter) * slope(doubled(xi, quarter), half);
    }

    public double angleOf(double cosTheta) {
        return Math.max(-1, Math.min(1, halved(halved(cosTheta, half), quarter)));
    }

    private static double doubled(double xi, double b) {
        return xi * (1 + b) / (1 + b * xi * xi);
    }

    private static double halved(double c, double b) {
        return 2 * c / (1 + b + Math.sqrt((1 - b) * (1 - b) + 4 * b * (1 - c) * (1 + c)));
    }

    private static double slope(double xi, double b) {
        double denominator = 1 + b * xi * xi;
        return (1 + b) * (1 - b * xi * xi) / (denominator * denominator);
    }

    /** The factor by which a step changes 1 − ξ². */
    private static double shrink(double xi, double b) {
        double denominator = 1 + b * xi * xi;
        return (1 - b * xi) * (1 + b * xi) / (denominator * denominator);
    }
}
