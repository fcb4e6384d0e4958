package lightfront.thesis;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Argument.TO;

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
