package lightfront.fit;

import java.util.List;
import lightfront.audit.compare.Comparison;
import lightfront.model.BadInputException;

/** By what each difference between the model and a printed number is multiplied. No unit or factor of a column matters. */
final class Weights {
    private Weights() {}

    /** Whether the values are of several quantities, which have no unit in common. B of any state is one quantity. */
    static boolean areRelative(List<Comparison> values) {
        return values.stream().map(Weights::kind).distinct().count() > 1;
    }

    private static String kind(Comparison value) {
        return value.quantity().isBindingCoefficient() ? "" : value.quantity().field();
    }

    /** 1 over the table's errors. */
    static double[] byErrors(List<Comparison> values) {
        return values.stream().mapToDouble(value -> 1 / errorOf(value)).toArray();
    }

    private static double errorOf(Comparison value) {
        double error = value.entry().printed().error().orElse(0);
        if (!(error > 0)) {
            throw new BadInputException(
                    "weighted", "needs an error for every value, and line " + value.line() + " has none");
        }
        return error;
    }

    /**
     * All alike: in one unit, or else relative to the data.
     *
     * @param unit the printed number that stands for 1 in the problem's own unit, in which one quantity is measured
     */
    static double[] alike(List<Comparison> values, double unit) {
        boolean relative = areRelative(values);
        return values.stream()
                .mapToDouble(value -> relative ? 1 / size(value, values) : Math.abs(unit / value.factor()))
                .toArray();
    }

    /** A zero takes the mean size of its quantity. */
    private static double size(Comparison value, List<Comparison> values) {
        if (value.printed() != 0) {
            return Math.abs(value.printed());
        }
        return Math.abs(value.factor())
                * values.stream()
                        .filter(other -> kind(other).equals(kind(value)) && other.printed() != 0)
                        .mapToDouble(other -> Math.abs(other.printed() / other.factor()))
                        .average()
                        .orElseThrow(() -> new BadInputException("line " + value.line() + ": every "
                                + value.quantity() + " is 0, and residuals of several quantities are relative"
                                + " to the data; leave it out"));
    }
}
