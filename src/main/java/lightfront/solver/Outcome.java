package lightfront.solver;

import java.util.List;
import lightfront.spectrum.State;

/**
 * What a method found.
 *
 * @param converged false if it fell short of its tolerance
 * @param remarks what a user should know, one sentence each
 */
public record Outcome(List<State> states, boolean converged, List<String> remarks) {}
