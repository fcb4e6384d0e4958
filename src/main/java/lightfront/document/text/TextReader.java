package lightfront.document.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.document.Source;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;
import lightfront.document.text.TextLines.Cut;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, TSV, boxes and columns between blanks. A new header starts a new table, and so do two blank lines with a
 * title behind them, as gnuplot's blocks have.
 */
public final class TextReader {
    /** How many lines with content may stand above a header. */
    private static final int MAX_TITLE = 200;
    /** How far above its rows a header that lists its columns may begin. */
    private static final int MAX_LISTED = 40;

    private static final Pattern LONG_DECIMAL = Pattern.compile("[0-9][.,][0-9]{3}");

    private final TextLines lines;
    private final Vocabulary vocabulary;
    private final List<CellTable> tables = new ArrayList<>();
    /** The lines since the last row of numbers, which may yet turn out to be the titles of the next table. */
    private final List<Integer> pending = new ArrayList<>();

    private Scope scope;
    private @Nullable TextHeader header;
    private List<Row> rows = new ArrayList<>();
    private List<Row> head = List.of();
    private int lastRow = -1;
    private int lastData;
    private long cells;

    public TextReader(Source source, Vocabulary vocabulary) {
        this(new TextLines(source, source.text(), 1), Scope.EMPTY, vocabulary);
    }

    TextReader(TextLines lines, Scope outer, Vocabulary vocabulary) {
        this.lines = lines;
        this.scope = outer;
        this.vocabulary = vocabulary;
    }

    static boolean hasLongDecimal(List<String> cells, Vocabulary vocabulary) {
        return cells.stream()
                .anyMatch(cell -> LONG_DECIMAL.matcher(cell).find() && vocabulary.classify(cell) == Word.NUMBER);
    }

    public List<CellTable> tables() {
        int titles = 0;
        for (int i = 0; i < lines.size(); ) {
            if (lines.isEmpty(i)) {
                i++;
            } else if (lines.comment(i).isPresent() || (header == null && ++titles > MAX_TITLE)) {
                pending.add(i++);
            } else {
                i = content(i);
            }
        }
        if (header == null) {
            unknownTable(true);
        }
        List<Remark> footer = new ArrayList<>();
        for (int index : pending) {
            if (lines.comment(index).isPresent()) {
                footer.add(lines.remark(index));
            } else if (header != null) {
                addRow(index, header);
            }
        }
        endTable();
        if (!tables.isEmpty()) {
            tables.add(tables.remove(tables.size() - 1).withNotes(footer));
        }
        return tables;
    }

    /** Returns the index of the next line. */
    private int content(int index) {
        TextHeader present = header;
        Optional<Cut> cut = present == null ? Optional.empty() : Optional.of(lines.cut(index, present.separator()));
        boolean data = present != null && present.isData(cut.orElseThrow(), vocabulary);
        Optional<TextHeader> next = data ? Optional.empty() : TextHeader.at(lines, index, vocabulary);
        if (next.isPresent() && continuesHead(next.get())) {
            next = Optional.empty();
        }
        if (next.isPresent()) {
            if (present == null
                    || !pending.isEmpty()
                    || !present.cells().equals(next.get().cells())) {
                startTable(next.get());
            }
            return next.get().next();
        }
        Optional<TextHeader> commented = present == null || lastRow >= 0 ? commentedHeader(index) : Optional.empty();
        if (commented.isPresent()) {
            TextHeader found = commented.get();
            pending.removeIf(i -> i >= found.index() && i < found.next());
            startTable(commented.get());
            return addData(index, commented.get());
        }
        if (present == null || !data) {
            pending.add(index);
            return cut.map(Cut::next).orElse(index + 1);
        }
        if (lastRow >= 0 && !pending.isEmpty() && gapsBetween(lastRow, pending.get(0)) > 0) {
            nextBlock(index, present);
        }
        return addData(index, header == null ? present : header);
    }

    /** A second line of headings, as wide as the first, belongs to the same header. */
    private boolean continuesHead(TextHeader next) {
        if (header == null || next.separator() != header.separator()) {
            return false;
        }
        boolean single = next.cells().stream().filter(cell -> !cell.isBlank()).count() == 1;
        return (single && next.cells().size() > 1)
                || (lastRow < 0
                        && (single || next.cells().size() == header.cells().size()));
    }

