package lightfront.table;

import java.util.HashMap;
import java.util.Map;
import lightfront.document.Cell;
import lightfront.document.Vocabulary;
import lightfront.table.Heading.Plain;

/** Tells the readers, and the search for a header, what kind of thing a cell is. It remembers its answers. */
final class Lexicon implements Vocabulary {
    private final Map<String, Word> words = new HashMap<>();
    private final Map<String, Heading> headings = new HashMap<>();

    @Override
    public Word classify(String text) {
        return words.computeIfAbsent(text, marked -> kind(Cell.of(marked).text()));
    }

    /** A cell read as if it were a heading by itself. */
    Heading heading(String plain) {
        return headings.computeIfAbsent(plain, text -> HeadingSyntax.read(text, 0));
    }

    boolean isNumber(Cell cell) {
        return classify(cell.text()) == Word.NUMBER;
    }

    boolean isLabel(Cell cell) {
        return classify(cell.text()) == Word.LABEL;
    }

    /** Whether the cell names a quantity. */
    boolean isQuantity(Cell cell) {
        return classify(cell.text()) == Word.KEY_HEADING && heading(cell.text()).is(Plain.VALUES);
    }

    /** Whether the cell names a quantity as the label of a row, where a small letter more often just counts. */
    boolean namesRow(Cell cell) {
        return isQuantity(cell) && !cell.text().matches("\\(?[a-eg-z]\\)?");
    }

    private Word kind(String plain) {
        if (plain.isEmpty()) {
            return Word.OTHER;
        }
        // 31D2 is a term before it is Fortran's 3100.
        if (!plain.contains(".") && LabelSyntax.isLabel(plain)) {
            return Word.LABEL;
        }
        if (Printed.isNumber(plain)
                || Printed.isNumber(Measure.takeFromCell(plain).rest())) {
            return Word.NUMBER;
        }
        Heading heading = heading(plain);
        if (heading.is(Plain.VALUES) || heading.is(Plain.TERMS)) {
            return heading.quantity() == Quantity.WEIGHT ? Word.HEADING : Word.KEY_HEADING;
        }
        return heading.is(Plain.OTHER) || heading.is(Plain.UNCLEAR) || heading.is(Plain.OPEN)
                ? Word.OTHER
                : Word.HEADING;
    }
}
