package lightfront.document.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lightfront.document.KeyValue;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;

/** Finds rows by their shape alone, for a table that is transposed, has no header, or has one that is not known. */
final class RowsByShape {
    /** So many lines are enough to tell the separator. */
    private static final int SAMPLE = 400;

    private RowsByShape() {}

    /**
     * Where the rows start and how they are cut.
     *
     * @param anyNumber otherwise only a number with three decimals makes a row, since the lines may be mere titles
     */
    static Optional<TextHeader> header(
            TextLines lines, List<Integer> content, Vocabulary vocabulary, boolean anyNumber) {
        List<Integer> sample = content.subList(0, Math.min(content.size(), SAMPLE));
        Optional<TextHeader> best = Optional.empty();
        long bestScore = 0;
        for (Separator separator : Separator.values()) {
            Predicate<List<String>> isRow = cells -> (anyNumber
                            ? cells.stream().anyMatch(cell -> vocabulary.classify(cell) == Word.NUMBER)
                            : TextReader.hasLongDecimal(cells, vocabulary))
                    && !(cells.size() == 2 && vocabulary.classify(cells.get(0)) == Word.HEADING);
            List<Integer> rows = sample.stream()
                    .filter(i -> separator.occursIn(lines.get(i)) && isRow.test(cells(lines, i, separator, vocabulary)))
                    .toList();
            // Cut in the right places, the fewest cells are left that mean nothing.
            long score = rows.stream()
                    .flatMap(i -> cells(lines, i, separator, vocabulary).stream())
                    .mapToLong(cell -> vocabulary.classify(cell) == Word.OTHER
                            ? 0
                            : cell.strip().length() + 1)
                    .sum();
            if (score > bestScore) {
                bestScore = score;
                best = Optional.of(start(lines, sample, rows, separator, vocabulary));
            }
        }
        return best;
    }

    private static TextHeader start(
            TextLines lines, List<Integer> sample, List<Integer> rows, Separator separator, Vocabulary vocabulary) {
        int typical = rows.stream()
                .filter(i -> TextReader.hasLongDecimal(cells(lines, i, separator, vocabulary), vocabulary))
                .findFirst()
                .orElse(rows.get(rows.size() - 1));
        int width = cells(lines, typical, separator, vocabulary).size();
        int first = sample.indexOf(typical);
        while (first > 0 && fits(lines, sample.get(first - 1), separator, width, vocabulary)) {
            first--;
        }
        return TextHeader.unknown(sample.get(first), separator, width);
    }

    private static boolean fits(TextLines lines, int index, Separator separator, int width, Vocabulary vocabulary) {
        List<String> cells = separator == Separator.BLANKS
                ? SpacedLine.of(lines.get(index)).fitted(width, vocabulary).texts()
                : cells(lines, index, separator, vocabulary);
        return cells.size() == width
                && !KeyValue.matches(cells.get(0))
                && !cells.get(0).endsWith(":")
                && (width == 1 || !cells.subList(1, width).stream().allMatch(String::isBlank))
                && !(cells.stream().filter(cell -> !cell.isBlank()).count() == 2
                        && vocabulary.classify(cells.get(0)) == Word.HEADING
                        && vocabulary.classify(cells.get(1)) == Word.NUMBER);
    }

    private static List<String> cells(TextLines lines, int index, Separator separator, Vocabulary vocabulary) {
        return lines.tryCut(index, separator)
                .map(cut -> separator == Separator.BLANKS
                        ? SpacedLine.of(cut.text()).withLabels(vocabulary).texts()
                        : cut.cells())
                .orElse(List.of());
    }
}