    private Optional<TextHeader> commentedHeader(int row) {
        List<Integer> recent = pending.subList(Math.max(0, pending.size() - MAX_LISTED), pending.size());
        Optional<TextHeader> listed = TextHeader.listed(lines, recent, row, vocabulary);
        if (listed.isPresent()) {
            return listed;
        }
        for (int i = pending.size() - 1; i >= Math.max(0, pending.size() - 8); i--) {
            Optional<TextHeader> found = lines.comment(pending.get(i)).isEmpty()
                    ? Optional.empty()
                    : TextHeader.inComment(lines, pending.get(i), row, vocabulary, true);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Behind a gap, a line with one of the known headings starts another table, and a title another block. */
    private void nextBlock(int row, TextHeader present) {
        int last = pending.get(pending.size() - 1);
        Optional<TextHeader> other = lines.comment(last).isPresent()
                ? TextHeader.inComment(lines, last, row, vocabulary, false)
                : lines.tryCut(last, present.separator())
                        .map(cut -> TextHeader.fitted(cut, present.separator(), lines, vocabulary));
        other = other.filter(found ->
                found.cells().stream().filter(cell -> !cell.isBlank()).count() > 1
                        && found.cells().stream()
                                .noneMatch(cell -> cell.contains("=") || vocabulary.classify(cell) == Word.NUMBER)
                        && ((found.cells().get(0).equals(present.cells().get(0))
                                        && vocabulary
                                                .classify(found.cells().get(0))
                                                .isHeading())
                                || (found.cells().size()
                                                == lines.cut(row, found.separator())
                                                        .cells()
                                                        .size()
                                        && !firstKind(row, found).equals(firstKind(lastData, present)))));
        if (other.isPresent()) {
            pending.remove(pending.size() - 1);
            startTable(other.get());
        } else if (gapsBetween(lastRow, pending.get(0)) > 1 && pending.stream().noneMatch(i -> isRow(i, present))) {
            List<Row> inherited = head;
            endTable();
            takeTitles();
            rows.addAll(inherited);
        }
    }

    /** What a row starts with and how long it is, by which rows of another table differ. */
    private List<Object> firstKind(int index, TextHeader of) {
        List<String> found = of.cellsOf(lines.cut(index, of.separator()), vocabulary);
        return List.of(found.size(), vocabulary.classify(found.get(0)));
    }

    /** Whether a line that holds no proper number is a row all the same. */
    private boolean isRow(int index, TextHeader of) {
        if (lines.comment(index).isPresent()) {
            return false;
        }
        List<String> found = of.cellsOf(lines.cut(index, of.separator()), vocabulary);
        return (found.size() == of.cells().size()
                        && found.stream().anyMatch(cell -> vocabulary.classify(cell) == Word.LABEL))
                || (LONG_DECIMAL.matcher(lines.get(index)).find()
                        && !lines.get(index).contains("="));
    }

    private long gapsBetween(int first, int last) {
        return IntStream.range(first + 1, last).filter(lines::isGap).count();
    }

    private void startTable(TextHeader next) {
        TextHeader present = header;
        if (present != null && lastRow < 0) {
            // A header without rows was a title.
            pending.add(0, present.index());
            rows = new ArrayList<>();
        } else if (present != null) {
            int end = lastRow;
            while (!pending.isEmpty() && (isRow(pending.get(0), present) || isFootnote(pending.get(0), end, next))) {
                end = pending.remove(0);
                addRow(end, present);
            }
            endTable();
        }
        List<Row> upper = UpperHeadings.takeFrom(pending, next, lines, vocabulary);
        if (present == null) {
            unknownTable(false);
        }
        takeTitles();
        rows.addAll(upper);
        rows.add(Row.of(lines.number(next.index()), next.cells()));
        header = next;
        lastRow = -1;
    }

    private boolean isFootnote(int index, int above, TextHeader next) {
        return lines.comment(index).isEmpty() && gapsBetween(above, index) == 0 && gapsBetween(index, next.index()) > 0;
    }

    private void takeTitles() {
        List<Remark> titles = new ArrayList<>();
        for (int i = 0; i < pending.size(); i++) {
            List<Remark> pairs =
                    i + 1 < pending.size() ? lines.pairs(pending.get(i), pending.get(i + 1), vocabulary) : List.of();
            titles.addAll(pairs.isEmpty() ? List.of(lines.remark(pending.get(i))) : pairs);
            i += pairs.isEmpty() ? 0 : 1;
        }
        scope = scope.inner(titles);
        pending.clear();
    }

    private int addData(int index, TextHeader of) {
        if (lastRow < 0) {
            // Comments between the header and the first row speak of the whole table.
            List<Integer> comments =
                    pending.stream().filter(i -> lines.comment(i).isPresent()).toList();
            scope = scope.with(comments.stream().map(lines::remark).toList());
            pending.removeIf(i -> lines.comment(i).isPresent());
            head = List.copyOf(rows);
        }
        pending.forEach(earlier -> addRow(earlier, of));
        pending.clear();
        lastData = index;
        lastRow = addRow(index, of) - 1;
        return lastRow + 1;
    }

    private int addRow(int index, TextHeader of) {
        if (lines.comment(index).isPresent()) {
            rows.add(new Row(lines.number(index), List.of(), lines.remark(index).text()));
            return index + 1;
        }
        Cut cut = lines.cut(index, of.separator());
        List<String> found = of.cellsOf(cut, vocabulary);
        if (of.separator() == Separator.BLANKS && found.size() != of.cells().size()) {
            if (of.isData(cut, vocabulary)) {
                throw lines.source()
                        .error(
                                lines.number(index),
                                found.size() + " cells under " + of.cells().size()
                                        + " headings, and blanks do not say "
                                        + (found.size() < of.cells().size()
                                                ? "which is missing; write - for no value"
                                                : "which belong together"));
            }
            found = List.of(cut.text());
        }
        cells += Math.max(found.size(), of.cells().size());
        if (rows.size() > Limits.ROWS || cells > Limits.CELLS) {
            throw lines.source()
                    .error(
                            lines.number(index),
                            cells > Limits.CELLS
                                    ? "more cells than the limit of " + Limits.CELLS
                                    : "more rows than the limit of " + Limits.ROWS);
        }
        rows.add(new Row(lines.number(index), found.stream().map(Cell::of).toList(), cut.comment()));
        return cut.next();
    }

    private void endTable() {
        if (!rows.isEmpty()) {
            String caption = scope.remarks().stream()
                    .filter(remark -> remark.kind() == Remark.Kind.TITLE
                            && !KeyValue.matches(remark.text().replaceFirst("(?i)^tab", "1")))
                    .map(Remark::text)
                    .findFirst()
                    .orElse("");
            tables.add(new CellTable(
                    rows.get(0).line(), List.of(), caption, scope, List.copyOf(rows), !tables.isEmpty(), ""));
            scope = scope.afterTable();
        }
        rows = new ArrayList<>();
    }

    /** Makes a table of the pending lines from the first with numbers on, and of the line above it if that fits. */
    private void unknownTable(boolean wholeFile) {
        List<Integer> content =
                pending.stream().filter(i -> lines.comment(i).isEmpty()).toList();
        Optional<TextHeader> found = RowsByShape.header(lines, content, vocabulary, wholeFile);
        if (found.isEmpty()) {
            return;
        }
        TextHeader of = found.get();
        List<Integer> all = List.copyOf(pending);
        int last = content.stream().filter(i -> wholeFile || isRow(i, of)).reduce(of.index(), Math::max);
        pending.removeIf(i -> i >= of.index());
        Optional<TextHeader> commented = pending.isEmpty()
                        || lines.comment(pending.get(pending.size() - 1)).isEmpty()
                ? Optional.empty()
                : TextHeader.inComment(lines, pending.get(pending.size() - 1), of.index(), vocabulary, false)
                        .filter(names -> names.cells().size() > 1);
        takeTitles();
        commented.ifPresent(names -> rows.add(Row.of(lines.number(names.index()), names.cells())));
        int next = of.index();
        for (int index : all) {
            if (index > last) {
                pending.add(index);
            } else if (index >= next) {
                next = addRow(index, of);
            }
        }
        if (!wholeFile) {
            endTable();
        }
    }
}
