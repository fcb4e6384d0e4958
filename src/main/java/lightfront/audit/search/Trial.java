package lightfront.audit.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Prediction;
import lightfront.numerics.Vectors;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;

/**
 * How some values of a table fare under a change.
 *
 * @param misses computed minus printed, over what is {@link #near} for each value; NaN for a state that is missing
 */
record Trial(Choices change, int reproduced, List<Double> misses) {
    /** The better first: more values reproduced, then a smaller typical miss. Of two that fit, the earlier stays first. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingInt(Trial::reproduced)
            .reversed()
            .thenComparingDouble(trial -> trial.fits() ? 0 : trial.typicalMiss());

    /** A change that reproduces no value to its last digit still counts if it brings them this many times closer. */
    private static final double CLOSER = 30;
    /** So many of the changes that help a probe are tried on the whole table. */
    private static final int FINALISTS = 2;

    static Trial of(Choices change, List<Comparison> values, SolutionCache cache) {
        Comparison.solveAll(values, cache);
        int reproduced = 0;
        List<Double> misses = new ArrayList<>();
        for (Comparison value : values) {
            Prediction predicted = value.predicted(cache);
            reproduced += value.agreesWith(predicted) ? 1 : 0;
            misses.add((predicted.value() - value.printed()) / near(value));
        }
        return new Trial(change, reproduced, List.copyOf(misses));
    }

    /** The miss that two thirds stay within, so that a few wrong labels or misprints do not hide a fit, and one lucky value makes none. */
    double typicalMiss() {
        return typical(Vectors.of(misses));
    }

    static double typical(double[] misses) {
        double[] sizes = Arrays.stream(misses)
                .map(miss -> Double.isNaN(miss) ? Double.POSITIVE_INFINITY : Math.abs(miss))
                .sorted()
                .toArray();
        return sizes.length == 0 ? Double.POSITIVE_INFINITY : sizes[2 * sizes.length / 3];
    }

    boolean isCloserThan(Trial before) {
        return typicalMiss() < Math.min(1, before.typicalMiss() / CLOSER);
    }

    /** So much closer that a search need look no further. */
    boolean isFarCloserThan(Trial before) {
        return typicalMiss() < Math.min(1, before.typicalMiss() / (10 * CLOSER));
    }

    /** The best few of the candidates that improve on this one. */
    List<Trial> bestOf(List<Trial> candidates) {
        return candidates.stream()
                .filter(trial -> trial.reproduced > reproduced || trial.isCloserThan(this))
                .sorted(BEST_FIRST)
                .limit(FINALISTS)
                .toList();
    }

    /**
     * The smallest tolerance of one digit that covers the values which are near.
     *
     * @param near what is {@link #near} for each value
     */
    double toleranceNeeded(List<Double> near) {
        double widest = IntStream.range(0, misses.size())
                .filter(i -> Math.abs(misses.get(i)) <= 1)
                .mapToDouble(i -> Math.abs(misses.get(i)) * near.get(i))
                .reduce(Double.MIN_NORMAL, Math::max);
        return roundedUp(widest);
    }

    /** To one digit. */
    static double roundedUp(double tolerance) {
        return BigDecimal.valueOf(tolerance)
                .round(new MathContext(1, RoundingMode.UP))
                .doubleValue();
    }

    /** How far another program's own errors may put a value off, in its printed unit. */
    static double near(Comparison value) {
        return value.problem().nearMiss() * value.resolution();
    }

    boolean fits() {
        return reproduced == misses.size() && reproduced > 0;
    }
}
