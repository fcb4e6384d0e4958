package lightfront.audit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.audit.compare.Comparison;
import lightfront.problem.Descriptions;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;

/** Checks of the entries that need no solver: perturbation theory, and arithmetic on other columns. */
final class Formulas {
    /** The name of a row such as O(α⁶ ln α). */
    private static final Pattern SIXTH_ORDER = Pattern.compile("O ?\\((α|alpha)\\^?[6⁶] ?ln ?(α|alpha)\\)");

    private Formulas() {}

    /** Held to the rounding of the printed numbers that went in and of the one that came out. */
    static Check arithmetic(Check.Place place, Entry entry, List<Printed> operands) {
        Printed first = operands.get(0);
        Printed second = operands.get(1);
        double result = entry.unit().scale() * (first.value() - second.value());
        double rounding = entry.unit().scale() * (first.halfUnit() + second.halfUnit());
        if (entry.quantity().equals(Descriptions.PERCENT)) {
            result = 100 * Math.abs(first.value() / second.value());
            rounding = (100 * first.halfUnit() + result * second.halfUnit()) / Math.abs(second.value());
        }
        return Check.numeric(
                place, entry.printed(), result, rounding + entry.printed().halfUnit());
    }

    /** A column of perturbation theory, or a row with a name in place of its cutoff: ETPT and O(α⁶ ln α) are known. */
    static Check theory(Check.Place place, Comparison value) {
        Printed printed = value.entry().printed();
        return order(value.entry().remark())
                .flatMap(value::perturbative)
                .map(predicted -> Check.numeric(place, printed, predicted.value(), value.tolerance(predicted)))
                .orElse(Check.unchecked(
                        place, Check.Value.of(printed), "the row has a name where its cutoff should be"));
    }

    private static Optional<Integer> order(String nameOfRow) {
        if (nameOfRow.isEmpty() || nameOfRow.equalsIgnoreCase("ETPT")) {
            return Optional.of(4);
        }
        return SIXTH_ORDER.matcher(nameOfRow).matches() ? Optional.of(6) : Optional.empty();
    }
}
