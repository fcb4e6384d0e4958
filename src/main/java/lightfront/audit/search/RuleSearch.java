package lightfront.audit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;

/**
 * Looks for the fixed rule in x that gave a table. The masses rise with the number of points, so each trial rules out all
 * sizes on one side of it.
 */
final class RuleSearch {
    /** The more usual first, since a table with few digits fits several. */
    private static final List<Integer> USUAL =
            List.of(64, 32, 128, 16, 256, 512, 48, 96, 100, 50, 40, 80, 60, 24, 20, 200);

    private static final int FEWEST = 8;
    private static final int MOST = 512;

    private final TestBench bench;
    private final List<Trial> trials = new ArrayList<>();

    /** One kind of rule, with the sizes between which the table's must lie. */
    private final class Range {
        private final String kind;
        private int tooFew = FEWEST - 1;
        private int tooMany = MOST + 1;

        Range(String kind) {
            this.kind = kind;
        }

        void attempt(int points) {
            if (points <= tooFew || points >= tooMany || trials.stream().anyMatch(Trial::fits)) {
                return;
            }
            Optional<Trial> trial = bench.onProbe(Choices.NONE
                    .with(MesonCatalogue.X_POINTS, Integer.toString(points))
                    .with(MesonCatalogue.X_RULE, kind));
            trial.ifPresent(trials::add);
            double excess = trial.map(RuleSearch.this::excess).orElse(Double.NaN);
            tooFew = excess > 0 ? tooFew : points;
            tooMany = excess < 0 ? tooMany : points;
        }
    }

    RuleSearch(TestBench bench) {
        this.bench = bench;
    }

    static String description() {
        return "a fixed rule in x, "
                + String.join("/", MesonCatalogue.X_RULE.syntax().words()) + ", of " + FEWEST + " to " + MOST
                + " points";
    }

    /** The usual sizes of both kinds, and then the sizes between by halving. No rule raises a mass above the converged one. */
    List<Trial> search() {
        Choices converged = Choices.NONE.with(
                MesonCatalogue.X_POINTS, MesonCatalogue.X_POINTS.off().orElseThrow());
        if (bench.onProbe(converged).filter(trial -> excess(trial) > 0).isEmpty()) {
            return List.of();
        }
        List<Range> ranges =
                MesonCatalogue.X_RULE.syntax().words().stream().map(Range::new).toList();
        USUAL.forEach(points -> ranges.forEach(range -> range.attempt(points)));
        for (int step = 0; step < 6; step++) {
            ranges.forEach(range -> range.attempt((range.tooFew + range.tooMany) / 2));
        }
        return trials;
    }

    /** The median of how far our masses lie above the table's. */
    private double excess(Trial trial) {
        double[] misses = IntStream.range(0, trial.misses().size())
                .filter(i -> bench.probed(i).quantity().isMassOfRow())
                .mapToDouble(trial.misses()::get)
                .sorted()
                .toArray();
        return misses.length == 0 ? Double.NaN : misses[misses.length / 2];
    }
}
