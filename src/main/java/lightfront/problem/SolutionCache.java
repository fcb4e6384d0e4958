package lightfront.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import lightfront.observable.Estimate;
import lightfront.solver.grid.DiagonalCache;
import lightfront.spectrum.Term;

/**
 * Remembers the runs behind {@link States}, so that one which several checks need is made once. Its grids carry no error
 * estimate. For one thread at a time.
 */
public final class SolutionCache {
    private record Key(Problem problem, Refinement refinement) {}

    private final Map<Key, SectorRun> runs;
    private final DiagonalCache diagonals;
    private final Runnable afterEachRun;
    private final LevelChoice choice;
    private final boolean inPassing;

    public SolutionCache() {
        this(() -> {});
    }

    public SolutionCache(Runnable afterEachRun) {
        this(new HashMap<>(), new DiagonalCache(), afterEachRun, LevelChoice.BY_NAME, false);
    }

    private SolutionCache(
            Map<Key, SectorRun> runs,
            DiagonalCache diagonals,
            Runnable afterEachRun,
            LevelChoice choice,
            boolean inPassing) {
        this.inPassing = inPassing;
        this.runs = runs;
        this.diagonals = diagonals;
        this.afterEachRun = afterEachRun;
        this.choice = choice;
    }

    /** The same runs, in which terms stand for the levels of a choice. */
    public SolutionCache choosing(LevelChoice other) {
        return new SolutionCache(runs, diagonals, afterEachRun, other, inPassing);
    }

    /** For one step of a search, whose levels need no errors. */
    public static SolutionCache inPassing(Runnable afterEachRun) {
        return new SolutionCache(new HashMap<>(), new DiagonalCache(), afterEachRun, LevelChoice.BY_NAME, true);
    }

    /** A cache for another thread, which reports its runs to the same listener. */
    public SolutionCache emptySibling() {
        return new SolutionCache(afterEachRun);
    }

    /** With their masses refined, and nothing else. */
    public States states(Problem problem) {
        return states(problem, Refinement.NONE);
    }

    public States states(Problem problem, Refinement refinement) {
        return new States(problem, problem.shared(refinement), Optional.of(this));
    }

    /** At least as many levels as the shells up to the given one hold. */
    public Solution upToShell(Problem problem, int shell) {
        return states(problem).upToShell(shell);
    }

    /** Refining for a query is worth it only if it applies, and its states are there. */
    public Optional<Estimate> value(Problem problem, Query query) {
        Refinement refinement = query.definition().refinement(problem, query);
        States plain = states(problem);
        boolean worthIt = query.definition().appliesTo(problem, query)
                && query.states().stream()
                        .allMatch(term -> plain.eigenstate(term).isPresent());
        return worthIt ? states(problem, refinement).value(query) : Optional.empty();
    }

    /** Of one of the program's own quantities. */
    public Optional<Estimate> value(Problem problem, Quantity quantity, Term term) {
        return Quantities.STANDARD.find(quantity, problem).flatMap(own -> value(problem, new Query(own, term)));
    }

    /** B of a term, or NaN where there is none. */
    public double binding(Problem problem, Term term) {
        return value(problem, Measures.BINDING, term).map(Estimate::value).orElse(Double.NaN);
    }

    LevelChoice choice() {
        return choice;
    }

    SectorRun run(Problem sector, Refinement refinement) {
        return runs.computeIfAbsent(new Key(sector.asSolved(), refinement), key -> new SectorRun(sector));
    }

    List<Solution> solve(Problem problem, SortedMap<Integer, Integer> states, Refinement refinement) {
        List<Solution> solutions = inPassing
                ? problem.solveInPassing(states, refinement, diagonals)
                : problem.solveToCompare(states, refinement, diagonals);
        solutions.forEach(each -> afterEachRun.run());
        return solutions;
    }
}
