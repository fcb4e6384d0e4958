package lightfront.observable;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.State;

/**
 * A number that follows from a wavefunction.
 *
 * @param error measured by the spectral method; with a grid, the change from the grid two points smaller, if there is one
 */
public record Estimate(double value, OptionalDouble error) {
    /** Sums over a mesh keep about so much of a value. */
    private static final double ROUNDING = 1e-13;

    /** A function of a state, with its error from the rougher calculations of that state. */
    static Estimate of(State state, ToDoubleFunction<Approximation> function) {
        double value = function.applyAsDouble(Approximation.of(state));
        return of(
                state,
                value,
                state.wavefunction().rougher().stream().mapToDouble(other -> function.applyAsDouble(other) - value));
    }

    static Estimate of(State state, double value, DoubleStream changes) {
        OptionalDouble sum = changes.map(Math::abs).reduce(Double::sum);
        double error = state.wavefunction().safety() * sum.orElse(Double.NaN) + ROUNDING * Math.abs(value);
        return new Estimate(value, Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error));
    }

    /** The difference, with the sum of the errors. */
    public Estimate minus(Estimate other) {
        return new Estimate(value - other.value, OptionalDouble.of(error.orElse(0) + other.error.orElse(0)));
    }

    /** In other units. */
    public Estimate times(double factor) {
        return new Estimate(
                factor * value,
                error.stream().map(size -> Math.abs(factor) * size).findFirst());
    }

    /**
     * A number without an error.
     *
     * @hidden
     */
    public static Estimate exact(double value) {
        return new Estimate(value, OptionalDouble.empty());
    }

    /**
     * The mean, with the mean of the errors if all have one.
     *
     * @hidden
     */
    public static Estimate mean(List<Estimate> values) {
        double mean = values.stream().mapToDouble(Estimate::value).average().orElseThrow();
        double error = values.stream()
                        .mapToDouble(each -> each.error.orElse(Double.NaN))
                        .average()
                        .orElseThrow()
                + Math.ulp(mean);
        return new Estimate(mean, Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error));
    }

    /**
     * The square root of a number that is not negative, with the farthest that it can move.
     *
     * @hidden
     */
    public Estimate root() {
        double root = Math.sqrt(value);
        return new Estimate(
                root,
                error.stream()
                        .map(size -> size >= value ? Math.sqrt(size) : size / (root + Math.sqrt(value - size)))
                        .findFirst());
    }
}
