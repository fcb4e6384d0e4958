package lightfront.observable;

import java.util.Optional;
import lightfront.spectrum.Term;

/**
 * Annihilation through one virtual photon into a pair of massless leptons.
 *
 * <pre>
 * f = √(N/2)/π |∫ dx k dk (ψ_ud ∓ ψ_du)|        at J_z = 0; − for ¹S₀, and + for ³S₁ and ³D₁
 *
 * 1⁻⁻ → e⁺e⁻:  Γ = 4π α² e² f²/(3M)
 * </pre>
 */
final class LeptonPair {
    private LeptonPair() {}

    /** The integrand of the decay constant. */
    static Wave.Linear current(Term term, int colours) {
        double factor = Math.sqrt(colours / 2.0) / Math.PI;
        int sign = pairSign(term);
        return (p, psi) -> factor * (psi.ud() + sign * psi.du());
    }

    static int pairSign(Term term) {
        return term.spin() == 0 ? -1 : 1;
    }

    static Width width(Constituents pair, MultipletWaves state) {
        Estimate f = Bounds.size(state.at(0).integral(current(state.term(), pair.colours())));
        double coupling = pair.alpha() * pair.e1();
        Estimate width = Bounds.product(
                        Bounds.square(f), Bounds.inverse(state.mass().value()))
                .times(4 * Math.PI * coupling * coupling / 3);
        return new Width(width, Width.Amplitude.DECAY_CONSTANT, f, Optional.empty());
    }
}
