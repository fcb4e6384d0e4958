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
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.value.Printed;
import lightfront.table.value.Printed.Bar;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.UnknownMacros;

/** Reads the cells of one row that hold values, errors and tolerances, and notes which it has used. */
final class ValueCells {
    /** These stand where a value should, and cannot be compared with one. */
    private static final Pattern NO_RESULT = Pattern.compile(
            "(?i)#N/A|[<>≤≥≲≳] ?[-0-9.].*|unbound|not bound|n\\.? ?[bc]\\.?|not converged|diverge(s|nt)|no limit|\\$?Failed|Missing\\[.*");

    private final SubTable subTable;
    private final Columns columns;
    private final Row row;
    private final Set<Integer> used = new HashSet<>();

    ValueCells(SubTable subTable, Columns columns, Row row) {
        this.subTable = subTable;
        this.columns = columns;
        this.row = row;
    }

    static boolean isNoResult(String cell) {
        return NO_RESULT.matcher(cell).matches();
    }

    boolean hasUsed(int column) {
        return used.contains(column);
    }

    /** @param text the cell without its unit */
    Printed value(int column, String text) {
        return number(column, text)
                .orElseThrow(() -> new Refusal(
                        subTable.lineOf(row, column),
                        "under " + Markup.quoted(columns.name(column)) + ", "
                                + UnknownMacros.complaint(row.text(column), "is not a number")));
    }

    private Optional<Printed> number(int column, String text) {
        return Refusal.at(
                subTable.lineOf(row, column),
                "under " + Markup.quoted(columns.name(column)) + ", ",
                () -> Printed.parse(text));
    }

    Printed operand(int column) {
        used.add(column);
        return number(column, row.text(column))
                .orElseThrow(() ->
                        new Refusal(row.line(), "a value is formed from column " + (column + 1) + ", which is blank"));
    }

    /** The errors in some columns as one, in the measure of a value. */
    Optional<Bar> errors(List<Integer> errorColumns, Printed value, PrintedUnit unit) {
        Optional<Bar> all = Optional.empty();
        for (int column : errorColumns) {
            Optional<Bar> one = error(column, value, unit);
            all = all.isPresent() && one.isPresent()
                    ? Optional.of(all.get().and(one.get()))
                    : one.isPresent() ? one : all;
        }
        return all;
    }

    private Optional<Bar> error(int column, Printed value, PrintedUnit unit) {
        Heading heading = columns.get(column);
        String kind = ((Heading.Errors) heading.role()).kind();
        String cell = row.cell(column).span() == Cell.Span.LEFT ? "" : row.text(column);
        boolean percent = cell.endsWith("%");
        boolean lastDigits = cell.matches("\\([0-9]+\\)");
        Optional<Printed> number =
                number(column, cell.replaceAll("^(±|\\+/?-|\\((?=[0-9.]+\\)$))| ?%$|(?<=^\\([0-9.]{1,20})\\)$", ""));
        if (number.isEmpty()) {
            return Optional.empty();
        }
        boolean oneSide = kind.endsWith("+") || kind.endsWith("-");
        double printed = number.get().value();
        if (!Double.isFinite(printed) || (printed < 0 && !oneSide)) {
            throw new Refusal(row.line(), "the error " + Markup.quoted(cell) + " is negative or not finite");
        }
        if (heading.unit().isPhysical() && !heading.unit().symbol().equals(unit.symbol()) && !unit.isPhysical()) {
            throw new Refusal(
                    row.line(),
                    "the error under " + Markup.quoted(heading.name()) + " has a unit, and its value has none");
        }
        used.add(column);
        PrintedUnit own = heading.unit().and(new PrintedUnit(1, unit.symbol()));
        double size = Math.abs(printed)
                * (percent
                        ? Math.abs(value.value()) / 100
                        : lastDigits
                                ? 2 * value.halfUnit()
                                : heading.unit().equals(PrintedUnit.NONE) ? 1 : unit.factor(1) / own.factor(1));
        boolean above = oneSide && kind.endsWith("+") && printed >= 0;
        return Optional.of(new Bar(!oneSide || above ? size : 0, above ? 0 : size));
    }

    OptionalDouble tolerance(int column) {
        return columns.describing(column, Heading.Plain.TOLERANCES).stream()
                .filter(i -> number(i, row.text(i)).isPresent())
                .mapToDouble(i -> Refusal.at(row.line(), "", () -> Printed.parseTolerance(row.text(i))))
                .findFirst();
    }
}
