package lightfront.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.problem.Quantity;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.Facts;
import lightfront.table.value.Contradiction;
import lightfront.table.value.Entry;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.Printed;
import lightfront.table.value.Printed.Bar;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Unchecked;

/** Gives every cell of one row of values its account. What nothing has used by the end is unchecked. */
final class RowReader {
    /** "1,05" or "1,05 ± 0,02". */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^.]*[0-9],[0-9][^.]*");

    private final BodyReader body;
    private final SubTable table;
    private final Columns columns;
    private final Accounts accounts;
    private final Row row;
    private final RowMeaning meaning;
    private final ValueCells numbers;
    /** The values of one state share an index. */
    private final Map<List<Object>, Integer> states = new HashMap<>();

    private String rowName;

    RowReader(BodyReader body, Row row) {
        this.body = body;
        this.table = body.table();
        this.columns = body.columns();
        this.accounts = body.accounts();
        this.row = row;
        this.meaning = new RowMeaning(body, row);
        this.numbers = new ValueCells(table, row);
        this.rowName = "line " + row.line();
    }

    void read() {
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            Cell cell = row.cell(column);
            if (NumberSyntax.isNoValue(cell.text())) {
                continue;
            }
            if (table.heading(column).holdsValues() && (cell.span() != Cell.Span.LEFT || sharesQuantity(column))) {
                value(column);
            } else if (cell.span() == Cell.Span.ORIGIN) {
                others.add(column);
            }
        }
        others.forEach(this::other);
        noteIfValueless();
    }

    /** Weights and parities come with a state's name, so they are its values only in a table that has no others. */
    private void noteIfValueless() {
        List<Integer> all = table.where(Heading::holdsValues);
        List<Integer> results = table.where(heading -> heading.holdsValues() && !heading.names(Quantity::isLabel));
        List<Integer> values = results.isEmpty() ? all : results;
        if (!values.isEmpty() && values.stream().map(row::text).allMatch(NumberSyntax::isNoValue)) {
            int shown = values.stream()
                    .filter(i -> !row.cell(i).isBlank())
                    .findFirst()
                    .orElse(values.get(0));
            accounts.valueless.add(new Unchecked(
                    row.line(), "line " + row.line(), table.name(shown), row.text(shown), "the row has no value"));
        }
    }

    /** A value that spans columns holds in each that has the same quantity. */
    private boolean sharesQuantity(int column) {
        Heading left = table.heading(column - 1);
        Heading own = table.heading(column);
        return left.holdsValues()
                && left.named().equals(own.named())
                && !left.name().equals(own.name());
    }

    private void other(int column) {
        Heading heading = table.heading(column);
        String text = row.text(column);
        if (numbers.hasUsed(column) || isLabel(heading, column)) {
            accounts.labels += text.chars().anyMatch(Character::isDigit) ? 1 : 0;
        } else if (heading.holdsErrors()) {
            unchecked(column, Unchecked.SPARE_ERROR);
        } else if (heading.is(Plain.BLANK) && states.isEmpty()) {
            throw new Refusal(
                    row.line(),
                    Markup.quoted(text) + " stands in column " + (column + 1)
                            + ", which has no heading, and the row has no value");
        } else {
            unchecked(column, whyUnchecked(heading));
        }
    }

    private String whyUnchecked(Heading heading) {
        if (heading.is(Plain.QUOTED)) {
            return Unchecked.QUOTED;
        }
        if (heading.is(Plain.BLANK, Plain.SKIPPED)) {
            return heading.is(Plain.BLANK) ? "its column has no heading" : "the column mapping skips it";
        }
        if (columns.lexicon().measured(heading).isPresent()) {
            return "its column holds measured values, and is no quantity of this model";
        }
        return heading.describesRow() ? "it describes no value" : "its column is no quantity of this model";
    }

    /** A decimal number that describes no value may be one that has slipped into the wrong column. */
    private boolean isLabel(Heading heading, int column) {
        if (heading.describesRow()) {
            boolean numeric = heading.holdsParameter() || heading.is(Plain.TRANSFERS);
            return numeric || meaning.hasRead(column) || !Lexicon.holdsDecimal(row.text(column));
        }
        return !heading.holdsErrors()
                && !heading.is(Plain.QUOTED)
                && meaning.cell(column).understood();
    }

    private void unchecked(int column, String reason) {
        accounts.unchecked.add(
                new Unchecked(table.lineOf(row, column), rowName, table.name(column), row.text(column), reason));
    }

    private void value(int column) {
        Optional<Heading> heading = meaning.heading(column);
        String foreign =
                columns.foreignSource(row).orElse(body.subHeadings().at(column).foreign());
        boolean wanted =
                accounts.ofMeasured ? Authorship.isMeasured(table.name(column) + " " + foreign) : foreign.isEmpty();
        Optional<String> quoted = Stream.of(foreign, table.heading(0).is(Plain.OTHER, Plain.BLANK) ? row.text(0) : "")
                .filter(body.quoted()::covers)
                .findFirst();
        if (quoted.isPresent()) {
            accounts.unchecked.add(new Unchecked(
                    table.lineOf(row, column), rowName, quoted.get(), row.text(column), Unchecked.QUOTED));
        } else if (!wanted) {
            unchecked(column, "it stands under " + Markup.quoted(foreign) + ", and is not this model's");
        } else if (heading.isEmpty()) {
            unchecked(column, "nothing says which quantity this is");
        } else if (NumberSyntax.isNoResult(row.text(column))) {
            unchecked(column, "this is no value to compare");
        } else {
            value(column, heading.get());
        }
    }

    private void value(int column, Heading heading) {
        PrintedUnit.Found cell = PrintedUnit.takeFromCell(row.text(column));
        PrintedUnit unit = heading.role() instanceof Heading.Formula formula
                ? new PrintedUnit(formula.scale(), "")
                : cell.unit().and(heading.unit());
        Quantity named = heading.named().orElseThrow().inUnit(unit.isPhysical());
        if (unit.isPhysical() && unit.dimension() != named.dimension()) {
            throw new Refusal(table.lineOf(row, column), named + " cannot be given in " + unit.symbol());
        }
        Printed printed = numbers.value(column, cell.rest());
        Facts says = meaning.facts(column, heading, named.needsState());
        RowMeaning.Labelled state = meaning.state(column, says, named.needsState());
        RowDecay decay = new RowDecay(named, state.label(), columns.lexicon().quantities());
        Optional<String> obstacle = decay.obstacle().filter(any -> named.needsState());
        if (obstacle.isPresent()) {
            name(column, state.label());
            unchecked(column, obstacle.get());
            return;
        }
        accounts.entries.add(entry(
                column, new Heading(heading.name(), heading.role(), decay.quantity(), says, unit), printed, state));
        accounts.columns.add(column);
        accounts.decimalCommas |= DECIMAL_COMMA.matcher(row.text(column)).matches();
    }

    /** @param heading with all that the row and the cell add to it */
    private Entry entry(int column, Heading heading, Printed printed, RowMeaning.Labelled state) {
        int line = table.lineOf(row, column);
        Quantity quantity = heading.named().orElseThrow();
        PrintedUnit unit = heading.unit();
        Facts says = heading.says();

        String name = name(column, state.label());
        boolean binding = quantity.isBindingCoefficient();
        // The row's error is in the unit of B. It is the bar of a B that has no other, and bounds any other level.
        List<Integer> ofRow = quantity.isLevel() ? columns.rowErrors() : List.of();
        Optional<Bar> rowError = numbers.errors(ofRow, printed, binding ? unit : columns.bindingUnit());
        Optional<Bar> bar = printed.bar()
                .or(() -> numbers.errors(columns.errorsOf(column), printed, unit))
                .or(() -> binding ? rowError : Optional.empty());
        List<Printed> operands = numbers.operands(heading);
        double scale = columns.bindingUnit().scale();
        return new Entry(
                index(column, state, line),
                line,
                name,
                table.name(column),
                state.label(),
                says.settings(),
                quantity,
                unit,
                body.saved().filter(saved -> saved.hasRoundedPlanck(table, row)).isPresent(),
                says.transfer()
                        .or(body.around().says()::transfer)
                        .filter(any -> quantity.is(Quantity.Trait.AT_TRANSFER)),
                bar.map(printed::with).orElse(printed),
                rowError.stream().mapToDouble(error -> error.widest() / scale).findAny(),
                numbers.tolerance(columns.describing(column, Plain.TOLERANCES)),
                meaning.name(column),
                operands);
    }

    private String name(int column, StateLabel label) {
        String number = columns.describing(column, Plain.ROW_NUMBER)
                .map(i -> "row " + row.text(i))
                .orElse("");
        String name = Markup.trimmed(number + " " + label + " " + meaning.name(column));
        rowName = name.isEmpty() ? rowName : name;
        return name;
    }

    /** The first value of a state also tells what contradicts it. */
    private int index(int column, RowMeaning.Labelled state, int line) {
        return states.computeIfAbsent(List.of(state.label(), columns.describing(column)), first -> {
            for (StateLabel label : state.against()) {
                accounts.contradictions.add(
                        new Contradiction(line, label.toString(), state.label().toString()));
            }
            return accounts.entries.size();
        });
    }
}
