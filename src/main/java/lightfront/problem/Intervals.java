package lightfront.problem;

import static lightfront.problem.Quantity.Kind.LEVEL;
import static lightfront.problem.Quantity.Trait.BINDING_COEFFICIENT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import lightfront.model.Binding;
import lightfront.observable.Estimate;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;

/** The two lowest levels, 1¹S₀ and 1³S₁, and the hyperfine interval between them. */
final class Intervals {

    private static final Quantity SINGLET = Quantity.named("bindingSinglet", "B of the lowest singlet")
            .written("B_s", "$B_s$")
            .spelled("bsinglet")
            .about(Term.SINGLET)
            .with(BINDING_COEFFICIENT)
            .as(LEVEL);

    private static final Quantity TRIPLET = Quantity.named("bindingTriplet", "B of the lowest triplet")
            .written("B_t", "$B_t$")
            .spelled("btriplet")
            .about(Term.TRIPLET)
            .with(BINDING_COEFFICIENT)
            .as(LEVEL);

    /** C_hf = (M of 1³S₁ − M of 1¹S₀)/α⁴. */
    private static final Quantity COEFFICIENT = Quantity.named("hyperfineCoefficient", "hyperfine coefficient")
            .written("C_hf", "$C_\\mathrm{hf}$")
            .spelled("chfs|hyperfine")
            .about(Term.SINGLET)
            .as(LEVEL);

    /** M of 1³S₁ less that of 1¹S₀. */
    private static final Quantity INTERVAL = Quantity.named("hyperfineInterval", "hyperfine interval")
            .written("E_hfs", "$E_\\mathrm{hfs}$")
            .spelled("δ?[eνm]hfs?|hyperfine(splitting|interval)(δ?[eνm]hfs?)?")
            .about(Term.SINGLET)
            .dimension(1)
            .as(LEVEL);

    static final List<Definition> DEFINITIONS = List.of(
            Measures.bindingOf(SINGLET),
            Measures.bindingOf(TRIPLET),
            COEFFICIENT
                    .in(PositroniumProblem.class)
                    .slope(Intervals::slopeOfCoefficient)
                    .inTheory(Intervals::coefficientInTheory)
                    .by((states, query) -> fromBindings(states, Intervals::slopeOfCoefficient)),
            INTERVAL.in(PositroniumProblem.class)
                    .slope(Intervals::slopeOfInterval)
                    .by((states, query) -> fromBindings(states, Intervals::slopeOfInterval)),
            INTERVAL.in(MesonProblem.class)
                    .by((states, query) -> Measures.mesonMass(states, Term.SINGLET)
                            .flatMap(singlet ->
                                    Measures.mesonMass(states, Term.TRIPLET).map(triplet -> triplet.minus(singlet)))));

    private Intervals() {}

    private static double slopeOfCoefficient(PositroniumProblem problem) {
        return Binding.hyperfine(1, -1, problem.model().alpha());
    }

    private static double slopeOfInterval(PositroniumProblem problem) {
        return 2 * Measures.energyOfBinding(problem);
    }

    /** It is formed from B, because M has lost these digits at weak coupling. */
    private static Optional<Estimate> fromBindings(States states, ToDoubleFunction<PositroniumProblem> slope) {
        double factor = slope.applyAsDouble(states.problem(PositroniumProblem.class)) / 2;
        return Measures.binding(states, Term.SINGLET)
                .flatMap(singlet -> Measures.binding(states, Term.TRIPLET).map(singlet::minus))
                .map(difference -> difference.times(factor));
    }

    /** The order 6 stands for O(α⁶ ln α). */
    private static OptionalDouble coefficientInTheory(PositroniumProblem problem, Term term, int order) {
        return OptionalDouble.of(
                order == 4
                        ? Perturbation.hyperfine(problem.model())
                        : Perturbation.hyperfineToSixthOrder(problem.model()));
    }
}
