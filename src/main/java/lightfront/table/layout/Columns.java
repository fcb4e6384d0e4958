package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Facts;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.ParameterName;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.StateLabel;

/** The columns of a sub-table taken together: which of the labels and errors belong to which column of values. */
public final class Columns {
    /** "1.0x", "#REF!" or "1.05 or so", but not "Λ=1". */
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[^ =]*[0-9#][^ =]*|[0-9]+[.,][0-9].*");

    private final List<Heading> headings;
    private final int line;
    private final List<List<Integer>> describing = new ArrayList<>();
    private final List<List<Integer>> errors = new ArrayList<>();
    /** Lone unnamed errors in a table with binding coefficients are those of B for the whole row. */
    private final List<Integer> rowErrors;

    private final PrintedUnit bindingUnit;

    public Columns(List<Heading> headings, int line) {
        this.headings = headings;
        this.line = line;
        List<Integer> bindings = where(heading -> heading.holdsValues()
                && heading.named().filter(Quantity::isBindingCoefficient).isPresent());
        this.bindingUnit =
                bindings.isEmpty() ? PrintedUnit.NONE : get(bindings.get(0)).unit();
        List<Integer> levelErrors = where(Columns::isErrorOfLevel);
        this.rowErrors = !bindings.isEmpty()
                        && !has(heading -> heading.holdsValues() && isForeign(heading))
                        && levelErrors.size() == 1
                        && holdsForRow(levelErrors.get(0))
                ? levelErrors
                : List.of();
        for (int i = 0; i < headings.size(); i++) {
            describing.add(get(i).holdsValues() ? findDescribing(i) : List.of());
            errors.add(new ArrayList<>());
        }
        for (int error : where(heading -> heading.role() instanceof Heading.Errors)) {
            if (!rowErrors.contains(error)) {
                owner(error).ifPresent(owner -> addError(owner, error));
            }
        }
    }

    private static boolean isErrorOfLevel(Heading heading) {
        return heading.role() instanceof Heading.Errors
                && !heading.name().startsWith("physical")
                && heading.named()
                        .filter(quantity -> quantity.isObservable() || quantity == Quantity.BINDING_ENERGY)
                        .isEmpty();
    }

    private boolean holdsForRow(int error) {
        boolean sideBySide = where(heading -> heading.is(Plain.TERMS)).size() > 1;
        boolean ofLeft = error > 0
                && (isForeign(get(error - 1))
                        || get(error - 1).named().filter(Quantity::isObservable).isPresent());
        return get(error).quantity() == null && get(error).says().isEmpty() && !sideBySide && !ofLeft;
    }

    /** Someone else's numbers, which may have errors of their own. */
    private static boolean isForeign(Heading heading) {
        return Authorship.isMeasured(heading.name())
                || (heading.is(Plain.OTHER)
                        && Authorship.isForeign(heading.name())
                        && heading.name().matches("[BM].*"));
    }

    private List<Integer> findDescribing(int value) {
        return where(heading -> !heading.holdsValues() && !(heading.role() instanceof Heading.Errors)).stream()
                .filter(column -> !hasValuesBetween(column, nearestLike(column, value)))
                .toList();
    }

    /** Tables side by side repeat a role. A value then has the nearest to its left, or to its right if values come first. */
    private int nearestLike(int column, int value) {
        Heading heading = get(column);
        List<Integer> same = heading.describesRow() || heading.is(Plain.TOLERANCES)
                ? where(other -> other.role().equals(heading.role()))
                : List.of(column);
        if (!heading.holdsLabels()) {
            requireValuesBetween(same);
        }
        return hasValuesBetween(same.get(same.size() - 1), size())
                ? same.stream().filter(k -> k < value).reduce((a, b) -> b).orElse(same.get(0))
                : same.stream().filter(k -> k > value).findFirst().orElse(column);
    }

    private boolean hasValuesBetween(int one, int other) {
        return IntStream.range(Math.min(one, other), Math.max(one, other)).anyMatch(i -> get(i).holdsValues());
    }

    private void requireValuesBetween(List<Integer> same) {
        for (int k = 1; k < same.size(); k++) {
            int first = same.get(k - 1);
            if (!hasValuesBetween(first, same.get(k))) {
                throw new Refusal(
                        line,
                        "columns " + (first + 1) + " and " + (same.get(k) + 1) + " both give "
                                + get(first)
                                        .parameter()
                                        .map(given -> given.setting().name())
                                        .orElse(Markup.quoted(name(first))));
            }
        }
    }

    /** The nearest fitting column of values to the left, or else to the right. */
    private Optional<Integer> owner(int error) {
        Heading bar = get(error);
        int left = error - 1;
        while (left >= 0 && get(left).role() instanceof Heading.Errors) {
            left--;
        }
        if (bar.quantity() == null
                && left >= 0
                && isForeign(get(left))
                && !get(left).holdsValues()) {
            return Optional.empty();
        }
        List<Integer> fitting = where(values -> values.holdsValues() && fits(bar, values));
        return fitting.stream()
                .filter(i -> i < error)
                .reduce((a, b) -> b)
                .or(() -> fitting.stream().findFirst());
    }

    /** Whether the values have the quantity, the state and the settings that a heading of errors names. */
    private static boolean fits(Heading bar, Heading values) {
        Choices named = bar.says().settings();
        return (bar.quantity() == null || values.quantity() == null || bar.quantity() == values.quantity())
                && !values.says().label().contradicts(bar.says().label())
                && named.settings().stream()
                        .allMatch(setting -> named.text(setting)
                                .equals(values.says().settings().text(setting)));
    }

    private void addError(int owner, int error) {
        for (int earlier : errors.get(owner)) {
            if (get(earlier).role().equals(get(error).role())) {
                throw new Refusal(
                        line,
                        "columns " + (earlier + 1) + " and " + (error + 1) + " both give the error of column "
                                + (owner + 1) + "; name them like error_B_s, or error_stat and error_syst");
            }
        }
        errors.get(owner).add(error);
    }

    /** Whether a row is one of the body proper, even if its values are missing or mistyped. */
    public boolean isValues(Row row, Lexicon lexicon) {
        if (row.filled().stream().anyMatch(lexicon::isNumber)) {
            // A spreadsheet gives the sub-heading "J_z = 1" two cells.
            return !(row.filled().size() == 2
                    && get(0).holdsLabels()
                    && ParameterName.read(row.text(0)).isPresent());
        }
        List<String> values = texts(row, Heading::holdsValues);
        // A word such as "singlet" may as well be a title.
        List<String> labels = texts(row, Heading::describesRow).stream()
                .filter(text -> lexicon.isLabel(text) && (text.matches(".*[0-9].*") || namesState(text)))
                .toList();
        if (row.filled().size() == 1) {
            boolean mistyped =
                    values.stream().anyMatch(text -> LIKE_A_NUMBER.matcher(text).matches() && !lexicon.isLabel(text));
            boolean stateAlone = has(Heading::holdsLabels) && labels.stream().anyMatch(Columns::namesState);
            return (mistyped || stateAlone) && row.cells().stream().noneMatch(cell -> cell.span() == Cell.Span.LEFT);
        }
        Predicate<String> meantAsValue =
                text -> (Lexicon.holdsDecimal(text) && !text.contains("=")) || NumberSyntax.isNoResult(text);
        return !values.isEmpty()
                && (!labels.isEmpty()
                        || values.stream().anyMatch(meantAsValue)
                        || values.stream().allMatch(NumberSyntax::isNoValue));
    }

    private List<String> texts(Row row, Predicate<Heading> test) {
        return where(test).stream()
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static boolean namesState(String text) {
        StateLabel label = Facts.of(text, Origin.DEFAULT).label();
        return label.isWhole() || label.named().isPresent();
    }

    public boolean has(Predicate<Heading> test) {
        return headings.stream().anyMatch(test);
    }

    public List<Integer> where(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .boxed()
                .toList();
    }

    public int size() {
        return headings.size();
    }

    public Heading get(int column) {
        return headings.get(column);
    }

    /** The columns whose cells may say something about the values of this one. */
    public List<Integer> describing(int column) {
        return describing.get(column);
    }

    public Optional<Integer> describing(int column, Plain role) {
        return describing(column).stream().filter(i -> get(i).is(role)).findFirst();
    }

    /** That of the first column of binding coefficients, in which the row's error is given. */
    public PrintedUnit bindingUnit() {
        return bindingUnit;
    }

    public List<Integer> errorsOf(int column) {
        return errors.get(column);
    }

    public List<Integer> rowErrors() {
        return rowErrors;
    }

    public String name(int column) {
        return get(column).name().isEmpty()
                ? "column " + (column + 1)
                : get(column).name();
    }
}
