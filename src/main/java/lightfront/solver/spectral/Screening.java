package lightfront.solver.spectral;

import java.util.List;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/**
 * What a photon mass means for the basis. The Yukawa force binds shell N while N² m_γ/p_B is below about 1, and its last
 * states reach far beyond their shells.
 */
record Screening(Model model, int states) {
    /** Resolves B down to about 1e-4, and shows that a state is there down to about 1e-6. */
    private static final double NEAR_THRESHOLD = 30;

    private static final double WIDEST = 3000;

    boolean isScreened() {
        return model.photon().mass() > 0;
    }

    /** N² m_γ/p_B at N = 1. */
    private double strength() {
        return model.photon().mass() / model.bohrMomentum();
    }

    /** The highest shell that is expected among the states. */
    int shell() {
        int lastBound = (int) Math.max(Term.shellHolding(1, model.jz()), Math.sqrt(1.3 / strength()));
        return Math.min(Term.shellHolding(states, model.jz()), lastBound);
    }

    /** The first guess of how far out the radial functions must reach. */
    double extent() {
        int shell = Term.shellHolding(states, model.jz());
        double screened = strength() * shell * shell;
        return screened < 0.6 ? shell * (1 + 3 * screened) : Math.max(NEAR_THRESHOLD, 3 * shell());
    }

    /** The present extent, or a larger one if the states found call for it. A state of binding B reaches out to 1/√B. */
    double extentFor(List<State> found, double present) {
        if (!isScreened()) {
            return present;
        }
        double needed = found.stream()
                .mapToDouble(state -> model.alpha() / Math.sqrt(-state.eigenvalue()) / 3)
                .reduce(found.size() < states ? NEAR_THRESHOLD : 0, Math::max);
        // The kinetic energies must not span more than rounding allows.
        double widest = Math.min(WIDEST, 1e9 * model.alpha() / model.cutoff());
        return Math.min(needed, widest) > (found.size() < states && present < NEAR_THRESHOLD ? 1 : 2) * present
                ? Math.min(needed, widest)
                : present;
    }

    /** A state that is bound by less than the softest kinetic energy of the basis does not fit into it. */
    String noMore(int found, double softestMode) {
        double binding = softestMode / (model.alpha() * model.alpha());
        return "with this photon mass "
                + (found == 0 ? "no state is" : found == 1 ? "1 state is" : found + " states are")
                + " bound in this sector, and there are no more; only one with B below " + Digits.error(binding)
                + " might be missed";
    }
}
