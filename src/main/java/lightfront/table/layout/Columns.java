package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.HeadingSyntax;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;

/** The columns of a sub-table taken together: which of the labels and errors belong to which column of values. */
public final class Columns {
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
        this.rowErrors = !bindings.isEmpty() && levelErrors.size() == 1 && holdsForRow(levelErrors.get(0))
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
        boolean sideBySide = where(heading -> heading.is(Plain.TERMS) && !isParities(heading))
                        .size()
                > 1;
        return get(error).quantity() == null
                && get(error).says().isEmpty()
                && !sideBySide
                && (error == 0 || !isForeign(get(error - 1)));
    }

    /** Numbers that are not checked, and may have errors of their own. */
    private static boolean isForeign(Heading heading) {
        return (heading.is(Plain.OTHER)
                        && HeadingSyntax.isForeign(heading.name())
                        && heading.name().matches("[BM].*"))
                || heading.named().filter(Quantity::isObservable).isPresent();
    }

    /** Of a role that side-by-side tables repeat, the nearest column to the left; of any other, the one there is. */
    private List<Integer> findDescribing(int value) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            if (get(i).holdsValues() || get(i).role() instanceof Heading.Errors) {
                continue;
            }
            List<Integer> same = get(i).describesRow() || get(i).is(Plain.TOLERANCES)
                    ? where(other -> other.role().equals(get(column).role()))
                    : List.of(i);
            if (!get(i).is(Plain.TERMS)) {
                requireValuesBetween(same);
            }
            boolean valuesFirst = same.size() > 1
                    && IntStream.range(same.get(same.size() - 1), size()).noneMatch(k -> get(k).holdsValues());
            int nearest = valuesFirst
                    ? same.stream().filter(k -> k > value).findFirst().orElse(i)
                    : same.stream().filter(k -> k < value).reduce((a, b) -> b).orElse(same.get(0));
            if (IntStream.range(Math.min(i, nearest), Math.max(i, nearest)).noneMatch(k -> get(k).holdsValues())
                    || (get(i).is(Plain.TERMS) && isParities(get(i)) != isParities(get(nearest)))) {
                found.add(i);
            }
        }
        return found;
    }

    private static boolean isParities(Heading heading) {
        return Markup.key(heading.name()).startsWith("jp");
    }

    private void requireValuesBetween(List<Integer> same) {
        for (int k = 1; k < same.size(); k++) {
            int first = same.get(k - 1);
            if (IntStream.range(first, same.get(k)).noneMatch(i -> get(i).holdsValues())) {
                throw new Refusal(
                        line,
                        "columns " + (first + 1) + " and " + (same.get(k) + 1) + " both give "
                                + (get(first).role() instanceof Heading.Parameter parameter
                                        ? parameter.setting()
                                        : Markup.quoted(name(first))));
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
        List<Integer> fitting = where(values -> values.holdsValues()
                && (bar.quantity() == null || values.quantity() == null || bar.quantity() == values.quantity())
                && !values.says().label().contradicts(bar.says().label())
                && bar.says().settings().settings().stream()
                        .allMatch(setting -> bar.says()
                                .settings()
                                .text(setting)
                                .equals(values.says().settings().text(setting))));
        return fitting.stream()
                .filter(i -> i < error)
                .reduce((a, b) -> b)
                .or(() -> fitting.stream().findFirst());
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
        return column >= size() || get(column).name().isEmpty()
                ? "column " + (column + 1)
                : get(column).name();
    }
}
