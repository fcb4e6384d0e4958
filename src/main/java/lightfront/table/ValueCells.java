package lightfront.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.table.heading.Heading;
import lightfront.table.layout.SubTable;
import lightfront.table.value.Printed;
import lightfront.table.value.Printed.Bar;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.UnknownMacros;

/** Reads the cells of one row that hold values, errors and tolerances, and notes which it has used. */
final class ValueCells {
    /** The marks around "± 0.02", "(2)" or "0.1 %". */
    private static final Pattern AROUND_ERROR =
            Pattern.compile("^(±|\\+/?-|\\((?=[0-9.]+\\)$))| ?%$|(?<=^\\([0-9.]{1,20})\\)$");

    private final SubTable table;
    private final Row row;
    private final Set<Integer> used = new HashSet<>();

    ValueCells(SubTable table, Row row) {
        this.table = table;
        this.row = row;
    }

    boolean hasUsed(int column) {
        return used.contains(column);
    }

    /** @param text the cell without its unit */
    Printed value(int column, String text) {
        return number(column, text)
                .orElseThrow(() -> new Refusal(
                        table.lineOf(row, column),
                        under(column) + UnknownMacros.complaint(row.text(column), "is not a number")));
    }

    private Optional<Printed> number(int column, String text) {
        return Refusal.at(table.lineOf(row, column), under(column), () -> Printed.parse(text));
    }

    private String under(int column) {
        return "under " + Markup.quoted(table.name(column)) + ", ";
    }

    /** The numbers from which a difference or a percentage was formed; none for any other value. */
    List<Printed> operands(Heading heading) {
        return heading.role() instanceof Heading.Formula formula
                ? List.of(operand(formula.first()), operand(formula.second()))
                : List.of();
    }

    private Printed operand(int column) {
        used.add(column);
        return number(column, row.text(column))
                .orElseThrow(() ->
                        new Refusal(row.line(), "a value is formed from column " + (column + 1) + ", which is blank"));
    }

    /** The errors in some columns as one, in the measure of a value. */
    Optional<Bar> errors(List<Integer> errorColumns, Printed value, PrintedUnit unit) {
        return errorColumns.stream()
                .flatMap(column -> error(column, value, unit).stream())
                .reduce(Bar::and);
    }

    private Optional<Bar> error(int column, Printed value, PrintedUnit unit) {
        String cell = row.cell(column).span() == Cell.Span.LEFT ? "" : row.text(column);
        Heading heading = table.heading(column);
        return number(column, AROUND_ERROR.matcher(cell).replaceAll("")).map(printed -> {
            used.add(column);
            return sides(heading, printed.value(), cell).times(worth(heading, cell, value, unit));
        });
    }

    /** A negative number in a column for one side lies below, whichever side that is. */
    private Bar sides(Heading heading, double error, String cell) {
        String kind = ((Heading.Errors) heading.role()).kind();
        boolean oneSide = kind.endsWith("+") || kind.endsWith("-");
        if (!Double.isFinite(error) || (error < 0 && !oneSide)) {
            throw new Refusal(row.line(), "the error " + Markup.quoted(cell) + " is negative or not finite");
        }
        if (!oneSide) {
            return new Bar(error, error);
        }
        return kind.endsWith("+") && error >= 0 ? new Bar(error, 0) : new Bar(0, Math.abs(error));
    }

    /** What 1 in a cell of errors is in the unit of its value. */
    private double worth(Heading heading, String cell, Printed value, PrintedUnit unit) {
        if (heading.unit().isPhysical() && !unit.isPhysical()) {
            throw new Refusal(
                    row.line(),
                    "the error under " + Markup.quoted(heading.name()) + " has a unit, and its value has none");
        }
        if (cell.endsWith("%")) {
            return Math.abs(value.value()) / 100;
        }
        if (cell.matches("\\([0-9]+\\)")) {
            return 2 * value.halfUnit();
        }
        PrintedUnit own = heading.unit().and(new PrintedUnit(1, unit.symbol()));
        return heading.unit().equals(PrintedUnit.NONE) ? 1 : unit.factor(1) / own.factor(1);
    }

    OptionalDouble tolerance(Optional<Integer> column) {
        return column.stream()
                .filter(i -> number(i, row.text(i)).isPresent())
                .mapToDouble(i -> Refusal.at(row.line(), "", () -> Printed.parseTolerance(row.text(i))))
                .findFirst();
    }
}
