package lightfront.audit;

import java.util.Optional;
import lightfront.calculation.Calculation;
import lightfront.calculation.SpectrumCache;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;
import org.jspecify.annotations.Nullable;

/** What the model gives for a quantity, in units of the fermion mass, with the solver's error where the method has one. */
public record Prediction(double value, double error) {
    static final Prediction MISSING = new Prediction(Double.NaN, 0);

    /** For a quantity that follows from eigenvalues. NaN if the state is missing, or has no such quantity. */
    public static Prediction of(
            SpectrumCache spectra, Model model, Method method, Quantity quantity, @Nullable Term term) {
        if (quantity == Quantity.HYPERFINE || quantity == Quantity.HYPERFINE_INTERVAL) {
            Prediction singlet = of(spectra, model, method, Quantity.SINGLET, null);
            Prediction triplet = of(spectra, model, method, Quantity.TRIPLET, null);
            return new Prediction(singlet.value - triplet.value, singlet.error + triplet.error)
                    .times(perBinding(quantity, model.alpha()) / 2);
        }
        return find(spectra, new SolverRun(model, method), termOf(quantity, term))
                .map(state -> of(state, quantity))
                .orElse(MISSING);
    }

    /** A run that did not converge is not repeated for more states. */
    static Optional<State> find(SpectrumCache spectra, SolverRun run, @Nullable Term term) {
        if (term == null
                || !term.occursAt(run.model().jz())
                || !Calculation.resolves(run.model(), run.method(), term.shell())) {
            return Optional.empty();
        }
        Spectrum spectrum = run.upToShell(spectra, term.shell());
        return spectrum.converged() ? spectra.find(run.model(), run.method(), term) : spectrum.find(term);
    }

    static @Nullable Term termOf(Quantity quantity, @Nullable Term ofRow) {
        return switch (quantity) {
            case SINGLET, HYPERFINE, HYPERFINE_INTERVAL -> Term.SINGLET;
            case TRIPLET -> Term.TRIPLET;
            default -> ofRow;
        };
    }

    static Prediction of(State state, Quantity quantity) {
        double alpha = state.wavefunction().parameters().alpha();
        Prediction binding =
                new Prediction(state.binding().orElse(Double.NaN), state.error().orElse(0));
        return switch (quantity) {
            case MASS_SQUARED ->
                new Prediction(state.massSquared(), state.massSquaredError().orElse(0));
            case MASS -> new Prediction(Math.sqrt(state.massSquared()), binding.error * perBinding(quantity, alpha));
            case WEIGHT -> new Prediction(state.weight(), 0);
            case CHARGE_PARITY -> new Prediction(state.c(), 0);
            case T_PARITY -> state.h().isPresent() ? new Prediction(state.h().getAsInt(), 0) : MISSING;
            default -> binding.times(perBinding(quantity, alpha));
        };
    }

    /** The most that a quantity moves when each B in it moves by 1. */
    static double perBinding(Quantity quantity, double alpha) {
        return switch (quantity) {
            case MASS_SQUARED -> alpha * alpha;
            case MASS, BINDING_ENERGY -> alpha * alpha / 4;
            case HYPERFINE -> Binding.hyperfine(1, -1, alpha);
            case HYPERFINE_INTERVAL -> alpha * alpha / 2;
            default -> 1;
        };
    }

    Prediction times(double factor) {
        return new Prediction(factor * value, factor * error);
    }
}
