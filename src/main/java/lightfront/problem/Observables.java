package lightfront.problem;

import static lightfront.problem.Quantity.Kind.OBSERVABLE;
import static lightfront.problem.Quantity.Trait.AT_TRANSFER;
import static lightfront.problem.Quantity.Trait.PHYSICAL_ONLY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lightfront.meson.MesonState;
import lightfront.observable.Estimate;
import lightfront.observable.FixedUnit;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.solver.Goal;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** What follows from the wavefunction of one state in one sector. A multiplet has those of its member at J_z = 0. */
final class Observables {

    static final Quantity DECAY_CONSTANT = Quantity.named(Observable.DECAY_CONSTANT.field(), "decay constant")
            .written("f", "$f$")
            .spelled("f[npv]?|decayconstants?(f[npv]?)?")
            .inCaptions("decay constants?")
            .dimension(1)
            .as(OBSERVABLE);

    static final Quantity TWO_PHOTON_WIDTH = Quantity.named(Observable.TWO_PHOTON_WIDTH.field(), "two-photon width")
            .written("Gamma_gg", "$\\Gamma_{\\gamma\\gamma}$")
            .labelled("Gamma_2gamma")
            .spelled(
                    "(γ|gamma|width)(→?γγ|2γ|gg|2gamma|gammagamma)|(twophoton|γγ|2γ)(decay)?(width|rate)s?(γ(γγ|2γ)?)?")
            .inCaptions("two-photon (decay )?widths?")
            .decayingInto("γγ|2γ|gammagamma|2gamma")
            .dimension(1)
            .as(OBSERVABLE);

    static final Quantity PAIR_WIDTH = Quantity.named(Observable.PAIR_WIDTH.field(), "pair width")
            .written("Gamma_pair", "$\\Gamma_\\mathrm{pair}$")
            .spelled(
                    "(γ|gamma|width)(ee|ll|e\\+e|l\\+l|pair)|(pair|leptonic|dilepton)(decay)?(width|rate)s?(γ(ee|ll|pair)?)?")
            .inCaptions("(pair|leptonic) (decay )?widths?")
            .decayingInto("e\\+?e|l\\+?l|μ\\+?μ|mu\\+?mu|pair")
            .dimension(1)
            .as(OBSERVABLE);

    /** ħ over the sum of those widths. */
    private static final Quantity LIFETIME = Quantity.named("lifetime", "lifetime")
            .written("tau", "$\\tau$")
            .labelled("lifetime")
            .spelled("τ|lifetimes?(τ|tau)?")
            .inCaptions("lifetimes?")
            .shownIn(FixedUnit.SECOND)
            .with(PHYSICAL_ONLY)
            .as(OBSERVABLE);

    private static final Quantity FORM_FACTOR = Quantity.named("formFactor", "form factor")
            .written("F", "$F$")
            .spelled("fq2|formfactors?(f|fq2)?")
            .inCaptions("form factors?")
            .with(AT_TRANSFER)
            .as(OBSERVABLE);

    private static final Refinement WIDTHS = refining(Observable.TWO_PHOTON_WIDTH, Observable.PAIR_WIDTH);

    /** One run with these goals costs hardly more than one with any of them. */
    static final Refinement TOGETHER = refining(Observable.values());

    /** The part of that width which one sector gives. {@link Decays} has the whole. */
    static final Definition TWO_PHOTONS_OF_SINGLET = ofPositronium(TWO_PHOTON_WIDTH, Observable.TWO_PHOTON_WIDTH);

    static final List<Definition> DEFINITIONS = List.of(
            ofPositronium(DECAY_CONSTANT, Observable.DECAY_CONSTANT),
            DECAY_CONSTANT
                    .in(MesonProblem.class)
                    .by((states, query) -> meson(states, query).flatMap(MesonState::decayConstant)),
            ofPositronium(PAIR_WIDTH, Observable.PAIR_WIDTH),
            LIFETIME.in(PositroniumProblem.class)
                    .refinedBy((problem, query) -> WIDTHS)
                    .inUnits((states, query, units) -> width(states, query)
                            .filter(width -> width.value() > 0)
                            .map(units::lifetime))
                    .by((states, query) ->
                            width(states, query).map(width -> width.times(1 / (width.value() * width.value())))),
            FORM_FACTOR
                    .in(PositroniumProblem.class)
                    .refinedBy((problem, query) -> Refinement.of(
                            new FormFactorGoals(query.state(), problem.model().alpha())))
                    .by((states, query) -> positronium(states, query)
                            .map(state -> FormFactor.of(state, query.q2().orElseThrow()))),
            FORM_FACTOR
                    .in(MesonProblem.class)
                    .by((states, query) -> meson(states, query)
                            .map(state ->
                                    state.wavefunction().formFactor(query.q2().orElseThrow()))));

    private Observables() {}

    private record ObservableGoals(Observable observable) implements Goal.Source {
        @Override
        public List<Goal> of(State state) {
            return observable.goals(state);
        }
    }

    /** The same Q² steer the refinement for every row of a table, so that one run serves them all. */
    private record FormFactorGoals(Term term, double alpha) implements Goal.Source {
        @Override
        public List<Goal> of(State state) {
            double bohr = alpha * alpha;
            return FormFactor.goals(term, List.of(bohr, 4 * bohr, 16 * bohr)).of(state);
        }
    }

    private static Refinement refining(Observable... observables) {
        return new Refinement(
                true,
                Arrays.stream(observables)
                        .<Goal.Source>map(ObservableGoals::new)
                        .toList());
    }

    private static Definition ofPositronium(Quantity quantity, Observable observable) {
        return quantity.in(PositroniumProblem.class)
                .refinedBy((problem, query) -> refining(observable))
                .by((states, query) -> positronium(states, query).flatMap(observable::of));
    }

    /** No state has both widths, since they need opposite charge parities. */
    private static Optional<Estimate> width(States states, Query query) {
        return positronium(states, query)
                .flatMap(state -> Observable.TWO_PHOTON_WIDTH.of(state).or(() -> Observable.PAIR_WIDTH.of(state)));
    }

    private static Optional<State> positronium(States states, Query query) {
        return states.eigenstate(query.state()).map(PositroniumLevel::stateOf);
    }

    private static Optional<MesonState> meson(States states, Query query) {
        return states.eigenstate(query.state()).map(MesonLevel::stateOf);
    }
}
