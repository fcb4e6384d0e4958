package lightfront.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.spectrum.Term;

/** Remembers solutions, so that one which several checks need is computed once. For one thread at a time. */
public final class SolutionCache {
    /** Where shells overlap, a term is looked for this many shells above its own. */
    private static final int OVERLAP = 3;

    private record Key(Problem problem, Refinement refinement) {}

    private record Known(int asked, Solution solution) {}

    private final Map<Key, Known> known = new HashMap<>();
    private final SpectrumCache spectra;

    /** @param spectra holds those of positronium, which the measurements of claims share, and hears of every run */
    public SolutionCache(SpectrumCache spectra) {
        this.spectra = spectra;
    }

    public SpectrumCache spectra() {
        return spectra;
    }

    Solution remembered(Problem problem, int states, Refinement refinement) {
        Key key = new Key(problem, refinement);
        Known entry = known.get(key);
        if (entry == null || entry.asked() < states) {
            entry = new Known(states, problem.solve(states, refinement));
            known.put(key, entry);
            spectra.countRun();
        }
        return entry.solution();
    }

    /** At least as many states as the shells up to the given one hold. */
    public Solution upToShell(Problem problem, int shell) {
        return problem.solve(problem.statesUpTo(shell), Refinement.NONE, this);
    }

    /** Empty if the term does not occur in the sector, is not bound, or lies beyond what the method resolves. */
    public Optional<Level> find(Problem problem, Term term, Refinement refinement) {
        if (!problem.reaches(term)) {
            return Optional.empty();
        }
        int own = problem.scheme().shellOf(term);
        for (int shell = own; shell <= own + OVERLAP; shell++) {
            Solution solution = problem.solve(problem.statesUpTo(shell), refinement, this);
            // A run that did not converge is not repeated for more states.
            if (solution.find(term).isPresent() || !solution.converged()) {
                return solution.find(term);
            }
        }
        return Optional.empty();
    }
}
