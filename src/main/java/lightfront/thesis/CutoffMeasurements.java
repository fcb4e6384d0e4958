package lightfront.thesis;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Argument.TO;
import static lightfront.audit.claims.Measurement.named;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.model.BadInputException;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.theory.Perturbation;

/** How the spectrum depends on the cutoff (Sections 2.3 and 4.4). */
final class CutoffMeasurements {
    private static final Argument<Integer> POWER = Argument.whole("POWER", 0);
    private static final Argument<Double> C0 = Argument.number("C0");
    private static final Argument<Double> C1 = Argument.number("C1");
    private static final Argument<Double> C2 = Argument.number("C2");

    /** A level that annihilation leaves alone still moves by this much in M², from rounding. */
    private static final double ROUNDING = 1e-10;

    static final List<Measurement> ALL = List.of(
            named("fit-coefficient", TERM, POWER)
                    .is("a coefficient of the parabola in log₁₀ Λ that fits M² at the cutoffs of Table 2.1 or 4.2")
                    .by((s, a) -> coefficient(fit(s, a.get(TERM)), a.get(POWER))),
            named("slope-ratio", TERM)
                    .is("its linear coefficient without annihilation over that with it")
                    .by((s, a) -> fit(s.annihilating(false), a.get(TERM)).c1()
                            / fit(s.annihilating(true), a.get(TERM)).c1()),
            named("fit-miss-log10", TERM, C0, C1, C2)
                    .is("the largest miss in M² of a given parabola in log₁₀ Λ, at those cutoffs")
                    .by((s, a) -> fitMiss(s, a, StrictMath::log10)),
            named("fit-miss-ln", TERM, C0, C1, C2).is("the same in ln Λ").by((s, a) -> fitMiss(s, a, StrictMath::log)),
            named("fit-miss-share", TERM, C0, C1, C2)
                    .is("the miss in log₁₀ Λ over the change of M² across those cutoffs")
                    .by(CutoffMeasurements::fitMissShare),
            named("fall-ratio", TERM, FROM, TO)
                    .is("the fall of M² between two cutoffs without annihilation, over that with it")
                    .by((s, a) ->
                            fall(s.annihilating(false), a.get(TERM), a) / fall(s.annihilating(true), a.get(TERM), a)),
            named("states-not-slowed", SHELL, FROM, TO)
                    .is(
                            "the states up to a shell whose M² changes no less between two cutoffs with annihilation than without")
                    .by(CutoffMeasurements::notSlowed),
            named("fall-over-fall", TERM, OTHER, FROM, TO)
                    .is("the fall of M² of TERM between two cutoffs over that of OTHER")
                    .by((s, a) -> fall(s, a.get(TERM), a) / fall(s, a.get(OTHER), a)),
            named("reordered-states", SHELL, FROM, TO)
                    .is("the places of a shell that hold another term at the second cutoff than at the first")
                    .by(CutoffMeasurements::reordered),
            named("shells-with-other-fastest-state", SHELL, FROM, TO)
                    .is("the shells up to this one whose fastest-falling state does not have C = +1 and H = −1")
                    .by(CutoffMeasurements::otherFastest),
            named("cutoff-of-pt-singlet", FROM, TO)
                    .is("the cutoff at which the ground state meets O(α⁴) perturbation theory")
                    .by((s, a) ->
                            s.cutoffWhere(at -> LevelMeasurements.miss(at, Term.SINGLET), a.get(FROM), a.get(TO))),
            named("cutoff-of-pt-hyperfine", FROM, TO)
                    .is("the same for C_hf")
                    .by((s, a) -> s.cutoffWhere(
                            at -> at.hyperfine() - Perturbation.hyperfine(at.model()), a.get(FROM), a.get(TO))));

    private CutoffMeasurements() {}

    /** The cutoffs of Table 2.1; Table 4.2, with annihilation, lacks the first. */
    private static double[] cutoffs(SolvedSector sector) {
        return IntStream.rangeClosed(sector.model().annihilation() ? 1 : 0, 10)
                .mapToDouble(i -> i == 0 ? 1 : 18 * i / 10.0)
                .toArray();
    }

    private static double[] curve(SolvedSector sector, Term term) {
        return Arrays.stream(cutoffs(sector))
                .map(cutoff -> sector.atCutoff(cutoff).massSquared(term))
                .toArray();
    }

    private static LogFit fit(SolvedSector sector, Term term) {
        return LogFit.of(term, cutoffs(sector), curve(sector, term));
    }

    private static double coefficient(LogFit fit, int power) {
        return switch (power) {
            case 0 -> fit.c0();
            case 1 -> fit.c1();
            case 2 -> fit.c2();
            default -> throw new BadInputException("the fit has the powers 0, 1 and 2");
        };
    }

    private static double fitMiss(SolvedSector sector, Measurement.Given given, DoubleUnaryOperator logarithm) {
        return Arrays.stream(cutoffs(sector))
                .map(cutoff -> {
                    double log = logarithm.applyAsDouble(cutoff);
                    double fitted = given.get(C0) + log * (given.get(C1) + log * given.get(C2));
                    return Math.abs(fitted - sector.atCutoff(cutoff).massSquared(given.get(TERM)));
                })
                .max()
                .orElseThrow();
    }

    private static double fitMissShare(SolvedSector sector, Measurement.Given given) {
        double[] curve = curve(sector, given.get(TERM));
        return fitMiss(sector, given, StrictMath::log10) / Math.abs(curve[0] - curve[curve.length - 1]);
    }

    private static double fall(SolvedSector sector, Term term, Measurement.Given given) {
        return sector.atCutoff(given.get(FROM)).massSquared(term)
                - sector.atCutoff(given.get(TO)).massSquared(term);
    }

    private static double notSlowed(SolvedSector sector, Measurement.Given given) {
        return sector.atCutoff(given.get(FROM)).termsUpTo(given.get(SHELL)).stream()
                .filter(term -> Math.abs(fall(sector.annihilating(true), term, given))
                        > Math.abs(fall(sector.annihilating(false), term, given)) - ROUNDING)
                .count();
    }

    private static double reordered(SolvedSector sector, Measurement.Given given) {
        List<State> before = sector.atCutoff(given.get(FROM)).shell(given.get(SHELL));
        List<State> after = sector.atCutoff(given.get(TO)).shell(given.get(SHELL));
        return IntStream.range(0, before.size())
                .filter(i -> i >= after.size()
                        || !before.get(i).term().equals(after.get(i).term()))
                .count();
    }

    private static double otherFastest(SolvedSector sector, Measurement.Given given) {
        SolvedSector first = sector.atCutoff(given.get(FROM));
        first.spectrum(given.get(SHELL));
        sector.atCutoff(given.get(TO)).spectrum(given.get(SHELL));
        return IntStream.rangeClosed(1, given.get(SHELL))
                .filter(shell -> first.shell(shell).stream()
                        .max(Comparator.comparingDouble(state -> fall(sector, state.term(), given)))
                        .filter(state -> state.c() == 1 && state.h().orElse(0) == -1)
                        .isEmpty())
                .count();
    }
}
