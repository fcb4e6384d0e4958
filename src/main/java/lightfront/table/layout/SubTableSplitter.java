package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Cell.Span;
import lightfront.document.Row;
import lightfront.document.Vocabulary;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;

/** Parts a table into heads and bodies. A column's heading is every cell of the head above it, spans included. */
public final class SubTableSplitter {
    private static final int MAX_HEAD_ROWS = 8;
    /** "1.04x" is meant as a value, and "Λ = 1.00" is not. */
    private static final Pattern LIKE_A_VALUE = Pattern.compile("[^=≈]*[0-9][.,][0-9]{2}[^=]*");
    /** "Λ", "state \ Λ" or "state / Λ": the heading of the column below, and the name of the values to the right. */
    private static final Pattern CORNER = Pattern.compile("(?:(?<below>.*?) ?(?:\\\\| /) ?)?(?<right>.*)");

    private final Lexicon lexicon;
    private final Optional<ColumnMapping> mapping;
    private final List<Row> rows;
    private final List<Integer> columnLines;
    private final int width;

    public SubTableSplitter(List<Row> printed, Optional<ColumnMapping> mapping, Lexicon lexicon) {
        this.lexicon = lexicon;
        this.mapping = mapping;
        List<Row> joined = mapping.isPresent() ? printed : Reshaping.withErrorsJoined(printed, lexicon);
        boolean transposed = mapping.isEmpty() && Reshaping.isTransposed(joined, lexicon);
        this.rows = transposed ? Reshaping.transposed(joined) : joined;
        this.columnLines = transposed ? joined.stream().map(Row::line).toList() : List.of();
        this.width = Reshaping.widest(rows);
    }

    public List<SubTable> all() {
        List<SubTable> all = new ArrayList<>();
        int mostHeadRows = rows.stream().anyMatch(lexicon::hasNumber) ? MAX_HEAD_ROWS : 1;
        int at = 0;
        while (at < rows.size()) {
            List<Row> head = new ArrayList<>();
            List<Row> body = new ArrayList<>();
            for (; at < rows.size() && head.size() < mostHeadRows; at++) {
                Row row = rows.get(at);
                Optional<Row> equations = asEquations(row);
                if (isTitle(row, head)) {
                    body.add(row);
                } else if (equations.isPresent() || !startsBody(row, head)) {
                    head.add(equations.orElse(row));
                } else {
                    break;
                }
            }
            int end = endOfBody(at);
            body.addAll(rows.subList(at, end));
            all.add(subTable(head, body));
            at = end;
        }
        return all;
    }

    /** Titles and upper headings just above the next head belong to that. */
    private int endOfBody(int first) {
        int end = Math.min(first + 1, rows.size());
        while (end < rows.size() && !startsHead(rows.get(end))) {
            end++;
        }
        while (end < rows.size() && end > first + 1 && isAboveHead(rows.get(end - 1))) {
            end--;
        }
        return end;
    }

    /** Within a body, a row of headings with a quantity among them. */
    private boolean startsHead(Row row) {
        return mapping.isEmpty()
                && (row.filled().size() > 1 || width == 1)
                && !lexicon.hasNumber(row)
                && !lexicon.isLabel(row.text(0))
                && row.cells().stream().skip(width == 1 ? 0 : 1).map(Cell::text).anyMatch(lexicon::isQuantity);
    }

    private boolean isAboveHead(Row row) {
        boolean stateWithoutValues = row.filled().size() > 1 && lexicon.isLabel(row.text(0));
        return !stateWithoutValues && row.cells().stream().noneMatch(this::isValue);
    }

    private boolean isValue(Cell cell) {
        return lexicon.isNumber(cell) || LIKE_A_VALUE.matcher(cell.text()).matches();
    }

    /** A comment, or words in one cell at the left. */
    private boolean isTitle(Row row, List<Row> head) {
        if (row.filled().isEmpty()) {
            return row.cells().stream().allMatch(Cell::isBlank);
        }
        boolean aloneAtTheLeft = width > 1 && row.filled().equals(List.of(row.cell(0)));
        return aloneAtTheLeft && !lexicon.isNumber(row.cell(0)) && !namesIndex(row, head);
    }

    /** A data frame names its first column in a row of its own, below a blank corner. */
    private boolean namesIndex(Row row, List<Row> head) {
        Heading alone = lexicon.heading(row.text(0));
        boolean isName =
                alone.describesRow() || alone.is(Plain.INDEX) || row.text(0).matches("\\p{Ll}+");
        return isName
                && row.cell(1).span() == Span.ORIGIN
                && !head.isEmpty()
                && last(head).cell(0).isBlank();
    }

