package lightfront.audit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.problem.Problem;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;

/**
 * Looks for the size of the grid that gave a table. The errors from the two directions nearly add,
 * B(n₁, n₂) ≈ B(n₁, c₂) + B(c₁, n₂) − B(c₁, c₂), so one row and one column of sizes through a centre c rank all others.
 * The best are then solved, and the search starts again from the best of those.
 */
final class GridSearch {
    static final Size LARGEST = new Size(64, 32);

    private static final int FEWEST = 3;
    private static final int SOLVED_EACH_ROUND = 8;
    private static final int ROUNDS = 4;
    /** In units of {@link Problem#cost}. */
    private static final double BUDGET = 250;

    record Size(int n1, int n2) {}

    private final TestBench bench;
    private final Choices base;
    private final Predicate<Trial> goodEnough;
    private final Size largest;
    private final double limit;
    private final List<Trial> solved = new ArrayList<>();

    /** @param base the other settings of the change */
    GridSearch(TestBench bench, Choices base, Predicate<Trial> goodEnough, Size largest) {
        this.largest = largest;
        this.bench = bench;
        this.base = base;
        this.goodEnough = goodEnough;
        this.limit = bench.spent() + BUDGET;
    }

    /** The best few that were found. */
    List<Trial> search() {
        Size centre = new Size((largest.n1 / 2) | 1, (largest.n2 / 3) | 1);
        for (int round = 0; round < ROUNDS && solved.stream().noneMatch(goodEnough); round++) {
            // Odd sizes are the usual ones, since they have a point at θ = π/2.
            centre = bestThrough(centre, round < ROUNDS / 2 ? 2 : 1);
        }
        return solved.stream().distinct().sorted(Trial.BEST_FIRST).limit(3).toList();
    }

    /** One round, over the sizes that lie a step apart. */
    Size bestThrough(Size centre, int step) {
        List<Size> sizes = new ArrayList<>();
        for (int n1 = FEWEST; n1 <= largest.n1; n1 += step) {
            for (int n2 = FEWEST; n2 <= largest.n2; n2 += step) {
                sizes.add(new Size(n1, n2));
            }
        }
        return sizes.stream()
                .map(size -> Map.entry(size, predictedMiss(size, centre)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .limit(SOLVED_EACH_ROUND)
                .map(size -> Map.entry(size, solve(size).map(Trial::typicalMiss).orElse(Double.POSITIVE_INFINITY)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(centre);
    }

    double predictedMiss(Size size, Size centre) {
        Optional<Trial> radial = solve(new Size(size.n1, centre.n2));
        Optional<Trial> angular = solve(new Size(centre.n1, size.n2));
        Optional<Trial> middle = solve(centre);
        if (radial.isEmpty() || angular.isEmpty() || middle.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        return Trial.typical(IntStream.range(0, middle.get().misses().size())
                .mapToDouble(i -> radial.get().misses().get(i)
                        + angular.get().misses().get(i)
                        - middle.get().misses().get(i))
                .toArray());
    }

    private Optional<Trial> solve(Size size) {
        Choices change = base.with(PositroniumCatalogue.N1, Integer.toString(size.n1))
                .with(PositroniumCatalogue.N2, Integer.toString(size.n2));
        Optional<Trial> trial = bench.onProbe(change, limit);
        trial.ifPresent(solved::add);
        return trial;
    }
}
