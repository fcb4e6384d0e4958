package lightfront.table.heading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.problem.Quantity;
import lightfront.settings.Origin;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.prose.Facts;
import lightfront.table.value.PrintedUnit;

/** What each column is, in place of the headings: {@code -,term,B(jz=0),B(jz=1)}. */
public final class ColumnMapping {
    private static final Pattern FORMULA =
            Pattern.compile("(difference|percent)\\(([1-9][0-9]?)[-/]([1-9][0-9]?)(?:\\*(1e[0-9]))?\\)");

    private final List<Heading> columns;

    private ColumnMapping(List<Heading> columns) {
        this.columns = columns;
    }

    public static ColumnMapping parse(String list) {
        List<Heading> columns = new ArrayList<>();
        for (String item : list.split(",(?![^()]*\\))", -1)) {
            columns.add(item(item.strip()));
        }
        for (Heading column : columns) {
            if (column.role() instanceof Heading.Formula formula
                    && Math.max(formula.first(), formula.second()) >= columns.size()) {
                throw new BadInputException("columns", "refers to a column beyond its last");
            }
        }
        return new ColumnMapping(List.copyOf(columns));
    }

    private static Heading item(String text) {
        Matcher formula = FORMULA.matcher(text);
        if (formula.matches()) {
            return new Heading(
                    text,
                    new Heading.Formula(
                            Integer.parseInt(formula.group(2)) - 1,
                            Integer.parseInt(formula.group(3)) - 1,
                            formula.group(4) == null ? 1 : Double.parseDouble(formula.group(4))),
                    formula.group(1).equals("percent") ? Quantity.PERCENT : Quantity.DIFFERENCE,
                    Facts.NONE,
                    PrintedUnit.NONE);
        }
        Heading heading = HeadingSyntax.read(Markup.plain(text), 0);
        if (text.matches("|-|_|ignore|skip")) {
            return heading.as(Plain.SKIPPED);
        }
        if (heading.is(Plain.OTHER)
                || heading.is(Plain.UNCLEAR)
                || !heading.says().doubts().isEmpty()) {
            throw new BadInputException(
                    "columns",
                    "has " + Markup.quoted(text)
                            + "; use term, B, M2, M, B_s, B_t, C_hf, error, a parameter, or - to skip");
        }
        heading = new Heading(
                text,
                heading.role(),
                heading.quantity(),
                heading.says().from(new Origin("column mapping", 0)),
                heading.unit());
        return switch (Markup.key(text)) {
            case "row" -> heading.as(Plain.ROW_NUMBER);
            case "c" -> heading.of(Quantity.CHARGE_PARITY);
            case "h" -> heading.of(Quantity.T_PARITY);
            default -> heading;
        };
    }

    public List<Heading> columns() {
        return columns;
    }

    /** An item under the heading that it replaces, whose settings and state hold where the item names none. */
    public Heading over(int column, Heading printed) {
        Heading item = columns.get(column);
        Facts below = printed.says();
        boolean keeps = item.holdsValues() && !(item.role() instanceof Heading.Formula);
        return new Heading(
                printed.name().isEmpty() ? item.name() : printed.name(),
                item.role(),
                item.quantity(),
                keeps
                        ? item.says()
                                .over(new Facts(
                                        below.settings(),
                                        item.says().labels().isEmpty() ? below.labels() : List.of(),
                                        below.transfer(),
                                        List.of(),
                                        ""))
                        : item.says(),
                keeps
                                && item.unit().equals(PrintedUnit.NONE)
                                && item.quantity() == printed.quantity()
                                && printed.is(Plain.VALUES)
                        ? printed.unit()
                        : item.unit());
    }
}
