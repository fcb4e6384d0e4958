package lightfront.spectrum;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import lightfront.model.Parameters;

/**
 * The lowest bound states of one sector, by ascending mass.
 *
 * @param converged false if the spectral method fell short of its tolerance; the errors of the states still hold
 * @param warnings what a user should know before quoting the states, one sentence each
 */
public record Spectrum(Parameters parameters, List<State> states, boolean converged, List<String> warnings) {
    public Spectrum {
        states = List.copyOf(states);
        warnings = List.copyOf(warnings);
    }

    public Optional<State> find(Term term) {
        return states.stream().filter(state -> state.term().equals(term)).findFirst();
    }

    /**
     * The state with a term such as {@code 1^3S_1}.
     *
     * @throws NoSuchElementException if it is not among the states
     */
    public State state(String term) {
        return find(Term.parse(term))
                .orElseThrow(() -> new NoSuchElementException(term + " is not among the states computed"));
    }
}
