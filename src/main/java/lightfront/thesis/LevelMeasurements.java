package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;

import java.util.List;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.model.Binding;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;

/** Levels against perturbation theory (Sections 2.3 and 4.3). */
final class LevelMeasurements {
    private static final Argument<Double> QUOTED = Argument.number("M2");
    private static final double DEGENERATE = 1e-12;

    private LevelMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "binding-minus-pt",
                        List.of(TERM),
                        "B minus its value in O(α⁴) perturbation theory",
                        (s, a) -> s.binding(a.get(TERM)) - perturbative(s, a.get(TERM))),
                new Measurement(
                        "pt-miss-rank",
                        List.of(TERM, SHELL),
                        "the place of a state by the size of that difference, largest first, among those up to a shell",
                        (s, a) -> ConvergenceMeasurements.rank(
                                a.get(TERM),
                                s.upToShell(a.get(SHELL)).stream()
                                        .map(State::term)
                                        .toList(),
                                term -> Math.abs(s.binding(term) - perturbative(s, term)))),
                new Measurement(
                        "pairs-out-of-pt-order",
                        List.of(SHELL),
                        "the pairs of a shell that stand in another order than in perturbation theory",
                        (s, a) -> pairsOutOfOrder(s, a.get(SHELL))),
                new Measurement(
                        "distance-over-pt-distance",
                        List.of(TERM, QUOTED),
                        "how far a quoted M² lies from the model's, over how far the O(α⁴) value lies",
                        (s, a) -> distanceOverPerturbative(s, a.get(TERM), a.get(QUOTED))));
    }

    static double perturbative(SolvedSector sector, Term term) {
        return Perturbation.binding(term, sector.model());
    }

    /** Pairs that perturbation theory leaves degenerate may stand in either order. */
    private static double pairsOutOfOrder(SolvedSector sector, int shell) {
        List<Term> terms = sector.shell(shell).stream().map(State::term).toList();
        int pairs = 0;
        for (int i = 0; i < terms.size(); i++) {
            for (Term heavier : terms.subList(i + 1, terms.size())) {
                pairs += perturbative(sector, heavier) - perturbative(sector, terms.get(i)) > DEGENERATE ? 1 : 0;
            }
        }
        return pairs;
    }

    private static double distanceOverPerturbative(SolvedSector sector, Term term, double quoted) {
        double mass = Binding.mass(perturbative(sector, term), sector.model().alpha());
        return Math.abs((quoted - sector.massSquared(term)) / (mass * mass - sector.massSquared(term)));
    }
}
