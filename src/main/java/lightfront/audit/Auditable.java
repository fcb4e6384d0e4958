package lightfront.audit;

import java.util.List;
import java.util.Set;
import lightfront.model.BadInputException;
import lightfront.problem.Problem;

/** A table or another file to check. It is read whole when it is made, so that a faulty one is refused before any solving. */
public interface Auditable {
    int MAX_RUNS = 200;

    Findings.Section check();

    /** The solver runs that are known beforehand. */
    default Set<Problem> runs() {
        return Set.of();
    }

    /** For a solver that is known to be broken, whose hints would take long and mean nothing. */
    default void withoutHints() {}

    static void requireFewRuns(List<? extends Auditable> parts) {
        long runs =
                parts.stream().flatMap(part -> part.runs().stream()).distinct().count();
        if (runs > MAX_RUNS) {
            throw new BadInputException(
                    "the tables need " + runs + " distinct solver runs, and the limit is " + MAX_RUNS);
        }
    }

    static void requireSomeChecked(String name, List<Check> checks) {
        if (checks.stream().allMatch(check -> check.verdict() == Verdict.UNCHECKED)) {
            throw new BadInputException(name + ": no row could be checked");
        }
    }
}
