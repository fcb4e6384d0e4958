package lightfront.document.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;

/** The lines of plain text, each a comment, nothing or content, and the records that they make up. */
final class TextLines {
    private static final int MAX_CELL_LINES = 50;
    /** "# text", "% text", "! text", "// text" or an HTML comment, but not a spreadsheet's #DIV/0! or #N/A. */
    private static final Pattern COMMENT =
            Pattern.compile("[\"\\h]*+(?:#++(?!N/A|[A-Z/0]{3,7}[!?]):?|%++|<!--|!(?= )|//)(.*)");
    /** The ",term,B" of a header whose first column is named #. */
    private static final Pattern REST_OF_HEADER = Pattern.compile("\"? *+[,;\\t|&](?![^,;\\t(]*+[:=]).*[A-Za-z].*");
    /** A row whose quoted name starts with the mark, as in "#1",1.05. A name with one value is a parameter: "#alpha",0.3. */
    private static final Pattern QUOTED_NAME = Pattern.compile(
            "\\h*+\"(?![#%] ?\\p{L}[^\"]*+\"[,;\\t]++[^,;\\t]*+[,;\\t]*+$)[^\":=]++\"[,;\\t ].*[0-9][.,][0-9].*");
    /** "+----+", ",,,", a fence of Markdown, or Excel's "sep=;". */
    private static final Pattern RULE = Pattern.compile("[-=_+:|,;\"\\h\\u2500-\\u257F]*+|```[a-z]*|\"?sep=.\"?[,;]*");
    /** The end of "1.05 # singlet". */
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\h[#%!] ([^\"]*+)$");
    /** The ",1.0" in a row of CSV. */
    private static final Pattern LIKE_A_ROW = Pattern.compile("[,;\\t]\\h?[-+]?[0-9]+[.,][0-9]");
    /** "alpha,0.3" or "N1;21", as a spreadsheet or HEPData writes a key and its value. */
    private static final Pattern CELL_PAIR =
            Pattern.compile("([^,;\\t:=]{0,39}[^,;\\t:=0-9]|[Nn]_?[12])\"?[,;\\t]++\"?(\\S+( \\S+)?)");

    /** A record, as written and as cells, from the line {@code index} to that before {@code next}. */
    record Cut(int index, int next, String text, List<String> cells, String comment) {}

    private final List<String> lines;
    private final int firstNumber;

    /** @param firstNumber that of the text's first line in the file */
    TextLines(String text, int firstNumber) {
        this.lines = text.lines().toList();
        this.firstNumber = firstNumber;
        for (int i = 0; i < lines.size(); i++) {
            requireShort(lines.get(i), number(i));
        }
    }

    static void requireShort(String line, int number) {
        if (line.length() <= Limits.LINE) {
            return;
        }
        Optional<String> remark = commentIn(line)
                .or(() -> Optional.of(line).filter(Captions::isCaption))
                .or(() -> commentBehindRow(line));
        if (remark.isEmpty()) {
            throw new ReadFault(number, "the line is longer than the limit of " + Limits.LINE + " characters");
        }
        if (Markup.unwrapped(remark.get()).length() > Limits.REMARK) {
            throw new ReadFault(
                    number, "the comment or caption is longer than the limit of " + Limits.REMARK + " characters");
        }
    }

    /** Empty if the row before it is too long itself. */
    private static Optional<String> commentBehindRow(String line) {
        Matcher comment = TRAILING_COMMENT.matcher(line);
        // A comment holds no quote. Trying each mark before the last one would take quadratic time.
        return comment.find(line.lastIndexOf('"') + 1) && comment.start() <= Limits.LINE
                ? Optional.of(comment.group(1))
                : Optional.empty();
    }

    /** What stands behind the comment mark, if the line starts with one. */
    static Optional<String> commentIn(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.matches()
                        && !REST_OF_HEADER.matcher(comment.group(1)).matches()
                        && !QUOTED_NAME.matcher(line).matches()
                ? Optional.of(comment.group(1).replace("-->", ""))
                : Optional.empty();
    }

    /** Whether a line has no content: it is blank, or only frames a table. */
    static boolean isRule(String line) {
        return RULE.matcher(line).matches();
    }

    int size() {
        return lines.size();
    }

    int number(int index) {
        return firstNumber + index;
    }

    String get(int index) {
        return lines.get(index);
    }

    /** Nothing but separators, or a rule. */
    boolean isEmpty(int index) {
        return isRule(lines.get(index));
    }

    /** The lines between two that hold nothing but blanks, or the separators of a spreadsheet's empty row. */
    long gapsBetween(int first, int last) {
        return IntStream.range(first + 1, last)
                .filter(i -> Markup.unwrapped(lines.get(i)).isEmpty())
                .count();
    }

    boolean isComment(int index) {
        return commentIn(lines.get(index)).isPresent();
    }

    /** The line, without its mark if it is a comment. */
    String unmarked(int index) {
        return commentIn(lines.get(index)).orElse(lines.get(index));
    }

    /** A comment or a title. */
    Remark remark(int index) {
        String text = unmarked(index).strip();
        Matcher pair = CELL_PAIR.matcher(Markup.unwrapped(text.replace('\t', ',')));
        text = pair.matches() ? pair.group(1) + ": " + pair.group(2) : Markup.unwrapped(text);
        return new Remark(
                isComment(index) ? Remark.Kind.COMMENT : Remark.Kind.TITLE, number(index), Markup.plain(text));
    }

    /** The next line with content at or after the given one, looking only so far that the search stays linear. */
    Optional<Integer> contentFrom(int first) {
        return IntStream.range(first, Math.min(lines.size(), first + MAX_CELL_LINES))
                .filter(i -> !isEmpty(i) && !isComment(i))
                .boxed()
                .findFirst();
    }

    /** The record of the next line with content, at or after the given one. */
    Optional<Cut> recordFrom(int first, Separator separator) {
        return contentFrom(first).flatMap(i -> tryCut(i, separator));
    }

    /** The record that starts on a line; empty if it opens a quote that is not closed. */
    Optional<Cut> tryCut(int first, Separator separator) {
        String line = lines.get(first);
        Matcher trailing = TRAILING_COMMENT.matcher(line);
        boolean commented = trailing.find()
                && !line.contains("\"")
                && line.substring(0, trailing.start()).matches(".*[0-9].*")
                && separator.allowsComment(trailing.group(1));
        String comment = commented ? Markup.plain(trailing.group(1)) : "";
        String record = commented ? line.substring(0, trailing.start()) : line;
        for (int next = first + 1; next <= first + MAX_CELL_LINES; next++) {
            Optional<List<String>> cells = separator.split(record);
            if (cells.isPresent()) {
                return Optional.of(new Cut(first, next, record, cells.get(), comment));
            }
            // A quote that would swallow a row was left open by mistake.
            if (next == lines.size() || LIKE_A_ROW.matcher(lines.get(next)).find() || record.length() > Limits.LINE) {
                break;
            }
            record += "\n" + lines.get(next);
        }
        return Optional.empty();
    }

    Cut cut(int first, Separator separator) {
        return tryCut(first, separator)
                .orElseThrow(
                        () -> new ReadFault(number(first), "a quote is opened and not closed before the next row"));
    }
}
