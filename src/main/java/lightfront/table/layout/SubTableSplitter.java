package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Cell.Span;
import lightfront.document.Row;
import lightfront.document.Vocabulary;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.HeadingSyntax;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.NumberSyntax;

/** Parts a table into heads and bodies. A column's heading is every cell of the head above it, spans included. */
public final class SubTableSplitter {
    private static final int MAX_HEAD_ROWS = 8;
    private static final Pattern DECIMAL = Pattern.compile("[^=≈]*[0-9][.,][0-9]{2}[^=]*");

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
        this.width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    public List<SubTable> all() {
        List<SubTable> subTables = new ArrayList<>();
        int at = 0;
        int mostHeadRows = rows.stream().anyMatch(lexicon::hasNumber) ? MAX_HEAD_ROWS : 1;
        while (at < rows.size()) {
            List<Row> head = new ArrayList<>();
            List<Row> body = new ArrayList<>();
            for (; at < rows.size() && head.size() < mostHeadRows; at++) {
                Row row = rows.get(at);
                if (isTitle(row, head)) {
                    body.add(row);
                } else if (isHead(row, head)) {
                    head.add(withNamedValues(row));
                } else {
                    break;
                }
            }
            int first = at;
            while (at < rows.size() && (at == first || !startsHead(rows.get(at)))) {
                at++;
            }
            // Titles and upper headings just above the next head belong to it.
            for (int end = at; end < rows.size() && at > first + 1 && isAboveHead(rows.get(at - 1)); ) {
                at--;
            }
            body.addAll(rows.subList(first, at));
            subTables.add(subTable(head, body));
        }
        return subTables;
    }

    private boolean isAboveHead(Row row) {
        return row.cells().stream()
                        .noneMatch(cell -> lexicon.isNumber(cell)
                                || DECIMAL.matcher(cell.text()).matches())
                && (row.filled().size() < 2 || !lexicon.isLabel(row.cell(0)));
    }

    /** One cell at the left that is no heading of the first column. */
    private boolean isTitle(Row row, List<Row> head) {
        if (row.filled().isEmpty()) {
            return row.cells().stream().allMatch(Cell::isBlank);
        }
        if (width == 1
                || row.filled().size() > 1
                || row.cell(0).isBlank()
                || row.cell(0).span() == Span.ABOVE
                || lexicon.isNumber(row.cell(0))) {
            return false;
        }
        Heading alone = lexicon.heading(row.text(0));
        boolean namesIndex =
                (alone.describesRow() || alone.is(Plain.INDEX) || row.text(0).matches("\\p{Ll}+"))
                        && row.cell(1).span() == Span.ORIGIN
                        && !head.isEmpty()
                        && head.get(head.size() - 1).cell(0).isBlank();
        return !namesIndex;
    }

