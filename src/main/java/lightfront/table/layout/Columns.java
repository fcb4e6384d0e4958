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
import lightfront.table.heading.Authorship;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Arrows;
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

    private final SubTable table;
    private final Lexicon lexicon;
    private final List<List<Integer>> describing = new ArrayList<>();
    private final List<List<Integer>> errors = new ArrayList<>();
    /** Lone unnamed errors in a table with binding coefficients are those of B for the whole row. */
    private final List<Integer> rowErrors;

    private final PrintedUnit bindingUnit;
    /** A column of words in which some row is "this work", so that the others are not. */
    private final Optional<Integer> sources;

    public Columns(SubTable table, Lexicon lexicon) {
        this.table = table;
        this.lexicon = lexicon;
        this.sources = table.where(Plain.OTHER, Plain.BLANK).stream()
                .filter(i -> table.rows().stream().anyMatch(row -> Authorship.isOurs(row.text(i)) && isValues(row)))
                .findFirst();
        List<Integer> bindings =
                table.where(heading -> heading.holdsValues() && heading.names(Quantity::isBindingCoefficient));
        List<Integer> levelErrors = table.where(Columns::isErrorOfLevel);
        boolean loneError = !bindings.isEmpty() && levelErrors.size() == 1;
        this.rowErrors = loneError && holdsForRow(levelErrors.get(0)) ? levelErrors : List.of();
        this.bindingUnit =
                bindings.isEmpty() ? PrintedUnit.NONE : get(bindings.get(0)).unit();
        for (int i = 0; i < table.width(); i++) {
            describing.add(get(i).holdsValues() ? findDescribing(i) : List.of());
            errors.add(new ArrayList<>());
        }
        for (int error : table.where(Heading::holdsErrors)) {
            if (!rowErrors.contains(error)) {
                owner(error).ifPresent(owner -> addError(owner, error));
            }
        }
    }

    private static boolean isErrorOfLevel(Heading heading) {
        return heading.holdsErrors()
                && !heading.name().startsWith("physical")
                && !heading.names(quantity -> quantity.isObservable() || quantity.is(Quantity.Trait.PHYSICAL_ONLY));
    }

    private boolean holdsForRow(int error) {
        boolean unnamed = get(error).quantity() == null && get(error).says().isEmpty();
        boolean sideBySide = table.where(Plain.TERMS).size() > 1;
        boolean measured = table.has(heading -> heading.holdsValues() && isForeign(heading));
        boolean ofLeft =
                error > 0 && (isForeign(get(error - 1)) || get(error - 1).names(Quantity::isObservable));
        return unnamed && !sideBySide && !measured && !ofLeft;
    }

    /** Someone else's numbers, which may have errors of their own. */
    private static boolean isForeign(Heading heading) {
        return heading.is(Plain.QUOTED)
                || Authorship.isMeasured(heading.name())
                || (heading.is(Plain.OTHER)
                        && Authorship.isForeign(heading.name())
                        && heading.name().matches("[BM].*"));
    }

    private List<Integer> findDescribing(int value) {
        return table.where(heading -> !heading.holdsValues() && !heading.holdsErrors()).stream()
                .filter(column -> !hasValuesBetween(column, nearestLike(column, value)))
                .toList();
    }

    /** Tables side by side repeat a role. A value then has the nearest to its left, or to its right if values come first. */
    private int nearestLike(int column, int value) {
        Heading heading = get(column);
        List<Integer> same = heading.describesRow() || heading.is(Plain.TOLERANCES)
                ? table.where(other -> other.role().equals(heading.role()))
                : List.of(column);
        if (!heading.holdsLabels()) {
            requireValuesBetween(same);
        }
        boolean labelsComeFirst = hasValuesBetween(same.get(same.size() - 1), table.width());
        return labelsComeFirst
                ? lastBefore(value, same).orElseThrow()
                : same.stream().filter(k -> k > value).findFirst().orElse(column);
    }

    /** The last of some columns that stands to the left of another, or else their first. */
    private static Optional<Integer> lastBefore(int column, List<Integer> some) {
        return some.stream().reduce((nearest, next) -> next < column ? next : nearest);
    }

    private boolean hasValuesBetween(int one, int other) {
        return IntStream.range(Math.min(one, other), Math.max(one, other)).anyMatch(i -> get(i).holdsValues());
    }

    private void requireValuesBetween(List<Integer> same) {
        for (int k = 1; k < same.size(); k++) {
            int first = same.get(k - 1);
            int second = same.get(k);
            if (!hasValuesBetween(first, second)) {
                String what = get(first).role() instanceof Heading.Parameter given
                        ? given.setting().name()
                        : Markup.quoted(table.name(first));
                throw bothGive(first, second, what);
            }
        }
    }

    private Refusal bothGive(int first, int second, String what) {
        return new Refusal(table.line(), "columns " + (first + 1) + " and " + (second + 1) + " both give " + what);
    }

    /** The nearest fitting column of values to the left, or else to the right. */
    private Optional<Integer> owner(int error) {
        int left = error - 1;
        while (left >= 0 && get(left).holdsErrors()) {
            left--;
        }
        boolean behindForeign = left >= 0 && isForeign(get(left)) && !get(left).holdsValues();
        if (behindForeign && get(error).quantity() == null) {
            return Optional.empty();
        }
        return lastBefore(error, table.where(values -> values.holdsValues() && fits(get(error), values)));
    }

    /** Whether the values have the quantity, the state and the settings that a heading of errors names. */
    private static boolean fits(Heading bar, Heading values) {
        Choices named = bar.says().settings();
        Choices own = values.says().settings();
        return (bar.quantity() == null || !values.names(quantity -> !bar.names(quantity)))
                && !values.says().label().contradicts(bar.says().label())
                && named.settings().stream()
                        .allMatch(setting -> named.text(setting).equals(own.text(setting)));
    }

    private void addError(int owner, int error) {
        for (int earlier : errors.get(owner)) {
            if (get(earlier).role().equals(get(error).role())) {
                String remedy = "; name them like error_B_s, or error_stat and error_syst";
                throw bothGive(earlier, error, "the error of column " + (owner + 1) + remedy);
            }
        }
        errors.get(owner).add(error);
    }

    /** Whether a row is one of the body proper, even if its values are missing or mistyped. */
    public boolean isValues(Row row) {
        if (row.filled().stream().anyMatch(lexicon::isNumber)) {
            // A spreadsheet gives the sub-heading "J_z = 1" two cells.
            boolean setting = row.filled().size() == 2
                    && get(0).holdsLabels()
                    && ParameterName.read(row.text(0)).isPresent();
            return !setting;
        }
        List<String> values = texts(row, Heading::holdsValues);
        List<String> labels = texts(row, Heading::describesRow).stream()
                .filter(lexicon::isLabel)
                .toList();
        boolean namesState = labels.stream().anyMatch(Columns::namesState);
        if (row.filled().size() == 1) {
            boolean mistyped =
                    values.stream().anyMatch(text -> LIKE_A_NUMBER.matcher(text).matches() && !lexicon.isLabel(text));
            boolean spans = row.cells().stream().anyMatch(cell -> cell.span() == Cell.Span.LEFT);
            return !spans && (mistyped || (namesState && table.has(Heading::holdsLabels)));
        }
        // A word such as "singlet" may as well be a title.
        boolean labelled = namesState || labels.stream().anyMatch(text -> text.matches(".*[0-9].*"));
        Predicate<String> meantAsValue =
                text -> (Lexicon.holdsDecimal(text) && !text.contains("=")) || NumberSyntax.isNoResult(text);
        return !values.isEmpty()
                && (labelled
                        || values.stream().anyMatch(meantAsValue)
                        || values.stream().allMatch(NumberSyntax::isNoValue));
    }

    private List<String> texts(Row row, Predicate<Heading> test) {
        return table.where(test).stream()
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static boolean namesState(String text) {
        StateLabel label = Arrows.read(text).orElseGet(() -> Facts.of(text).label());
        return label.isWhole() || label.named().isPresent();
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    private Heading get(int column) {
        return table.heading(column);
    }

    /** Whose values a row holds, if it gives them to someone else. */
    public Optional<String> foreignSource(Row row) {
        String first = row.text(0);
        if (get(0).is(Plain.OTHER, Plain.BLANK) && Authorship.isMeasured(first) && !Authorship.isOurs(first)) {
            return Optional.of(first);
        }
        return sources.map(row::text).filter(source -> !source.isEmpty() && !Authorship.isOurs(source));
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
}
