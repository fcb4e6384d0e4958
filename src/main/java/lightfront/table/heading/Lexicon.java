package lightfront.table.heading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.document.Cell;
import lightfront.document.Row;
import lightfront.document.Vocabulary;
import lightfront.problem.Quantities;
import lightfront.problem.Quantity;
import lightfront.settings.Origin;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.prose.Arrows;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.Printed;
import lightfront.table.value.PrintedUnit;

/** Tells the readers, and the search for a header, what kind of thing a cell is. It remembers its answers. */
public final class Lexicon implements Vocabulary {
    /** "1.0" or "1,0". */
    private static final Pattern DECIMAL = Pattern.compile("[0-9][.,][0-9]");

    private final Map<List<String>, Heading> stacks = new HashMap<>();
    private final Map<String, Word> words = new HashMap<>();
    private final Map<String, Heading> headings = new HashMap<>();

    private final QuantityNames quantities;
    private final HeadingSyntax syntax;

    public Lexicon(Quantities declared) {
        this.quantities = new QuantityNames(declared);
        this.syntax = new HeadingSyntax(quantities);
    }

    public QuantityNames quantities() {
        return quantities;
    }

    @Override
    public Word classify(String text) {
        return words.computeIfAbsent(text, marked -> kind(Cell.of(marked).text()));
    }

    /** A cell read as if it were a heading by itself. */
    public Heading heading(String plain) {
        return headings.computeIfAbsent(plain, syntax::read);
    }

    /** The heading of measured numbers as that of values, or of their errors. Empty for any other. */
    public Optional<Heading> measured(Heading heading) {
        if (!heading.is(Plain.OTHER) || !Authorship.isMeasured(heading.name())) {
            return Optional.empty();
        }
        Heading rest =
                heading(Authorship.withoutMeasurement(heading.name()) + " ").called(heading.name());
        return rest.holdsValues() || rest.holdsErrors() ? Optional.of(rest) : Optional.empty();
    }

    public boolean isNumber(Cell cell) {
        return classify(cell.text()) == Word.NUMBER;
    }

    public boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(this::isNumber);
    }

    /** A number with decimals, counted once if it spans cells. */
    public boolean isDecimal(Cell cell) {
        return cell.span() == Cell.Span.ORIGIN && holdsDecimal(cell.text()) && isNumber(cell);
    }

    public static boolean holdsDecimal(String text) {
        return DECIMAL.matcher(text).find();
    }

    /** The cells above a column, which the tables of a paper often share. */
    public Heading heading(List<String> stack, int line) {
        Heading known = stacks.computeIfAbsent(stack, syntax::read);
        return known.saying(known.says().from(new Origin("heading", line)));
    }

    /** Whether the text names a quantity. */
    public boolean isQuantity(String text) {
        return classify(text) == Word.KEY_HEADING && heading(text).is(Plain.VALUES);
    }

    /** Whether it does so as the label of a row, where a small letter more often just counts. */
    public boolean namesRow(String text) {
        return isQuantity(text) && !text.matches("\\(?[a-eg-z]\\)?");
    }

    private Word kind(String plain) {
        if (plain.isEmpty()) {
            return Word.OTHER;
        }
        // 31D2 is a term before it is Fortran's 3100.
        if (!plain.contains(".")
                && (LabelSyntax.isLabel(plain) || Arrows.read(plain).isPresent())) {
            return Word.LABEL;
        }
        if (Printed.isNumber(plain)
                || Printed.isNumber(PrintedUnit.takeFromCell(plain).rest())) {
            return Word.NUMBER;
        }
        Heading heading = heading(plain);
        if (heading.is(Plain.VALUES) || heading.holdsLabels()) {
            return heading.names(quantity -> quantity.kind() == Quantity.Kind.WEIGHT) ? Word.HEADING : Word.KEY_HEADING;
        }
        return heading.isUnderstood() && !heading.is(Plain.OPEN) ? Word.HEADING : Word.OTHER;
    }
}
