package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.problem.Quantity;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.HeadingSyntax;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.SettingText;
import lightfront.table.value.StateLabel;

/** Settles a column's role by its cells. A heading can mislead: "state" may number the rows, and terms may stand under any name. */
public final class ColumnRoles {
    private final List<Heading> headings;
    private final List<Row> rows;
    private final Lexicon lexicon;

    private ColumnRoles(SubTable subTable, Lexicon lexicon) {
        this.headings = new ArrayList<>(subTable.headings());
        this.rows = subTable.rows().stream().filter(lexicon::hasNumber).toList();
        this.lexicon = lexicon;
    }

    /** @param own whether the file is this program's own output, whose weights and perturbation theory can be checked */
    public static List<Heading> settle(SubTable subTable, boolean mapped, boolean own, Lexicon lexicon) {
        ColumnRoles contents = new ColumnRoles(subTable, lexicon);
        for (int i = 0; i < contents.headings.size(); i++) {
            Heading heading = contents.headings.get(i);
            contents.headings.set(
                    i,
                    mapped ? contents.mapped(i, heading) : inOwnUnit(heading.as(contents.role(i, heading, own)), own));
        }
        if (!mapped) {
            IntStream.range(0, contents.headings.size()).forEach(contents::settleShell);
        }
        return contents.headings;
    }

    /** The unit that our own output records is that of its physical fields alone. */
    private static Heading inOwnUnit(Heading heading, boolean own) {
        boolean natural = own
                && heading.is(Plain.VALUES)
                && !heading.name().startsWith("physical")
                && heading.named()
                        .filter(quantity -> quantity.dimension() == 1 && quantity != Quantity.BINDING_ENERGY)
                        .isPresent();
        return natural ? heading.in(new PrintedUnit(1, "m")) : heading;
    }