    private boolean startsBody(Row row, List<Row> head) {
        if (mapping.isPresent()) {
            List<Heading> columns = mapping.get().columns();
            return IntStream.range(0, columns.size()).anyMatch(i -> isMappedContent(columns.get(i), row.cell(i)));
        }
        return IntStream.range(0, row.cells().size())
                .filter(column -> row.cell(column).span() != Span.ABOVE)
                .anyMatch(column -> isValueOfBody(row.cell(column), column, head) || isLabelOfRow(row, column, head));
    }

    private boolean isMappedContent(Heading column, Cell cell) {
        return column.holdsValues() ? isValue(cell) : column.holdsLabels() && lexicon.isLabel(cell.text());
    }

    /** A number, or below a heading a mistyped one. The 1.8 under a Λ that spans several columns is a heading. */
    private boolean isValueOfBody(Cell cell, int column, List<Row> head) {
        if (head.isEmpty()) {
            return lexicon.isNumber(cell);
        }
        boolean mistyped = LIKE_A_VALUE.matcher(cell.text()).matches()
                && lexicon.classify(cell.text()) == Vocabulary.Word.OTHER
                && lexicon.heading(cell.text()).says().isEmpty();
        boolean underItsName = spans(last(head), column)
                && lexicon.heading(last(head).text(column)).takes(cell.text());
        return (lexicon.isNumber(cell) || mistyped) && !underItsName;
    }

    /** A term in the first column or under "term". Anywhere else it may head a column of values. */
    private boolean isLabelOfRow(Row row, int column, List<Row> head) {
        Predicate<Row> headsLabels =
                above -> lexicon.heading(above.text(column)).holdsLabels() && !spans(above, column);
        return !head.isEmpty()
                && lexicon.isLabel(row.text(column))
                && (column == 0 || head.stream().anyMatch(headsLabels));
    }

    private static Row last(List<Row> head) {
        return head.get(head.size() - 1);
    }

    private static boolean spans(Row row, int column) {
        return row.cell(column).span() == Span.LEFT || row.cell(column + 1).span() == Span.LEFT;
    }

    /** The row "state \ Λ, 1.0, 1.8" as "state, Λ=1.0, Λ=1.8". Empty for a row that is no name with its values. */
    private Optional<Row> asEquations(Row row) {
        int corner = cornerOf(row);
        Matcher names = CORNER.matcher(row.text(corner));
        Heading name = lexicon.heading(names.matches() ? names.group("right") : "");
        List<Cell> cells = new ArrayList<>(row.cells());
        boolean any = false;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (cell.text().equals(row.text(corner))) {
                cells.set(i, cell.withText(Objects.requireNonNullElse(names.group("below"), "")));
            } else if (i > corner && !cell.isBlank()) {
                if (!name.takes(cell.text())) {
                    return Optional.empty();
                }
                cells.set(i, cell.withText(name.equation(cell.text())));
                any = true;
            }
        }
        return any ? Optional.of(new Row(row.line(), cells)) : Optional.empty();
    }

    /** The last cell before the row's first number, or else its first. */
    private int cornerOf(Row row) {
        int corner = 0;
        for (int i = 0; i < row.width(); i++) {
            if (lexicon.isNumber(row.cell(i))) {
                return corner;
            }
            corner = row.cell(i).isBlank() || row.cell(i).span() == Span.LEFT ? corner : i;
        }
        return 0;
    }

    private SubTable subTable(List<Row> head, List<Row> body) {
        int columns =
                mapping.map(given -> given.columns().size()).orElse(head.isEmpty() ? width : Reshaping.widest(head));
        List<Row> spread = Reshaping.withHeadingsSpread(head);
        int line = head.isEmpty() ? body.get(0).line() : head.get(0).line();
        List<Heading> headings = new ArrayList<>();
        List<List<String>> marks = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            int column = i;
            List<Cell> stack = spread.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> cell.span() != Span.ABOVE)
                    .toList();
            Heading printed = lexicon.heading(stack.stream().map(Cell::text).toList(), line);
            headings.add(mapping.map(given -> given.over(column, printed)).orElse(printed));
            marks.add(stack.stream().flatMap(cell -> cell.marks().stream()).toList());
        }
        return new SubTable(line, headings, marks, body, columnLines);
    }
}
