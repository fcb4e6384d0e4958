package lightfront.document.text;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lightfront.document.KeyValue;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;

/** Finds rows by their shape alone, for a table that is transposed, has no header, or has one that is not known. */
record RowsByShape(TextLines lines, Vocabulary vocabulary) {
    /** So many lines are enough to tell the separator. */
    private static final int SAMPLE = 400;

    /**
     * A header without names, which says where the rows start and how they are cut.
     *
     * @param anyNumber otherwise only a number with three decimals makes a row, since the lines may be mere titles
     */
    Optional<TextHeader> among(List<Integer> content, boolean anyNumber) {
        List<Integer> sample = content.subList(0, Math.min(content.size(), SAMPLE));
        Optional<TextHeader> best = Optional.empty();
        long bestScore = 0;
        for (Separator separator : Separator.values()) {
            List<Integer> rows = sample.stream()
                    .filter(i -> separator.occursIn(lines.get(i)) && isRow(cells(i, separator), anyNumber))
                    .toList();
            // Cut in the right places, the most characters are in cells that mean something.
            long score = rows.stream()
                    .flatMap(i -> cells(i, separator).stream())
                    .filter(cell -> vocabulary.classify(cell) != Word.OTHER)
                    .mapToLong(cell -> cell.strip().length() + 1)
                    .sum();
            if (score > bestScore) {
                bestScore = score;
                best = Optional.of(start(sample, rows, separator));
            }
        }
        return best;
    }

    private boolean isRow(List<String> cells, boolean anyNumber) {
        boolean numbers = anyNumber
                ? cells.stream().anyMatch(vocabulary::isNumber)
                : TextHeader.hasLongDecimal(cells, vocabulary);
        return numbers && !TextHeader.isParameter(cells, vocabulary);
    }

    /** From the first row with a result, upwards as far as the lines have its width. */
    private TextHeader start(List<Integer> sample, List<Integer> rows, Separator separator) {
        int typical = rows.stream()
                .filter(i -> TextHeader.hasLongDecimal(cells(i, separator), vocabulary))
                .findFirst()
                .orElse(rows.get(rows.size() - 1));
        int width = cells(typical, separator).size();
        int first = sample.indexOf(typical);
        while (first > 0 && fits(sample.get(first - 1), separator, width)) {
            first--;
        }
        int index = sample.get(first);
        return new TextHeader(index, index, separator, Collections.nCopies(width, ""), SpacedLine.NONE, vocabulary);
    }

    private boolean fits(int index, Separator separator, int width) {
        List<String> cells = separator == Separator.BLANKS
                ? SpacedLine.of(lines.get(index)).fitted(width, vocabulary).texts()
                : cells(index, separator);
        if (cells.size() != width) {
            return false;
        }
        List<String> filled = TextHeader.filled(cells);
        boolean title = width > 1 && TextHeader.filled(cells.subList(1, width)).isEmpty();
        boolean parameter = KeyValue.matches(cells.get(0))
                || cells.get(0).endsWith(":")
                || (TextHeader.isParameter(filled, vocabulary) && vocabulary.isNumber(cells.get(1)));
        return !title && !parameter;
    }

    private List<String> cells(int index, Separator separator) {
        return lines.tryCut(index, separator)
                .map(cut -> separator == Separator.BLANKS
                        ? SpacedLine.of(cut.text()).withPhrases(1, vocabulary).texts()
                        : cut.cells())
                .orElse(List.of());
    }
}
