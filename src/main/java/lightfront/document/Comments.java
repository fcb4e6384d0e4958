package lightfront.document;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Comment lines, as plain tables write them. */
public final class Comments {
    /** A spreadsheet's #DIV/0!, #N/A or ##### in the first cell starts no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("[\"\\h]*+(?:#++(?!N/A|[A-Z/0]{3,7}[!?]):?|%++|<!--|!(?= )|//)(.*)");
    /** A header may start with a column named #. */
    private static final Pattern REST_OF_HEADER = Pattern.compile("\"? *+[,;\\t|&](?![^,;\\t(]*+[:=]).*[A-Za-z].*");

    private static final Pattern KEYED = Pattern.compile("([\\p{L}|][^:=,;]{0,39}?) ?(?::=|[:=]) ?(.*)");

    private Comments() {}

    /** A line of the form "key: value" or "key = value". */
    public record Pair(String key, String value) {}

    /** What stands behind a comment mark, if the line starts with one. */
    static Optional<String> of(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.matches() && !REST_OF_HEADER.matcher(comment.group(1)).matches()
                ? Optional.of(comment.group(1).replace("-->", ""))
                : Optional.empty();
    }

    /** The key has at most three words, since a sentence may hold a colon as well. */
    public static Optional<Pair> pair(String text) {
        Matcher pair = KEYED.matcher(text);
        return pair.matches() && pair.group(1).split(" ", -1).length <= 3
                ? Optional.of(new Pair(pair.group(1), unwrapped(pair.group(2))))
                : Optional.empty();
    }

    static boolean isKeyed(String text) {
        return pair(text).isPresent();
    }

    /** Without the quotes and empty cells that a spreadsheet adds. */
    static String unwrapped(String value) {
        String text = Markup.trimmed(value);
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
}
