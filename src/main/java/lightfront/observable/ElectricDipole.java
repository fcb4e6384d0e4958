package lightfront.observable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.model.LightFrontPoint;
import lightfront.observable.Wave.Component;
import lightfront.spectrum.Term;

/**
 * The emission of a photon between states of opposite parity. At a small transverse momentum of the photon, the current
 * J⁺ is the transverse dipole, which takes J_z to J_z ± 1:
 *
 * <pre>
 * D = (1/√2) Σ_h ∫ dx k dk (e₁y − e₂x) ½ [ψ_f (∂_k ∓ L_i/k) ψ_i − ψ_i (∂_k ± L_f/k) ψ_f]
 *
 * Γ = 2α ω³ S/(2J_i + 1)        S = Σ D², over all J_z and both signs
 * </pre>
 *
 * The two halves of D are equal by partial integration, except at a sharp cutoff, where only their mean is Hermitian.
 */
public record ElectricDipole(Constituents pair) {

    static boolean connects(Term first, Term second) {
        return (first.orbital() + second.orbital()) % 2 == 1
                && Math.abs(first.total() - second.total()) <= 1
                && first.total() + second.total() > 0;
    }

    /** D, between states of neighbouring sectors. */
    private Estimate dipole(Wave initial, Wave result) {
        int step = result.jz() - initial.jz();
        double e1 = pair.e1();
        double e2 = pair.e2();
        return result.overlap(
                        initial,
                        (p, f, i) -> (e1 * p.y() - e2 * p.x())
                                * (f.value() * ladder(p, i, step) - i.value() * ladder(p, f, -step))
                                / 2)
                .times(Math.sqrt(0.5));
    }

    /** (∂_k ∓ L/k) ψ, which raises or lowers L by one. */
    private static double ladder(LightFrontPoint p, Component psi, int step) {
        return psi.slope() - step * psi.orbital() * psi.value() / p.k();
    }

    /** S. The terms at negative J_z repeat the others. */
    Estimate strength(MultipletWaves initial, MultipletWaves result) {
        List<Estimate> squares = new ArrayList<>();
        for (Wave from : initial.members()) {
            for (Wave to : result.members()) {
                if (Math.abs(from.jz() - to.jz()) == 1) {
                    squares.add(Bounds.square(dipole(from, to)));
                }
            }
        }
        return Bounds.sum(squares).times(2);
    }

    /** Where rotations are exact, it also holds between ³S₁ and ¹S₀, and is then a test of {@link MagneticDipole}. */
    public Width width(MultipletWaves initial, MultipletWaves result) {
        Estimate omega = initial.mass().photonEnergy(result.mass());
        Estimate strength = strength(initial, result);
        Estimate width = Bounds.product(Bounds.cube(omega), strength).times(2 * pair.alpha() / initial.size());
        return new Width(width, Width.Amplitude.LINE_STRENGTH, strength, Optional.of(omega));
    }
}
