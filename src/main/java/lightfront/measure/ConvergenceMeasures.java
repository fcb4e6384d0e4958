package lightfront.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** How a grid approaches the converged answer. */
final class ConvergenceMeasures {
    private static final int FIT_FIRST = 5;
    private static final int FIT_LAST = 21;

    private ConvergenceMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.of(
                "true-error", p -> trueError(p, p.term(0)),
                "error-ratio",
                        p -> trueError(p.onGrid(p.whole(1)), p.term(0)) / trueError(p.onGrid(p.whole(2)), p.term(0)),
                "estimates-below-true-error",
                        p -> terms(p, p.whole(0)).stream()
                                .filter(term -> estimate(p, term) < trueError(p, term))
                                .count(),
                "estimate-rank", p -> estimateRank(p, p.term(0), p.whole(1)),
                "exponential-fit-miss", p -> exponentialFitMiss(p, p.number(0)),
                "shared-over-separate-error", p -> worstError(shared(p), p.whole(0)) / worstError(p, p.whole(0)),
                "shared-minus-separate-binding", p -> shared(p).binding(p.term(0)) - p.binding(p.term(0)));
    }

    /** The thesis's error estimate: the change in B from the grid two points smaller. */
    static double estimate(Probe probe, Term term) {
        Method.Grid grid = probe.grid();
        return Math.abs(probe.binding(term)
                - probe.with(grid.withPoints(grid.n1() - 2, grid.n2() - 2)).binding(term));
    }

    private static double trueError(Probe probe, Term term) {
        return Math.abs(probe.binding(term) - probe.converged().binding(term));
    }

    private static List<Term> terms(Probe probe, int shell) {
        probe.converged().upToShell(shell);
        return probe.upToShell(shell).stream().map(State::term).toList();
    }

    /** 1 for the state with the largest estimate. */
    private static double estimateRank(Probe probe, Term term, int shell) {
        return terms(probe, shell).stream()
                        .sorted(Comparator.comparingDouble(other -> -estimate(probe, other)))
                        .toList()
                        .indexOf(term)
                + 1.0;
    }

    /** The largest miss of M²(N) = M²(21) − [M²(21) − M²(5)] exp(−(N − 5)/length), as a fraction of the bracket. */
    private static double exponentialFitMiss(Probe probe, double length) {
        double last = probe.onGrid(FIT_LAST).massSquared(Term.SINGLET);
        double span = last - probe.onGrid(FIT_FIRST).massSquared(Term.SINGLET);
        return IntStream.iterate(FIT_FIRST, n -> n <= FIT_LAST, n -> n + 2)
                .mapToDouble(n -> (last - probe.onGrid(n).massSquared(Term.SINGLET)) / span
                        - StrictMath.exp(-(n - FIT_FIRST) / length))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double worstError(Probe probe, int shell) {
        return probe.shell(shell).stream()
                .mapToDouble(state -> trueError(probe, state.term()))
                .max()
                .orElse(Double.NaN);
    }

    private static Probe shared(Probe probe) {
        return probe.with(probe.grid().withCounterterm(Method.Counterterm.SHARED));
    }
}
