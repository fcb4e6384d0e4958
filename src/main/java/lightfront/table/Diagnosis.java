package lightfront.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.problem.Measures;
import lightfront.problem.Quantity;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.heading.Subject;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.Unchecked;
import lightfront.table.value.UnknownMacros;

/** Whether the headings of a sub-table let it be checked, and what to tell its author if they do not. */
record Diagnosis(SubTable table, Surroundings around, Lexicon lexicon, Wording wording) {
    /** "x1", "#REF!" or "\result". */
    private static final Pattern MEANT_AS_VALUE = Pattern.compile("[0-9#\\\\]");
    /** "Λ (a.u.)", "ln Λ", "α/π", "2J_z" or "Λ^2": the first group may name a parameter. */
    private static final Pattern FUNCTION_OF_NAME = Pattern.compile(
            "(?:ln|log(?:_?10)?|√|[0-9]+[/π]?|m/)? ?\\(?([^()\\[/^×*·]+?)\\)? ?(?:\\^-?2(?:/.*)?|[(\\[/×*·±].*| (?:in|[-+]) .*)?");

    /** @param picked then a mistyped number counts too, so that it is refused by its line */
    boolean hasValues(boolean picked) {
        boolean named = table.has(Plain.OPEN) && isQuantityNamedElsewhere();
        Predicate<Cell> value = cell -> lexicon.isNumber(cell)
                || (picked ? MEANT_AS_VALUE.matcher(cell.text()).find() : Lexicon.holdsDecimal(cell.text()));
        return table.where(heading -> heading.holdsValues() && (named || !heading.is(Plain.OPEN))).stream()
                .anyMatch(i -> anyCell(i, value));
    }

    private boolean isQuantityNamedElsewhere() {
        Stream<Subject> ofSubHeadings = table.rows().stream()
                .filter(row -> row.filled().size() < 2)
                .flatMap(row -> Subject.of(row.text() + row.comment(), lexicon.quantities()).stream());
        return table.has(Plain.QUANTITIES)
                || Stream.concat(around.subject().stream(), ofSubHeadings)
                        .anyMatch(subject ->
                                (table.namesDecays() ? subject.headingOfDecay() : subject.heading()).isPresent());
    }

    /** In a paper, an M or a τ above rows that name no state is most likely another particle's. */
    boolean isAboutStates() {
        Predicate<Cell> label =
                cell -> !LabelSyntax.takeFrom(cell.text()).labels().isEmpty();
        return !around.says().labels().isEmpty()
                || table.has(this::speaksOfStates)
                || IntStream.range(0, table.width()).anyMatch(i -> anyCell(i, label));
    }

    private boolean speaksOfStates(Heading heading) {
        boolean rowsHaveNames =
                table.heading(0).is(Plain.OTHER) || table.heading(0).holdsLabels();
        Predicate<Quantity> onlyOurs = quantity -> !quantity.needsState()
                || (!rowsHaveNames && (quantity.equals(Measures.BINDING) || quantity.equals(Measures.MASS_SQUARED)));
        return !heading.says().labels().isEmpty()
                || (heading.is(Plain.VALUES) && heading.names(onlyOurs))
                || heading.is(Plain.QUANTITIES)
                || heading.role() instanceof Heading.QuantumNumber
                || heading.role() instanceof Heading.QuantumNumbers;
    }

    /** Refuses a heading that begins like a quantity or a parameter, and is not understood. */
    void requireUnderstood() {
        unclearQuantity().or(this::unclearParameter).ifPresent(complaint -> {
            throw new Refusal(table.line(), complaint);
        });
    }

    /** An unknown parameter in a heading is unchecked, and refused in one that begins with B or M. */
    List<Unchecked> doubts() {
        Set<Unchecked> doubts = new LinkedHashSet<>();
        for (Heading heading : table.headings()) {
            boolean counts = heading.holdsValues() || heading.describesRow();
            for (String doubt : counts ? heading.says().doubts() : List.<String>of()) {
                if (heading.name().matches("[BM](?!\\p{L}).*")) {
                    throw new Refusal(
                            table.line(),
                            "in the heading " + Markup.quoted(heading.name()) + ", " + Markup.quoted(doubt)
                                    + " does not set a parameter");
                }
                doubts.add(Unchecked.remark(table.line(), "heading", doubt, Unchecked.NOT_UNDERSTOOD));
            }
        }
        return List.copyOf(doubts);
    }

    String whyNoValues() {
        Optional<String> unclear = unclearQuantity();
        if (unclear.isPresent()) {
            return unclear.get();
        }
        if (table.has(Plain.VALUES)) {
            return "the table has no value to check";
        }
        if (table.has(Plain.OPEN)) {
            return "neither the headings nor a caption name the quantity (B, M^2, M); say which it is, as with "
                    + suggestion();
        }
        if (table.has(heading -> lexicon.measured(heading).isPresent())) {
            return "its values are measured ones, which 'fit' takes and an audit leaves unchecked";
        }
        String remedy = "; say what the columns are with " + wording.option("columns");
        for (Heading heading : table.headings()) {
            if (Authorship.isForeign(heading.name())) {
                return Markup.quoted(heading.name())
                        + " is taken for someone else's values, and no other header names a quantity" + remedy;
            }
        }
        boolean headed = table.has(heading -> !heading.is(Plain.BLANK));
        return (headed ? "no header names a quantity, such as B, M^2, M or a width" : "the table has no header")
                + remedy;
    }

