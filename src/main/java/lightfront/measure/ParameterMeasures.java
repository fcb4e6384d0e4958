package lightfront.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.calculation.CriticalCoupling;
import lightfront.model.BadInputException;
import lightfront.model.Binding;
import lightfront.numerics.Roots;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.theory.Perturbation;

/** How the spectrum depends on the cutoff and on the coupling. */
final class ParameterMeasures {
    private static final double CUTOFF_ACCURACY = 1e-3;

    private ParameterMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.ofEntries(
                Map.entry("fit-coefficient", p -> coefficient(fit(p, p.term(0)), p.whole(1))),
                Map.entry("fit-miss-log10", p -> fitMiss(p, StrictMath::log10)),
                Map.entry("fit-miss-ln", p -> fitMiss(p, StrictMath::log)),
                Map.entry(
                        "fall-ratio",
                        p -> fall(p.annihilating(false), p.term(0)) / fall(p.annihilating(true), p.term(0))),
                Map.entry("crossing", ParameterMeasures::crossing),
                Map.entry("reordered-states", p -> reordered(p, p.whole(0))),
                Map.entry("shells-with-other-fastest-state", p -> otherFastest(p, p.whole(0))),
                Map.entry(
                        "cutoff-of-pt-singlet",
                        p -> cutoffWhere(
                                p, q -> q.binding(Term.SINGLET) - Perturbation.binding(Term.SINGLET, q.model()), 0)),
                Map.entry(
                        "cutoff-of-pt-hyperfine",
                        p -> cutoffWhere(p, q -> hyperfine(q) - Perturbation.hyperfine(q.model()), 0)),
                Map.entry(
                        "critical-coupling",
                        p -> CriticalCoupling.find(p.model(), p.method(), p.spectra())
                                .alpha()),
                Map.entry("ground-state-fall", p -> ground(p, p.number(0)) - ground(p, p.number(1))),
                Map.entry(
                        "coupling-power",
                        p -> StrictMath.log((4 - ground(p, p.number(1))) / (4 - ground(p, p.number(0))))
                                / StrictMath.log(p.number(1) / p.number(0))));
    }

    /** The cutoffs of Table 2.1; Table 4.2, with annihilation, lacks the first. */
    private static double[] cutoffs(Probe probe) {
        return IntStream.rangeClosed(probe.model().annihilation() ? 1 : 0, 10)
                .mapToDouble(i -> i == 0 ? 1 : 18 * i / 10.0)
                .toArray();
    }

    private static LogFit fit(Probe probe, Term term) {
        double[] cutoffs = cutoffs(probe);
        return LogFit.of(
                term,
                cutoffs,
                Arrays.stream(cutoffs)
                        .map(c -> probe.atCutoff(c).massSquared(term))
                        .toArray());
    }

    private static double coefficient(LogFit fit, int power) {
        return switch (power) {
            case 0 -> fit.c0();
            case 1 -> fit.c1();
            case 2 -> fit.c2();
            default -> throw new BadInputException("the fit has the powers 0, 1 and 2");
        };
    }

    /** The largest distance in M² between a printed fit (term, c₀, c₁, c₂) and the model. */
    private static double fitMiss(Probe probe, DoubleUnaryOperator logarithm) {
        return Arrays.stream(cutoffs(probe))
                .map(cutoff -> {
                    double log = logarithm.applyAsDouble(cutoff);
                    double fitted = probe.number(1) + log * (probe.number(2) + log * probe.number(3));
                    return Math.abs(fitted - probe.atCutoff(cutoff).massSquared(probe.term(0)));
                })
                .max()
                .orElseThrow();
    }

    /** The fall of M² between the cutoffs in the second and third arguments. */
    private static double fall(Probe probe, Term term) {
        return probe.atCutoff(probe.number(1)).massSquared(term)
                - probe.atCutoff(probe.number(2)).massSquared(term);
    }

    private static double crossing(Probe probe) {
        return cutoffWhere(probe, q -> q.binding(q.term(0)) - q.binding(q.term(1)), 2);
    }

    /** A zero between the two cutoffs that start at the given argument. */
    private static double cutoffWhere(Probe probe, ToDoubleFunction<Probe> function, int argument) {
        return Roots.between(
                cutoff -> function.applyAsDouble(probe.atCutoff(cutoff)),
                probe.number(argument),
                probe.number(argument + 1),
                CUTOFF_ACCURACY);
    }

    /** How many places of a shell hold another term at the second cutoff than at the first. */
    private static double reordered(Probe probe, int shell) {
        List<State> before = probe.atCutoff(probe.number(1)).shell(shell);
        List<State> after = probe.atCutoff(probe.number(2)).shell(shell);
        return IntStream.range(0, before.size())
                .filter(i -> i >= after.size()
                        || !before.get(i).term().equals(after.get(i).term()))
                .count();
    }

    /** The shells in which the state that falls fastest does not have C = +1 and H = −1. */
    private static double otherFastest(Probe probe, int lastShell) {
        probe.atCutoff(probe.number(1)).upToShell(lastShell);
        probe.atCutoff(probe.number(2)).upToShell(lastShell);
        return IntStream.rangeClosed(1, lastShell)
                .filter(shell -> probe.atCutoff(probe.number(1)).shell(shell).stream()
                        .max(Comparator.comparingDouble(state -> fall(probe, state.term())))
                        .filter(state -> state.c() == 1 && state.h().orElse(0) == -1)
                        .isEmpty())
                .count();
    }

    private static double hyperfine(Probe probe) {
        return Binding.hyperfine(
                probe.binding(Term.SINGLET),
                probe.binding(Term.TRIPLET),
                probe.model().alpha());
    }

    private static double ground(Probe probe, double alpha) {
        return probe.with(probe.model().withAlpha(alpha)).massSquared(Term.SINGLET);
    }
}
