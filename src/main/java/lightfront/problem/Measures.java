package lightfront.problem;

import static lightfront.problem.Quantity.Kind.LEVEL;
import static lightfront.problem.Quantity.Trait.BINDING_COEFFICIENT;
import static lightfront.problem.Quantity.Trait.EITHER_SIGN;
import static lightfront.problem.Quantity.Trait.OF_MULTIPLET;
import static lightfront.problem.Quantity.Trait.PHYSICAL_ONLY;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.meson.MesonState;
import lightfront.model.Binding;
import lightfront.observable.Estimate;
import lightfront.problem.Quantity.Kind;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;

/**
 * The measures of a level's mass. M, M² and B are the only quantities that the tools may name, since levels are ordered
 * and drawn by them, and since a table's "M" may also be a parameter.
 */
public final class Measures {

    public static final Quantity MASS = Quantity.named("mass", "mass")
            .written("M", "$M$")
            .spelled("mn?|mass(es)?(mn?)?")
            .dimension(1)
            .as(Kind.MASS);

    /** Every level of every system has it, unless it is a multiplet without a mean. */
    public static final Quantity MASS_SQUARED = Quantity.named("massSquared", "squared mass")
            .written("M^2", "$M^2$")
            .spelled("mn?2n?|mass(es)?(2|sq|squared)(mn?2)?|msq|msquared|(squared(mass|masses)|eigenvalues?)mn?2"
                    + "|squaredmass(es)?")
            .inCaptions("squared mass(es)?|mass(es)?[- ]squared")
            .dimension(2)
            .as(Kind.MASS);

    /** 2m − M. */
    static final Quantity BINDING_ENERGY = Quantity.named("bindingEnergy", "binding energy")
            .written("E_B", "$E_B$")
            .spelled("eb(ind(ing)?)?|bindingenerg(y|ies)(eb(ind)?)?|2m[fe]?−?m")
            .inCaptions("binding energ(y|ies)( B(?!\\p{L}))?")
            .dimension(1)
            .with(EITHER_SIGN)
            .with(PHYSICAL_ONLY)
            .as(Kind.MASS);

    /** B = 4(2 − M)/α². */
    public static final Quantity BINDING = Quantity.named("binding", "binding coefficient")
            .written("B", "$B$")
            .errorAs("error")
            .spelled("b(n|theor,?n?|theory|model|calc)?|binding(coeff(icient)?s?\\.?)?(bn?)?|bindingenerg(y|ies)bn?")
            .inCaptions("binding coefficients?( B(?!\\p{L}))?")
            .ifPhysical(BINDING_ENERGY)
            .with(BINDING_COEFFICIENT)
            .as(Kind.MASS);

    static final Quantity SPREAD = Quantity.named("spread", "spread of the multiplet's masses")
            .written("spread", "spread")
            .spelled("spreads?(δ(jz)?m)?|δjzm|massspreads?")
            .dimension(1)
            .with(OF_MULTIPLET)
            .as(LEVEL);

    /** Of several measures that one row gives, a fit takes the one that is declared first. */
    static final List<Definition> DEFINITIONS = List.of(
            MASS.in(MesonProblem.class)
                    .givingMassSquared((problem, mass) -> mass * mass)
                    .by((states, query) -> mesonMass(states, query.state())),
            MASS.in(PositroniumProblem.class)
                    .slope(Measures::energyOfBinding)
                    .givingMassSquared((problem, mass) -> mass * mass)
                    .inUnits((states, query, units) ->
                            binding(states, query.state()).map(binding -> units.mass(binding, alpha(states))))
                    .by((states, query) -> positronium(states, query.state()).flatMap(Measures::mass)),
            bindingOf(BINDING),
            BINDING_ENERGY
                    .in(PositroniumProblem.class)
                    .slope(Measures::energyOfBinding)
                    .givingMassSquared((problem, energy) -> (2 - energy) * (2 - energy))
                    .inUnits((states, query, units) -> binding(states, query.state())
                            .map(binding -> binding.times(units.bindingEnergy(1, alpha(states)))))
                    .by((states, query) -> binding(states, query.state())
                            .map(binding -> binding.times(energyOfBinding(states.problem(PositroniumProblem.class))))),
            MASS_SQUARED
                    .in(MesonProblem.class)
                    .slope(problem -> 2 * problem.lowestMass())
                    .by((states, query) -> states.withMassOfRow(query.state()).map(Eigenstate::eigenvalue)),
            MASS_SQUARED
                    .in(PositroniumProblem.class)
                    .slope(problem -> 4 * energyOfBinding(problem))
                    .by((states, query) -> positronium(states, query.state()).map(Measures::massSquared)),
            SPREAD.in(MesonProblem.class).slope(problem -> 2).by(Measures::spread),
            SPREAD.in(PositroniumProblem.class)
                    .slope(problem -> 2 * energyOfBinding(problem))
                    .by(Measures::spread));

    private Measures() {}

    /** For B, and for the quantities that are the B of one state. */
    static Definition bindingOf(Quantity quantity) {
        return quantity.in(PositroniumProblem.class)
                .givingMassSquared((problem, binding) -> {
                    double mass = Binding.mass(binding, problem.model().alpha());
                    return mass * mass;
                })
                .inTheory(Measures::bindingInTheory)
                .by((states, query) -> binding(states, query.state()));
    }

    static OptionalDouble bindingInTheory(PositroniumProblem problem, Term term, int order) {
        return order == 4 ? OptionalDouble.of(Perturbation.binding(term, problem.model())) : OptionalDouble.empty();
    }

    /** α²/4, the energy that B = 1 stands for. */
    static double energyOfBinding(PositroniumProblem problem) {
        return problem.model().alpha() * problem.model().alpha() / 4;
    }

    static Optional<Estimate> binding(States states, Term term) {
        return positronium(states, term)
                .filter(state -> state.binding().isPresent())
                .map(state -> new Estimate(state.binding().getAsDouble(), state.error()));
    }

    static Optional<Estimate> mesonMass(States states, Term term) {
        Optional<MesonState> level = states.withMassOfRow(term).map(MesonLevel::stateOf);
        return level.filter(state -> state.mass().isPresent())
                .map(state -> new Estimate(state.mass().getAsDouble(), state.massError()));
    }

    private static Optional<State> positronium(States states, Term term) {
        return states.withMassOfRow(term).map(PositroniumLevel::stateOf);
    }

    private static double alpha(States states) {
        return states.problem(PositroniumProblem.class).model().alpha();
    }

    private static Optional<Estimate> mass(State state) {
        double alpha = state.wavefunction().parameters().alpha();
        return Optional.of(state)
                .filter(any -> state.binding().isPresent())
                .map(any -> rounded(Math.sqrt(state.massSquared()), alpha * alpha / 4, state.error()));
    }

    private static Estimate massSquared(State state) {
        return rounded(state.massSquared(), 1, state.massSquaredError());
    }

    /** The solver's error is that of a distance from the threshold. At weak coupling, adding that rounds off more. */
    private static Estimate rounded(double value, double slope, OptionalDouble error) {
        return new Estimate(
                value,
                error.stream().map(size -> slope * size + Math.ulp(value)).findFirst());
    }

    private static Optional<Estimate> spread(States states, Query query) {
        return states.multiplet(query.state()).flatMap(Multiplet::spread);
    }
}
