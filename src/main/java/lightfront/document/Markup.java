package lightfront.document;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Strips what LaTeX, Markdown, HTML and word processors wrap around a short text, in a file of any format. */
public final class Markup {
    /** A soft hyphen, a zero-width space and their kin. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B-\\u200F\\u2060]");

    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
    /** **B**, _B_ or `B`, but not the stars of M**2. */
    private static final Pattern EMPHASIS = Pattern.compile(
            "(?<![\\p{L}\\p{N}*_`.^}])(\\*{1,3}|_{1,2}|`)([^*_`\\s][^*`]{0,200}?)\\1(?![\\p{L}\\p{N}*])");
    /** {@code <b>} or {@code </sup>}. */
    private static final Pattern TAG = Pattern.compile("</?(?:b|i|em|strong|span|code|su[bp])(?: [^<>]{0,200})?>");
    /** Markdown's [^a]. */
    private static final Pattern FOOTNOTE = Pattern.compile("\\[\\^([^]]{1,20})]");
    /** The ⟦a⟧ that the mark of a footnote becomes. */
    private static final Pattern MARK = Pattern.compile("⟦([^⟧]{0,20})⟧");
    /** What "J_z" and "j-z" have more than "jz". */
    private static final Pattern NOT_IN_KEY = Pattern.compile("[\\s_^*\\\\\"'-]");

    private Markup() {}

    /** Text with every kind of blank as one space, and none at the ends. */
    public static String trimmed(String text) {
        if (isSimple(text)) {
            return text;
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return BLANKS.matcher(visible).replaceAll(" ").strip();
    }

    /** Without the quotes and empty cells that a spreadsheet adds around a line. */
    public static String unwrapped(String line) {
        String text = trimmed(line);
        int start = 0;
        int end = text.length();
        while (start < end && " \",;".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && " \",;".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    /** {@code **$\alpha$**} becomes α. A footnote's mark stays, as ⟦a⟧. */
    public static String plain(String marked) {
        if (isSimple(marked)) {
            return marked;
        }
        String text = EMPHASIS.matcher(marked).replaceAll("$2");
        text = FOOTNOTE.matcher(text).replaceAll("⟦$1⟧");
        if (text.contains("<") || text.contains("&")) {
            text = TAG.matcher(text.replace("<sup>", "^").replace("<sub>", "_")).replaceAll("");
            text = text.replaceAll("<br ?/?>|&nbsp;|&thinsp;", " ")
                    .replace("&plusmn;", "±")
                    .replace("&minus;", "-")
                    .replace("&times;", "×")
                    .replace("&alpha;", "α")
                    .replace("&Lambda;", "Λ");
        }
        return text.chars().anyMatch(c -> "\\${}".indexOf(c) >= 0) ? TexText.ofSnippet(text) : trimmed(text);
    }

    /** Most cells are bare numbers or words. */
    private static boolean isSimple(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '.' && c != '-') {
                return false;
            }
        }
        return true;
    }

    /** Takes out the marks of footnotes and hands each over. */
    public static String withoutMarks(String plain, Consumer<String> marks) {
        if (plain.indexOf('⟦') < 0) {
            return plain;
        }
        Matcher mark = MARK.matcher(plain);
        return trimmed(mark.replaceAll(found -> {
            for (String one : found.group(1).split(",", -1)) {
                marks.accept(one.strip());
            }
            return "";
        }));
    }

    /** With raised, lowered and styled characters as ordinary ones. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    /** The form in which names are compared: <code>$M_n^{2}$</code> and {@code Mₙ²} both become {@code mn2}. */
    public static String key(String name) {
        return NOT_IN_KEY.matcher(folded(plain(name)).toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Text from a file for a one-line message. */
    public static String quoted(String text) {
        String line = trimmed(text);
        return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
    }
}
