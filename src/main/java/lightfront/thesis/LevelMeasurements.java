package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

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

    static final List<Measurement> ALL = List.of(
            named("binding-minus-pt", TERM)
                    .is("B minus its value in O(α⁴) perturbation theory")
                    .by((s, a) -> miss(s, a.get(TERM))),
            named("pt-miss-rank", TERM, SHELL)
                    .is("the place of a state by the size of that difference, largest first, among those up to a shell")
                    .by((s, a) -> ConvergenceMeasurements.rank(
                            a.get(TERM), s.termsUpTo(a.get(SHELL)), term -> Math.abs(miss(s, term)))),
            named("pairs-out-of-pt-order", SHELL)
                    .is("the pairs of a shell that stand in another order than in perturbation theory")
                    .by((s, a) -> pairsOutOfOrder(s, a.get(SHELL))),
            named("distance-over-pt-distance", TERM, QUOTED)
                    .is("how far a quoted M² lies from the model's, over how far the O(α⁴) value lies")
                    .by((s, a) -> distanceOverPerturbative(s, a.get(TERM), a.get(QUOTED))));

    private LevelMeasurements() {}

    static double perturbative(SolvedSector sector, Term term) {
        return Perturbation.binding(term, sector.model());
    }

    /** By how much B exceeds its value in perturbation theory. */
    static double miss(SolvedSector sector, Term term) {
        return sector.binding(term) - perturbative(sector, term);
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
