package lightfront.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import lightfront.observable.Estimate;
import lightfront.observable.Units;
import lightfront.spectrum.Term;

/** A {@link Quantity} with its formula in one system. Each is made once, so it equals itself alone. */
public final class Definition {

    /** The value in the problem's own unit; empty if the model has none. */
    public interface Formula {
        Optional<Estimate> of(States states, Query query);
    }

    /** The value in a physical unit, where scaling that of the {@link Formula} would lose digits. */
    public interface PhysicalFormula {
        Optional<Estimate> of(States states, Query query, Units units);
    }

    /** Perturbation theory to an order in α; empty where no formula is known. */
    public interface Theory<P> {
        OptionalDouble of(P problem, Term term, int order);
    }

    private final Builder<?> parts;
    private final Formula formula;

    private Definition(Builder<?> parts, Formula formula) {
        this.parts = parts;
        this.formula = formula;
    }

    public Quantity quantity() {
        return parts.quantity;
    }

    public boolean isFor(Problem problem) {
        return parts.system.isInstance(problem.sector());
    }

    /** What the problem lacks for it, as the end of a sentence that begins with its name. */
    public Optional<String> obstacleIn(Problem problem) {
        return quantity().is(Quantity.Trait.OF_MULTIPLET) && !problem.isOfMultiplets()
                ? Optional.of("belongs to a whole multiplet, and needs --jz all")
                : parts.obstacle.apply(problem.sector());
    }

    /** What a reader of its values should know. */
    public List<String> caveatsIn(Problem problem) {
        return parts.caveats.stream()
                .flatMap(caveat -> caveat.apply(problem.sector()).stream())
                .toList();
    }

    /** Whether the problem and the terms of a query allow it. Nothing is solved. */
    public boolean appliesTo(Problem problem, Query query) {
        return parts.obstacle.apply(problem.sector()).isEmpty() && parts.applies.test(problem.sector(), query);
    }

    /** Whether it needs its states in every sector of J_z. */
    boolean needsMultiplets() {
        return parts.needsMultiplets;
    }

    /** What stands for it where it was not asked for by name. That must not cost the solving of other sectors. */
    Optional<Definition> unaskedIn(Problem problem) {
        return needsMultiplets() && !problem.isOfMultiplets() ? parts.withinOneSector : Optional.of(this);
    }

    public Refinement refinement(Problem problem, Query query) {
        return parts.refinement.apply(problem.sector(), query);
    }

    /** How finely a quantity that follows from eigenvalues is told at the usual tolerance, in its own unit. */
    public double resolution(Problem problem) {
        return problem.usualTolerance() * parts.slope.applyAsDouble(problem.sector());
    }

    /** M² of a state for which a quantity that {@link Quantity#isMassOfRow is its mass} has this value. */
    public double massSquared(Problem problem, double value) {
        return parts.massSquared.applyAsDouble(problem.sector(), value);
    }

    public OptionalDouble perturbative(Problem problem, Term term, int order) {
        return parts.theory.of(problem.sector(), term, order);
    }

    Optional<Estimate> value(States states, Query query) {
        return formula.of(states, query);
    }

    Optional<PhysicalFormula> physical() {
        return parts.physical;
    }

    @Override
    public String toString() {
        return quantity() + " in " + parts.system.getSimpleName();
    }

    /** A definition under construction. Its formula ends it. */
    public static final class Builder<P extends Problem> {
        private final Quantity quantity;
        private final Class<P> system;
        private Function<Problem, Optional<String>> obstacle = problem -> Optional.empty();
        private final List<Function<Problem, Optional<String>>> caveats = new ArrayList<>();
        private BiPredicate<Problem, Query> applies = (problem, query) -> true;
        private boolean needsMultiplets;
        private Optional<Definition> withinOneSector = Optional.empty();
        private BiFunction<Problem, Query, Refinement> refinement;
        private ToDoubleFunction<Problem> slope = problem -> 1;
        private ToDoubleBiFunction<Problem, Double> massSquared = (problem, value) -> value;
        private Theory<Problem> theory = (problem, term, order) -> OptionalDouble.empty();
        private Optional<PhysicalFormula> physical = Optional.empty();

        Builder(Quantity quantity, Class<P> system) {
            this.quantity = quantity;
            this.system = system;
            this.refinement = (problem, query) -> quantity.isObservable() ? Refinement.WAVEFUNCTIONS : Refinement.NONE;
        }

        /** With what a problem may lack for it, such as "needs --charges". */
        public Builder<P> unless(Function<P, Optional<String>> lacks) {
            obstacle = lacks.compose(system::cast);
            return this;
        }

        public Builder<P> warning(Function<P, Optional<String>> remark) {
            caveats.add(remark.compose(system::cast));
            return this;
        }

        /** With the states that have it, by their terms. */
        public Builder<P> when(BiPredicate<P, Query> test) {
            applies = (problem, query) -> test.test(system.cast(problem), query);
            return this;
        }

        /** Its formula looks at all members of its states' multiplets, so those sectors are solved together. */
        public Builder<P> acrossSectors() {
            needsMultiplets = true;
            return this;
        }

        /** With what {@code --observables} gives of it in a single sector. Without this, it gives nothing there. */
        Builder<P> withinOneSector(Definition part) {
            withinOneSector = Optional.of(part);
            return this;
        }

        /** Without this, an observable asks for {@link Refinement#WAVEFUNCTIONS}. */
        public Builder<P> refinedBy(BiFunction<P, Query, Refinement> needs) {
            refinement = (problem, query) -> needs.apply(system.cast(problem), query);
            return this;
        }

        /** With the most that it moves when each level moves by 1 in the measure of the solver's tolerance. */
        Builder<P> slope(ToDoubleFunction<P> most) {
            slope = problem -> most.applyAsDouble(system.cast(problem));
            return this;
        }

        Builder<P> givingMassSquared(ToDoubleBiFunction<P, Double> inverse) {
            massSquared = (problem, value) -> inverse.applyAsDouble(system.cast(problem), value);
            return this;
        }

        Builder<P> inTheory(Theory<P> expansion) {
            theory = (problem, term, order) -> expansion.of(system.cast(problem), term, order);
            return this;
        }

        Builder<P> inUnits(PhysicalFormula formula) {
            physical = Optional.of(formula);
            return this;
        }

        public Definition by(Formula formula) {
            return new Definition(this, formula);
        }
    }
}
