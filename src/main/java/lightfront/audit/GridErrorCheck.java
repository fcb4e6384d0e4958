package lightfront.audit;

import java.util.List;
import lightfront.calculation.SpectrumCache;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** Recomputes a grid's error estimate: the change from the grid two points smaller, paired by term. */
final class GridErrorCheck {
    private GridErrorCheck() {}

    /** @param shell the highest that the table needs of the value's run */
    static Check check(Check.Place place, Comparison value, int shell, double tolerance, SpectrumCache spectra) {
        double printed = value.entry().printed().error().orElseThrow();
        Check.Value published = new Check.Value(Digits.exact(printed), printed);
        if (!(value.run().method() instanceof Method.Grid grid) || Math.min(grid.n1(), grid.n2()) < 3) {
            return Check.unchecked(place, published, "only a grid of three points or more has this estimate");
        }
        Comparison smaller =
                value.with(new SolverRun(value.run().model(), grid.withPoints(grid.n1() - 2, grid.n2() - 2)));
        List<Term> coarse = terms(smaller, shell, spectra);
        double change = distance(value, smaller, spectra);
        Check check = Check.decided(
                place, published, Check.Value.of(change), tolerance, Check.agree(printed, change, tolerance));

        int rank = terms(value, shell, spectra).indexOf(value.state(spectra));
        boolean byOrder = check.verdict() == Verdict.MISMATCH
                && rank >= 0
                && rank < coarse.size()
                && Check.agree(printed, distance(value, smaller.with(coarse.get(rank)), spectra), tolerance);
        return byOrder
                ? check.noting("pairing by order, with " + coarse.get(rank) + ", gives the printed error")
                : check;
    }

    private static double distance(Comparison value, Comparison other, SpectrumCache spectra) {
        return Math.abs(
                value.predicted(spectra).value() - other.predicted(spectra).value());
    }

    private static List<Term> terms(Comparison value, int shell, SpectrumCache spectra) {
        return spectra.upToShell(value.run().model(), value.run().method(), shell).states().stream()
                .map(State::term)
                .toList();
    }
}
