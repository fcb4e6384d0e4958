package lightfront.audit;

import java.util.List;
import lightfront.model.Model;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import lightfront.table.Printed;
import lightfront.table.Quantity;
import lightfront.theory.Perturbation;
import org.jspecify.annotations.Nullable;

/** Checks of the entries that need no solver: perturbation theory, and arithmetic on other columns. */
final class Formulas {
    private Formulas() {}

    /** Held to the rounding of the printed numbers that went in and of the one that came out. */
    static Check arithmetic(Check.Place place, Entry entry, List<Printed> operands) {
        Printed first = operands.get(0);
        Printed second = operands.get(1);
        double result = entry.measure().scale() * (first.value() - second.value());
        double rounding = entry.measure().scale() * (first.halfUnit() + second.halfUnit());
        if (entry.quantity() == Quantity.PERCENT) {
            result = 100 * Math.abs(first.value() / second.value());
            rounding = (100 * first.halfUnit() + result * second.halfUnit()) / Math.abs(second.value());
        }
        return Check.numeric(
                place, entry.printed(), result, rounding + entry.printed().halfUnit());
    }

    /** A column of perturbation theory goes by the printed term, whichever state the row's own value belongs to. */
    static Check perturbative(Check.Place place, Entry entry, Model model) {
        return exact(place, entry, binding(entry.label().term().orElse(null), model));
    }

    /** A row with a name in place of its cutoff. Two are known: ETPT and O(α⁶ ln α). */
    static Check namedRow(Check.Place place, Entry entry, Model model) {
        Quantity quantity = entry.quantity();
        if (entry.remark().equalsIgnoreCase("ETPT") && quantity.isBindingCoefficient()) {
            return exact(
                    place,
                    entry,
                    binding(Prediction.termOf(quantity, entry.label().term().orElse(null)), model));
        }
        if (entry.remark().equalsIgnoreCase("ETPT") && quantity == Quantity.HYPERFINE) {
            return exact(place, entry, Perturbation.hyperfine(model));
        }
        if (entry.remark().matches("O ?\\((α|alpha)\\^?[6⁶] ?ln ?(α|alpha)\\)") && quantity == Quantity.HYPERFINE) {
            return exact(place, entry, Perturbation.hyperfineToSixthOrder(model));
        }
        return Check.unchecked(place, Check.Value.of(entry.printed()), "the row has a name where its cutoff should be");
    }

    private static double binding(@Nullable Term term, Model model) {
        return term == null ? Double.NaN : Perturbation.binding(term, model);
    }

    private static Check exact(Check.Place place, Entry entry, double value) {
        return Check.numeric(
                place,
                entry.printed(),
                value * entry.measure().scale(),
                entry.printed().halfUnit());
    }
}
