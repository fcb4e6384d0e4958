package lightfront.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** One finished value of a sweep: just what its output file holds, so that a file gives it back whole. */
public record Point(double value, boolean converged, List<Level> levels) {
    public Point {
        levels = List.copyOf(levels);
    }

    /** A state without its wavefunction. */
    public record Level(Term term, double massSquared, OptionalDouble binding, OptionalDouble error) {
        static Level of(State state) {
            return new Level(state.term(), state.massSquared(), state.binding(), state.error());
        }
    }

    /** All states of a spectrum. */
    public static Point of(double value, Spectrum spectrum) {
        return new Point(
                value,
                spectrum.converged(),
                spectrum.states().stream().map(Level::of).toList());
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
