package lightfront.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.document.Row;
import lightfront.settings.Origin;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Subject;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.Refusal;
import lightfront.table.value.StateLabel;

/** What one row, with all that stands above it, says about each of its values: quantity, settings and state. */
final class RowMeaning {
    private static final Comparator<StateLabel> TERMS_FIRST = Comparator.<StateLabel, Boolean>comparing(
                    label -> !label.settled().isWhole())
            .thenComparing(label -> label.named().isPresent());

    private final BodyReader body;
    private final SubTable table;
    private final Columns columns;
    private final Row row;
    private final Map<Integer, LabelCells.Said> said = new HashMap<>();

    /** A state, and the labels of the row that do not fit it. */
    record Labelled(StateLabel label, List<StateLabel> against) {}

    RowMeaning(BodyReader body, Row row) {
        this.body = body;
        this.table = body.table();
        this.columns = body.columns();
        this.row = row;
    }

    LabelCells.Said cell(int column) {
        return said.computeIfAbsent(column, i -> LabelCells.read(table.heading(i), row.text(i), table.lineOf(row, i)));
    }

    boolean hasRead(int column) {
        return said.containsKey(column);
    }

    /** The column's heading with its quantity and measure, which the row, a sub-heading or the caption may have to supply. */
    Optional<Heading> heading(int column) {
        Heading heading = table.heading(column);
        Optional<Subject> subject =
                body.subHeadings().at(column).subject().or(() -> body.around().subject());
        if (heading.is(Plain.OPEN)) {
            return columns.describing(column, Plain.QUANTITIES)
                    .map(i -> columns.lexicon().heading(row.text(i)))
                    .map(ofRow -> ofRow.saying(ofRow.says().from(new Origin("heading", row.line()))))
                    .or(() -> subject.flatMap(table.namesDecays() ? Subject::headingOfDecay : Subject::heading))
                    .filter(named -> named.is(Plain.VALUES))
                    .map(heading::completedBy);
        }
        return Optional.of(subject.map(stated -> stated.givingUnit(heading)).orElse(heading));
    }

    /** The nearest first: the value's footnote, its heading, its row, the sub-headings. */
    Facts facts(int column, Heading heading, boolean needsState) {
        Facts says = footnotes(column).over(heading.says());
        for (int i : columns.describing(column)) {
            Heading beside = table.heading(i);
            boolean aboutState = beside.holdsLabels() || beside.role() instanceof Heading.QuantumNumber;
            if (!aboutState || needsState || LabelSyntax.isLabel(row.text(i))) {
                says = says.over(footnotes(i)).over(cell(i).says());
            }
            if (beside.describesRow()) {
                says = says.over(beside.says().withoutLabels());
            }
        }
        Facts comment = Facts.of(row.comment(), new Origin("comment", row.line()));
        Facts above = body.subHeadings().at(column).says();
        return says.over(comment.withoutLabels()).over(needsState ? above : above.withoutLabels());
    }

    /** Those on the cell, and on its heading unless the column is about something else. */
    private Facts footnotes(int column) {
        List<String> marks = new ArrayList<>(row.cell(column).marks());
        if (table.heading(column).holdsValues() || table.heading(column).describesRow()) {
            marks.addAll(table.marks().get(column));
        }
        return Footnotes.of(marks, body.around(), body.accounts());
    }

    /** What stands in place of the row's cutoff, such as "ETPT"; empty in an ordinary row. */
    String name(int column) {
        return columns.describing(column).stream()
                .filter(i -> table.heading(i).holdsParameter())
                .map(i -> cell(i).name())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A whole term settles the state, and the other labels are checked against it. Partial ones add up. */
    Labelled state(int column, Facts says, boolean needsState) {
        StateLabel all = StateLabel.NONE;
        List<StateLabel> against = new ArrayList<>();
        for (StateLabel label : says.labels().stream().sorted(TERMS_FIRST).toList()) {
            if (all.contradicts(label)) {
                against.add(label);
            } else {
                all = all.over(label);
            }
        }
        all = (needsState ? withCaption(all) : all).settled();
        int line = table.lineOf(row, column);
        boolean besideLabels =
                columns.describing(column).stream().map(table::heading).anyMatch(Heading::holdsLabels);
        if (all.isEmpty() && needsState && besideLabels) {
            throw new Refusal(line, "the row has a value and no term");
        }
        if (!all.existsInSomeScheme()) {
            throw new Refusal(
                    line,
                    "a state with " + all
                            + " does not exist: a term needs J between |L-S| and L+S, and the parities of its L and S");
        }
        return new Labelled(all, against);
    }

    /** A caption's "triplets" completes a row's label. A particle in a caption is more often one that was fitted. */
    private StateLabel withCaption(StateLabel own) {
        StateLabel outer = ofCaption();
        boolean completes =
                !own.isWhole() && own.named().isEmpty() && outer.named().isEmpty() && !own.contradicts(outer);
        if (own.isEmpty() || (completes && !own.parts().isEmpty())) {
            return own.over(outer);
        }
        return outer.particle()
                .filter(family -> !family.isNamed() && own.particle().isEmpty())
                .map(own::with)
                .orElse(own);
    }

    /** The state that the caption names. A whole term is taken only where the rows differ in something else. */
    private StateLabel ofCaption() {
        StateLabel label = body.around().says().label();
        boolean rowsDiffer = table.rows().size() == 1
                || table.has(
                        heading -> heading.describesRow() || !heading.says().isEmpty());
        return !label.settled().isWhole() || rowsDiffer ? label : StateLabel.NONE;
    }
}
