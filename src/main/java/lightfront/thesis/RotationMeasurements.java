package lightfront.thesis;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Argument.TO;
import static lightfront.audit.claims.Argument.VIA;
import static lightfront.audit.claims.Measurement.named;
import static lightfront.thesis.ConvergenceMeasurements.COARSE;
import static lightfront.thesis.ConvergenceMeasurements.FINE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.spectrum.Term;

/** How the sectors J_z = 0 and 1 compare (Sections 3.3 and 4.3). */
final class RotationMeasurements {

    static final List<Measurement> ALL = List.of(
            named("splitting-ratio", TERM, OTHER)
                    .is("the size of the splitting of TERM between J_z = 0 and 1 over that of OTHER")
                    .by((s, a) -> ratio(a, term -> Math.abs(s.splitting(term)))),
            named("largest-splitting-ratio", TERM, OTHER, FROM, VIA, TO)
                    .is("the same, each at its largest among three cutoffs")
                    .by((s, a) -> ratio(a, term -> largestSplitting(s, term, a))),
            named("annihilation-splitting-ratio", TERM)
                    .is("the size of a splitting with annihilation over that without")
                    .by((s, a) -> Math.abs(s.annihilating(true).splitting(a.get(TERM))
                            / s.annihilating(false).splitting(a.get(TERM)))),
            named("cutoff-splitting-ratio", TERM, FROM, TO)
                    .is("the size of a splitting at the cutoff TO over that at FROM")
                    .by((s, a) -> Math.abs(s.atCutoff(a.get(TO)).splitting(a.get(TERM))
                            / s.atCutoff(a.get(FROM)).splitting(a.get(TERM)))),
            named("splitting-range-ratio", TERM, FROM, VIA, TO)
                    .is("the range of a splitting over three cutoffs with annihilation, over that without")
                    .by((s, a) -> range(s.annihilating(true), a) / range(s.annihilating(false), a)),
            named("splitting-rise-ratio", TERM, OTHER, COARSE, FINE)
                    .is(
                            "the rise of a splitting between two square grids over that of 1³S₁; at J_z = 0 the heavier of TERM and OTHER is taken")
                    .by((s, a) -> rise(s, a.get(TERM), a.get(OTHER), a) / rise(s, Term.TRIPLET, Term.TRIPLET, a)),
            named("splittings-above-estimates", SHELL)
                    .is("the states up to a shell that are split by more than their two error estimates together")
                    .by((s, a) -> splittingsAboveEstimates(s, a.get(SHELL))));

    private RotationMeasurements() {}

    /** OTHER is mostly in the higher shell, so taking it first saves solving each sector twice. */
    private static double ratio(Measurement.Given given, ToDoubleFunction<Term> size) {
        double other = size.applyAsDouble(given.get(OTHER));
        return size.applyAsDouble(given.get(TERM)) / other;
    }

    private static double largestSplitting(SolvedSector sector, Term term, Measurement.Given given) {
        return atThreeCutoffs(sector, term, given).map(Math::abs).max().orElseThrow();
    }

    private static double range(SolvedSector sector, Measurement.Given given) {
        DoubleSummaryStatistics splittings =
                atThreeCutoffs(sector, given.get(TERM), given).summaryStatistics();
        return splittings.getMax() - splittings.getMin();
    }

    private static DoubleStream atThreeCutoffs(SolvedSector sector, Term term, Measurement.Given given) {
        return Stream.of(FROM, VIA, TO).map(given::get).map(sector::atCutoff).mapToDouble(at -> at.splitting(term));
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
        return one.termsUpTo(shell).stream()
                .filter(term -> Math.abs(zero.binding(term) - one.binding(term))
                        > ConvergenceMeasurements.estimate(zero, term) + ConvergenceMeasurements.estimate(one, term))
                .count();
    }
}
