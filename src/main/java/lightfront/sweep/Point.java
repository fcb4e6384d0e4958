package lightfront.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.problem.Row;
import lightfront.problem.Tabulation;
import lightfront.spectrum.Term;

/**
 * One finished value of a sweep: just what its output file holds, so that a file gives it back whole.
 *
 * @param rows one for each level
 * @param pairs one for each initial and final state that has a quantity of two states
 */
public record Point(double value, boolean converged, List<Row> rows, List<Row> pairs) {

    public Point {
        rows = List.copyOf(rows);
        pairs = List.copyOf(pairs);
    }

    public Point(double value, boolean converged, List<Row> rows) {
        this(value, converged, rows, List.of());
    }

    public static Point of(double value, Tabulation table) {
        return new Point(value, table.converged(), table.rows(), table.pairs());
    }

    /** Those of the levels, and then those of the pairs. */
    public Stream<Row> allRows() {
        return Stream.concat(rows.stream(), pairs.stream());
    }

    public Optional<Row> find(Term term) {
        return rows.stream().filter(row -> row.term().equals(term)).findFirst();
    }

    /** With the levels of the shells up to the given one alone. */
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
