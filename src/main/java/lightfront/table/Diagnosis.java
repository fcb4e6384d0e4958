package lightfront.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.heading.Subjects;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Refusal;
import lightfront.table.value.UnknownMacros;

/** Whether the headings of a sub-table let it be checked, and what to tell its author if they do not. */
record Diagnosis(
        SubTable subTable,
        List<Heading> headings,
        boolean mapped,
        Surroundings around,
        Lexicon lexicon,
        Wording wording) {
    private static final Pattern MEANT_AS_VALUE = Pattern.compile("[0-9#\\\\]");
    private static final Pattern QUANTITY_FIRST = Pattern.compile("[BM](?!\\p{L})");

    /** @param picked then a mistyped number counts too, so that it is refused by its line */
    boolean hasValues(boolean picked) {
        boolean named = headings.stream().anyMatch(heading -> heading.is(Plain.OPEN)) && isQuantityNamedElsewhere();
        Predicate<Cell> value = cell -> lexicon.isNumber(cell)
                || (picked ? MEANT_AS_VALUE.matcher(cell.text()).find() : Lexicon.holdsDecimal(cell.text()));
        return columns()
                .anyMatch(i -> headings.get(i).holdsValues()
                        && (named || !headings.get(i).is(Plain.OPEN))
                        && anyCell(i, value));
    }

    private boolean isQuantityNamedElsewhere() {
        Stream<Heading> ofSubHeadings = subTable.rows().stream()
                .filter(row -> row.filled().size() < 2)
                .flatMap(row -> Subjects.of(row.text() + row.comment()).stream());
        return headings.stream().anyMatch(heading -> heading.is(Plain.QUANTITIES))
                || Stream.concat(around.subject().stream(), ofSubHeadings)
                        .anyMatch(subject -> subject.is(Plain.VALUES));
    }

    /** In a paper, an M or a τ above rows that name no state is most likely another particle's. */
    boolean isAboutStates() {
        return !around.says().labels().isEmpty()
                || headings.stream().anyMatch(this::speaksOfStates)
                || columns()
                        .anyMatch(i -> anyCell(
                                i,
                                cell -> !LabelSyntax.takeFrom(cell.text())
                                        .labels()
                                        .isEmpty()));
    }

    private boolean speaksOfStates(Heading heading) {
        Quantity quantity = heading.quantity();
        if (heading.is(Plain.VALUES)
                && quantity != null
                && heading.says().labels().isEmpty()) {
            boolean rowsHaveNames =
                    headings.get(0).is(Plain.OTHER) || headings.get(0).is(Plain.TERMS);
            return !quantity.needsState()
                    || (!rowsHaveNames && (quantity == Quantity.BINDING || quantity == Quantity.MASS_SQUARED));
        }
        return !heading.says().labels().isEmpty()
                || heading.is(Plain.QUANTITIES)
                || heading.role() instanceof Heading.QuantumNumber
                || heading.role() instanceof Heading.QuantumNumbers;
    }

    /** Refuses a heading that begins like a quantity and is not understood. An unknown parameter above one is unchecked. */
    void requireUnderstood(Accounts accounts) {
        unclear().filter(any -> !mapped).ifPresent(complaint -> {
            throw new Refusal(subTable.line(), complaint);
        });
        Set<String> doubts = new LinkedHashSet<>();
        for (Heading heading : headings) {
            List<String> own = heading.holdsValues() || heading.describesRow()
                    ? heading.says().doubts()
                    : List.of();
            if (!own.isEmpty() && QUANTITY_FIRST.matcher(heading.name()).lookingAt()) {
                throw new Refusal(
                        subTable.line(),
                        "in the heading " + Markup.quoted(heading.name()) + ", " + Markup.quoted(own.get(0))
                                + " does not set a parameter");
            }
            doubts.addAll(own);
        }
        doubts.forEach(doubt -> accounts.addRemark(subTable.line(), "heading", doubt, Surroundings.NOT_UNDERSTOOD));
    }

    String whyNoValues() {
        if (headings.stream().anyMatch(heading -> heading.is(Plain.VALUES))) {
            return unclear().orElse("the table has no value to check");
        }
        return unclear()
                .orElse(
                        headings.stream().anyMatch(heading -> heading.is(Plain.OPEN))
                                ? "neither the headings nor a caption name the quantity (B, M^2, M); say which it is, as with "
                                        + suggestion()
                                : "no header names a quantity (B, M^2, M, B_s, B_t, C_hf); say what the columns are with "
                                        + wording.option("columns"));
    }

    private Optional<String> unclear() {
        return columns()
                .filter(i -> isUnclear(headings.get(i)) && anyCell(i, lexicon::isDecimal))
                .mapToObj(i -> "the heading "
                        + UnknownMacros.complaint(
                                headings.get(i).name(), "begins like a quantity and is not understood")
                        + "; settle it with " + suggestion() + ", with - for a column to leave unchecked")
                .findFirst();
    }

    private static boolean isUnclear(Heading heading) {
        return heading.is(Plain.UNCLEAR)
                || UnknownMacros.unknownIn(heading.name()).isPresent();
    }

    private String suggestion() {
        return wording.option("columns") + " '" + mapping() + "'";
    }

    /** The mapping that takes each column as it was read, and a doubtful one for the quantity that it begins like. */
    String mapping() {
        return headings.stream().map(Diagnosis::item).collect(Collectors.joining(","));
    }

    private static String item(Heading heading) {
        if (heading.role() instanceof Heading.Parameter parameter) {
            return parameter.setting().name();
        }
        if (heading.role() instanceof Heading.QuantumNumber number) {
            return number.name();
        }
        if (!(heading.role() instanceof Plain plain)) {
            return heading.role() instanceof Heading.Errors ? "error" : heading.name();
        }
        String key = Markup.key(heading.name());
        return switch (plain) {
            case VALUES -> String.valueOf(heading.quantity());
            case UNCLEAR -> key.startsWith("b") ? "B" : key.matches(".*(2|squared).*") ? "M2" : "M";
            case OPEN -> "B";
            case TERMS -> "term";
            case TOLERANCES -> "tolerance";
            case TRANSFERS -> "Q2";
            case GRIDS -> "grid";
            default -> "-";
        };
    }

    private IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    private boolean anyCell(int column, Predicate<Cell> test) {
        return subTable.rows().stream().map(row -> row.cell(column)).anyMatch(test);
    }
}
