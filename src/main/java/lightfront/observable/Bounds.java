package lightfront.observable;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Arithmetic on estimates. A result's error covers all values within the errors, however large; it is empty if one is. */
final class Bounds {
    private Bounds() {}

    static Estimate size(Estimate a) {
        return new Estimate(Math.abs(a.value()), a.error());
    }

    static Estimate sum(List<Estimate> terms) {
        double value = 0;
        double error = 0;
        for (Estimate term : terms) {
            value += term.value();
            error += error(term);
        }
        return estimate(value, error);
    }

    static Estimate product(Estimate... factors) {
        return Stream.of(factors).reduce(Bounds::times).orElseThrow();
    }

    private static Estimate times(Estimate a, Estimate b) {
        double value = a.value() * b.value();
        return estimate(
                value,
                Math.abs(a.value()) * error(b)
                        + error(a) * Math.abs(b.value())
                        + error(a) * error(b)
                        + rounding(value));
    }

    static Estimate square(Estimate a) {
        return times(a, a);
    }

    static Estimate cube(Estimate a) {
        return product(a, a, a);
    }

    /** Of a number that its error keeps above zero. */
    static Estimate inverse(Estimate a) {
        return estimate(1 / a.value(), error(a) / (a.value() * (a.value() - error(a))));
    }

    /** max(0, a). */
    static Estimate positivePart(Estimate a) {
        return a.value() > 0 ? a : estimate(0, Math.max(0, a.value() + error(a)));
    }

    private static double rounding(double value) {
        return Math.abs(value) * Math.ulp(1.0);
    }

    private static double error(Estimate a) {
        return a.error().orElse(Double.NaN);
    }

    private static Estimate estimate(double value, double error) {
        return new Estimate(value, Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error));
    }
}
