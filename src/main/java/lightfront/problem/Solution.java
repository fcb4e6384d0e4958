package lightfront.problem;

import java.util.List;
import java.util.Optional;
import lightfront.spectrum.Term;

/**
 * The lowest levels of a problem, by ascending mass.
 *
 * @param converged false if the solver fell short of its tolerance; the errors of the levels still hold
 * @param warnings what a user should know before quoting the levels, one sentence each
 */
public record Solution(List<Level> levels, boolean converged, List<String> warnings) {
    public Optional<Level> find(Term term) {
        return levels.stream().filter(level -> level.term().equals(term)).findFirst();
    }

    public List<Term> terms() {
        return levels.stream().map(Level::term).toList();
    }
}
