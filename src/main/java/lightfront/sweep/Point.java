package lightfront.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Level;
import lightfront.spectrum.Term;

/** One finished value of a sweep: just what its output file holds, so that a file gives it back whole. */
public record Point(double value, boolean converged, List<Row> rows) {
    public Point {
        rows = List.copyOf(rows);
    }

    /**
     * A level without its wavefunction.
     *
     * @param byField its value in each column of the output that has one
     */
    public record Row(Term term, Map<String, Estimate> byField) {
        public static Row of(Level level, Layout layout) {
            Map<String, Estimate> byField = new HashMap<>();
            layout.columns()
                    .forEach(column ->
                            column.value().apply(level).ifPresent(value -> byField.put(column.field(), value)));
            return new Row(level.term(), Map.copyOf(byField));
        }

        public Optional<Estimate> in(Column column) {
            return Optional.ofNullable(byField.get(column.field()));
        }

        /** Every system has it, for every level. */
        public double massSquared() {
            return Objects.requireNonNull(byField.get(Column.MASS_SQUARED)).value();
        }
    }

    public static Point of(double value, List<Level> levels, boolean converged, Layout layout) {
        return new Point(
                value,
                converged,
                levels.stream().map(level -> Row.of(level, layout)).toList());
    }

    public Optional<Row> find(Term term) {
        return rows.stream().filter(row -> row.term().equals(term)).findFirst();
    }

    /** Without the levels of higher shells. */
    public Point upToShell(int shell) {
        return new Point(
                value,
                converged,
                rows.stream().filter(row -> row.term().shell() <= shell).toList());
    }

    public List<Term> terms() {
        return rows.stream().map(Row::term).toList();
    }
}
