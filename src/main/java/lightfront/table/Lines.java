package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lines of a file with its comments set aside, before the layout is known. */
final class Lines {
    static final int MAX_LINE = 4000;

    /** How many lines may stand above the header. */
    private static final int MAX_TITLE = 50;
    /** How many lines a quoted cell may span. */
    private static final int MAX_CELL_LINES = 10;

    /** Tells a header from a title. */
    interface HeaderTest {
        /**
         * Whether the candidate is the header.
         *
         * @param next the row below the candidate, if any
         * @param distinct whether the cells were cut at marks that prose does not hold, unlike blanks
         */
        boolean accepts(Row candidate, Optional<Row> next, boolean distinct);
    }

    private final Source source;
    private final Preamble preamble;
    private final List<String> lines;
    /** The last comment above the first other line, where numerical programs put their header. */
    private Optional<Row> lastComment = Optional.empty();

    Lines(Source source) {
        this.source = source;
        this.preamble = new Preamble(source);
        this.lines = new ArrayList<>(source.text().lines().toList());
        int filled = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).length() > MAX_LINE) {
                throw source.error(i + 1, "the line is longer than the limit of " + MAX_LINE + " characters");
            }
            Optional<String> comment = Preamble.comment(lines.get(i));
            // A header may start with a column named #.
            if (comment.isPresent() && !comment.get().matches("\"? *[,;\\t|&](?![^,;\\t(]*[:=]).*[A-Za-z].*")) {
                preamble.addComment(i + 1, comment.get());
                if (filled == 0 && !comment.get().matches("[^A-Za-z]*|[^(]*[:=].*")) {
                    lastComment = Optional.of(new Row(i + 1, List.of(comment.get())));
                }
                lines.set(i, "");
            } else if (filled < MAX_TITLE && preamble.addParameter(i + 1, lines.get(i))) {
                lines.set(i, "");
            } else if (!isBlank(lines.get(i))) {
                filled++;
            }
        }
        if (filled == 0) {
            throw source.error("the file holds no table");
        }
    }

    Preamble preamble() {
        return preamble;
    }

    Optional<Sheet> sheet(HeaderTest test) {
        String text = String.join("\n", lines);
        return Tabular.isLatex(text) ? tabular(text, test) : delimited(test);
    }

    private Optional<Sheet> tabular(String text, HeaderTest test) {
        List<Row> rows = Tabular.rows(source, text).stream()
                .filter(row -> row.width() > 0)
                .toList();
        return IntStream.range(0, Math.min(rows.size(), MAX_TITLE))
                .filter(i -> test.accepts(rows.get(i), rows.stream().skip(i + 1).findFirst(), true))
                .mapToObj(i -> checked(rows.get(i), rows.subList(i + 1, rows.size()), rows.subList(0, i)))
                .findFirst();
    }

    private Optional<Sheet> delimited(HeaderTest test) {
        List<Row> skipped = new ArrayList<>();
        for (int i = 0; i < lines.size() && skipped.size() < MAX_TITLE; i++) {
            if (!isBlank(lines.get(i))) {
                Optional<Sheet> sheet = withHeader(i, test, skipped);
                if (sheet.isPresent()) {
                    return sheet;
                }
                skipped.add(new Row(i + 1, List.of(lines.get(i))));
            }
        }
        return lastComment.flatMap(comment -> {
            int index = comment.line() - 1;
            lines.set(
                    index,
                    Preamble.comment(source.text().lines().toList().get(index)).orElse(""));
            return withHeader(index, test, List.of());
        });
    }

    private Optional<Sheet> withHeader(int index, HeaderTest test, List<Row> skipped) {
        for (Layout layout : Layout.values()) {
            Optional<Cut> header = cut(index, layout, 0);
            if (header.isEmpty()) {
                continue;
            }
            Row row = header.get().row();
            List<Row> next = rows(header.get().nextLine(), layout, row.cells().size(), 1, false);
            // A line without the separator is one cell in every layout; only the last one may claim it.
            if ((row.cells().size() > 1 || layout == Layout.BLANKS)
                    && test.accepts(row, next.stream().findFirst(), layout.marksEmptyCells())) {
                List<Row> rows =
                        rows(header.get().nextLine(), layout, row.cells().size(), Sheet.MAX_ROWS + 1, true);
                return Optional.of(checked(row, rows, skipped));
            }
        }
        return Optional.empty();
    }

    private record Cut(Row row, int nextLine) {}

    private Optional<Cut> cut(int first, Layout layout, int expected) {
        for (int end = first + 1; end <= Math.min(lines.size(), first + MAX_CELL_LINES); end++) {
            Optional<List<String>> cells = layout.split(String.join("\n", lines.subList(first, end)), expected);
            if (cells.isPresent()) {
                return Optional.of(new Cut(new Row(first + 1, cells.get()), end));
            }
        }
        return Optional.empty();
    }

    /** @param strict whether to refuse a faulty line; otherwise the rows end there */
    private List<Row> rows(int first, Layout layout, int expected, int most, boolean strict) {
        List<Row> rows = new ArrayList<>();
        int i = first;
        while (i < lines.size() && rows.size() < most) {
            if (isBlank(lines.get(i))) {
                i++;
                continue;
            }
            Optional<Cut> cut = cut(i, layout, expected);
            if (cut.isEmpty()) {
                if (strict) {
                    throw source.error(i + 1, "a quote is opened and never closed");
                }
                break;
            }
            Row row = cut.get().row();
            if (strict && !layout.marksEmptyCells() && row.width() < expected && Table.holdsDecimal(row)) {
                throw source.error(
                        row.line(),
                        row.width() + " cells under " + expected
                                + " headings, and blanks do not say which is missing; write - for no value");
            }
            rows.add(row);
            i = cut.get().nextLine();
        }
        return rows;
    }

    /** Nothing but separators, or a rule. */
    private static boolean isBlank(String line) {
        return Markup.trimmed(line).matches("[-=_+:|,;\" ─]*|```[a-z]*");
    }

    private Sheet checked(Row header, List<Row> rows, List<Row> skipped) {
        if (rows.size() > Sheet.MAX_ROWS) {
            throw source.error("more rows than the limit of " + Sheet.MAX_ROWS);
        }
        Optional<String> declared = preamble.text("rows");
        if (declared.isPresent() && !declared.get().equals(Integer.toString(rows.size()))) {
            throw source.error("the file declares " + declared.get() + " rows and has " + rows.size());
        }
        if (declared.isPresent() && !source.text().endsWith("\n")) {
            throw source.error("the last line has no end; is the file cut short?");
        }
        return new Sheet(source, preamble, header, List.copyOf(rows), List.copyOf(skipped));
    }
}
