package lightfront.document.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.KeyValue;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;
import lightfront.document.text.TextLines.Cut;

/**
 * The header of a table in plain text, which also settles how its rows are cut.
 *
 * @param next the index of the line behind it
 * @param words where the headings stand, if blanks separate them
 */
record TextHeader(int index, int next, Separator separator, List<String> cells, SpacedLine words) {
    /** Programs number their columns: 1:Lambda, [2] B. */
    private static final Pattern NUMBERING =
            Pattern.compile("(?<![^\\h,;])(?:[0-9]{1,2}[:)]|[\\[(][0-9]{1,2}[\\])])\\h?(?=\\p{L})");

    private static final Pattern PAGE = Pattern.compile("\\h*[0-9]{1,4}\\h*");
    private static final Pattern NUMBERED_LINE =
            Pattern.compile("(?i)\\h*(?:col(?:umn|\\.)?\\h*)?([0-9]{1,2})[:.)]?\\h+(\\S.*)");

    /** The header that comments give with one line for each column: "column 2: B". */
    static Optional<TextHeader> listed(TextLines lines, List<Integer> comments, int row, Vocabulary vocabulary) {
        List<String> names = new ArrayList<>();
        int first = -1;
        for (int index : comments) {
            Matcher line = NUMBERED_LINE.matcher(lines.comment(index).orElse(""));
            if (line.matches() && Integer.parseInt(line.group(1)) == names.size() + 1) {
                first = names.isEmpty() ? index : first;
                names.add(line.group(2).strip());
            }
        }
        for (Separator separator : names.size() > 1 ? Separator.values() : new Separator[0]) {
            TextHeader header =
                    new TextHeader(first, first + names.size(), separator, names, new SpacedLine(List.of()));
            Optional<Cut> next =
                    lines.tryCut(row, separator).filter(cut -> cut.cells().size() == names.size());
            if (next.isPresent() && header.namesColumns(next, vocabulary)) {
                return Optional.of(header);
            }
        }
        return Optional.empty();
    }

