package lightfront.observable;

import lightfront.model.Helicity;
import lightfront.model.LightFrontPoint;
import lightfront.spectrum.State;

/**
 * A solved state of either system at one J_z, as far as the formulas of decays and radii need it. A formula gives the
 * integrand. The state has the rule that integrates it, and knows what its own error can do to the result.
 */
public interface Wave {
    static Wave of(State state) {
        return new PositroniumWave(state);
    }

    /** The four components at one point. */
    record Psi(double uu, double ud, double du, double dd) {}

    /** One component at one point, with its L_z and its slope ∂ψ/∂k at fixed x. */
    record Component(Helicity helicity, int orbital, double value, double slope) {}

    /** A linear function of ψ, whose factors are smooth on the scale of the masses. */
    interface Linear {
        double at(LightFrontPoint p, Psi psi);
    }

    /**
     * A function that is linear in each of two components of one helicity pair. Its factors are quadratics in x, times 1/k
     * for each L_z that stands in the place of a slope. Without a slope they may also have a pole at x = 0 or y = 0.
     */
    interface Bilinear {
        double at(LightFrontPoint p, Component left, Component right);
    }

    int jz();

    /** ∫ dx k dk of a function of this state. */
    Estimate integral(Linear integrand);

    /** Σ_h ∫ dx k dk of a function of this state, on the left, and of one of the same model at any J_z. */
    Estimate overlap(Wave right, Bilinear integrand);
}
