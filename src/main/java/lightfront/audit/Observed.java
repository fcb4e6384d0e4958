package lightfront.audit;

import java.util.List;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.observable.Estimate;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.solver.Goal;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;
import lightfront.table.Transfer;
import org.jspecify.annotations.Nullable;

/** What the model gives for the quantities that follow from a wavefunction. */
final class Observed {
    private Observed() {}

    /** The same Q² steer the refinement for every row, so that one run serves them all. */
    private record FormFactorGoals(Term term, double alpha) implements Goal.Source {
        @Override
        public List<Goal> of(State state) {
            double bohr = alpha * alpha;
            return FormFactor.goals(term, List.of(bohr, 4 * bohr, 16 * bohr)).of(state);
        }
    }

    /** In units of the fermion mass. NaN if the state is missing, or has no such quantity. */
    static Prediction of(SpectrumCache spectra, Comparison value, @Nullable Term term) {
        SolverRun run = value.run();
        if (term == null || Prediction.find(spectra, run, term).isEmpty()) {
            return Prediction.MISSING;
        }
        return (run.method() instanceof Method.Grid
                        ? Prediction.find(spectra, run, term)
                        : spectra.find(
                                run.model(),
                                run.method(),
                                term,
                                goals(value.quantity(), term, run.model().alpha())))
                .flatMap(state -> estimate(state, value))
                .map(found -> new Prediction(found.value(), found.error().orElse(0)))
                .orElse(Prediction.MISSING);
    }

    /** What the spectral method has to refine for a quantity. */
    static Goal.Source goals(Quantity quantity, Term term, double alpha) {
        return quantity == Quantity.FORM_FACTOR ? new FormFactorGoals(term, alpha) : Observable.GOALS;
    }

    private static Optional<Estimate> estimate(State state, Comparison value) {
        return switch (value.quantity()) {
            case DECAY_CONSTANT -> Observable.DECAY_CONSTANT.of(state);
            case TWO_PHOTON_WIDTH -> Observable.TWO_PHOTON_WIDTH.of(state);
            case PAIR_WIDTH -> Observable.PAIR_WIDTH.of(state);
            // No state has both widths, since they need opposite charge parities.
            case LIFETIME ->
                Observable.TWO_PHOTON_WIDTH
                        .of(state)
                        .or(() -> Observable.PAIR_WIDTH.of(state))
                        .map(width -> width.times(1 / (width.value() * width.value())));
            default -> {
                Transfer q2 = value.entry().transfer().orElseThrow();
                yield Optional.of(
                        FormFactor.of(state, q2.value() / value.setup().factor(q2.measure())));
            }
        };
    }
}
