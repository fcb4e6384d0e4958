package lightfront.observable;

import java.util.Optional;
import lightfront.model.Helicity;
import lightfront.spectrum.Term;

/**
 * The emission of a photon between ³S₁ and ¹S₀, in either direction, from the transverse current between the members at
 * J_z = 0. σ is +1 for the helicity u and −1 for d, and M_V is the triplet's mass.
 *
 * <pre>
 * μ = |Σ_h ∫ dx k dk ψ_f ψ_i [e₁ (yL + σ₁)/x + e₂ (xL + σ₂)/y]|        Γ = α ω³ μ²/((2J_i + 1) M_V²)
 * </pre>
 */
record MagneticDipole(Constituents pair) {

    static boolean connects(Term first, Term second) {
        return first.orbital() == 0 && second.orbital() == 0 && first.spin() != second.spin();
    }

    private Estimate moment(Wave initial, Wave result) {
        double e1 = pair.e1();
        double e2 = pair.e2();
        return Bounds.size(result.overlap(initial, (p, f, i) -> {
            int sigma1 = i.helicity() == Helicity.UU || i.helicity() == Helicity.UD ? 1 : -1;
            int sigma2 = 2 * i.helicity().spin() - sigma1;
            double first = e1 * (p.y() * i.orbital() + sigma1) / p.x();
            double second = e2 * (p.x() * i.orbital() + sigma2) / p.y();
            return f.value() * i.value() * (first + second);
        }));
    }

    Width width(MultipletWaves initial, MultipletWaves result) {
        Estimate omega = initial.mass().photonEnergy(result.mass());
        Estimate mu = moment(initial.at(0), result.at(0));
        Estimate triplet =
                (initial.term().spin() == 1 ? initial : result).mass().value();
        Estimate width = Bounds.product(Bounds.cube(omega), Bounds.square(mu), Bounds.square(Bounds.inverse(triplet)))
                .times(pair.alpha() / initial.size());
        return new Width(width, Width.Amplitude.MAGNETIC_MOMENT, mu, Optional.of(omega));
    }
}
