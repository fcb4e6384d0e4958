package lightfront.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.State;

/**
 * A number that follows from a state, and how well a method that refines itself is to find it.
 *
 * @param relative the error allowed, as a share of the value
 * @param absolute an error that is allowed in any case
 * @param promised whether a run that misses it has failed; otherwise it only steers the refinement
 * @hidden
 */
public record Goal(ToDoubleFunction<Approximation> value, double relative, double absolute, boolean promised) {
    public Goal(ToDoubleFunction<Approximation> value, double relative, double absolute) {
        this(value, relative, absolute, true);
    }
    /**
     * Says what is wanted of each state besides its mass.
     *
     * @hidden
     */
    public interface Source {
        List<Goal> of(State state);
    }

    public static final Source NONE = state -> List.of();
}
