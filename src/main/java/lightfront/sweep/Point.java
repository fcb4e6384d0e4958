package lightfront.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.observable.Estimate;
import lightfront.observable.Observable;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** One finished value of a sweep: just what its output file holds, so that a file gives it back whole. */
public record Point(double value, boolean converged, List<Level> levels) {
    public Point {
        levels = List.copyOf(levels);
    }

    /**
     * A state without its wavefunction.
     *
     * @param observables those that it has, if they were asked for
     */
    public record Level(
            Term term,
            double massSquared,
            OptionalDouble binding,
            OptionalDouble error,
            Map<Observable, Estimate> observables) {
        public Level(Term term, double massSquared, OptionalDouble binding, OptionalDouble error) {
            this(term, massSquared, binding, error, Map.of());
        }

        public static Level of(State state, boolean withObservables) {
            return new Level(
                    state.term(),
                    state.massSquared(),
                    state.binding(),
                    state.error(),
                    withObservables ? Observable.allOf(state) : Map.of());
        }
    }

    /** All states of a spectrum. */
    public static Point of(double value, Spectrum spectrum, boolean withObservables) {
        return new Point(
                value,
                spectrum.converged(),
                spectrum.states().stream()
                        .map(state -> Level.of(state, withObservables))
                        .toList());
    }

    public Optional<Level> find(Term term) {
        return levels.stream().filter(level -> level.term().equals(term)).findFirst();
    }

    /** Without the levels of higher shells. */
    public Point upToShell(int shell) {
        return new Point(
                value,
                converged,
                levels.stream().filter(level -> level.term().shell() <= shell).toList());
    }

    public List<Term> terms() {
        return levels.stream().map(Level::term).toList();
    }
}
