package lightfront.document.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a plain table that starts with a comment mark. */
final class CommentLine {
    /** "# text", "% text", "! text", "// text" or an HTML comment, but not a spreadsheet's #DIV/0! or #N/A. */
    private static final Pattern COMMENT =
            Pattern.compile("[\"\\h]*+(?:#++(?!N/A|[A-Z/0]{3,7}[!?]):?|%++|<!--|!(?= )|//)(.*)");
    /** The ",term,B" of a header whose first column is named #. */
    private static final Pattern REST_OF_HEADER = Pattern.compile("\"? *+[,;\\t|&](?![^,;\\t(]*+[:=]).*[A-Za-z].*");

    private CommentLine() {}

    /** What stands behind the mark; empty if the line is no comment. */
    static Optional<String> text(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.matches() && !REST_OF_HEADER.matcher(comment.group(1)).matches()
                ? Optional.of(comment.group(1).replace("-->", ""))
                : Optional.empty();
    }
}
