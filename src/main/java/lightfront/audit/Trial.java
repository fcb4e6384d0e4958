package lightfront.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lightfront.calculation.SpectrumCache;
import lightfront.settings.Choices;

/**
 * How some values of a table fare under a change.
 *
 * @param misses computed minus printed, in units of B; NaN for a state that is missing
 */
record Trial(Choices change, int reproduced, List<Double> misses) {
    /** The better first: more values reproduced, then a smaller typical miss. */
    static final Comparator<Trial> BEST_FIRST =
            Comparator.comparingInt((Trial trial) -> -trial.reproduced).thenComparingDouble(Trial::typicalMiss);

    static Trial of(Choices change, List<Comparison> values, SpectrumCache spectra) {
        values.stream()
                .sorted(Comparator.comparingInt(value -> -value.shell()))
                .forEachOrdered(value -> value.run().upToShell(spectra, value.shell()));
        int reproduced = 0;
        List<Double> misses = new ArrayList<>();
        for (Comparison value : values) {
            Prediction predicted = value.predicted(spectra);
            reproduced += value.agreesWith(predicted) ? 1 : 0;
            misses.add((predicted.value() - value.entry().printed().value()) / value.perBinding());
        }
        return new Trial(change, reproduced, List.copyOf(misses));
    }

    /** The miss that two thirds stay within, so that a few wrong labels or misprints do not hide a fit, and one lucky value makes none. */
    double typicalMiss() {
        return typical(misses.stream().mapToDouble(miss -> miss).toArray());
    }

    static double typical(double[] misses) {
        double[] sizes = Arrays.stream(misses)
                .map(miss -> Double.isNaN(miss) ? Double.POSITIVE_INFINITY : Math.abs(miss))
                .sorted()
                .toArray();
        return sizes.length == 0 ? Double.POSITIVE_INFINITY : sizes[Math.min(sizes.length - 1, 2 * sizes.length / 3)];
    }

    boolean fits() {
        return reproduced == misses.size() && reproduced > 0;
    }
}
