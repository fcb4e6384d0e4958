package lightfront.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Markdown document under construction. Whatever comes in as text stays text. */
final class Markdown {
    /** An underscore inside a word means nothing to Markdown, and terms are full of them. */
    private static final Pattern ACTIVE =
            Pattern.compile("[\\\\`*\\[\\]|~$!#@]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|^=|:(?=//)|(?<=www)\\.");

    private final StringBuilder text = new StringBuilder();
    private final int depth;
    private final Function<String, Optional<String>> figures;

    /** Words that lead to an address of our own making, which is not escaped. */
    record Link(String words, String address) {
        @Override
        public String toString() {
            return "[" + escaped(words) + "](" + address + ")";
        }
    }

    Markdown() {
        this(0, name -> Optional.empty());
    }

    /**
     * A page, or a part of one.
     *
     * @param depth how many levels its headings are lowered
     * @param figures the address of a picture, if it exists
     */
    Markdown(int depth, Function<String, Optional<String>> figures) {
        this.depth = depth;
        this.figures = figures;
    }

    /** The end of an address that leads to a heading, as GitHub forms it. */
    static String anchor(String heading) {
        return "#"
                + heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{Nd}_ -]", "")
                        .replace(' ', '-');
    }

    static String escaped(String plain) {
        String escaped = ACTIVE.matcher(TextTable.printable(plain)).replaceAll("\\\\$0");
        return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    Markdown heading(int level, String plain) {
        return block("#".repeat(depth + level) + " " + escaped(plain));
    }

    Markdown paragraph(String plain) {
        return plain.isEmpty() ? this : block(escaped(plain));
    }

    Markdown paragraph(String plain, Link last) {
        return block(escaped(plain) + " " + last + ".");
    }

    Markdown list(List<String> items) {
        return items.isEmpty()
                ? this
                : block(items.stream().map(item -> "- " + escaped(item)).collect(Collectors.joining("\n")));
    }

    /** Each cell is a text or a {@link Link}. */
    Markdown table(List<String> header, List<? extends List<?>> rows) {
        return rows.isEmpty()
                ? this
                : block(row(header) + "\n" + "| --- ".repeat(header.size()) + "|\n"
                        + rows.stream().map(Markdown::row).collect(Collectors.joining("\n")));
    }

    /** With a row for each of some things. */
    <T> Markdown table(List<String> header, List<T> things, Function<T, List<?>> row) {
        return table(header, things.stream().map(row).toList());
    }

    /** A picture of the gallery. One that is not there is left out. */
    Markdown figure(String name) {
        return Optional.of(name)
                .filter(plain -> plain.matches("[a-z0-9-]+"))
                .flatMap(figures)
                .map(address -> block("!" + new Link(name, address)))
                .orElse(this);
    }

    private Markdown block(String markdown) {
        text.append(text.isEmpty() ? "" : "\n").append(markdown).append('\n');
        return this;
    }

    private static String row(List<?> cells) {
        return cells.stream()
                .map(cell -> cell instanceof Link ? cell.toString() : escaped(cell.toString()))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
