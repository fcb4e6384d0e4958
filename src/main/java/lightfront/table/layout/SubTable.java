package lightfront.table.layout;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.document.Row;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.prose.Arrows;

/**
 * Rows under one header. A table has several if it is headed anew part way down.
 *
 * @param marks for each column, those of the footnotes in its heading
 * @param rows with the sub-headings above and among them
 * @param columnLines in a table that was transposed, the line on which each column stood; otherwise empty
 */
public record SubTable(
        int line, List<Heading> headings, List<List<String>> marks, List<Row> rows, List<Integer> columnLines) {
    public SubTable with(List<Heading> settled) {
        return new SubTable(line, settled, marks, rows, columnLines);
    }

    public int lineOf(Row row, int column) {
        return column < columnLines.size() ? columnLines.get(column) : row.line();
    }

    public int width() {
        return headings.size();
    }

    public Heading heading(int column) {
        return headings.get(column);
    }

    /** What messages call a column. */
    public String name(int column) {
        String printed = heading(column).name();
        return printed.isEmpty() ? "column " + (column + 1) : printed;
    }

    public boolean has(Predicate<Heading> test) {
        return headings.stream().anyMatch(test);
    }

    public boolean has(Plain... roles) {
        return has(heading -> heading.is(roles));
    }

    public List<Integer> where(Predicate<Heading> test) {
        return IntStream.range(0, width())
                .filter(i -> test.test(heading(i)))
                .boxed()
                .toList();
    }

    public List<Integer> where(Plain... roles) {
        return where(heading -> heading.is(roles));
    }

    /** The first such column, or 0 if there is none. */
    public int first(Predicate<Heading> test) {
        return where(test).stream().findFirst().orElse(0);
    }

    /** Whether its rows are decays, by their arrows or by a column of their products. */
    public boolean namesDecays() {
        return has(heading -> heading.name().equalsIgnoreCase("channel") && !heading.holdsLabels())
                || rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> Arrows.read(cell.text()).isPresent());
    }
}
