package lightfront.audit.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lightfront.numerics.Digits;
import lightfront.problem.Problem;
import lightfront.settings.Choices;
import lightfront.settings.Setting;

/**
 * Looks for the value of a numeric setting that gave a table. One value of the table fixes it, so only a round number,
 * or one that gives other values too, explains anything.
 */
final class ValueSearch {
    /** For a setting that is off: masses, in units of the fermion's. */
    private static final List<Double> FROM_OFF = List.of(1e-3, 4e-3, 0.02, 0.1, 0.5, 2.5, 12.0);

    private static final List<Double> FACTORS = List.of(0.25, 0.5, 1.0, 1.6, 4.0);
    private static final int STEPS = 8;
    private static final int MOST_DIGITS = 7;
    /** In units of {@link Problem#cost}. */
    private static final double BUDGET = 40;

    private final TestBench bench;
    private final Setting<?> setting;
    private final double limit;
    private final int probed;

    ValueSearch(TestBench bench, Setting<?> setting, Trial asItStands) {
        this.bench = bench;
        this.setting = setting;
        this.limit = bench.spent() + BUDGET;
        List<Double> misses = asItStands.misses().stream()
                .map(miss -> Double.isNaN(miss) ? 0 : Math.abs(miss))
                .toList();
        this.probed = misses.indexOf(Collections.max(misses));
    }

    Optional<Trial> search() {
        double present = bench.configuration()
                .text(setting)
                .filter(text -> text.matches("[0-9][0-9.e-]*"))
                .map(Double::parseDouble)
                .orElse(0.0);
        List<Double> points =
                present > 0 ? FACTORS.stream().map(factor -> factor * present).toList() : FROM_OFF;
        for (int i = 1; i < points.size(); i++) {
            if (miss(points.get(i - 1)) * miss(points.get(i)) <= 0) {
                return rounded(root(points.get(i - 1), points.get(i)));
            }
        }
        // A miss that keeps shrinking may vanish in the limit.
        boolean hasLimit = setting.syntax().reader().apply("inf").isPresent();
        return hasLimit && Math.abs(miss(points.get(points.size() - 1))) < Math.abs(miss(present)) / 3
                ? bench.onProbe(Choices.NONE.with(setting, "inf"))
                : Optional.empty();
    }

    /** By secants in the logarithm, kept within the bracket. */
    private double root(double low, double high) {
        double older = low;
        double newer = high;
        for (int step = 0; step < STEPS && Math.abs(newer / older - 1) > 1e-7; step++) {
            double next = newer * StrictMath.pow(older / newer, miss(newer) / (miss(newer) - miss(older)));
            if (Double.isNaN(next)) {
                break;
            }
            older = newer;
            newer = Math.max(low, Math.min(high, next));
        }
        return newer;
    }

    private Optional<Trial> rounded(double value) {
        for (int digits = 1; digits <= MOST_DIGITS; digits++) {
            double round = Digits.rounded(value, digits);
            Optional<Trial> fit = Math.abs(round / value - 1) < 0.02
                    ? bench.onProbe(change(round)).filter(Trial::fits)
                    : Optional.empty();
            if (fit.isPresent() && (digits <= 2 || fit.get().misses().size() > 1)) {
                return fit;
            }
        }
        return Optional.empty();
    }

    private double miss(double value) {
        return bench.onProbe(change(value), limit)
                .map(trial -> trial.misses().get(probed))
                .orElse(Double.NaN);
    }

    private Choices change(double value) {
        return Choices.NONE.with(setting, Digits.exact(value));
    }
}
