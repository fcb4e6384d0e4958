package lightfront.solver;

import lightfront.model.Momentum;

/**
 * The momenta of one μ, labelled by an angle ξ in [−1, 1] that follows the rapidity η = atanh(z/E):
 *
 * <pre>
 * ξ = q/τ        q = tanh(η/4)        τ = tanh(η_max/4)        sinh η_max = μ
 * x = (1 + q)⁴/D        y = (1 − q)⁴/D        D = (1 + q)⁴ + (1 − q)⁴
 * </pre>
 *
 * At small μ this is cos θ. At large μ it opens up the cones of width 1/μ around the axis, where x or y nears zero and
 * wavefunctions vary fast.
 */
public final class Ring {
    private final double mu;
    private final double energy;

    /** τ/μ, which is finite at μ = 0. */
    private final double reach;

    private final double tau;

    /** 8τ²/(1 − τ²)² = E − 1. */
    private final double excess;

    public Ring(double mu) {
        this.mu = mu;
        this.energy = Math.sqrt(1 + mu * mu);
        this.reach = 1 / ((1 + energy) * (1 + Math.sqrt(2 / (1 + energy))));
        this.tau = mu * reach;
        this.excess = mu * mu / (1 + energy);
    }

    public double mu() {
        return mu;
    }

    /** ln(τ/τ'). Seen from this ring, the kernel on a smaller one is a Legendre series whose terms fall at this rate. */
    public double distanceTo(Ring inner) {
        return StrictMath.log(tau / inner.tau);
    }

    public Momentum at(double xi) {
        double q = xi * tau;
        double plus = (1 + q) * (1 + q);
        double minus = (1 - q) * (1 - q);
        double overD = 1 / (plus * plus + minus * minus);
        // k² cosh²η = (E − cosh η)(E + cosh η), with the first factor multiplied out so that it does not cancel.
        double gap = excess * (1 - xi) * (1 + xi) * (1 - tau * q) * (1 + tau * q);
        double k = 2 * overD * Math.sqrt(gap * ((energy + 1) * plus * minus + 8 * q * q));
        double cosTheta = 8 * energy * reach * xi * (1 + q * q) * overD;
        return new Momentum(mu, cosTheta, energy, k, plus * plus * overD, minus * minus * overD);
    }

    /** d(cos θ)/dξ at a point of this ring. */
    public double slope(Momentum p, double xi) {
        return 16 * energy * reach * p.x() * p.y() / (1 - xi * tau * xi * tau);
    }

    public double slope(double xi) {
        return slope(at(xi), xi);
    }

    /** √(J · d(cos θ)/dξ) at a point of this ring. */
    public double rootMeasure(Momentum p, double xi) {
        return p.x() * p.y() * Math.sqrt(32 * mu * tau / (1 - xi * tau * xi * tau));
    }

    /** d ln τ/dμ. At fixed x, ξ falls at this rate. */
    public double growth() {
        return (1 - tau * tau) / (4 * energy * tau);
    }

    public double angleOf(double cosTheta) {
        double coshEta = energy / Math.sqrt(1 + mu * mu * (1 - cosTheta) * (1 + cosTheta));
        double qOverMu = cosTheta / energy * coshEta / ((1 + coshEta) * (1 + Math.sqrt(2 / (1 + coshEta))));
        return Math.max(-1, Math.min(1, qOverMu / reach));
    }
}
