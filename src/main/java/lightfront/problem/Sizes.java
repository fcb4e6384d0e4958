package lightfront.problem;

import static lightfront.problem.Quantity.Kind.OBSERVABLE;
import static lightfront.problem.Quantity.Trait.AT_TRANSFER;

import java.util.List;
import java.util.Optional;
import lightfront.meson.MesonWavefunction;
import lightfront.observable.FixedUnit;
import lightfront.observable.Radii;

/**
 * How far a meson's quarks spread, across its motion and in x. A multiplet has the mean of its members' squared radii, and
 * otherwise the values of its member at J_z = 0.
 */
final class Sizes {
    private static final Quantity QUARK_RADIUS = Quantity.named("quarkRadius", "radius of quark 1")
            .written("r_q", "$r_q$")
            .spelled("quarkradi(us|i)(rq)?")
            .inCaptions("quark radi(us|i)")
            .shownIn(FixedUnit.FERMI)
            .as(OBSERVABLE);

    private static final Quantity MASS_RADIUS = Quantity.named("massRadius", "mass radius")
            .written("r_m", "$r_m$")
            .spelled("rmass|massradi(us|i)(rm)?")
            .inCaptions("mass radi(us|i)")
            .shownIn(FixedUnit.FERMI)
            .as(OBSERVABLE);

    private static final Quantity CHARGE_RADIUS = Quantity.named("chargeRadiusSquared", "squared charge radius")
            .written("r_ch^2", "$r_\\mathrm{ch}^2$")
            .spelled("[⟨<]?r(ch?2|2ch?)[⟩>]?|(mean)?squared?chargeradi(us|i)")
            .shownIn(FixedUnit.SQUARE_FERMI)
            .as(OBSERVABLE);

    private static final Quantity CHARGE_FORM_FACTOR = Quantity.named("chargeFormFactor", "charge form factor")
            .written("F_ch", "$F_\\mathrm{ch}$")
            .spelled("(fch|chargeformfactors?)(q2)?")
            .inCaptions("charge form factors?")
            .with(AT_TRANSFER)
            .as(OBSERVABLE);

    static final List<Definition> DEFINITIONS = List.of(
            QUARK_RADIUS
                    .in(MesonProblem.class)
                    .by((states, query) -> radii(states, query).map(Radii::quarkRadius)),
            MASS_RADIUS
                    .in(MesonProblem.class)
                    .by((states, query) -> radii(states, query).map(Radii::massRadius)),
            CHARGE_RADIUS
                    .in(MesonProblem.class)
                    .unless(Widths::lack)
                    .by((states, query) -> radii(states, query)
                            .map(radii -> radii.chargeRadiusSquared(Widths.constituents(states.problem())))),
            moment(1),
            moment(2),
            moment(4),
            CHARGE_FORM_FACTOR
                    .in(MesonProblem.class)
                    .unless(Widths::lack)
                    .by((states, query) -> wavefunction(states, query)
                            .map(psi -> psi.chargeFormFactor(
                                    Widths.constituents(states.problem()).charges(),
                                    query.q2().orElseThrow()))));

    private Sizes() {}

    /** ξ_n = ∫ dx (x − y)ⁿ φ(x). */
    private static Definition moment(int n) {
        return Quantity.named("xi" + n, "moment ξ" + n)
                .written("xi_" + n, "$\\xi_" + n + "$")
                .spelled("[⟨<]?(ξ|xi)" + n + "[⟩>]?" + (n == 1 ? "|[⟨<]ξ[⟩>]" : ""))
                .as(OBSERVABLE)
                .in(MesonProblem.class)
                .by((states, query) -> wavefunction(states, query).flatMap(psi -> psi.moment(n)));
    }

    private static Optional<Radii> radii(States states, Query query) {
        Optional<List<Eigenstate>> members = states.problem().isOfMultiplets()
                ? states.multiplet(query.state())
                        .filter(whole -> whole.gap().isEmpty())
                        .map(Multiplet::all)
                : states.eigenstate(query.state()).map(List::of);
        return members.map(all -> new Radii(all.stream().map(Eigenstate::wave).toList()));
    }

    private static Optional<MesonWavefunction> wavefunction(States states, Query query) {
        return states.eigenstate(query.state())
                .map(level -> MesonLevel.stateOf(level).wavefunction());
    }
}
