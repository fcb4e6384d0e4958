package lightfront.thesis;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Argument.TO;
import static lightfront.thesis.ConvergenceMeasurements.COARSE;
import static lightfront.thesis.ConvergenceMeasurements.FINE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** How the sectors J_z = 0 and 1 compare (Sections 3.3 and 4.3). */
final class RotationMeasurements {
    private static final Argument<Double> VIA = Argument.number("VIA");

    private RotationMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "splitting-ratio",
                        List.of(TERM, OTHER),
                        "the size of the splitting of TERM between J_z = 0 and 1 over that of OTHER",
                        (s, a) -> ratio(a, term -> Math.abs(s.splitting(term)))),
                new Measurement(
                        "largest-splitting-ratio",
                        List.of(TERM, OTHER, FROM, VIA, TO),
                        "the same, each at its largest among three cutoffs",
                        (s, a) -> ratio(a, term -> largestSplitting(s, term, a))),
                new Measurement(
                        "annihilation-splitting-ratio",
                        List.of(TERM),
                        "the size of a splitting with annihilation over that without",
                        (s, a) -> Math.abs(s.annihilating(true).splitting(a.get(TERM))
                                / s.annihilating(false).splitting(a.get(TERM)))),
                new Measurement(
                        "cutoff-splitting-ratio",
                        List.of(TERM, FROM, TO),
                        "the size of a splitting at the cutoff TO over that at FROM",
                        (s, a) -> Math.abs(s.atCutoff(a.get(TO)).splitting(a.get(TERM))
                                / s.atCutoff(a.get(FROM)).splitting(a.get(TERM)))),
                new Measurement(
                        "splitting-range-ratio",
                        List.of(TERM, FROM, VIA, TO),
                        "the range of a splitting over three cutoffs with annihilation, over that without",
                        (s, a) -> range(s.annihilating(true), a) / range(s.annihilating(false), a)),
                new Measurement(
                        "splitting-rise-ratio",
                        List.of(TERM, OTHER, COARSE, FINE),
                        "the rise of a splitting between two square grids over that of 1³S₁; at J_z = 0 the heavier of TERM and OTHER is taken",
                        (s, a) -> rise(s, a.get(TERM), a.get(OTHER), a) / rise(s, Term.TRIPLET, Term.TRIPLET, a)),
                new Measurement(
                        "splittings-above-estimates",
                        List.of(SHELL),
                        "the states up to a shell that are split by more than their two error estimates together",
                        (s, a) -> splittingsAboveEstimates(s, a.get(SHELL))));
    }

    /** OTHER is mostly in the higher shell, so taking it first saves solving each sector twice. */
    private static double ratio(Measurement.Given given, ToDoubleFunction<Term> size) {
        double other = size.applyAsDouble(given.get(OTHER));
        return size.applyAsDouble(given.get(TERM)) / other;
    }

    private static double largestSplitting(SolvedSector sector, Term term, Measurement.Given given) {
        return Stream.of(FROM, VIA, TO)
                .mapToDouble(
                        cutoff -> Math.abs(sector.atCutoff(given.get(cutoff)).splitting(term)))
                .max()
                .orElseThrow();
    }

    private static double range(SolvedSector sector, Measurement.Given given) {
        DoubleSummaryStatistics splittings = Stream.of(FROM, VIA, TO)
                .mapToDouble(cutoff -> sector.atCutoff(given.get(cutoff)).splitting(given.get(TERM)))
                .summaryStatistics();
        return splittings.getMax() - splittings.getMin();
    }

    private static double rise(SolvedSector sector, Term term, Term other, Measurement.Given given) {
        ToDoubleFunction<Argument<Integer>> splitting = points -> {
            SolvedSector grid = ConvergenceMeasurements.onGrid(sector, given.get(points));
            return Math.max(grid.atJz(0).massSquared(term), grid.atJz(0).massSquared(other))
                    - grid.atJz(1).massSquared(term);
        };
        return splitting.applyAsDouble(FINE) - splitting.applyAsDouble(COARSE);
    }

    private static double splittingsAboveEstimates(SolvedSector sector, int shell) {
        SolvedSector zero = sector.atJz(0);
        SolvedSector one = sector.atJz(1);
        return one.upToShell(shell).stream()
                .map(State::term)
                .filter(term -> Math.abs(zero.binding(term) - one.binding(term))
                        > ConvergenceMeasurements.estimate(zero, term) + ConvergenceMeasurements.estimate(one, term))
                .count();
    }
}
