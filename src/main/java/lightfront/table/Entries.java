package lightfront.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.table.Heading.Plain;
import lightfront.table.Printed.Bar;

/** Gives every cell of one row of values its account. What nothing has used by the end is unchecked. */
final class Entries {
    private final Body body;
    private final Columns columns;
    private final Accounts accounts;
    private final Row row;
    private final boolean[] used;
    private final ValueCells numbers;
    private final Map<Integer, RowCells.Said> said = new HashMap<>();
    /** The values of one state share an index, and a contradiction among its labels is told once. */
    private final Map<List<Object>, Integer> states = new HashMap<>();

    private String name;

    Entries(Body body, Row row) {
        this.body = body;
        this.columns = body.columns();
        this.accounts = body.accounts();
        this.row = row;
        this.used = new boolean[Math.max(columns.size(), row.cells().size())];
        this.numbers = new ValueCells(columns, row, used);
        this.name = "line " + row.line();
    }

    void read() {
        List<Integer> values = columns.where(Heading::holdsValues);
        int before = accounts.entries.size();
        List<Integer> read = values.stream().filter(this::value).toList();
        for (int i = 0; i < used.length; i++) {
            Cell cell = row.cell(i);
            boolean describes = i < columns.size()
                    && (columns.get(i).describesRow()
                            || columns.get(i).is(Plain.INDEX)
                            || columns.get(i).is(Plain.ROW_NUMBER)
                            || columns.get(i).is(Plain.RECORD)
                            || columns.get(i).is(Plain.VERSION)
                            || columns.get(i).is(Plain.TOLERANCES));
            if (read.contains(i) || cell.span() != Cell.Span.ORIGIN || NumberSyntax.isNoValue(cell.text())) {
                continue;
            }
            if (used[i]
                    || describes
                    || (i < columns.size()
                            && !(columns.get(i).role() instanceof Heading.Errors)
                            && said(i).understood())) {
                accounts.labels += cell.text().chars().anyMatch(Character::isDigit) ? 1 : 0;
            } else if (i < columns.size() && columns.get(i).is(Plain.BLANK) && accounts.entries.size() == before) {
                throw new Refusal(
                        row.line(),
                        Markup.quoted(cell.text()) + " stands in column " + (i + 1)
                                + ", which has no heading, and the row has no value");
            } else {
                unchecked(i, reason(i));
            }
        }
    }

    private String reason(int column) {
        Heading heading = columns.get(column);
        if (heading.role() instanceof Heading.Errors) {
            return "this error belongs to no value that is checked, or to one with an error of its own";
        }
        return heading.is(Plain.SKIPPED)
                ? "the column mapping skips it"
                : heading.is(Plain.BLANK) ? "its column has no heading" : "its column is no quantity of this model";
    }

    private void unchecked(int column, String reason) {
        accounts.unchecked.add(
                new Unchecked(body.panel().lineOf(row, column), name, columns.name(column), row.text(column), reason));
    }

    private RowCells.Said said(int column) {
        return said.computeIfAbsent(
                column,
                i -> RowCells.read(columns.get(i), row.text(i), body.panel().lineOf(row, i)));
    }