    /** The header that a line is, with the first separator by which it names columns. */
    static Optional<TextHeader> at(TextLines lines, int index, Vocabulary vocabulary) {
        for (Separator separator : Separator.values()) {
            Optional<Cut> cut =
                    separator.occursIn(lines.get(index)) ? lines.tryCut(index, separator) : Optional.empty();
            if (cut.isPresent()) {
                TextHeader header = fitted(cut.get(), separator, lines, vocabulary);
                Optional<Cut> next = lines.contentFrom(header.next).flatMap(i -> lines.tryCut(i, separator));
                if (header.namesColumns(next, vocabulary)
                        && next.filter(header::isPadded).isEmpty()) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether tabs only align the row, as blanks would. */
    private boolean isPadded(Cut row) {
        return separator == Separator.TABS
                && row.cells().size() != cells.size()
                && row.cells().stream().filter(cell -> !cell.isBlank()).count()
                        == cells.stream().filter(cell -> !cell.isBlank()).count()
                && (row.text().strip() + "\n" + String.join("\t", cells).strip()).contains("\t\t");
    }

    /** The header that a comment is for the row on a given line. */
    static Optional<TextHeader> inComment(TextLines lines, int index, int row, Vocabulary vocabulary, boolean known) {
        String comment = lines.comment(index).orElse("");
        String text = " ".repeat(lines.get(index).length() - comment.length())
                + NUMBERING.matcher(comment).replaceAll("");
        for (Separator separator : Separator.values()) {
            Optional<List<String>> cells = separator.occursIn(text) ? separator.split(text) : Optional.empty();
            Optional<Cut> next = lines.tryCut(row, separator);
            if (cells.isPresent()
                    && next.isPresent()
                    && !KeyValue.matches(text.replaceAll("\\(.*\\)", "").strip())) {
                TextHeader header = fitted(new Cut(index, row, text, cells.get(), ""), separator, lines, vocabulary);
                header = new TextHeader(index, index + 1, separator, header.cells, header.words);
                boolean fits = header.isData(next.get(), vocabulary)
                        && header.cellsOf(next.get(), vocabulary).size() == header.cells.size();
                if (fits && (!known || header.namesColumns(next, vocabulary))) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    /** For rows whose header, if they have one, means nothing to the vocabulary. */
    static TextHeader unknown(int index, Separator separator, int columns) {
        return new TextHeader(index, index, separator, Collections.nCopies(columns, ""), new SpacedLine(List.of()));
    }

    /** Blanks may stand within a heading, and a data frame has none over its index; the first row of numbers tells. */
    static TextHeader fitted(Cut cut, Separator separator, TextLines lines, Vocabulary vocabulary) {
        if (separator != Separator.BLANKS) {
            return new TextHeader(cut.index(), cut.next(), separator, cut.cells(), new SpacedLine(List.of()));
        }
        SpacedLine words = SpacedLine.of(cut.text());
        int next = cut.next();
        SpacedLine names = SpacedLine.of(next < lines.size() && !lines.isEmpty(next) ? lines.get(next) : "");
        // A data frame names its index on a line of its own, to the left of the other headings.
        if (names.size() > 0
                && words.size() > 0
                && names.pieces().get(names.size() - 1).end()
                        < words.pieces().get(0).start()
                && names.texts().stream()
                        .map(vocabulary::classify)
                        .noneMatch(word -> word == Word.NUMBER || word == Word.LABEL)) {
            words = new SpacedLine(Stream.concat(names.pieces().stream(), words.pieces().stream())
                    .toList());
            next++;
        }
        Optional<Integer> below = lines.contentFrom(next);
        for (int tries = 0; tries < 3 && below.isPresent() && words.size() > 0; tries++) {
            SpacedLine row = SpacedLine.of(lines.cut(below.get(), separator).text());
            if (row.texts().stream().anyMatch(text -> vocabulary.classify(text) == Word.NUMBER)) {
                int fewest = row.fitted(1, vocabulary).size();
                words = words.fitted(row.size(), vocabulary);
                SpacedLine shorter = words.fitted(fewest, vocabulary);
                words = shorter.size() == fewest ? shorter : words;
                boolean index = fewest == words.size() + 1
                        && (row.pieces().get(0).end() < words.pieces().get(0).start()
                                || (cut.text().startsWith("\"")
                                        && lines.get(below.get()).startsWith("\"")));
                words = index ? words.withIndex() : words;
                break;
            }
            below = lines.contentFrom(below.get() + 1);
        }
        return new TextHeader(cut.index(), next, separator, words.texts(), words);
    }

    /** A title may mention a heading too, so one known word is not enough unless numbers stand below it. */
    private boolean namesColumns(Optional<Cut> next, Vocabulary vocabulary) {
        List<Word> kinds = cells.stream()
                .filter(cell -> !cell.isBlank())
                .map(vocabulary::classify)
                .toList();
        long known = kinds.stream().filter(kind -> kind != Word.OTHER).count();
        boolean labelled = cells.size() > 1
                && cells.stream().skip(1).anyMatch(cell -> vocabulary.classify(cell) == Word.LABEL)
                && (cells.get(0).isBlank() || vocabulary.classify(cells.get(0)).isHeading());
        if (kinds.contains(Word.NUMBER)
                || kinds.isEmpty()
                || (kinds.get(0) == Word.LABEL && !cells.get(0).isBlank())
                || !(kinds.contains(Word.KEY_HEADING) || labelled)) {
            return false;
        }
        boolean blanks = separator == Separator.BLANKS;
        return (known > 1 && (!blanks || known == kinds.size()))
                || next.map(row -> isData(row, vocabulary)
                                ? (blanks
                                        ? cellsOf(row, vocabulary).size() == cells.size() || 2 * known > kinds.size()
                                        : row.cells().size() <= cells.size())
                                : (known > 1 || cells.size() > kinds.size()) && 2 * known > kinds.size())
                        .orElse(known == kinds.size());
    }

    /** Whether a line holds numbers as a row does, and not as a caption or a line such as "alpha, 0.3". */
    boolean isData(Cut cut, Vocabulary vocabulary) {
        List<String> filled = cellsOf(cut, vocabulary).stream()
                .filter(cell -> !cell.isBlank())
                .toList();
        boolean sentence = separator == Separator.BLANKS
                && (filled.size() != cells.size() || cut.text().matches("(?i)\\h*(table|tab\\.|page|note) .*"))
                && cut.text().matches(".*\\p{L}{4}.*")
                && !TextReader.hasLongDecimal(filled, vocabulary);
        boolean pageNumber = separator == Separator.BLANKS
                && cells.size() > 1
                && PAGE.matcher(cut.text()).matches();
        return !sentence
                && !pageNumber
                && filled.stream().anyMatch(cell -> vocabulary.classify(cell) == Word.NUMBER)
                && !(filled.size() == 2 && vocabulary.classify(filled.get(0)) == Word.HEADING);
    }

    /** The cells of a row. Where blanks separate them there may be too few or too many. */
    List<String> cellsOf(Cut cut, Vocabulary vocabulary) {
        if (separator != Separator.BLANKS) {
            return cut.cells();
        }
        SpacedLine row = SpacedLine.of(cut.text()).fitted(cells.size(), vocabulary);
        boolean aligned = row.size() < cells.size()
                && (row.isFlushWith(words) || cut.text().strip().matches("[(\\[].*"))
                && cut.text().contains("  ");
        return aligned ? row.below(words).orElse(row.texts()) : row.texts();
    }
}
