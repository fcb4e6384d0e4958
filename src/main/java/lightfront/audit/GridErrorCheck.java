package lightfront.audit;

import java.util.List;
import java.util.Optional;
import lightfront.audit.compare.Comparison;
import lightfront.numerics.Digits;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;

/** Recomputes a grid's error estimate: the change from the grid two points smaller, paired by term. */
final class GridErrorCheck {
    private GridErrorCheck() {}

    /** @param shell the highest that the table needs of the value's run */
    static Check check(Check.Place place, Comparison value, int shell, double tolerance, SolutionCache cache) {
        double printed = value.entry().printed().error().orElseThrow();
        Check.Value published = new Check.Value(Digits.exact(printed), printed);
        Optional<Problem> coarser = value.problem().coarser();
        if (coarser.isEmpty()) {
            return Check.unchecked(place, published, "only a grid of three points or more has this estimate");
        }
        Comparison smaller = value.with(new Configuration(value.run().catalogue(), coarser.get()));
        List<Term> coarse = terms(smaller, shell, cache);
        double change = distance(value, smaller, cache);
        Check check = Check.decided(
                place, published, Check.Value.of(change), tolerance, Comparison.agree(printed, change, tolerance));

        int rank = terms(value, shell, cache).indexOf(value.state(cache));
        boolean byOrder = check.verdict() == Verdict.MISMATCH
                && rank >= 0
                && rank < coarse.size()
                && Comparison.agree(printed, distance(value, smaller.with(coarse.get(rank)), cache), tolerance);
        return byOrder
                ? check.noting("pairing by order, with " + coarse.get(rank) + ", gives the printed error")
                : check;
    }

    private static double distance(Comparison value, Comparison other, SolutionCache cache) {
        return Math.abs(value.predicted(cache).value() - other.predicted(cache).value());
    }

    private static List<Term> terms(Comparison value, int shell, SolutionCache cache) {
        return cache.upToShell(value.problem(), shell).terms();
    }
}