    /** Returns whether the cell has found its account. */
    private boolean value(int column) {
        Cell cell = row.cell(column);
        if (NumberSyntax.isNoValue(cell.text()) || (cell.span() == Cell.Span.LEFT && !sharesQuantity(column))) {
            return false;
        }
        int line = body.panel().lineOf(row, column);
        Optional<Heading> meaning = meaning(column);
        String foreign = body.foreign(row, column);
        if (meaning.isEmpty() || !foreign.isEmpty() || ValueCells.isNoResult(cell.text())) {
            unchecked(
                    column,
                    !foreign.isEmpty()
                            ? "it stands under " + Markup.quoted(foreign) + ", and is not this model's"
                            : meaning.isEmpty()
                                    ? "nothing says which quantity this is"
                                    : "this is no value to compare");
            return true;
        }
        Measure.Found unit = Measure.takeFromCell(cell.text());
        Heading heading = meaning.get();
        Measure measure = unit.measure().and(heading.measure());
        Quantity quantity = heading.named()
                .map(q -> q == Quantity.BINDING && measure.isPhysical() ? Quantity.BINDING_ENERGY : q)
                .orElseThrow();
        if (measure.isPhysical() && measure.dimension() != quantity.dimension()) {
            throw new Refusal(line, quantity + " cannot be given in " + measure.unit());
        }
        Printed printed = new ValueCells(columns, new Row(line, row.cells()), used)
                .number(column, unit.rest())
                .orElseThrow();
        String remark = columns.describing(column).stream()
                .map(i -> said(i).name())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        Statement says = statement(column, heading, quantity);
        StateLabel label = quantity.needsState() || !says.labels().isEmpty()
                ? label(column, says, quantity, line)
                : StateLabel.NONE;
        name = Stream.of(rowNumber(column), label.toString(), remark)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));

        Optional<Bar> rowError = quantity.isLevel()
                ? numbers.errors(
                        columns.rowErrors(), printed, quantity.isBindingCoefficient() ? measure : body.bindingMeasure())
                : Optional.empty();
        Optional<Bar> beside = printed.bar().isPresent()
                ? Optional.empty()
                : numbers.errors(columns.errorsOf(column), printed, measure)
                        .or(() -> rowError.filter(any -> quantity.isBindingCoefficient()));
        List<Printed> operands = columns.get(column).role() instanceof Heading.Formula formula
                ? List.of(numbers.operand(formula.first()), numbers.operand(formula.second()))
                : List.of();
        accounts.entries.add(new Entry(
                states.computeIfAbsent(List.of(label, columns.describing(column)), state -> accounts.entries.size()),
                line,
                name,
                label,
                says.settings(),
                quantity,
                columns.get(column).role() instanceof Heading.Formula formula
                        ? new Measure(formula.scale(), "")
                        : measure,
                says.transfer()
                        .or(() -> body.around().says().transfer())
                        .filter(any -> quantity == Quantity.FORM_FACTOR),
                beside.map(printed::with).orElse(printed),
                rowError.stream()
                        .mapToDouble(bar -> bar.widest() / body.bindingMeasure().scale())
                        .findAny(),
                numbers.tolerance(columns.describing(column)),
                remark,
                operands));
        accounts.columns.add(column);
        name = name.isEmpty() ? "line " + row.line() : name;
        return true;
    }

    /** A value that spans columns holds in each that has the same quantity. */
    private boolean sharesQuantity(int column) {
        return columns.get(column - 1).holdsValues()
                && columns.get(column - 1).quantity() == columns.get(column).quantity()
                && !columns.get(column - 1).name().equals(columns.get(column).name());
    }

    private String rowNumber(int column) {
        return columns.describing(column).stream()
                .filter(i -> columns.get(i).is(Plain.ROW_NUMBER))
                .map(i -> "row " + row.text(i))
                .findFirst()
                .orElse("");
    }

    /** The heading with its quantity and measure, which the row, a sub-heading or the caption may have to supply. */
    private Optional<Heading> meaning(int column) {
        Heading heading = columns.get(column);
        Optional<Heading> subject =
                body.subHeading(column).subject().or(() -> body.around().subject());
        if (heading.is(Plain.OPEN)) {
            Optional<Integer> names = columns.describing(column).stream()
                    .filter(i -> columns.get(i).is(Plain.QUANTITIES))
                    .findFirst();
            return (names.isPresent() ? names.map(i -> HeadingSyntax.read(row.text(i), row.line())) : subject)
                    .filter(named -> named.is(Plain.VALUES))
                    .map(named -> new Heading(
                            heading.name(),
                            Plain.VALUES,
                            named.quantity(),
                            heading.says().over(named.says()),
                            heading.measure().and(named.measure())));
        }
        // "Masses in MeV" gives its unit to a column that names none.
        Measure stated = subject.map(Heading::measure).orElse(Measure.NONE);
        boolean applies = heading.measure().unit().isEmpty()
                && stated.isPhysical()
                && stated.dimension() == heading.named().orElseThrow().dimension()
                && subject.flatMap(Heading::named)
                        .map(named -> named == heading.quantity())
                        .orElse(true);
        return Optional.of(
                applies
                        ? new Heading(
                                heading.name(),
                                heading.role(),
                                heading.quantity(),
                                heading.says(),
                                heading.measure().and(stated))
                        : heading);
    }

    /** The nearest first: the value's footnote, its heading, its row, the sub-headings. */
    private Statement statement(int column, Heading heading, Quantity quantity) {
        Statement says = body.footnotes(row.cell(column).marks())
                .over(body.footnotes(body.panel().marks().get(column)))
                .over(heading.says());
        for (int i : columns.describing(column)) {
            if (columns.get(i).describesRow()) {
                says = says.over(columns.get(i).says().withLabels(List.of()))
                        .over(body.footnotes(body.panel().marks().get(i)));
            }
            boolean aboutState =
                    columns.get(i).is(Plain.TERMS) || columns.get(i).role() instanceof Heading.QuantumNumber;
            if (!aboutState || quantity.needsState() || LabelSyntax.isLabel(row.text(i))) {
                says = says.over(body.footnotes(row.cell(i).marks())).over(said(i).says());
            }
        }
        if (!row.comment().isEmpty()) {
            says = says.over(Statement.of(row.comment(), new Origin("comment", row.line()))
                    .withLabels(List.of()));
        }
        Statement above = body.subHeading(column).says();
        return says.over(quantity.needsState() ? above : above.withLabels(List.of()));
    }

    private StateLabel label(int column, Statement says, Quantity quantity, int line) {
        List<StateLabel> labels = new ArrayList<>(says.labels());
        labels.sort(Comparator.comparing(label -> label.term().isEmpty()));
        StateLabel all = StateLabel.NONE;
        List<StateLabel> against = new ArrayList<>();
        for (StateLabel label : labels) {
            if (all.contradicts(label)) {
                against.add(label);
            } else if (all.term().isEmpty()) {
                all = all.over(label);
            }
        }
        StateLabel outer = body.outerLabel();
        if (quantity.needsState() && all.term().isEmpty() && !all.contradicts(outer)) {
            all = all.over(outer);
        }
        if (all.isEmpty()
                && quantity.needsState()
                && columns.describing(column).stream()
                        .anyMatch(i -> columns.get(i).is(Plain.TERMS))) {
            throw new Refusal(line, "the row has a value and no term");
        }
        if (!all.isEmpty() && all.term().isEmpty() && all.shellHolding(1, 0).isEmpty()) {
            throw new Refusal(
                    line,
                    "a state with " + all
                            + " does not exist: a term needs L below the shell number, and J between |L-S| and L+S");
        }
        if (!states.containsKey(List.of(all, columns.describing(column)))) {
            for (StateLabel label : against) {
                accounts.contradictions.add(new Contradiction(line, all.toString(), label.toString(), all.toString()));
            }
        }
        return all;
    }
}
