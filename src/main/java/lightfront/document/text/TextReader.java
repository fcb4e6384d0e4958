package lightfront.document.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;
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

    private final TextLines lines;
    private final Vocabulary vocabulary;
    private final HeaderSearch headers;
    private final List<CellTable> tables = new ArrayList<>();
    /** The lines since the last row of numbers, which may yet turn out to be the titles of the next table. */
    private final List<Integer> pending = new ArrayList<>();

    private Scope scope;
    private @Nullable TextHeader header;
    private List<Row> rows = new ArrayList<>();
    /** The rows above the first numbers, which each later block shares. */
    private List<Row> head = List.of();
    /** The last row of numbers under the present header. */
    private @Nullable Cut lastData;

    /** The first in the present table. */
    private Optional<ReadFault> fault = Optional.empty();

    private long cells;

    TextReader(TextLines lines, Scope outer, Vocabulary vocabulary) {
        this.lines = lines;
        this.scope = outer;
        this.vocabulary = vocabulary;
        this.headers = new HeaderSearch(lines, vocabulary);
    }

    public static List<CellTable> read(String text, Vocabulary vocabulary) {
        return Captions.read(
                text,
                false,
                vocabulary,
                page -> new TextReader(new TextLines(page, 1), Scope.EMPTY, vocabulary).tables());
    }

    List<CellTable> tables() {
        int titles = 0;
        for (int i = 0; i < lines.size(); ) {
            if (lines.isEmpty(i)) {
                i++;
            } else if (lines.isComment(i) || (header == null && ++titles > MAX_TITLE)) {
                pending.add(i++);
            } else {
                i = header == null ? aboveAnyHeader(i) : belowHeader(i, header);
            }
        }
        if (header == null) {
            tableByShape(true);
        }
        List<Remark> footer = takeComments();
        if (header != null) {
            addPending(header);
        }
        endTable();
        if (!tables.isEmpty()) {
            tables.add(tables.remove(tables.size() - 1).withNotes(footer));
        }
        return tables;
    }

    /** Reads a line with content, and returns the index of the next, as the three methods below do. */
    private int aboveAnyHeader(int index) {
        Optional<TextHeader> first = headers.at(index).or(() -> headers.inComments(pending, index));
        if (first.isPresent()) {
            return startTable(first.get(), index);
        }
        pending.add(index);
        return index + 1;
    }

    private int belowHeader(int index, TextHeader present) {
        Cut line = lines.cut(index, present.separator());
        boolean data = present.isData(line);
        Optional<TextHeader> next =
                data ? Optional.empty() : headers.at(index).filter(found -> !continuesHead(present, found));
        boolean repeatedAfterPageBreak =
                pending.isEmpty() && next.map(TextHeader::cells).equals(Optional.of(present.cells()));
        if (repeatedAfterPageBreak) {
            return next.orElseThrow().next();
        }
        next = next.or(() -> lastData == null ? Optional.empty() : headers.inComments(pending, index));
        if (next.isPresent()) {
            return startTable(next.get(), index);
        }
        if (!data) {
            pending.add(index);
            return line.next();
        }
        return lastData == null || pending.isEmpty() ? addData(index, present) : behindTitles(index, present, lastData);
    }

    /** Behind one blank line, a header of unknown words starts another table. Behind two, a title starts a block. */
    private int behindTitles(int row, TextHeader present, Cut above) {
        long gaps = lines.gapsBetween(above.next() - 1, pending.get(0));
        Optional<TextHeader> other = gaps == 0
                ? Optional.empty()
                : lastPendingAsHeader(row, present.separator())
                        .filter(found -> headsOtherRows(found, row, present, above));
        if (other.isPresent()) {
            pending.remove(pending.size() - 1);
            open(other.get());
            return addData(row, other.get());
        }
        if (gaps > 1 && pending.stream().noneMatch(i -> isRow(i, present))) {
            endTable();
            takeTitles();
            rows.addAll(head);
        }
        return addData(row, present);
    }

    private int startTable(TextHeader next, int index) {
        if (next.index() == index) {
            open(next);
            return next.next();
        }
        pending.removeIf(i -> i >= next.index() && i < next.next());
        open(next);
        return addData(index, next);
    }

    /** A second line of headings belongs to the same header if it is as wide, or is one word among blank cells. */
    private boolean continuesHead(TextHeader present, TextHeader next) {
        boolean oneWord = TextHeader.filled(next.cells()).size() == 1;
        boolean subHeading = oneWord && next.width() > 1;
        boolean secondLine = lastData == null && (oneWord || next.width() == present.width());
        return next.separator() == present.separator() && (subHeading || secondLine);
    }

    private Optional<TextHeader> lastPendingAsHeader(int row, Separator separator) {
        int last = pending.get(pending.size() - 1);
        return lines.isComment(last)
                ? headers.inComment(last, row).findFirst()
                : lines.tryCut(last, separator).map(cut -> headers.fitted(cut, separator));
    }

    /** As "Lambda seconds" does below "Lambda B", or "x y" above rows that differ from the last in length or first cell. */
    private boolean headsOtherRows(TextHeader found, int row, TextHeader present, Cut above) {
        if (TextHeader.filled(found.cells()).size() < 2
                || found.cells().stream().anyMatch(cell -> cell.contains("=") || vocabulary.isNumber(cell))) {
            return false;
        }
        String first = found.cells().get(0);
        if (first.equals(present.cells().get(0)) && vocabulary.isHeading(first)) {
            return true;
        }
        Cut below = lines.cut(row, found.separator());
        List<String> now = found.cellsOf(below);
        List<String> before = present.cellsOf(above);
        boolean alike =
                now.size() == before.size() && vocabulary.classify(now.get(0)) == vocabulary.classify(before.get(0));
        return found.width() == below.cells().size() && !alike;
    }

    /** Whether a line that holds no proper number is a row all the same, by its label or by a mistyped result. */
    private boolean isRow(int index, TextHeader of) {
        if (lines.isComment(index)) {
            return false;
        }
        List<String> found = of.cellsOf(lines.cut(index, of.separator()));
        boolean labelled = found.size() == of.width() && found.stream().anyMatch(vocabulary::isLabel);
        return labelled
                || (TextHeader.LONG_DECIMAL.matcher(lines.get(index)).find()
                        && !lines.get(index).contains("="));
    }

    private void open(TextHeader next) {
        if (header != null) {
            close(header, next);
        }
        List<Row> upper = takeUpperHeadings(next);
        if (header == null) {
            tableByShape(false);
        }
        takeTitles();
        rows.addAll(upper);
        rows.add(Row.of(lines.number(next.index()), next.cells()));
        header = next;
        lastData = null;
    }

    private void close(TextHeader present, TextHeader next) {
        if (lastData == null) {
            // A header without rows was a title.
            pending.add(0, present.index());
            rows = new ArrayList<>();
            return;
        }
        int end = lastData.next() - 1;
        while (!pending.isEmpty() && (isRow(pending.get(0), present) || isFootnote(pending.get(0), end, next))) {
            end = pending.remove(0);
            addRow(end, present);
        }
        endTable();
    }

    /** It touches the line above, and a gap parts it from the next header. */
    private boolean isFootnote(int index, int above, TextHeader next) {
        return !lines.isComment(index)
                && lines.gapsBetween(above, index) == 0
                && lines.gapsBetween(index, next.index()) > 0;
    }

    private List<Row> takeUpperHeadings(TextHeader of) {
        List<Row> upper = new ArrayList<>();
        for (int last = pending.size() - 1; last >= 0 && !lines.isComment(pending.get(last)); last--) {
            Optional<List<String>> found = of.upperHeadings(lines.get(pending.get(last)));
            if (found.isEmpty()) {
                break;
            }
            upper.add(0, Row.of(lines.number(pending.remove(last)), found.get()));
        }
        return upper;
    }

    private List<Remark> takeComments() {
        List<Remark> comments =
                pending.stream().filter(lines::isComment).map(lines::remark).toList();
        pending.removeIf(lines::isComment);
        return comments;
    }

    private void takeTitles() {
        List<Remark> titles = new ArrayList<>();
        for (int i = 0; i < pending.size(); i++) {
            List<Remark> pairs =
                    i + 1 < pending.size() ? namesOverValues(pending.get(i), pending.get(i + 1)) : List.of();
            if (pairs.isEmpty()) {
                titles.add(lines.remark(pending.get(i)));
            } else {
                titles.addAll(pairs);
                i++;
            }
        }
        scope = scope.inner(titles);
        pending.clear();
    }

    /** "alpha,cutoff" above "0.3,1", as one remark for each; empty for any other two lines. */
    private List<Remark> namesOverValues(int first, int second) {
        Separator separator = Separator.in(lines.get(first)).findFirst().orElseThrow();
        List<String> names = separator.split(lines.unmarked(first)).orElse(List.of());
        List<String> values = separator.split(lines.unmarked(second)).orElse(List.of());
        boolean named = names.size() > 1
                && vocabulary.classify(names.get(0)) == Word.HEADING
                && names.stream().noneMatch(vocabulary::isNumber);
        if (!named || names.size() != values.size() || !vocabulary.isNumber(values.get(0))) {
            return List.of();
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Remark(
                        Remark.Kind.TITLE, lines.number(second), Markup.plain(names.get(i) + ": " + values.get(i))))
                .toList();
    }

    private int addData(int index, TextHeader of) {
        if (lastData == null) {
            // Comments between the header and the first row speak of the whole table.
            scope = scope.with(takeComments());
            head = List.copyOf(rows);
        }
        addPending(of);
        lastData = lines.cut(index, of.separator());
        return addRow(index, of);
    }

    private void addPending(TextHeader of) {
        pending.forEach(index -> addRow(index, of));
        pending.clear();
    }

    private int addRow(int index, TextHeader of) {
        int number = lines.number(index);
        if (lines.isComment(index)) {
            rows.add(new Row(number, List.of(), lines.remark(index).text()));
            return index + 1;
        }
        Cut line = lines.cut(index, of.separator());
        List<String> found = of.separator() == Separator.BLANKS ? cellsBetweenBlanks(line, of) : line.cells();
        cells += Math.max(found.size(), of.width());
        Limits.require(cells, Limits.CELLS, "cells", number);
        Limits.require(rows.size(), Limits.ROWS, "rows", number);
        rows.add(new Row(number, found.stream().map(Cell::of).toList(), line.comment()));
        return line.next();
    }

    /** Blanks do not show a missing cell, so a row must have one for each heading. Any other line is a single cell. */
    private List<String> cellsBetweenBlanks(Cut line, TextHeader of) {
        int number = lines.number(line.index());
        boolean dots = line.text().matches("\\h*(?:\\.{2,3}\\h*)+");
        if (dots
                && lines.recordFrom(line.next(), of.separator())
                        .filter(of::isData)
                        .isPresent()) {
            fail(number, "rows are left out as '...', which shifts the others; print them all, as with to_string()");
        }
        List<String> found = of.cellsOf(line);
        if (found.size() == of.width()) {
            return found;
        }
        if (!of.isData(line)) {
            return List.of(line.text());
        }
        String open = found.size() < of.width() ? "is missing; write - for no value" : "belong together";
        fail(number, found.size() + " cells under " + of.width() + " headings, and blanks do not say which " + open);
        return found;
    }

    /** The table is read on, since it may be one that does not matter. */
    private void fail(int line, String reason) {
        fault = fault.or(() -> Optional.of(new ReadFault(line, reason)));
    }

    private void endTable() {
        if (!rows.isEmpty()) {
            String caption = scope.remarks().stream()
                    .filter(remark -> remark.kind() == Remark.Kind.TITLE)
                    .map(Remark::text)
                    .filter(title -> !KeyValue.matches(title) || title.matches("(?i)tab.*"))
                    .findFirst()
                    .orElse("");
            tables.add(CellTable.of(rows.get(0).line(), List.of(), caption, scope, rows, !tables.isEmpty(), fault));
            fault = Optional.empty();
            scope = scope.afterTable();
        }
        rows = new ArrayList<>();
    }

    /** Makes a table of the pending lines that are like rows, under the comment above them if that fits. */
    private void tableByShape(boolean wholeFile) {
        List<Integer> content =
                pending.stream().filter(i -> !lines.isComment(i)).toList();
        TextHeader shape =
                new RowsByShape(lines, vocabulary).among(content, wholeFile).orElse(null);
        if (shape == null) {
            return;
        }
        int last = content.stream().filter(i -> wholeFile || isRow(i, shape)).reduce(shape.index(), Math::max);
        List<Integer> rest = pending.stream().filter(i -> i >= shape.index()).toList();
        pending.removeIf(i -> i >= shape.index());
        if (!pending.isEmpty()) {
            headers.inComment(pending.get(pending.size() - 1), shape.index())
                    .findFirst()
                    .filter(names -> names.width() > 1)
                    .ifPresent(names -> rows.add(Row.of(lines.number(names.index()), names.cells())));
        }
        takeTitles();
        int next = shape.index();
        for (int index : rest) {
            if (index > last) {
                pending.add(index);
            } else if (index >= next) {
                next = addRow(index, shape);
            }
        }
        if (!wholeFile) {
            endTable();
        }
    }
}
