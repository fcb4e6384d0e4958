package lightfront.document.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.document.Row;
import lightfront.document.Vocabulary;

/** The lines just above a plain header that head its columns in groups, as merged cells of a spreadsheet do. */
final class UpperHeadings {
    private UpperHeadings() {}

    /** Takes them from the end of the lines above the header. */
    static List<Row> takeFrom(List<Integer> above, TextHeader header, TextLines lines, Vocabulary vocabulary) {
        List<Row> upper = new ArrayList<>();
        while (!above.isEmpty() && lines.comment(above.get(above.size() - 1)).isEmpty()) {
            String line = lines.get(above.get(above.size() - 1));
            Optional<List<String>> cells = header.separator() == Separator.BLANKS
                    ? SpacedLine.of(line).below(header.words()).filter(UpperHeadings::coversEachColumn)
                    : header.separator()
                            .split(line)
                            .filter(found -> found.size() <= header.cells().size() && headsColumns(found, vocabulary));
            if (cells.isEmpty()) {
                break;
            }
            upper.add(0, Row.of(lines.number(above.remove(above.size() - 1)), cells.get()));
        }
        return upper;
    }

    /** Blanks do not show how far a heading reaches, so there must be one over each column but the first. */
    private static boolean coversEachColumn(List<String> cells) {
        return cells.size() > 2
                && cells.get(0).isEmpty()
                && cells.stream().skip(1).allMatch(cell -> cell.contains("="));
    }

    /** A name with one value right behind it, such as "alpha, 0.3", is about the whole table. */
    private static boolean headsColumns(List<String> cells, Vocabulary vocabulary) {
        if (cells.size() < 2 || cells.get(0).isBlank()) {
            return cells.size() >= 2;
        }
        long values = cells.stream().skip(1).filter(cell -> !cell.isBlank()).count();
        return values > (cells.get(1).isBlank() ? 0 : 1)
                && !cells.get(0).contains("=")
                && vocabulary.classify(cells.get(0)).isHeading();
    }
}
