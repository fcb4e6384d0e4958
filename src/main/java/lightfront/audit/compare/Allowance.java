package lightfront.audit.compare;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import lightfront.problem.Quantity;
import lightfront.table.remark.Directives;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;

/** How far a table lets the model be from a printed value. */
final class Allowance {
    /** A weight is printed to tell how pure a term is, and converges more slowly than a mass. */
    private static final double WEIGHT_TOLERANCE = 5e-3;

    /** A tolerance for the whole table that is more than this part of an observable was meant for the levels. */
    private static final double MEANT_FOR_LEVELS = 0.1;

    private Allowance() {}

    /** The row's own error, else the table's tolerance, and never less than half a unit of the last digit. */
    static Printed.Bar of(Comparison value, Directives directives, OptionalDouble ofCaller) {
        Entry entry = value.entry();
        Printed printed = entry.printed();
        if (entry.quantity().kind() == Quantity.Kind.WEIGHT) {
            return either(value.digits() + WEIGHT_TOLERANCE);
        }
        // A table that gives its errors a tolerance wants them recomputed, and not believed.
        boolean errorsCount = directives.tolerance("error").isEmpty();
        if (errorsCount && printed.error().orElse(0) > 0) {
            Printed.Bar own = printed.bar().orElseThrow();
            return new Printed.Bar(side(own.above(), value), side(own.below(), value));
        }
        if (errorsCount
                && entry.bindingError().orElse(0) > 0
                && value.quantity().kind() != Quantity.Kind.THEORY) {
            double inResolutions =
                    entry.bindingError().getAsDouble() / value.problem().usualTolerance();
            return either(side(inResolutions * value.resolution(), value));
        }
        // A formula has no numerical error, so the tolerance that a file gives its own results is not for it.
        Stream<OptionalDouble> ofFile = value.isTheory()
                ? Stream.empty()
                : Stream.of(directives.tolerance(entry.quantity().toString()), directives.tolerance(""));
        double most = entry.quantity().isObservable()
                ? MEANT_FOR_LEVELS * Math.abs(printed.value())
                : Double.POSITIVE_INFINITY;
        double tolerance = Stream.concat(Stream.of(entry.tolerance(), ofCaller), ofFile)
                .flatMapToDouble(OptionalDouble::stream)
                .filter(given -> given <= most)
                .findFirst()
                .orElse(0);
        return either(side(tolerance, value));
    }

    private static double side(double given, Comparison value) {
        return given > 0 ? Math.max(given, value.entry().printed().halfUnit()) : value.digits();
    }

    private static Printed.Bar either(double tolerance) {
        return new Printed.Bar(tolerance, tolerance);
    }
}
