package lightfront.measure;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lightfront.model.Binding;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;

/** Measurements within one spectrum. */
final class LevelMeasures {
    private LevelMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.of(
                "binding",
                p -> p.binding(p.term(0)),
                "shell-size",
                p -> shellSize(p, p.whole(0)),
                "states-against-printed-c",
                p -> p.upToShell(p.whole(0)).stream()
                        .filter(state -> state.c() != sign(state.term().orbital() + 1))
                        .count(),
                "states-against-printed-h",
                p -> p.upToShell(p.whole(0)).stream()
                        .filter(state -> state.h().orElse(0)
                                != sign(state.term().total() + state.term().orbital() + 1))
                        .count(),
                "binding-minus-pt",
                p -> p.binding(p.term(0)) - Perturbation.binding(p.term(0), p.model()),
                "pairs-out-of-pt-order",
                p -> pairsOutOfOrder(p, p.whole(0)),
                "distance-over-pt-distance",
                p -> distanceOverPerturbative(p, p.term(0), p.number(1)),
                "annihilation-over-pt",
                p -> annihilationOverPerturbative(p, p.term(0)),
                "singlet-annihilation-shift",
                p -> annihilationShift(p, p.whole(0), 0),
                "triplet-annihilation-shift",
                p -> annihilationShift(p, p.whole(0), 1));
    }

    private static int sign(int exponent) {
        return exponent % 2 == 0 ? 1 : -1;
    }

    /** Counted by energy, between the midpoints of neighbouring 1/N², so that the naming plays no part. */
    private static double shellSize(Probe probe, int shell) {
        double above = shell == 1 ? Double.POSITIVE_INFINITY : midpoint(shell - 1);
        return probe.spectra().upToShell(probe.model(), probe.method(), shell + 1).states().stream()
                .mapToDouble(state -> state.binding().orElse(Double.NaN))
                .filter(binding -> binding < above && binding > midpoint(shell))
                .count();
    }

    private static double midpoint(double shell) {
        return (1 / (shell * shell) + 1 / ((shell + 1) * (shell + 1))) / 2;
    }

    /** Pairs that perturbation theory leaves degenerate may stand in either order. */
    private static double pairsOutOfOrder(Probe probe, int shell) {
        List<State> states = probe.shell(shell);
        int pairs = 0;
        for (int i = 0; i < states.size(); i++) {
            for (State heavier : states.subList(i + 1, states.size())) {
                double gap = Perturbation.binding(heavier.term(), probe.model())
                        - Perturbation.binding(states.get(i).term(), probe.model());
                pairs += gap > 1e-12 ? 1 : 0;
            }
        }
        return pairs;
    }

    /** How far a quoted M² lies from the model's, in units of how far the O(α⁴) value lies. */
    private static double distanceOverPerturbative(Probe probe, Term term, double quoted) {
        double mass = Binding.mass(
                Perturbation.binding(term, probe.model()), probe.model().alpha());
        return Math.abs((quoted - probe.massSquared(term)) / (mass * mass - probe.massSquared(term)));
    }

    /** The shift that annihilation gives a level, in units of its shift in O(α⁴) perturbation theory. */
    private static double annihilationOverPerturbative(Probe probe, Term term) {
        Probe with = probe.annihilating(true);
        Probe without = probe.annihilating(false);
        return (with.binding(term) - without.binding(term))
                / (Perturbation.binding(term, with.model()) - Perturbation.binding(term, without.model()));
    }

    /** The largest change in B that annihilation makes among the states of one spin. */
    private static double annihilationShift(Probe probe, int shell, int spin) {
        Probe with = probe.annihilating(true);
        with.upToShell(shell);
        return probe.annihilating(false).upToShell(shell).stream()
                .filter(state -> state.term().spin() == spin)
                .mapToDouble(state ->
                        Math.abs(with.binding(state.term()) - state.binding().orElse(Double.NaN)))
                .max()
                .orElse(Double.NaN);
    }
}
