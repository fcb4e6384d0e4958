package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.calculation.Calculation;
import lightfront.model.BadInputException;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.observable.Units;
import lightfront.solver.Goal;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;

/**
 * Positronium, in units of the fermion mass.
 *
 * @param units empty unless the fermion's mass is given
 */
public record PositroniumProblem(Model model, Method method, Optional<Units> units) implements Problem {
    /** What a grid of this many points costs is about what the spectral method does at Λ/α = 3. */
    private static final double POINTS_PER_UNIT = 400;

    /** Other programs' errors reach about this size in B. */
    private static final double NEAR = 1e-5;

    public PositroniumProblem(Model model, Method method) {
        this(model, method, Optional.empty());
    }

    public PositroniumProblem with(Model other) {
        return new PositroniumProblem(other, method, units);
    }

    public PositroniumProblem with(Method other) {
        return new PositroniumProblem(model, other, units);
    }

    public PositroniumProblem with(Units other) {
        return new PositroniumProblem(model, method, Optional.of(other));
    }

    /** For what only positronium has, such as a critical coupling. */
    public static PositroniumProblem required(Problem problem, String purpose) {
        if (problem instanceof PositroniumProblem positronium) {
            return positronium;
        }
        throw new BadInputException("system", "must be positronium for " + purpose);
    }

    @Override
    public int jz() {
        return model.jz();
    }

    @Override
    public TermScheme scheme() {
        return TermScheme.ATOMIC;
    }

    @Override
    public OptionalDouble massUnit() {
        return units.stream().mapToDouble(Units::fermionMass).findFirst();
    }

    @Override
    public Layout layout(Refinement refinement) {
        return PositroniumLayout.of(model.alpha(), units, refinement);
    }

    @Override
    public boolean knows(Quantity quantity) {
        return true;
    }

    @Override
    public void require(int states, Refinement refinement) {
        calculation(states, refinement);
    }

    @Override
    public Solution solve(int states, Refinement refinement) {
        return solution(calculation(states, refinement).solve());
    }

    /** A grid is not refined, so one run serves every quantity. */
    @Override
    public Solution solve(int states, Refinement refinement, SolutionCache cache) {
        return solution(cache.spectra().solve(calculation(states, hasFixedGrid() ? Refinement.NONE : refinement)));
    }

    Calculation calculation(int states, Refinement refinement) {
        Goal.Source goals = refinement
                .formFactorOf()
                .<Goal.Source>map(term -> new FormFactorGoals(term, model.alpha()))
                .orElse(refinement.observables() ? Observable.GOALS : Goal.NONE);
        return new Calculation(model, method, states, goals);
    }

    /** The same Q² steer the refinement for every row of a table, so that one run serves them all. */
    private record FormFactorGoals(Term term, double alpha) implements Goal.Source {
        @Override
        public List<Goal> of(State state) {
            double bohr = alpha * alpha;
            return FormFactor.goals(term, List.of(bohr, 4 * bohr, 16 * bohr)).of(state);
        }
    }

    private static Solution solution(Spectrum spectrum) {
        return new Solution(
                spectrum.states().stream().<Level>map(PositroniumLevel::new).toList(),
                spectrum.converged(),
                spectrum.warnings());
    }

    @Override
    public int mostStates() {
        return Calculation.mostStates(model, method);
    }

    @Override
    public String whyMissing() {
        return Double.isInfinite(model.cutoff())
                ? "the state has no limit as the cutoff grows"
                : "the state is not bound, or lies beyond what the grid resolves";
    }

    @Override
    public double cost() {
        return method instanceof Method.Grid grid
                ? grid.n1() * grid.n2() / POINTS_PER_UNIT
                : Math.max(1, Math.min(100, model.cutoff() / model.alpha() / 5));
    }

    @Override
    public OptionalDouble tolerance() {
        return method instanceof Method.Spectral spectral
                ? OptionalDouble.of(spectral.tolerance())
                : OptionalDouble.empty();
    }

    @Override
    public double usualTolerance() {
        return Method.DEFAULT_TOLERANCE;
    }

    @Override
    public Problem aimingAt(double tolerance) {
        double finest = Double.isInfinite(model.cutoff()) ? Method.LIMIT_TOLERANCE : 0;
        return hasFixedGrid() ? this : with(Method.spectral(Math.max(tolerance, finest)));
    }

    /** The counterterms of a grid are converged to the same. */
    @Override
    public double resolution(Quantity level) {
        return usualTolerance() * PositroniumLevel.slope(level, model.alpha());
    }

    @Override
    public double nearMiss() {
        return NEAR / usualTolerance();
    }

    /** Between Bohr's levels. */
    @Override
    public double gapAbove(int shell) {
        return (1.0 / (shell * shell) - 1.0 / ((shell + 1) * (shell + 1))) / usualTolerance();
    }

    @Override
    public double massSquared(Quantity quantity, double value) {
        double mass = switch (quantity) {
            case BINDING -> Binding.mass(value, model.alpha());
            case BINDING_ENERGY -> 2 - value;
            default -> value;
        };
        return quantity == Quantity.MASS_SQUARED ? value : mass * mass;
    }

    @Override
    public Optional<Problem> coarser() {
        return method instanceof Method.Grid grid && Math.min(grid.n1(), grid.n2()) >= 3
                ? Optional.of(with(grid.withPoints(grid.n1() - 2, grid.n2() - 2)))
                : Optional.empty();
    }

    /** The order 6 stands for O(α⁶ ln α). */
    @Override
    public OptionalDouble perturbative(Quantity quantity, Term term, int order) {
        if (quantity == Quantity.HYPERFINE) {
            return OptionalDouble.of(
                    order == 4 ? Perturbation.hyperfine(model) : Perturbation.hyperfineToSixthOrder(model));
        }
        boolean isBinding = quantity.isBindingCoefficient() || quantity == Quantity.PERTURBATIVE;
        return isBinding && order == 4 ? OptionalDouble.of(Perturbation.binding(term, model)) : OptionalDouble.empty();
    }

    @Override
    public Optional<String> beyondPerturbationTheory() {
        if (model.photon().mass() > 0) {
            return Optional.of("perturbation theory is that of a massless photon, and leaves out the photon's mass");
        }
        return model.loops().isEmpty()
                ? Optional.empty()
                : Optional.of("perturbation theory to order alpha^4 leaves out the lepton loops");
    }
}
