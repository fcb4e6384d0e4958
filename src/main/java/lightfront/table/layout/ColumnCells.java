package lightfront.table.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Row;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Arrows;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.StateLabel;
import lightfront.table.value.StateLabel.Part;

/**
 * What kind of thing stands in a column.
 *
 * @param all its cell in each row that has a number
 * @param filled those of them that hold something
 */
record ColumnCells(List<Cell> all, List<Cell> filled, Lexicon lexicon) {
    private static final int LONGEST_LABEL = 60;

    static ColumnCells of(List<Row> rows, int column, Lexicon lexicon) {
        List<Cell> all = rows.stream().map(row -> row.cell(column)).toList();
        Predicate<Cell> filled = cell -> !NumberSyntax.isNoValue(cell.text()) && cell.span() != Cell.Span.LEFT;
        return new ColumnCells(all, all.stream().filter(filled).toList(), lexicon);
    }

    boolean isEmpty() {
        return filled.isEmpty();
    }

    boolean any(Predicate<String> test) {
        return filled.stream().map(Cell::text).anyMatch(test);
    }

    boolean mostly(Predicate<String> test) {
        return 2 * filled.stream().map(Cell::text).filter(test).count() > filled.size();
    }

    boolean hasNumber() {
        return any(lexicon::isNumber);
    }

    boolean areNumbers() {
        return hasNumber() && filled.stream().allMatch(lexicon::isNumber);
    }

    boolean areWhole() {
        return hasNumber() && !any(text -> whole(text).isEmpty());
    }

    boolean areAtLeast(int least) {
        return !any(text -> whole(text).filter(number -> number >= least).isEmpty());
    }

    boolean areQuantities() {
        return mostly(lexicon::namesRow);
    }

    /** Such as "2gamma". */
    boolean areProducts() {
        return any(text -> !lexicon.quantities().decayingInto(text).isEmpty());
    }

    boolean areLabels() {
        return mostly(lexicon::isLabel);
    }

    /** Such as J/ψ. */
    boolean areNames() {
        return mostly(text -> lexicon.isLabel(text) && label(text).named().isPresent());
    }

    /** Such as 1^-- or "singlet". */
    boolean areParities() {
        return mostly(text -> lexicon.isLabel(text) && !label(text).parts().containsKey(Part.L));
    }

    /** Also with words beside them, as in "ground state 1^1S_0". */
    boolean holdLabels() {
        return mostly(text -> text.length() < LONGEST_LABEL
                && (lexicon.isLabel(text) || !lexicon.isNumber(text))
                && !lexicon.isQuantity(text)
                && LabelSyntax.takeFrom(text).labels().stream().anyMatch(label -> !label.isEmpty()));
    }

    /** Whether they have the number before a term. */
    boolean nameLevels() {
        return mostly(text -> level(text).isPresent());
    }

    /** Whether clearly most of them are that number of the term in their row. */
    boolean areShellsOf(ColumnCells terms) {
        long agreeing = IntStream.range(0, all.size())
                .filter(i ->
                        whole(all.get(i).text()).equals(level(terms.all.get(i).text())))
                .count();
        return 2 * agreeing > all.size() + 1;
    }

    boolean repeat() {
        return filled.stream().map(Cell::text).distinct().count() < filled.size();
    }

    /** Whether they count up by one, starting anew at 0 or 1 if at all. */
    boolean countUp() {
        if (isEmpty() || !areAtLeast(0)) {
            return false;
        }
        List<Integer> numbers =
                filled.stream().map(cell -> whole(cell.text()).orElseThrow()).toList();
        int first = numbers.get(0);
        return IntStream.range(1, numbers.size()).allMatch(i -> {
            boolean anew = first <= 1 && numbers.get(i) == first && numbers.get(i - 1) > first;
            return anew || numbers.get(i) == numbers.get(i - 1) + 1;
        });
    }

    private static StateLabel label(String text) {
        return Arrows.read(text).orElseGet(() -> Facts.of(text).label());
    }

    private static Optional<Integer> level(String term) {
        return Optional.ofNullable(label(term).parts().get(Part.N));
    }

    private static Optional<Integer> whole(String text) {
        return NumberSyntax.read(text)
                .filter(number -> number.bar().isEmpty() && number.value() == (int) number.value())
                .map(number -> (int) number.value());
    }
}
