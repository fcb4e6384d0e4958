package lightfront.problem;

import java.util.List;
import java.util.stream.Stream;
import lightfront.solver.Goal;

/**
 * What a solver has to make accurate besides the masses.
 *
 * @param ofWavefunctions whether they matter at all, which is all that the solver of mesons needs to know
 * @param goals the numbers by which the spectral method judges them
 */
public record Refinement(boolean ofWavefunctions, List<Goal.Source> goals) {
    public static final Refinement NONE = new Refinement(false, List.of());
    public static final Refinement WAVEFUNCTIONS = new Refinement(true, List.of());

    public Refinement {
        goals = List.copyOf(goals);
    }

    /** Equal sources let equal runs be shared, so a source should be a record. */
    public static Refinement of(Goal.Source goals) {
        return new Refinement(true, List.of(goals));
    }

    /** What serves both. */
    public Refinement and(Refinement other) {
        return new Refinement(
                ofWavefunctions || other.ofWavefunctions,
                Stream.concat(goals.stream(), other.goals.stream()).distinct().toList());
    }

    boolean includes(Refinement other) {
        return (ofWavefunctions || !other.ofWavefunctions) && goals.containsAll(other.goals);
    }

    /** All its goals as one source. */
    Goal.Source source() {
        return ofWavefunctions
                ? state ->
                        goals.stream().flatMap(each -> each.of(state).stream()).toList()
                : Goal.NONE;
    }
}
