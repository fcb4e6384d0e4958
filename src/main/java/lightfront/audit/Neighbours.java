package lightfront.audit;

import java.util.List;
import java.util.Optional;
import lightfront.audit.compare.Comparison;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.spectrum.Term;

/** Finds the values that hold only within a tolerance so wide that another state would pass as well. */
final class Neighbours {
    private static final int MAX_NAMED = 5;

    /** Above this shell one more costs too much. */
    private static final int LAST_SHELL = 4;

    private Neighbours() {}

    /**
     * The nearest other state that the value fits.
     *
     * @param shell the highest that the table needs of the value's run
     */
    static Optional<Term> of(Comparison value, int shell, SolutionCache cache) {
        Term own = value.state(cache);
        if (own == null) {
            return Optional.empty();
        }
        List<Term> fitting = value.fittingStates(cache, shell);
        boolean lookHigher = fitting.size() < 2
                && value.problem().scheme().shellOf(own) == shell
                && mayReachNextShell(value.problem(), value.allowed().widest() / value.resolution(), shell);
        return (lookHigher ? value.fittingStates(cache, shell + 1) : fitting)
                .stream().filter(term -> !term.equals(own)).findFirst();
    }

    /** Whether twice a tolerance, in resolutions, covers half the gap to the next shell. */
    static boolean mayReachNextShell(Problem problem, double tolerance, int shell) {
        return shell <= LAST_SHELL && 4 * tolerance > problem.gapAbove(shell);
    }

    static List<String> warning(List<String> cases) {
        return cases.isEmpty()
                ? List.of()
                : List.of("the tolerance of " + cases.size() + (cases.size() == 1 ? " value" : " values")
                        + " is so wide that a neighbouring state would pass too: "
                        + String.join("; ", cases.subList(0, Math.min(MAX_NAMED, cases.size())))
                        + (cases.size() > MAX_NAMED ? "; ..." : ""));
    }
}
