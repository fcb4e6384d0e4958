package lightfront.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One place of a table. A cell that spans several stands in each of them.
 *
 * @param text without markup, except for ^, _ and any macro that is not known
 * @param marks those of the footnotes that it refers to
 * @hidden
 */
public record Cell(String text, List<String> marks, Span span) {
    public static final Cell BLANK = new Cell("", List.of(), Span.ORIGIN);

    /** The end of "B^a", "1.05*", "1.05²" or "1.049b". A raised digit is a mark only behind a decimal number. */
    private static final Pattern TRAILING_MARK =
            Pattern.compile("(?<=\\S) ?\\^\\(?([a-z](?:,[a-z]){0,5}|[*†‡§]{1,3})\\)?$"
                    + "|(?<=[^*\\s^]) ?(\\*{1,3}|[†‡§]{1,2}|[ᵃᵇᶜᵈᵉᶠ])$"
                    + "|(?<=\\.[0-9]{1,20}|[0-9]\\))(?:\\^[0-9]|[¹²³⁴-⁹]|(?<=[0-9]{3}|\\))[a-c])$");

    /**
     * Where the cell of this place begins.
     *
     * @hidden
     */
    public enum Span {
        ORIGIN,
        LEFT,
        ABOVE
    }

    /** From text in which LaTeX, Markdown or HTML may be left. */
    public static Cell of(String marked) {
        return ofPlain(Markup.plain(marked));
    }

    public static Cell ofPlain(String plain) {
        if (plain.isEmpty()) {
            return BLANK;
        }
        List<String> marks = new ArrayList<>();
        String text = Markup.withoutMarks(plain, marks::add);
        Matcher mark = TRAILING_MARK.matcher(text).region(Math.max(0, text.length() - 16), text.length());
        // The star of the meson B_c^* is part of its name.
        if (mark.useTransparentBounds(true).find() && !text.matches(".*B[_(]?c[0-9]?\\)?\\^?\\*")) {
            marks.addAll(
                    List.of(Markup.folded(mark.group()).replaceAll("[ ^()]", "").split(",", -1)));
            text = text.substring(0, mark.start());
        }
        return new Cell(text, List.copyOf(marks), Span.ORIGIN);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** The same cell in a further place that it spans. */
    public Cell continued(Span from) {
        return new Cell(text, marks, from);
    }

    public Cell withText(String other) {
        return new Cell(other, marks, span);
    }
}
