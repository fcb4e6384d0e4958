package lightfront.audit.claims;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lightfront.model.BadInputException;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Roots;
import lightfront.problem.PositroniumLevel;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.Solution;
import lightfront.problem.SolutionCache;
import lightfront.problem.States;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/**
 * What a measurement is made on: a model and a method, solved when a level is asked for. The annihilation strength is
 * settled at the start, so that a change of method or of defects compares like with like.
 */
public final class SolvedSector {
    private static final double CUTOFF_ACCURACY = 1e-3;

    private final SolutionCache cache;
    private final Effort effort;
    private final Problem problem;

    SolvedSector(SolutionCache cache, Effort effort, Problem problem) {
        this.cache = cache;
        this.effort = effort;
        this.problem = problem;
    }

    Problem problem() {
        return problem;
    }

    /** The levels of any system, with at least as many solved as the shells up to the given one hold. */
    States states(int shell, Refinement refinement) {
        effort.allow(problem);
        States states = cache.states(problem, refinement);
        effort.record(problem, states.upToShell(shell).converged());
        return states;
    }

    private PositroniumProblem positronium() {
        return PositroniumProblem.required(problem, "this measurement");
    }

    public Model model() {
        Model model = positronium().model();
        return model.withAnnihilationStrength(method().annihilationStrength(model));
    }

    public Method method() {
        return positronium().method();
    }

    public Method.Grid grid() {
        if (method() instanceof Method.Grid grid) {
            return grid;
        }
        throw new BadInputException("this measurement needs the grid or the thesis method");
    }

    public SolvedSector with(Model other) {
        return new SolvedSector(cache, effort, new PositroniumProblem(other, method()));
    }

    public SolvedSector with(Method other) {
        return new SolvedSector(cache, effort, new PositroniumProblem(model(), other));
    }

    public SolvedSector atCutoff(double cutoff) {
        return with(model().withCutoff(cutoff));
    }

    public SolvedSector atJz(int jz) {
        return with(model().withJz(jz));
    }

    public SolvedSector annihilating(boolean on) {
        return with(model().withAnnihilation(on));
    }

    /** At least as many states as the shells up to the given one hold, by ascending mass. */
    public Spectrum spectrum(int shell) {
        Solution solution = with(model()).states(shell, Refinement.NONE).upToShell(shell);
        List<State> states =
                solution.levels().stream().map(PositroniumLevel::stateOf).toList();
        return new Spectrum(model().parameters(), states, solution.converged(), solution.warnings());
    }

    /** The terms of all shells up to the given one, by ascending mass. */
    public List<Term> termsUpTo(int shell) {
        return shells(1, shell).stream().map(State::term).toList();
    }

    public List<State> shell(int shell) {
        return shells(shell, shell);
    }

    /** Never empty, since a count of exceptions among no states would prove nothing. */
    private List<State> shells(int first, int last) {
        List<State> states = spectrum(last).states().stream()
                .filter(state -> state.term().shell() >= first && state.term().shell() <= last)
                .toList();
        if (states.isEmpty()) {
            throw new NumericalFailureException("no state of shell " + last + " was found at J_z = " + model().jz());
        }
        return states;
    }

    public State state(Term term) {
        if (term.occursAt(model().jz())) {
            spectrum(term.shell());
        }
        return cache.states(positronium())
                .eigenstate(term)
                .map(PositroniumLevel::stateOf)
                .orElseThrow(() -> new NumericalFailureException(term + " was not found at J_z = " + model().jz()));
    }

    /** NaN where M² is negative. */
    public double binding(Term term) {
        return state(term).binding().orElse(Double.NaN);
    }

    public double massSquared(Term term) {
        return state(term).massSquared();
    }

    /** C_hf of the ground state. */
    public double hyperfine() {
        return Binding.hyperfine(binding(Term.SINGLET), binding(Term.TRIPLET), model().alpha());
    }

    /** ΔM² = M²(J_z = 0) − M²(J_z = 1). */
    public double splitting(Term term) {
        return atJz(0).massSquared(term) - atJz(1).massSquared(term);
    }

    /** The largest difference in B from another sector among some of this one's states; NaN if there is none. */
    public double largestGapTo(SolvedSector other, int shell, Predicate<Term> among) {
        other.spectrum(shell);
        return termsUpTo(shell).stream()
                .filter(among)
                .mapToDouble(term -> Math.abs(binding(term) - other.binding(term)))
                .max()
                .orElse(Double.NaN);
    }

    /** The cutoff between two others at which a function of the sector vanishes. */
    public double cutoffWhere(ToDoubleFunction<SolvedSector> function, double from, double to) {
        return Roots.between(cutoff -> function.applyAsDouble(atCutoff(cutoff)), from, to, CUTOFF_ACCURACY);
    }
}