    private boolean isHead(Row row, List<Row> head) {
        if (mapping.isPresent()) {
            List<Heading> columns = mapping.get().columns();
            return IntStream.range(0, columns.size())
                            .noneMatch(i -> (columns.get(i).holdsValues()
                                            && !NumberSyntax.isNoValue(row.text(i))
                                            && (lexicon.isNumber(row.cell(i))
                                                    || DECIMAL.matcher(row.text(i))
                                                            .matches()))
                                    || (columns.get(i).is(Plain.TERMS) && lexicon.isLabel(row.cell(i))))
                    || nameOfValues(row).isPresent();
        }
        if (nameOfValues(row).isPresent()) {
            return true;
        }
        for (int i = 0; i < row.cells().size(); i++) {
            Cell cell = row.cell(i);
            boolean numeric = lexicon.isNumber(cell)
                    || (DECIMAL.matcher(cell.text()).matches()
                            && lexicon.classify(cell.text()) == Vocabulary.Word.OTHER
                            && lexicon.heading(cell.text()).says().isEmpty()
                            && !head.isEmpty());
            if (cell.span() != Span.ABOVE && numeric && !isUnderItsName(head, i, cell)) {
                return false;
            }
            int column = i;
            if (lexicon.isLabel(cell)
                    && !head.isEmpty()
                    && cell.span() != Span.ABOVE
                    && (i == 0
                            || head.stream()
                                    .anyMatch(above ->
                                            lexicon.heading(above.text(column)).is(Plain.TERMS)
                                                    && !spans(above, column)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean spans(Row row, int column) {
        return row.cell(column).span() == Span.LEFT || row.cell(column + 1).span() == Span.LEFT;
    }

    /** As the 1.8 under a Λ that spans several columns. */
    private boolean isUnderItsName(List<Row> head, int column, Cell cell) {
        Row above = head.isEmpty() ? new Row(0, List.of()) : head.get(head.size() - 1);
        return spans(above, column) && HeadingSyntax.isValueOf(above.text(column), cell.text());
    }

    /** In a row such as "Λ, 1.0, 1.8" or "state \ Λ, 1.0, 1.8", the column that names the others' values. */
    private Optional<Integer> nameOfValues(Row row) {
        int first = 0;
        while (first < row.width() && !lexicon.isNumber(row.cell(first))) {
            first++;
        }
        int name = first == row.width() ? 0 : first - 1;
        while (name > 0 && (row.cell(name).isBlank() || row.cell(name).span() == Span.LEFT)) {
            name--;
        }
        String text = name < 0 ? "" : lastName(row.text(name));
        List<Cell> values = row.cells().stream()
                .skip(name + 1L)
                .filter(cell -> !cell.isBlank() && !cell.text().equals(text))
                .toList();
        return !values.isEmpty()
                        && !text.isEmpty()
                        && lexicon.heading(text).describesRow()
                        && values.stream().allMatch(cell -> HeadingSyntax.isValueOf(text, cell.text()))
                ? Optional.of(name)
                : Optional.empty();
    }

    private static String lastName(String corner) {
        return corner.substring(
                        Math.max(corner.lastIndexOf('\\'), corner.contains(" /") ? corner.lastIndexOf('/') : -1) + 1)
                .strip();
    }

    private Row withNamedValues(Row row) {
        return nameOfValues(row)
                .map(name -> {
                    String corner = row.text(name);
                    List<Cell> cells = new ArrayList<>();
                    for (int i = 0; i < row.cells().size(); i++) {
                        Cell cell = row.cell(i);
                        cells.add(
                                cell.text().equals(corner)
                                        ? cell.withText(
                                                corner.equals(lastName(corner))
                                                        ? ""
                                                        : corner.replaceFirst(" ?(?:\\\\| /).*", ""))
                                        : i < name || cell.isBlank()
                                                ? cell
                                                : cell.withText(
                                                        HeadingSyntax.assignment(lastName(corner), cell.text())));
                    }
                    return new Row(row.line(), cells);
                })
                .orElse(row);
    }

    /** Within a body, a row of headings with a quantity among them. */
    private boolean startsHead(Row row) {
        return mapping.isEmpty()
                && (row.filled().size() > 1 || width == 1)
                && !lexicon.hasNumber(row)
                && !lexicon.isLabel(row.cell(0))
                && row.cells().stream().skip(width == 1 ? 0 : 1).anyMatch(lexicon::isQuantity);
    }

    private SubTable subTable(List<Row> head, List<Row> body) {
        int columns = mapping.map(given -> given.columns().size())
                .orElse(
                        head.isEmpty()
                                ? width
                                : head.stream()
                                        .mapToInt(row -> row.cells().size())
                                        .max()
                                        .orElse(0));
        List<Row> filled = filledRight(head);
        int line = head.isEmpty() ? body.get(0).line() : head.get(0).line();
        List<Heading> headings = new ArrayList<>();
        List<List<String>> marks = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            int column = i;
            List<Cell> stack = filled.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> cell.span() != Span.ABOVE)
                    .toList();
            Heading printed = lexicon.heading(stack.stream().map(Cell::text).toList(), line);
            headings.add(mapping.map(given -> given.over(column, printed)).orElse(printed));
            marks.add(stack.stream().flatMap(cell -> cell.marks().stream()).toList());
        }
        return new SubTable(line, headings, marks, body, columnLines);
    }

    /** A format without spans leaves blanks to the right of a heading that stands over several columns. */
    private static List<Row> filledRight(List<Row> head) {
        List<Row> filled = new ArrayList<>(head);
        for (int r = 0; r + 1 < head.size(); r++) {
            List<Row> below = head.subList(r + 1, head.size());
            List<Cell> cells = new ArrayList<>(head.get(r).cells());
            boolean spanning = cells.stream().anyMatch(cell -> cell.span() != Span.ORIGIN);
            for (int i = 2; !spanning && i < below.get(0).cells().size(); i++) {
                int column = i;
                if (cells.size() <= i) {
                    cells.add(Cell.BLANK);
                }
                if (i < cells.size()
                        && cells.get(i).isBlank()
                        && below.stream()
                                .anyMatch(row -> !row.cell(column).isBlank()
                                        && !row.cell(column - 1).isBlank())) {
                    cells.set(i, cells.get(i - 1));
                }
            }
            filled.set(r, new Row(head.get(r).line(), cells));
        }
        return filled;
    }
}
