package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.model.BadInputException;

/**
 * A table of results, read and understood.
 *
 * @param notes what was passed over, so that nothing is ignored in silence
 */
public record Table(Source source, Preamble preamble, List<Entry> entries, List<String> notes) {
    private static final Pattern DECIMAL = Pattern.compile("[0-9][.,][0-9]");
    private static final Pattern LONG_DECIMAL = Pattern.compile("[0-9][.,][0-9]{3}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");

    /** Reads a table in any layout. A mapping says what each column is, in place of the headings. */
    public static Table read(Source source, Optional<List<Column>> givenMapping) {
        Lines lines = new Lines(source);
        Optional<List<Column>> mapping = givenMapping.or(lines.preamble()::mapping);
        Sheet sheet = lines.sheet((row, next, distinct) -> mapping.isPresent()
                        ? startsMapped(mapping.get(), row, next)
                        : source.at(row.line(), () -> isHeader(row, next, distinct)))
                .orElseThrow(
                        () -> source.error(
                                mapping.map(columns -> "no rows with the " + columns.size()
                                                + " columns of the mapping were found")
                                        .orElse(
                                                "no header names a quantity (B, M^2, M, B_s, B_t, C_hf); say what the columns are with --columns")));

        List<Row> rows = new ArrayList<>(sheet.rows());
        Row header = sheet.header();
        if (mapping.isPresent() && holdsValue(mapping.get(), header)) {
            rows.add(0, header);
            header = new Row(header.line(), List.of());
        }
        for (Row title : sheet.skipped()) {
            if (mapping.isPresent() && holdsDecimal(title)) {
                throw source.error(title.line(), "this looks like a row, but does not fit the column mapping");
            }
        }
        List<String> notes = new ArrayList<>();
        sheet.skipped().forEach(title -> notes.add(ignoredLine(title)));
        lines.preamble().unknownKeys().forEach(key -> notes.add("ignored the header line " + Markup.quoted(key)));
        Columns columns = new Columns(source, header, mapping.orElseGet(() -> headings(sheet.header())), rows);
        if (!columns.ignored().isEmpty()) {
            notes.add("ignored columns: "
                    + columns.ignored().stream().map(Markup::quoted).collect(Collectors.joining(", ")));
        }
        List<Entry> entries = new Entries(source, columns, rows).read(notes);
        if (entries.isEmpty()) {
            throw source.error("the table has no value to check");
        }
        return new Table(source, lines.preamble(), entries, List.copyOf(notes));
    }

    /** The name in reports: that of a {@code # table:} line, or else the file's. */
    public String name() {
        return preamble.text("table").filter(name -> !name.isEmpty()).orElse(source.name());
    }

    static String ignoredLine(Row row) {
        return "ignored line " + row.line() + ": " + Markup.quoted(row.text());
    }

    /** Whether a line that does not fit the table may hold a result, and so cannot be passed over. "Table 2.1" does not. */
    static boolean holdsDecimal(Row row) {
        String text = row.text();
        return LONG_DECIMAL.matcher(text).find()
                || (DECIMAL.matcher(text).find() && !WORD.matcher(text).find());
    }

    private static List<Column> headings(Row header) {
        return header.cells().stream().map(Column::heading).toList();
    }

    /** A title may mention B as well, so one known name is not enough unless numbers stand below it. */
    private static boolean isHeader(Row row, Optional<Row> next, boolean distinct) {
        List<Column> columns;
        try {
            columns = headings(row);
        } catch (BadInputException faultyHeading) {
            if (next.filter(Table::holdsDecimal).isPresent()
                    && next.get().cells().size() == row.cells().size()) {
                throw faultyHeading;
            }
            return false;
        }
        if (columns.stream().noneMatch(Column.Values.class::isInstance)) {
            return false;
        }
        long known = columns.stream()
                .filter(column -> column != Column.Plain.IGNORED)
                .count();
        return (known > 1 && (distinct || known == columns.size()))
                || next.filter(below -> below.width() <= columns.size() && holdsValue(columns, below))
                        .isPresent()
                || (next.isEmpty() && known == columns.size());
    }

    /** Either the first row of values, or the header just above it. */
    private static boolean startsMapped(List<Column> columns, Row row, Optional<Row> next) {
        return row.cells().size() == columns.size()
                && (holdsValue(columns, row)
                        || next.filter(below -> below.cells().size() == columns.size() && holdsValue(columns, below))
                                .isPresent());
    }

    private static boolean holdsValue(List<Column> columns, Row row) {
        return IntStream.range(0, columns.size())
                .anyMatch(i -> columns.get(i) instanceof Column.Values && Printed.isNumber(row.cell(i)));
    }
}
