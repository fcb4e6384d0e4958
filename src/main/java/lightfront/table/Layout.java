package lightfront.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The ways to cut a line into cells, in the order in which they are tried. */
enum Layout {
    TABS('\t'),
    SEMICOLONS(';'),
    COMMAS(','),
    /** Markdown. */
    BARS('|'),
    BLANKS(' ');

    /** Blanks that lie inside a cell: around ±, before a bracket, and within one. */
    private static final Pattern INNER_BLANK =
            Pattern.compile("(?<=[0-9$}]) (?=\\$?(±|\\+/?-|\\\\pm)\\$? ?[0-9.$])| (?=[(\\[])| (?=[^()]{0,30}\\))");

    private static final Pattern AFTER_PLUS_MINUS = Pattern.compile("(?<=±|\\+-|\\+/-|\\\\pm|\\\\pm\\$) (?=[0-9.$])");
    private static final Pattern SHELL_THEN_TERM =
            Pattern.compile("(?<![^ ])([0-9]{1,2}) (?=\\^?[13¹³][A-Za-z]_?[0-9₀-₉])");

    private final char separator;

    Layout(char separator) {
        this.separator = separator;
    }

    /**
     * The cells of a line, or empty if it ends inside a quoted cell.
     *
     * @param expected how many cells the table has, or 0 if that is not known yet
     */
    Optional<List<String>> split(String line, int expected) {
        return switch (this) {
            case BARS -> Optional.of(bars(line));
            case BLANKS -> Optional.of(words(line, expected));
            default -> delimited(line);
        };
    }

    /** Whether a missing cell can only be the last one. */
    boolean marksEmptyCells() {
        return this != BLANKS;
    }

    private Optional<List<String>> delimited(String line) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(this != TABS)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return Optional.of(
                    parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of()));
        } catch (IOException | UncheckedIOException openQuote) {
            return Optional.empty();
        }
    }

    private static List<String> bars(String line) {
        String inner = Markup.trimmed(line).replaceFirst("^\\|", "").replaceFirst("(?<!\\\\)\\|$", "");
        return Arrays.asList(inner.split("(?<!\\\\)\\|", -1));
    }

    private static List<String> words(String line, int expected) {
        String text = AFTER_PLUS_MINUS
                .matcher(INNER_BLANK.matcher(Markup.trimmed(line)).replaceAll(""))
                .replaceAll("");
        if (expected > 0 && text.split(" ", -1).length > expected) {
            text = SHELL_THEN_TERM.matcher(text).replaceAll("$1");
        }
        List<String> words = new ArrayList<>();
        for (String word : text.split(" (?=[^\"]*(\"[^\"]*\"[^\"]*){0,40}$)", -1)) {
            words.add(word.replace("\"", ""));
        }
        return words;
    }
}
