package lightfront.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Strips what LaTeX, Markdown, word processors and spreadsheets wrap around the content of a cell. */
final class Markup {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B-\\u200F\\u2060]");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
    private static final Pattern LAYOUT = Pattern.compile("\\\\rule(\\[[^]]*])?\\{[^}]*}\\{[^}]*}"
            + "|\\\\([hv]space\\*?|h?phantom|label|cellcolor|rowcolor)\\{[^}]*}"
            + "|\\\\(hfill|protect|centering|mbox|text(rm|bf|it)?|math(rm|bf|it|cal)|emph|num|rm|bf|it|cal)(?![a-zA-Z])"
            + "|\\\\[()!]|\\*\\*|[`${}]");
    private static final Pattern GAPS = Pattern.compile("\\\\[,;: ]|\\\\q?quad|~");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[\\s_^*\\\\\"'-]");

    private Markup() {}

    /** Text with every kind of blank as one space, and none at the ends. */
    static String trimmed(String text) {
        return BLANKS.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    static String plain(String cell) {
        return trimmed(GAPS.matcher(LAYOUT.matcher(cell).replaceAll("")).replaceAll(" "));
    }

    /** The form in which names are compared: <code>$M_n^{2}$</code> and {@code Mₙ²} both become {@code mn2}. */
    static String key(String name) {
        String folded = Normalizer.normalize(plain(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return NOT_IN_KEY.matcher(folded).replaceAll("");
    }

    /** Text from a file for a one-line message. */
    static String quoted(String text) {
        String line = trimmed(text);
        return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
    }
}