    private List<Cell> cells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !NumberSyntax.isNoValue(cell.text()) && cell.span() != Cell.Span.LEFT)
                .toList();
    }

    private boolean mostly(int column, Predicate<Cell> test) {
        return 2 * cells(column).stream().filter(test).count() > cells(column).size();
    }

    private boolean hasLabel(Cell cell) {
        return lexicon.isLabel(cell)
                || (!lexicon.isNumber(cell)
                        && cell.text().length() < 60
                        && !LabelSyntax.takeFrom(cell.text()).labels().isEmpty()
                        && !lexicon.isQuantity(cell));
    }

    private boolean isParities(Cell cell) {
        return lexicon.isLabel(cell) && !partsOf(cell).containsKey(StateLabel.Part.L);
    }

    private static Map<StateLabel.Part, Integer> partsOf(Cell cell) {
        return Facts.of(cell.text(), Origin.DEFAULT).label().parts();
    }

    private Heading mapped(int column, Heading heading) {
        boolean termless = headings.stream().noneMatch(other -> other.is(Plain.TERMS));
        if (heading.is(Plain.SKIPPED) && termless && mostly(column, lexicon::isLabel)) {
            return heading.as(Plain.TERMS);
        }
        return (heading.is(Plain.SKIPPED) || heading.is(Plain.TERMS)) && counts(column)
                ? heading.as(Plain.INDEX)
                : heading;
    }

    private Heading.Role role(int column, Heading heading, boolean own) {
        boolean numbers = cells(column).stream().anyMatch(lexicon::isNumber);
        boolean whole =
                cells(column).stream().allMatch(cell -> wholeNumber(cell).isPresent());
        if (heading.is(Plain.VALUES)) {
            boolean ours =
                    heading.named().filter(q -> q.isLevel() || q.isObservable()).isPresent();
            // Beside J, an M of whole numbers is its projection.
            if (heading.quantity() == Quantity.MASS
                    && whole
                    && numbers
                    && cells(column).stream().allMatch(cell -> cell.text().length() < 3)
                    && headings.stream().anyMatch(other -> other.name().equalsIgnoreCase("J"))) {
                return new Heading.Parameter(PositroniumCatalogue.JZ, false);
            }
            if (heading.quantity() == Quantity.MASS
                    && !numbers
                    && mostly(
                            column,
                            cell -> SettingText.value(PositroniumCatalogue.MASS, cell.text())
                                    .isPresent())) {
                return new Heading.Parameter(PositroniumCatalogue.MASS, false);
            }
            return ours || own ? Plain.VALUES : Plain.OTHER;
        }
        if (heading.role() instanceof Heading.Parameter parameter) {
            // A column "method" may say whose results the rows are, and a column "unit" may hold any.
            boolean named = parameter.setting().equals(PositroniumCatalogue.UNIT)
                    || cells(column).stream().anyMatch(cell -> HeadingSyntax.isOurs(cell.text()));
            boolean any = cells(column).stream()
                    .anyMatch(cell ->
                            SettingText.value(parameter.setting(), cell.text()).isPresent());
            return named && !any && !cells(column).isEmpty() ? Plain.OTHER : parameter;
        }
        if (heading.role() instanceof Heading.QuantumNumber number) {
            return mostly(
                                    column,
                                    cell -> LabelSyntax.value(number.name(), cell.text())
                                            .isPresent())
                            || (whole && numbers)
                            || cells(column).isEmpty()
                    ? new Heading.QuantumNumber(
                            number.name(),
                            cells(column).stream().anyMatch(cell -> cell.text().equals("+"))
                                    || (cells(column).isEmpty()
                                            && Markup.key(number.name()).matches("π?[pc]|.*parity")
                                            && !own))
                    : Plain.OTHER;
        }
        if (heading.is(Plain.TERMS) && numbers && cells(column).stream().allMatch(lexicon::isNumber)) {
            return own && whole ? Plain.RECORD : whole ? Plain.INDEX : Plain.OTHER;
        }
        boolean unnamed = heading.is(Plain.BLANK)
                || heading.is(Plain.OTHER)
                || heading.is(Plain.INDEX)
                || heading.is(Plain.QUANTITIES)
                || (heading.is(Plain.OPEN) && !numbers);
        if (unnamed && mostly(column, lexicon::namesRow)) {
            return Plain.QUANTITIES;
        }
        boolean second = headings.stream().anyMatch(other -> other.is(Plain.TERMS));
        // Beside the terms only labels of another kind count, since whole ones may be what a state mixes with.
        if (unnamed && mostly(column, second && !heading.is(Plain.BLANK) ? this::isParities : this::hasLabel)) {
            return Plain.TERMS;
        }
        if (heading.is(Plain.BLANK) || heading.is(Plain.INDEX)) {
            return whole && numbers && (column == 0 || heading.is(Plain.INDEX))
                    ? Plain.INDEX
                    : heading.is(Plain.BLANK) ? Plain.BLANK : Plain.OTHER;
        }
        return (heading.is(Plain.OPEN) && !numbers) || heading.is(Plain.QUANTITIES) ? Plain.OTHER : heading.role();
    }

    /** The n of a table is the shell, or the number of the row, or with no state to go with it the points of a grid. */
    private void settleShell(int column) {
        Heading heading = headings.get(column);
        if (!(heading.role() instanceof Heading.QuantumNumber number)
                || !Markup.key(number.name()).equals("n")) {
            return;
        }
        List<Integer> terms = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).is(Plain.TERMS))
                .boxed()
                .toList();
        Optional<Integer> term = terms.stream()
                .filter(i -> i > column)
                .findFirst()
                .or(() -> terms.stream().reduce((a, b) -> b));
        boolean whole =
                term.isPresent() && mostly(term.get(), cell -> partsOf(cell).containsKey(StateLabel.Part.N));
        boolean otherNumbers = term.isPresent()
                || headings.stream()
                        .anyMatch(other -> !other.says().labels().isEmpty()
                                || (other.role() instanceof Heading.QuantumNumber part
                                        && part.name().matches("(?i)[lsj]|2s.*|spin")));
        boolean stateless = headings.stream()
                .noneMatch(other -> other.holdsValues()
                        && other.named().map(Quantity::needsState).orElse(true));
        boolean large =
                cells(column).stream().allMatch(cell -> wholeNumber(cell).orElse(0L) >= 5);
        if (number.name().equals("N")
                && large
                && (whole
                        || stateless
                        || headings.stream()
                                .anyMatch(other -> other.says().label().term().isPresent()))) {
            headings.set(column, heading.as(Plain.GRIDS));
        } else if ((whole || !otherNumbers) && counts(column)) {
            headings.set(column, heading.as(Plain.INDEX));
        } else if (whole ? !isMostlyShell(column, term.orElseThrow()) : !otherNumbers && !repeats(column)) {
            headings.set(column, heading.as(Plain.OTHER));
        }
    }

    private boolean isMostlyShell(int column, int term) {
        return 2
                        * rows.stream()
                                .filter(row -> wholeNumber(row.cell(column))
                                        .map(Long::intValue)
                                        .equals(Optional.ofNullable(
                                                partsOf(row.cell(term)).get(StateLabel.Part.N))))
                                .count()
                > rows.size() + 1;
    }

    /** Whether the numbers start 1, 1, as the shells of a whole spectrum do. */
    private boolean repeats(int column) {
        List<Cell> cells = cells(column);
        return cells.size() > 1
                && cells.stream().map(Cell::text).distinct().count() < cells.size()
                && headings.stream().noneMatch(other -> other.role() instanceof Heading.Parameter);
    }

    /** Whether the cells count up by one, starting anew at 0 or 1 if at all. */
    private boolean counts(int column) {
        List<Long> numbers = cells(column).stream()
                .map(cell -> wholeNumber(cell).orElse(-9L))
                .toList();
        return !numbers.isEmpty()
                && numbers.get(0) >= 0
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1
                                || (numbers.get(i).equals(numbers.get(0))
                                        && numbers.get(i - 1) > numbers.get(0)
                                        && numbers.get(0) <= 1));
    }

    private static Optional<Long> wholeNumber(Cell cell) {
        return NumberSyntax.read(cell.text())
                .filter(number -> number.bar().isEmpty()
                        && number.value() == Math.rint(number.value())
                        && Math.abs(number.value()) < 1e9)
                .map(number -> (long) number.value());
    }
}
