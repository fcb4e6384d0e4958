package lightfront.meson;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * The lowest states of one sector, by ascending mass.
 *
 * @param converged false if the integrals fell short of the tolerance; the errors of the states still hold
 * @param warnings what a user should know before quoting the states, one sentence each
 */
public record MesonSpectrum(Meson meson, List<MesonState> states, boolean converged, List<String> warnings) {
    public MesonSpectrum {
        states = List.copyOf(states);
        warnings = List.copyOf(warnings);
    }

    public Optional<MesonState> find(MesonTerm term) {
        return states.stream().filter(state -> state.term().equals(term)).findFirst();
    }

    /**
     * The state with a term such as {@code 1^3P_0}.
     *
     * @throws NoSuchElementException if it is not among the states
     */
    public MesonState state(String term) {
        return find(MesonTerm.parse(term))
                .orElseThrow(() -> new NoSuchElementException(term + " is not among the states computed"));
    }
}
