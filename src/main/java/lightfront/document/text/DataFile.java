package lightfront.document.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Source;
import lightfront.document.text.TextLines.Cut;

/** A data file of this program's own: lines like {@code # key: value}, a header, and CSV records, all as written. */
public record DataFile(Source source, List<Remark> comments, int headerLine, List<Line> rows) {
    /** One record, with the names of the columns in lower case. */
    public record Line(int line, List<String> names, List<String> cells) {
        /** Blank if there is no such column, or the record ends before it. */
        public String cell(String name) {
            int column = names.indexOf(name.toLowerCase(Locale.ROOT));
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Header(int line, Separator separator, List<String> names) {}

    /** Just the keys, whatever else the file holds. */
    public static DataFile header(Source source) {
        List<Remark> comments = new ArrayList<>();
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            comment(i + 1, lines.get(i)).ifPresent(comments::add);
        }
        return new DataFile(source, List.copyOf(comments), 0, List.of());
    }

    /** The keys of the comments before the first other line, in lower case and without punctuation. */
    public static Set<String> openingKeys(String text) {
        return text.lines()
                .filter(line -> !TextLines.isRule(line))
                .map(TextLines::commentIn)
                .takeWhile(Optional::isPresent)
                .flatMap(comment -> KeyValue.of(Markup.trimmed(comment.orElseThrow())).stream())
                .map(pair -> Markup.key(pair.key()))
                .collect(Collectors.toSet());
    }

    /** A file whose header has all these names. */
    public static DataFile read(Source source, String... required) {
        try {
            DataFile file = read(source, new TextLines(source.text(), 1), List.of(required));
            requireRows(source, file.text("rows"), file.rows.size());
            return file;
        } catch (ReadFault fault) {
            throw source.error(fault.line(), fault.reason());
        }
    }

    private static DataFile read(Source source, TextLines lines, List<String> required) {
        List<Remark> comments = new ArrayList<>();
        List<Line> rows = new ArrayList<>();
        Header header = null;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.isComment(i)) {
                comment(i + 1, lines.get(i)).ifPresent(comments::add);
            } else if (header == null) {
                header = headerIn(i + 1, lines.get(i), required).orElse(null);
            } else if (!lines.isEmpty(i)) {
                Cut cut = lines.cut(i, header.separator());
                requireNoSurplusNumber(cut, header, i + 1);
                rows.add(new Line(
                        i + 1,
                        header.names(),
                        cut.cells().stream().map(Markup::trimmed).toList()));
                i = cut.next() - 1;
            }
        }
        if (header == null) {
            throw source.error("no header with the columns " + String.join(", ", required) + " was found");
        }
        return new DataFile(source, List.copyOf(comments), header.line(), List.copyOf(rows));
    }

    /** Words behind the last heading are the rest of a remark, but a number there would be lost. */
    private static void requireNoSurplusNumber(Cut cut, Header header, int line) {
        int width = header.names().size();
        if (cut.cells().stream().skip(width).anyMatch(cell -> cell.matches("[-+]?[0-9][-+0-9.eE]*"))) {
            throw new ReadFault(line, cut.cells().size() + " cells under " + width + " headings");
        }
    }

    /** A file that declares its number of rows is refused if it was cut short. */
    public static void requireRows(Source source, Optional<String> declared, int rows) {
        if (rows > Limits.ROWS) {
            throw source.error("more rows than the limit of " + Limits.ROWS);
        }
        if (declared.isPresent() && !declared.get().equals(Integer.toString(rows))) {
            throw source.error("the file declares " + declared.get() + " rows and has " + rows);
        }
        if (declared.isPresent() && !source.text().endsWith("\n")) {
            throw source.error("the last line has no end; is the file cut short?");
        }
    }

    private static Optional<Remark> comment(int number, String line) {
        return TextLines.commentIn(line).map(text -> new Remark(Remark.Kind.COMMENT, number, Markup.trimmed(text)));
    }

    private static Optional<Header> headerIn(int number, String line, List<String> required) {
        return Separator.in(line)
                .map(separator -> new Header(
                        number, separator, names(separator.split(line).orElse(List.of()))))
                .filter(header -> header.names().containsAll(names(required)))
                .findFirst();
    }

    private static List<String> names(List<String> cells) {
        return cells.stream()
                .map(cell -> Markup.trimmed(cell).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The value of the first line with this key. */
    public Optional<String> text(String key) {
        String wanted = Markup.key(key);
        return comments.stream()
                .flatMap(comment -> KeyValue.of(comment.text()).stream())
                .filter(pair -> Markup.key(pair.key()).equals(wanted))
                .map(KeyValue::value)
                .findFirst();
    }

    public String required(String key) {
        return text(key)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> source.error("the line '# " + key + ": ...' is missing"));
    }
}
