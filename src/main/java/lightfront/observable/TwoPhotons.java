package lightfront.observable;

import java.util.List;
import java.util.Optional;
import lightfront.model.LightFrontPoint;
import lightfront.observable.Wave.Psi;
import lightfront.spectrum.Term;

/**
 * Annihilation into two photons, of a particle of mass m and charge e with its antiparticle.
 *
 * <pre>
 * 0⁻⁺        Γ = (π/4) α² M³ F_γ(0)²                 F_γ(Q²) = e² √(N/2)/π |∫ dx k dk (ψ_ud − ψ_du)/(k² + m² + xyQ²)|
 *
 * 0⁺⁺, 2⁺⁺   Γ = (π/4) α² M³ (A₀² + A₂²)/(2J + 1)    u = xψ_ud − yψ_du
 *
 *            A₀ = e² √(2N)/π ∫ dx k dk m (m u − k ψ_uu)/(k² + m²)²        at J_z = 0
 *            A₂ = e² √(2N)/π ∫ dx k dk k (k u + m ψ_uu)/(k² + m²)²        at J_z = 2
 * </pre>
 */
public record TwoPhotons(Constituents pair) {

    /** Whether a term is 0⁻⁺, and so has the form factor F_γ. */
    public static boolean hasFormFactor(Term term) {
        return term.spin() == 0 && term.total() == 0;
    }

    /** Whether the formulas cover a term. */
    static boolean covers(Term term) {
        return hasFormFactor(term)
                || (term.spin() == 1 && term.orbital() % 2 == 1 && (term.total() == 0 || term.total() == 2));
    }

    /** F_γ(Q²), the form factor of γγ* → 0⁻⁺, where one photon has the virtuality Q². */
    public Estimate formFactor(Wave state, double q2) {
        FormFactor.requireSpacelike(List.of(q2));
        return Bounds.size(state.integral(formFactor(q2)));
    }

    Wave.Linear formFactor(double q2) {
        double m = pair.mass1();
        double factor = strength() / 2;
        return (p, psi) -> factor * (psi.ud() - psi.du()) / (p.k() * p.k() + m * m + p.x() * p.y() * q2);
    }

    /** |A₀| of a member at J_z = 0, or |A₂| of one at J_z = 2. */
    public Estimate helicityAmplitude(Wave member) {
        double m = pair.mass1();
        double factor = strength();
        Wave.Linear a0 = (p, psi) -> factor * m * (m * u(p, psi) - p.k() * psi.uu()) / propagators(p, m);
        Wave.Linear a2 = (p, psi) -> factor * p.k() * (p.k() * u(p, psi) + m * psi.uu()) / propagators(p, m);
        return Bounds.size(member.integral(
                switch (member.jz()) {
                    case 0 -> a0;
                    case 2 -> a2;
                    default -> throw new IllegalArgumentException("two photons need J_z = 0 or 2, not " + member.jz());
                }));
    }

    private static double u(LightFrontPoint p, Psi psi) {
        return p.x() * psi.ud() - p.y() * psi.du();
    }

    private static double propagators(LightFrontPoint p, double m) {
        double one = p.k() * p.k() + m * m;
        return one * one;
    }

    /** e² √(2N)/π. */
    private double strength() {
        return pair.e1() * pair.e1() * Math.sqrt(2 * pair.colours()) / Math.PI;
    }

    /** Γ/(M³ |amplitude|²) at J = 0. */
    double phaseSpace() {
        return Math.PI / 4 * pair.alpha() * pair.alpha();
    }

    Width width(MultipletWaves state) {
        Estimate squared = hasFormFactor(state.term())
                ? Bounds.square(formFactor(state.at(0), 0))
                : Bounds.sum(state.members().stream()
                        .filter(member -> member.jz() != 1)
                        .map(member -> Bounds.square(helicityAmplitude(member)))
                        .toList());
        Estimate mass = state.mass().value();
        return new Width(
                Bounds.product(Bounds.cube(mass), squared).times(phaseSpace() / state.size()),
                Width.Amplitude.TWO_PHOTONS,
                squared.root(),
                Optional.of(mass.times(0.5)));
    }
}
