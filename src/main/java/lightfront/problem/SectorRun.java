package lightfront.problem;

import java.util.List;
import java.util.Optional;
import lightfront.spectrum.Term;

/** The largest solution of one sector so far. */
final class SectorRun {
    private final Problem problem;
    private int asked;
    private Solution solution = new Solution(List.of(), true, List.of());

    SectorRun(Problem problem) {
        this.problem = problem;
    }

    Problem problem() {
        return problem;
    }

    /** For how many states it was solved; 0 if it was not. */
    int asked() {
        return asked;
    }

    Solution solution() {
        return solution;
    }

    void keep(int states, Solution larger) {
        asked = states;
        solution = larger;
    }

    Optional<Eigenstate> find(Term term) {
        return solution.find(term).map(Eigenstate.class::cast);
    }

    /** The states up to the end of the next shell, or no more than were asked for if the model has run out of them. */
    int more() {
        return solution.levels().size() < asked
                ? asked
                : problem.statesUpTo(problem.scheme().shellHolding(asked + 1, problem.jz()));
    }
}
