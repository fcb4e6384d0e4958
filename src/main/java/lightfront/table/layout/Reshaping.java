package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Cell.Span;
import lightfront.document.Row;
import lightfront.table.heading.Lexicon;

/** Brings a table into the shape in which each column has one meaning and each cell one number. */
public final class Reshaping {
    /** "± 0.02", "(2)" or "× 10^-3". */
    private static final Pattern SECOND_HALF = Pattern.compile("(±|\\+/-).*|\\([0-9]+\\).*|× ?10.*");

    private Reshaping() {}

    static int widest(List<Row> rows) {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** A format without spans leaves blanks to the right of a heading that stands over several columns. */
    static List<Row> withHeadingsSpread(List<Row> head) {
        return IntStream.range(0, head.size())
                .mapToObj(i -> spread(head.get(i), head.subList(i + 1, head.size())))
                .toList();
    }

    /** The first column's heading is never spread. */
    private static Row spread(Row upper, List<Row> below) {
        if (below.isEmpty() || upper.cells().stream().anyMatch(cell -> cell.span() != Span.ORIGIN)) {
            return upper;
        }
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < widest(List.of(upper, below.get(0))); i++) {
            int column = i;
            boolean continues = column > 1
                    && upper.cell(column).isBlank()
                    && below.stream()
                            .anyMatch(row -> !row.cell(column).isBlank()
                                    && !row.cell(column - 1).isBlank());
            cells.add(continues ? cells.get(column - 1) : upper.cell(column));
        }
        return new Row(upper.line(), cells);
    }

    /** Authors align a number by giving its ± or its error a column, under the value's heading or under none. */
    static List<Row> withErrorsJoined(List<Row> rows, Lexicon lexicon) {
        List<Row> result = rows;
        for (int column = widest(rows) - 1; column > 0; column--) {
            if (continuesLeft(result, column, lexicon)) {
                int second = column;
                result = result.stream().map(row -> joined(row, second)).toList();
            }
        }
        return result;
    }

    private static boolean continuesLeft(List<Row> rows, int column, Lexicon lexicon) {
        List<Row> own = rows.stream()
                .filter(row -> !row.cell(column).isBlank() && row.cell(column).span() != Span.LEFT)
                .toList();
        Predicate<Row> continues = row -> row.text(column - 1).equals("±")
                || (SECOND_HALF.matcher(row.text(column)).matches() && lexicon.isNumber(row.cell(column - 1)));
        return !own.isEmpty() && own.stream().allMatch(continues);
    }

    private static Row joined(Row row, int second) {
        if (second >= row.cells().size()) {
            return row;
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        Cell right = cells.remove(second);
        if (right.span() != Span.LEFT && !right.isBlank()) {
            Cell left = cells.get(second - 1);
            List<String> marks = new ArrayList<>(left.marks());
            marks.addAll(right.marks());
            cells.set(second - 1, new Cell(left.text() + right.text(), marks, left.span()));
        }
        return new Row(row.line(), cells, row.comment());
    }

    /** The quantities stand in the first column and in no other, and no sub-heading cuts across. */
    static boolean isTransposed(List<Row> rows, Lexicon lexicon) {
        List<String> names = rows.stream()
                .map(row -> row.text(0))
                .filter(text -> !text.isEmpty())
                .toList();
        Predicate<Row> cutsAcross = row ->
                row.width() < 2 || !row.comment().isEmpty() || row.cell(1).span() == Span.LEFT;
        Predicate<Row> hasQuantityFurtherRight =
                row -> row.cells().stream().skip(1).map(Cell::text).anyMatch(lexicon::isQuantity);
        return rows.stream().anyMatch(row -> lexicon.namesRow(row.text(0)) && lexicon.hasNumber(row))
                && rows.stream().noneMatch(cutsAcross.or(hasQuantityFurtherRight))
                && Set.copyOf(names).size() == names.size();
    }

    public static List<Row> transposed(List<Row> rows) {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .mapToObj(column -> new Row(
                        rows.get(0).line(),
                        rows.stream().map(row -> turned(row.cell(column))).toList()))
                .toList();
    }

    private static Cell turned(Cell cell) {
        return cell.span() == Span.ORIGIN ? cell : cell.continued(cell.span() == Span.LEFT ? Span.ABOVE : Span.LEFT);
    }
}
