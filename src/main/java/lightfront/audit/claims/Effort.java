package lightfront.audit.claims;

import java.util.HashSet;
import java.util.Set;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Problem;

/** Bounds the work for one claim. It counts runs and not seconds, so that a verdict is the same on every machine. */
final class Effort {
    static final int MAX_RUNS = 100;

    /** A run that misses its tolerance has refined to the solver's limits, which takes longest. */
    static final int MAX_UNCONVERGED = 2;

    private final Set<Problem> runs = new HashSet<>();
    private final Set<Problem> unconverged = new HashSet<>();

    /** Before a run, whether or not another claim has made it. */
    void allow(Problem run) {
        if (!runs.add(run)) {
            return;
        }
        if (runs.size() > MAX_RUNS) {
            throw new NumericalFailureException("given up after " + MAX_RUNS + " solver runs");
        }
        if (unconverged.size() >= MAX_UNCONVERGED) {
            throw new NumericalFailureException("given up; a looser 'tolerance=' under 'at' may help");
        }
    }

    void record(Problem run, boolean converged) {
        if (!converged) {
            unconverged.add(run);
        }
    }

    /** Empty if every run converged. */
    String remark() {
        return unconverged.isEmpty() ? "" : "the solver did not reach its tolerance";
    }
}
