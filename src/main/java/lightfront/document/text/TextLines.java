package lightfront.document.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.Source;
import lightfront.document.Vocabulary;

/** The lines of plain text, each a comment, nothing or content, and the records that they make up. */
final class TextLines {
    private static final int MAX_CELL_LINES = 50;
    private static final Pattern RULE = Pattern.compile("[-=_+:|,;\"\\h\\u2500-\\u257F]*+|```[a-z]*|\"?sep=.\"?[,;]*");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\h(?:#|%|!) ([^\"]*)$");
    private static final Pattern LIKE_A_ROW = Pattern.compile("[,;\\t]\\h?[-+]?[0-9]+[.,][0-9]");

    /** What a spreadsheet or HEPData makes of a key and a value in two cells. */
    private static final Pattern CELL_PAIR =
            Pattern.compile("([^,;\\t:=]{0,39}[^,;\\t:=0-9]|[Nn]_?[12])\"?[,;\\t]++\"?(\\S+( \\S+)?)");

    /**
     * A record, as written and as cells.
     *
     * @param next the index of the line behind it
     */
    record Cut(int index, int next, String text, List<String> cells, String comment) {}

    private final Source source;
    private final List<String> lines;
    private final int firstNumber;

    /** @param firstNumber that of the text's first line in the file */
    TextLines(Source source, String text, int firstNumber) {
        this.source = source;
        this.lines = text.lines().toList();
        this.firstNumber = firstNumber;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).length() > Limits.LINE) {
                throw source.error(number(i), "the line is longer than the limit of " + Limits.LINE + " characters");
            }
        }
    }

    Source source() {
        return source;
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
        return RULE.matcher(lines.get(index)).matches();
    }

    /** Nothing but blanks, or the separators of a spreadsheet's empty row. */
    boolean isGap(int index) {
        return Markup.unwrapped(lines.get(index)).isEmpty();
    }

    Optional<String> comment(int index) {
        return CommentLine.text(lines.get(index));
    }

    /** A comment or a title. */
    Remark remark(int index) {
        Optional<String> comment = comment(index);
        String text = comment.orElse(lines.get(index)).strip();
        Matcher pair = CELL_PAIR.matcher(Markup.unwrapped(text.replace('\t', ',')));
        text = pair.matches() ? pair.group(1) + ": " + pair.group(2) : Markup.unwrapped(text);
        return new Remark(
                comment.isPresent() ? Remark.Kind.COMMENT : Remark.Kind.TITLE, number(index), Markup.plain(text));
    }

    /** A line of names above a line of their values, as one remark for each; empty for any other two lines. */
    List<Remark> pairs(int first, int second, Vocabulary vocabulary) {
        Separator separator = Stream.of(Separator.values())
                .filter(any -> any.occursIn(lines.get(first)))
                .findFirst()
                .orElseThrow();
        List<String> names =
                separator.split(comment(first).orElse(lines.get(first))).orElse(List.of());
        List<String> values =
                separator.split(comment(second).orElse(lines.get(second))).orElse(List.of());
        if (names.size() < 2
                || names.size() != values.size()
                || vocabulary.classify(values.get(0)) != Vocabulary.Word.NUMBER
                || vocabulary.classify(names.get(0)) != Vocabulary.Word.HEADING
                || names.stream().anyMatch(name -> vocabulary.classify(name) == Vocabulary.Word.NUMBER)) {
            return List.of();
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Remark(
                        Remark.Kind.TITLE, number(second), Markup.plain(names.get(i) + ": " + values.get(i))))
                .toList();
    }

    /** The next line with content at or after the given one, looking only so far that the search stays linear. */
    Optional<Integer> contentFrom(int first) {
        for (int i = first; i < Math.min(lines.size(), first + MAX_CELL_LINES); i++) {
            if (!isEmpty(i) && comment(i).isEmpty()) {
                return Optional.of(i);
            }
        }
        return Optional.empty();
    }

    /** The record that starts on a line; empty if it opens a quote that is not closed. */
    Optional<Cut> tryCut(int first, Separator separator) {
        String record = lines.get(first);
        String comment = "";
        Matcher trailing = TRAILING_COMMENT.matcher(record);
        if (trailing.find()
                && !record.contains("\"")
                && separator != Separator.BARS
                && record.substring(0, trailing.start()).matches(".*[0-9].*")
                && (separator == Separator.BLANKS || !separator.occursIn(trailing.group(1)))) {
            comment = Markup.plain(trailing.group(1));
            record = record.substring(0, trailing.start());
        }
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
                .orElseThrow(() -> source.error(number(first), "a quote is opened and not closed before the next row"));
    }
}
