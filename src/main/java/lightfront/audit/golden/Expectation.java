package lightfront.audit.golden;

import java.util.function.DoublePredicate;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.compare.Comparison;
import lightfront.model.BadInputException;
import lightfront.table.value.Printed;

/**
 * What a printed value asks of a computed one.
 *
 * <pre>
 * 1.25         within the tolerance, or else half a unit of the last digit
 * &lt;1  &gt;1       a bound
 * ≃100  ~100   a hedged number: within a factor of two
 * </pre>
 */
public final class Expectation {
    /** One factor for every "roughly", so that no verdict hangs on a tolerance chosen for it. */
    private static final double HEDGE = 2;

    private final Check.Value printed;
    private final double tolerance;
    private final DoublePredicate met;

    private Expectation(Check.Value printed, double tolerance, DoublePredicate met) {
        this.printed = printed;
        this.tolerance = tolerance;
        this.met = met;
    }

    /**
     * Reads a printed value in any of the three forms.
     *
     * @param tolerance blank if there is none; a bound ignores it
     */
    public static Expectation of(String printed, String tolerance) {
        if (printed.startsWith("<") || printed.startsWith(">")) {
            double bound = Printed.parsePlain(printed.substring(1));
            return inWords(printed, value -> printed.startsWith("<") ? value < bound : value > bound);
        }
        if (printed.matches("[≃≈~].*")) {
            double about = Printed.parsePlain(printed.substring(1));
            if (about == 0 || !tolerance.isEmpty()) {
                throw new BadInputException(
                        "a hedged number holds within a factor of two, so it takes no tolerance and cannot be zero");
            }
            return inWords(printed, value -> value / about >= 1 / HEDGE && value / about <= HEDGE);
        }
        Printed number = Printed.parse(printed).orElseThrow(() -> new BadInputException("the printed value is blank"));
        double allowed = tolerance.isEmpty() ? number.halfUnit() : Printed.parseTolerance(tolerance);
        return new Expectation(
                new Check.Value(number.text(), number.value()),
                allowed,
                value -> Comparison.agree(number.value(), value, allowed));
    }

    private static Expectation inWords(String printed, DoublePredicate met) {
        return new Expectation(new Check.Value(printed, Double.NaN), Double.NaN, met.and(Double::isFinite));
    }

    Check check(Check.Place place, double computed, String note) {
        return Checks.decided(place, printed, computed, tolerance, met.test(computed), note);
    }
}
