package lightfront.problem;

import static lightfront.problem.Quantity.Kind.OBSERVABLE;
import static lightfront.problem.Quantity.Trait.AT_TRANSFER;
import static lightfront.problem.Quantity.Trait.OF_ANY_DECAY;
import static lightfront.problem.Quantity.Trait.PHYSICAL_ONLY;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lightfront.observable.Decay;
import lightfront.observable.Estimate;
import lightfront.observable.FixedUnit;
import lightfront.observable.TwoPhotons;
import lightfront.observable.Width;
import lightfront.observable.Width.Amplitude;
import lightfront.spectrum.Term;

/** The widths of multiplets, and the amplitudes behind them. They are the same whichever sector a problem has. */
public final class Decays {
    private static final Quantity RADIATIVE_WIDTH = Quantity.named("radiativeWidth", "radiative width")
            .written("Gamma_rad", "$\\Gamma_\\mathrm{rad}$")
            .spelled("(γ|gamma|width)(rad|e1|m1)")
            .decayingInto("γ|gamma")
            .ofTwoStates()
            .dimension(1)
            .as(OBSERVABLE);

    public static final Quantity PHOTON_ENERGY = Quantity.named("photonEnergy", "energy of the photon")
            .written("E_gamma", "$E_\\gamma$")
            .spelled("[ek](γ|gamma)|ω|omega|photonenerg(y|ies)(ω|omega|[ek](γ|gamma))?")
            .ofTwoStates()
            .with(OF_ANY_DECAY)
            .dimension(1)
            .as(OBSERVABLE);

    /** ħ over the width of one decay. */
    public static final Quantity PARTIAL_LIFETIME = Quantity.named("partialLifetime", "partial lifetime")
            .written("tau_partial", "$\\tau_\\mathrm{partial}$")
            .spelled("τpartial|partiallifetimes?(τ|tau)?")
            .ofTwoStates()
            .with(OF_ANY_DECAY)
            .shownIn(FixedUnit.SECOND)
            .with(PHYSICAL_ONLY)
            .as(OBSERVABLE);

    private static final Quantity TWO_PHOTON_AMPLITUDE = Quantity.named("twoPhotonAmplitude", "two-photon amplitude")
            .written("A_gg", "$A_{\\gamma\\gamma}$")
            .spelled("aγγ")
            .dimension(-1)
            .as(OBSERVABLE);

    private static final Quantity LINE_STRENGTH = Quantity.named("lineStrength", "electric line strength")
            .written("S_E1", "$S_\\mathrm{E1}$")
            .ofTwoStates()
            .dimension(-2)
            .as(OBSERVABLE);

    private static final Quantity MAGNETIC_MOMENT = Quantity.named("magneticMoment", "magnetic transition moment")
            .written("mu_M1", "$\\mu_\\mathrm{M1}$")
            .spelled("μm1")
            .ofTwoStates()
            .as(OBSERVABLE);

    private static final Quantity PHOTON_FORM_FACTOR = Quantity.named("photonFormFactor", "form factor of two photons")
            .written("F_gamma", "$F_\\gamma$")
            .spelled("(f(γ|gamma)|photonformfactors?)(q2)?")
            .with(AT_TRANSFER)
            .dimension(-1)
            .as(OBSERVABLE);

    static final List<Definition> DEFINITIONS = List.of(
            of(Observables.PAIR_WIDTH, MesonProblem.class, Which.PAIR).by(width(Which.PAIR)),
            of(Observables.TWO_PHOTON_WIDTH, MesonProblem.class, Which.TWO_PHOTONS)
                    .by(width(Which.TWO_PHOTONS)),
            // A ¹S₀ state is a whole multiplet, and is refined together with its decay constant.
            of(Observables.TWO_PHOTON_WIDTH, PositroniumProblem.class, Which.TWO_PHOTONS)
                    .withinOneSector(Observables.TWO_PHOTONS_OF_SINGLET)
                    .refinedBy((problem, query) -> TwoPhotons.hasFormFactor(query.state())
                            ? Observables.TWO_PHOTONS_OF_SINGLET.refinement(problem, query)
                            : Widths.REFINEMENT)
                    .by(width(Which.TWO_PHOTONS)),
            of(RADIATIVE_WIDTH, Problem.class, Which.ANY)
                    .warning(problem -> Optional.of(Widths.HINDERED))
                    .by(width(Which.ANY)),
            of(PHOTON_ENERGY, Problem.class, Which.ANY).by(part(Which.ANY, Width::photonEnergy)),
            of(PARTIAL_LIFETIME, PositroniumProblem.class, Which.ANY).by(part(Which.ANY, Width::lifetime)),
            amplitude(TWO_PHOTON_AMPLITUDE, Which.TWO_PHOTONS),
            amplitude(LINE_STRENGTH, Which.ANY),
            amplitude(MAGNETIC_MOMENT, Which.ANY),
            PHOTON_FORM_FACTOR
                    .in(Problem.class)
                    .unless(Widths::lackForAnnihilation)
                    .when((problem, query) -> TwoPhotons.hasFormFactor(query.state()))
                    .refinedBy((problem, query) -> Observables.TOGETHER)
                    .by((states, query) -> states.eigenstate(query.state(), 0)
                            .map(state -> new TwoPhotons(Widths.constituents(states.problem()))
                                    .formFactor(state.wave(), query.q2().orElseThrow()))));

    private Decays() {}

    /** The quantity that an amplitude is. */
    public static Quantity quantityOf(Amplitude amplitude) {
        return switch (amplitude) {
            case DECAY_CONSTANT -> Observables.DECAY_CONSTANT;
            case TWO_PHOTONS -> TWO_PHOTON_AMPLITUDE;
            case LINE_STRENGTH -> LINE_STRENGTH;
            case MAGNETIC_MOMENT -> MAGNETIC_MOMENT;
        };
    }

    /** Which decay of a query's states a quantity is about. */
    private enum Which {
        PAIR,
        TWO_PHOTONS,
        /** The emission between two states, or the annihilation of one. No state annihilates in both ways. */
        ANY;

        Decay of(Query query) {
            Term state = query.state();
            if (query.states().size() == 2) {
                return Decay.between(state, query.finalState());
            }
            return this == TWO_PHOTONS || (this == ANY && state.chargeParity() > 0)
                    ? Decay.intoTwoPhotons(state)
                    : Decay.intoPair(state);
        }
    }

    private static <P extends Problem> Definition.Builder<P> of(Quantity quantity, Class<P> system, Which decay) {
        return quantity.in(system)
                .unless(problem -> decay == Which.ANY ? Widths.lack(problem) : Widths.lackForAnnihilation(problem))
                .warning(problem -> Optional.of(Widths.worth(problem))
                        .filter(any -> problem instanceof MesonProblem || quantity.states() == 2))
                .when((problem, query) -> Widths.has(problem, decay.of(query)))
                .acrossSectors()
                .refinedBy((problem, query) -> Widths.REFINEMENT);
    }

    private static Definition amplitude(Quantity quantity, Which decay) {
        return of(quantity, Problem.class, decay)
                .by(part(
                        decay,
                        width -> Optional.of(width.amplitude())
                                .filter(any -> quantityOf(width.kind()).equals(quantity))));
    }

    private static Definition.Formula part(Which decay, Function<Width, Optional<Estimate>> part) {
        return (states, query) -> new Widths(states).of(decay.of(query)).flatMap(part);
    }

    private static Definition.Formula width(Which decay) {
        return part(decay, width -> Optional.of(width.value()));
    }
}
