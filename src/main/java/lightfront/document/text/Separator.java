package lightfront.document.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Markup;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The ways to cut a line into cells, in the order in which they are tried. */
enum Separator {
    TABS('\t'),
    SEMICOLONS(';'),
    COMMAS(','),
    /** Markdown and boxes. */
    BARS('|'),
    BLANKS(' ');

    /** The | of Markdown unless it is escaped, or the │ of a box. */
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)[|│┃║┆┊╎]");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Those that a line holds. */
    static Stream<Separator> in(String line) {
        return Stream.of(values()).filter(separator -> separator.occursIn(line));
    }

    /** Whether the text behind a # can be a comment, and not further cells. */
    boolean allowsComment(String text) {
        return this == BLANKS || (this != BARS && !occursIn(text));
    }

    boolean occursIn(String line) {
        return this == BLANKS || (this == BARS ? BAR.matcher(line).find() : line.indexOf(character) >= 0);
    }

    /** The cells of a record, or empty if it ends inside a quoted cell. */
    Optional<List<String>> split(String record) {
        return switch (this) {
            case BARS -> Optional.of(bars(record));
            case BLANKS -> Optional.of(SpacedLine.of(record).texts());
            default -> delimited(record);
        };
    }

    private Optional<List<String>> delimited(String record) {
        if (record.indexOf('"') < 0) {
            // Each line is tried with each separator, and without a quote there is nothing to parse.
            return Optional.of(Arrays.stream(record.split(String.valueOf(character), -1))
                    .map(String::strip)
                    .toList());
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(this != TABS)
                // Text behind the quote that closes a cell of several lines shows that it was meant to open another.
                .setTrailingData(!record.contains("\n"))
                .get();
        try (CSVParser parser = CSVParser.parse(record, format)) {
            return Optional.of(
                    parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of()));
        } catch (IOException | UncheckedIOException openQuote) {
            return Optional.empty();
        }
    }

    /** The bars at the two ends of a line may be missing, and part no cells. */
    static List<String> bars(String line) {
        List<String> cells = new ArrayList<>(List.of(BAR.split(Markup.trimmed(line), -1)));
        if (cells.size() > 1 && cells.get(0).isEmpty()) {
            cells.remove(0);
        }
        if (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