    private Optional<String> unclearQuantity() {
        return unclear()
                .findFirst()
                .map(heading -> "the heading "
                        + UnknownMacros.complaint(heading.name(), "begins like a quantity and is not understood")
                        + "; settle it with " + suggestion());
    }

    /** An unknown macro matters only in a heading that is in use, or where it may hide the one quantity. */
    private Stream<Heading> unclear() {
        Predicate<Heading> hidden =
                heading -> UnknownMacros.unknownIn(heading.name()).isPresent()
                        && (heading.isUnderstood() || !table.has(Heading::holdsValues));
        return table.where(hidden.or(heading -> heading.is(Plain.UNCLEAR))).stream()
                .filter(i -> anyCell(i, lexicon::isDecimal))
                .map(table::heading);
    }

    /** Left of the values, numbers under a function of a parameter must not be passed over for a flag or a default. */
    private Optional<String> unclearParameter() {
        int firstValues = table.first(Heading::holdsValues);
        return table.where(Plain.OTHER).stream()
                .filter(i -> i < firstValues && anyCell(i, lexicon::isNumber))
                .map(i -> table.heading(i).name())
                .flatMap(name -> parameterIn(name).stream()
                        .map(setting -> "the heading " + Markup.quoted(name) + " names " + setting
                                + " in a form that is not understood; give " + setting
                                + " itself, or say what the columns are with "
                                + wording.option("columns")))
                .findFirst();
    }

    private Optional<Setting<?>> parameterIn(String heading) {
        Matcher function = FUNCTION_OF_NAME.matcher(LabelSyntax.unfolded(heading));
        return SettingNames.find(function.matches() ? function.group(1) : "")
                .filter(setting -> setting.sweepable() && !table.has(other -> other.gives(setting)));
    }

    private String suggestion() {
        String mapping = mapping();
        return wording.option("columns") + " '" + mapping + "', with "
                + (mapping.contains("?") ? "a quantity for each ? that is this model's, and " : "")
                + "- for a column to leave unchecked";
    }

    /** The mapping that takes each column as it was read. It guesses a doubtful one only if there is no other. */
    String mapping() {
        return IntStream.range(0, table.width()).mapToObj(this::item).collect(Collectors.joining(","));
    }

    private String item(int column) {
        Heading heading = table.heading(column);
        if (heading.holdsErrors()) {
            return column > 0 && item(column - 1).equals("-") ? "-" : "error";
        }
        if (heading.role() instanceof Heading.QuantumNumber number) {
            return number.name();
        }
        if (!(heading.role() instanceof Plain plain)) {
            return heading.parameter().map(name -> name.setting().name()).orElse(heading.name());
        }
        return switch (plain) {
            case VALUES -> String.valueOf(heading.quantity());
            case UNCLEAR -> guess(heading);
            case OPEN -> table.has(Plain.TRANSFERS) ? "F" : likeliest(heading);
            case TERMS, NAMES -> "term";
            case FINALS -> "final";
            case CHANNELS -> "channel";
            case PARITIES -> "JPC";
            case TOLERANCES -> "tolerance";
            case TRANSFERS -> "Q2";
            case QUOTED -> "quoted";
            case GRIDS -> "grid";
            case BASES -> "Nmax=Lmax";
            default -> "-";
        };
    }

    private String likeliest(Heading open) {
        boolean mesons = table.has(
                other -> other.is(Plain.NAMES) || other.says().label().named().isPresent());
        return withUnit(mesons ? "M" : open.unit().isPhysical() ? "?" : "B", open);
    }

    /** Beside a column that is understood, a doubtful one is most likely another author's. */
    private String guess(Heading unclear) {
        if (table.has(Plain.VALUES)) {
            return "-";
        }
        String key = Markup.key(unclear.name());
        String quantity = key.startsWith("b") ? "B" : key.matches("(m|mass)n?(2|squared).*") ? "M2" : "M";
        return unclear().count() == 1 && unclear.quantity() == null ? withUnit(quantity, unclear) : "?";
    }

    private static String withUnit(String quantity, Heading heading) {
        PrintedUnit unit = heading.unit();
        String factor = unit.scale() == 1 ? "" : "10^" + -unit.exponent();
        String both = (factor + " " + (unit.isPhysical() ? unit.symbol() : "")).strip();
        return both.isEmpty() ? quantity : quantity + " (" + both + ")";
    }

    private boolean anyCell(int column, Predicate<Cell> test) {
        return table.rows().stream().map(row -> row.cell(column)).anyMatch(test);
    }
}
