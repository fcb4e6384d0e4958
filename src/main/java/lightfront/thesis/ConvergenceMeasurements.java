package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.numerics.NumericalFailureException;
import lightfront.solver.Method;
import lightfront.spectrum.Term;

/** How a grid approaches the converged answer (Sections 2.3 and 4.4). */
final class ConvergenceMeasurements {
    static final Argument<Integer> COARSE = Argument.whole("COARSE", 1);
    static final Argument<Integer> FINE = Argument.whole("FINE", 1);
    private static final Argument<Double> LENGTH = Argument.number("LENGTH");
    private static final int FIT_FIRST = 5;
    private static final int FIT_LAST = 21;

    static final List<Measurement> ALL = List.of(
            named("true-error", TERM)
                    .is("the true error: the distance in B from the converged value")
                    .by((s, a) -> trueError(s, a.get(TERM))),
            named("error-ratio", TERM, COARSE, FINE)
                    .is("the true error on a square grid of COARSE points per side over that on one of FINE")
                    .by(ConvergenceMeasurements::errorRatio),
            named("decay-length", TERM, COARSE, FINE)
                    .is(
                            "the points per side over which it would fall by the factor e, if it fell exponentially between them")
                    .by((s, a) -> (a.get(FINE) - a.get(COARSE)) / StrictMath.log(errorRatio(s, a))),
            named("estimates-below-true-error", SHELL)
                    .is(
                            "the states up to a shell whose change from the grid two points smaller is below their true error")
                    .by((s, a) -> terms(s, a.get(SHELL)).stream()
                            .filter(term -> estimate(s, term) < trueError(s, term))
                            .count()),
            named("estimate-rank", TERM, SHELL)
                    .is("the place of a state by that change, largest first, among those up to a shell")
                    .by((s, a) -> rank(a.get(TERM), terms(s, a.get(SHELL)), term -> estimate(s, term))),
            named("true-error-rank", TERM, SHELL)
                    .is("the same by the true error")
                    .by((s, a) -> rank(a.get(TERM), terms(s, a.get(SHELL)), term -> trueError(s, term))),
            named("exponential-fit-miss", LENGTH)
                    .is(
                            "the largest miss of exp(−(N₁ − 5)/LENGTH) for the ground state on square grids up to 21×21, over its range")
                    .by((s, a) -> exponentialFitMiss(s, a.get(LENGTH))),
            named("shared-over-separate-error", SHELL)
                    .is("the worst true error of a shell with a shared counterterm, over that with separate ones")
                    .by((s, a) -> worstError(shared(s), a.get(SHELL)) / worstError(s, a.get(SHELL))),
            named("shared-minus-separate-binding", TERM)
                    .is("B with a shared counterterm minus B with separate ones")
                    .by((s, a) -> shared(s).binding(a.get(TERM)) - s.binding(a.get(TERM))));

    private ConvergenceMeasurements() {}

    /** The thesis's error estimate: the change in B from the grid two points smaller. */
    static double estimate(SolvedSector sector, Term term) {
        Method.Grid grid = sector.grid();
        return Math.abs(sector.binding(term)
                - sector.with(grid.withPoints(grid.n1() - 2, grid.n2() - 2)).binding(term));
    }

    private static double trueError(SolvedSector sector, Term term) {
        return Math.abs(sector.binding(term) - converged(sector).binding(term));
    }

    private static double errorRatio(SolvedSector sector, Measurement.Given given) {
        return trueError(onGrid(sector, given.get(COARSE)), given.get(TERM))
                / trueError(onGrid(sector, given.get(FINE)), given.get(TERM));
    }

    /** The converged sector is solved for all of them at once. */
    private static List<Term> terms(SolvedSector sector, int shell) {
        converged(sector).spectrum(shell);
        return sector.termsUpTo(shell);
    }

    /** From 1, largest first. */
    static double rank(Term term, List<Term> terms, ToDoubleFunction<Term> size) {
        if (!terms.contains(term)) {
            throw new NumericalFailureException(term + " is not among these states");
        }
        List<Term> ranked = terms.stream()
                .sorted(Comparator.comparingDouble(size).reversed())
                .toList();
        return ranked.indexOf(term) + 1.0;
    }

    /** The largest miss of M²(N) = M²(21) − [M²(21) − M²(5)] exp(−(N − 5)/length), as a fraction of the bracket. */
    private static double exponentialFitMiss(SolvedSector sector, double length) {
        double last = onGrid(sector, FIT_LAST).massSquared(Term.SINGLET);
        double span = last - onGrid(sector, FIT_FIRST).massSquared(Term.SINGLET);
        return IntStream.iterate(FIT_FIRST, n -> n <= FIT_LAST, n -> n + 2)
                .mapToDouble(n -> (last - onGrid(sector, n).massSquared(Term.SINGLET)) / span
                        - StrictMath.exp(-(n - FIT_FIRST) / length))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double worstError(SolvedSector sector, int shell) {
        return sector.shell(shell).stream()
                .mapToDouble(state -> trueError(sector, state.term()))
                .max()
                .orElseThrow();
    }

    private static SolvedSector converged(SolvedSector sector) {
        return sector.with(Method.spectral(Method.DEFAULT_TOLERANCE));
    }

    static SolvedSector onGrid(SolvedSector sector, int points) {
        return sector.with(sector.grid().withPoints(points, points));
    }

    private static SolvedSector shared(SolvedSector sector) {
        return sector.with(sector.grid().withCounterterm(Method.Counterterm.SHARED));
    }
}
