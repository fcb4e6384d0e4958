package lightfront.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Markdown document under construction. Whatever comes in as text stays text. */
final class Markdown {
    /** An underscore inside a word means nothing to Markdown, and terms are full of them. */
    private static final Pattern ACTIVE =
            Pattern.compile("[\\\\`*\\[\\]|~$!#@]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|^=|:(?=//)|(?<=www)\\.");

    private final StringBuilder text = new StringBuilder();

    static String escaped(String plain) {
        String escaped = ACTIVE.matcher(TextTable.printable(plain)).replaceAll("\\\\$0");
        return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    Markdown heading(int level, String plain) {
        return block("#".repeat(level) + " " + escaped(plain));
    }

    Markdown paragraph(String plain) {
        return plain.isEmpty() ? this : block(escaped(plain));
    }

    Markdown list(List<String> items) {
        return items.isEmpty()
                ? this
                : block(items.stream().map(item -> "- " + escaped(item)).collect(Collectors.joining("\n")));
    }

    Markdown table(List<String> header, List<List<String>> rows) {
        return rows.isEmpty()
                ? this
                : block(row(header) + "\n" + "| --- ".repeat(header.size()) + "|\n"
                        + rows.stream().map(Markdown::row).collect(Collectors.joining("\n")));
    }

    /** A picture of the gallery, which lies beside the report. */
    Markdown figure(String name) {
        return name.matches("[a-z0-9-]+") ? block("![" + name + "](gallery/" + name + ".png)") : this;
    }

    private Markdown block(String markdown) {
        text.append(text.isEmpty() ? "" : "\n").append(markdown).append('\n');
        return this;
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Markdown::escaped).collect(Collectors.joining(" | ", "| ", " |"));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
