package lightfront.document.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Source;
import lightfront.document.text.TextLines.Cut;
import org.jspecify.annotations.Nullable;

/** A data file of this program's own: lines like {@code # key: value}, a header, and CSV records, all as written. */
public final class DataFile {
    /** One record. */
    public record Line(int line, List<String> names, List<String> cells) {
        /** Blank beyond the last cell. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** Blank if there is no such column. */
        public String cell(String name) {
            return cell(lowerCase(names).indexOf(name.toLowerCase(Locale.ROOT)));
        }
    }

    /** The value of a key, and where it stands. */
    public record KeyLine(int number, String value) {}

    private final Source source;
    private final Map<String, KeyLine> keys = new LinkedHashMap<>();
    private final List<Line> rows = new ArrayList<>();
    private final List<Remark> comments = new ArrayList<>();
    private List<String> names = List.of();
    private int headerLine;

    private DataFile(Source source) {
        this.source = source;
    }

    /** Just the keys, whatever else the file holds. */
    public static DataFile header(Source source) {
        DataFile file = new DataFile(source);
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int number = i + 1;
            TextLines.commentIn(lines.get(i)).ifPresent(comment -> file.addKey(number, comment));
        }
        return file;
    }

    /** A file whose header has all these names. */
    public static DataFile read(Source source, String... required) {
        DataFile file = new DataFile(source);
        try {
            file.read(new TextLines(source.text(), 1), List.of(required));
        } catch (ReadFault fault) {
            throw source.error(fault.line(), fault.reason());
        }
        requireRows(source, file.text("rows"), file.rows.size());
        return file;
    }

    private void read(TextLines lines, List<String> required) {
        Separator separator = null;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.isComment(i)) {
                addKey(i + 1, lines.unmarked(i));
            } else if (separator == null) {
                separator = findHeader(lines.get(i), i + 1, required);
            } else if (!lines.isEmpty(i)) {
                Cut cut = lines.cut(i, separator);
                rows.add(new Line(i + 1, names, trimmed(cut.cells())));
                i = cut.next() - 1;
            }
        }
        if (separator == null) {
            throw source.error("no header with the columns " + String.join(", ", required) + " was found");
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

    private @Nullable Separator findHeader(String line, int number, List<String> required) {
        for (Separator separator : Separator.in(line).toList()) {
            names = trimmed(separator.split(line).orElse(List.of()));
            if (lowerCase(names).containsAll(lowerCase(required))) {
                headerLine = number;
                return separator;
            }
        }
        return null;
    }

    private static List<String> lowerCase(List<String> names) {
        return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    private static List<String> trimmed(List<String> cells) {
        return cells.stream().map(Markup::trimmed).toList();
    }

    private void addKey(int number, String comment) {
        comments.add(new Remark(Remark.Kind.COMMENT, number, Markup.trimmed(comment)));
        KeyValue.of(Markup.trimmed(comment))
                .ifPresent(pair -> keys.putIfAbsent(Markup.key(pair.key()), new KeyLine(number, pair.value())));
    }

    public Source source() {
        return source;
    }

    public List<Remark> comments() {
        return List.copyOf(comments);
    }

    public int headerLine() {
        return headerLine;
    }

    public List<String> names() {
        return names;
    }

    public List<Line> rows() {
        return List.copyOf(rows);
    }

    public Optional<KeyLine> line(String key) {
        return Optional.ofNullable(keys.get(Markup.key(key)));
    }

    public Optional<String> text(String key) {
        return line(key).map(KeyLine::value);
    }

    public String required(String key) {
        return text(key)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> source.error("the line '# " + key + ": ...' is missing"));
    }
}
