package lightfront.document.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;
import lightfront.document.text.TextLines.Cut;

/**
 * The header of a table in plain text, which also settles how its rows are cut.
 *
 * @param next the index of the line behind it
 * @param places where the headings stand, if blanks separate them
 */
record TextHeader(
        int index, int next, Separator separator, List<String> cells, SpacedLine places, Vocabulary vocabulary) {
    /** The "1.049" of a result, as against a parameter's 0.3. */
    static final Pattern LONG_DECIMAL = Pattern.compile("[0-9][.,][0-9]{3}");
    /** "Table 2: Levels" or "Page 3 of 9". */
    private static final Pattern CAPTION = Pattern.compile("(?i)\\h*(table|tab\\.|page|note) .*");

    static List<String> filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isBlank()).toList();
    }

    static boolean hasLongDecimal(List<String> cells, Vocabulary vocabulary) {
        return cells.stream().anyMatch(cell -> LONG_DECIMAL.matcher(cell).find() && vocabulary.isNumber(cell));
    }

    /** Two cells such as "alpha, 0.3". */
    static boolean isParameter(List<String> cells, Vocabulary vocabulary) {
        return cells.size() == 2 && vocabulary.classify(cells.get(0)) == Word.HEADING;
    }

    int width() {
        return cells.size();
    }

    /** Whether a line holds numbers as a row does, and not as a caption, a page's number or a parameter. */
    boolean isData(Cut line) {
        List<String> filled = filled(cellsOf(line));
        boolean blanks = separator == Separator.BLANKS;
        boolean sentence = blanks
                && (filled.size() != width() || CAPTION.matcher(line.text()).matches())
                && line.text().matches(".*\\p{L}{4}.*")
                && !hasLongDecimal(filled, vocabulary);
        boolean pageNumber = blanks && width() > 1 && line.text().matches("\\h*[0-9]{1,4}\\h*");
        return !sentence
                && !pageNumber
                && !isParameter(filled, vocabulary)
                && filled.stream().anyMatch(vocabulary::isNumber);
    }

    /** Whether a line holds numbers, and a cell for each heading. */
    boolean isFullRow(Cut line) {
        return isData(line) && cellsOf(line).size() == width();
    }

    /** The cells of a row. Where blanks separate them there may be too few or too many. */
    List<String> cellsOf(Cut line) {
        if (separator != Separator.BLANKS) {
            return line.cells();
        }
        SpacedLine row = SpacedLine.of(line.text()).fitted(width(), vocabulary);
        boolean inBrackets = line.text().strip().matches("[(\\[].*");
        boolean aligned = line.text().contains("  ") && (inBrackets || row.isFlushWith(places));
        return row.size() < width() && aligned ? row.below(places).orElse(row.texts()) : row.texts();
    }

    /** A title may mention a heading too, so one known word is not enough unless numbers stand below it. */
    boolean namesColumns(Optional<Cut> below) {
        List<Word> kinds = filled(cells).stream().map(vocabulary::classify).toList();
        if (kinds.isEmpty() || kinds.contains(Word.NUMBER) || vocabulary.isLabel(cells.get(0))) {
            return false;
        }
        boolean statesAsColumns =
                kinds.contains(Word.LABEL) && (cells.get(0).isBlank() || vocabulary.isHeading(cells.get(0)));
        if (!kinds.contains(Word.KEY_HEADING) && !statesAsColumns) {
            return false;
        }
        long known = kinds.stream().filter(kind -> kind != Word.OTHER).count();
        boolean allKnown = known == kinds.size();
        boolean mostKnown = 2 * known > kinds.size();
        boolean blanks = separator == Separator.BLANKS;
        if (known > 1 && (allKnown || !blanks)) {
            return true;
        }
        if (below.isEmpty()) {
            return allKnown;
        }
        List<String> first = below.get().cells();
        boolean rowWithoutValue = !blanks && first.size() == width() && vocabulary.isLabel(first.get(0));
        if (!isData(below.get()) && !rowWithoutValue) {
            boolean hasBlankCell = width() > kinds.size();
            return mostKnown && (known > 1 || hasBlankCell);
        }
        int found = cellsOf(below.get()).size();
        return blanks ? found == width() || mostKnown : found <= width();
    }

    /** The cells of a line above, if it heads the columns in groups as a spreadsheet's merged cells do: ",J_z=0,,J_z=1". */
    Optional<List<String>> upperHeadings(String line) {
        return separator == Separator.BLANKS
                ? SpacedLine.of(line).below(places).filter(TextHeader::coversEachColumn)
                : separator
                        .split(line)
                        .filter(upper -> upper.size() >= 2 && upper.size() <= width() && headsGroups(upper));
    }

    /** Blanks do not show how far a heading reaches, so there must be one over each column but the first. */
    private static boolean coversEachColumn(List<String> upper) {
        return upper.size() > 2
                && upper.get(0).isEmpty()
                && upper.stream().skip(1).allMatch(cell -> cell.contains("="));
    }

    /** A name with one value right behind it, such as "alpha, 0.3", is about the whole table. */
    private boolean headsGroups(List<String> upper) {
        String corner = upper.get(0);
        boolean furtherRight = !filled(upper.subList(2, upper.size())).isEmpty();
        return corner.isBlank() || (furtherRight && !corner.contains("=") && vocabulary.isHeading(corner));
    }
}
