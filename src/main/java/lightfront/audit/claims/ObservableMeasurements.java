package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.Q2;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import lightfront.observable.Estimate;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.spectrum.Term;
import lightfront.theory.WeakCoupling;

/** Decay constants, widths and form factors. Their accuracy follows the solver's tolerance. */
final class ObservableMeasurements {
    private static final Argument<Observable> WHICH = Argument.choice("OBSERVABLE", Observable.class);

    static final List<Measurement> ALL = List.of(
            named("observable", WHICH, TERM)
                    .is("DECAY_CONSTANT, TWO_PHOTON_WIDTH or PAIR_WIDTH of a state, in fermion masses")
                    .by((s, a) -> value(s, a.get(WHICH), a.get(TERM))),
            named("observable-ratio", WHICH, TERM)
                    .is("f², or a width, of an S state over its leading order: α³/4π, α⁵/2 or α⁵/6, each over n³")
                    .by((s, a) -> ratio(s, a.get(WHICH), a.get(TERM))),
            named("observable-ratio-limit", WHICH, TERM)
                    .is("that ratio, extrapolated from α and α/2 to zero")
                    .by((s, a) -> WeakCoupling.limit(
                            alpha -> ratio(s.with(s.model().withAlpha(alpha)), a.get(WHICH), a.get(TERM)),
                            s.model().alpha())),
            named("form-factor", TERM, Q2)
                    .is("F(Q²) of a state")
                    .by((s, a) -> FormFactor.valueOf(s.state(a.get(TERM)), a.get(Q2))));

    private ObservableMeasurements() {}

    private static double value(SolvedSector sector, Observable observable, Term term) {
        return observable.of(sector.state(term)).map(Estimate::value).orElse(Double.NaN);
    }

    private static double ratio(SolvedSector sector, Observable observable, Term term) {
        double alpha = sector.model().alpha();
        double density = StrictMath.pow(alpha / term.shell(), 3);
        double value = value(sector, observable, term);
        return switch (observable) {
            case DECAY_CONSTANT -> value * value / (density / (4 * Math.PI));
            case TWO_PHOTON_WIDTH -> value / (alpha * alpha * density / 2);
            case PAIR_WIDTH -> value / (alpha * alpha * density / 6);
        };
    }
}
