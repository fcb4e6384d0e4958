package lightfront.audit;

import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;
import org.jspecify.annotations.Nullable;

/** A quantity that follows from eigenvalues, with the solver's error where the method has one. */
public record Level(double value, double error) {
    private static final Level MISSING = new Level(Double.NaN, 0);

    /** NaN if the state is missing, or has no such quantity. */
    public static Level of(SpectrumCache spectra, Model model, Method method, Quantity quantity, @Nullable Term term) {
        if (quantity == Quantity.HYPERFINE) {
            Level singlet = of(spectra, model, method, Quantity.SINGLET, null);
            Level triplet = of(spectra, model, method, Quantity.TRIPLET, null);
            return new Level(
                    Binding.hyperfine(singlet.value, triplet.value, model.alpha()),
                    Binding.hyperfine(singlet.error + triplet.error, 0, model.alpha()));
        }
        return Optional.ofNullable(termOf(quantity, term))
                .flatMap(known -> spectra.find(model, method, known))
                .map(state -> of(state, quantity))
                .orElse(MISSING);
    }

    static @Nullable Term termOf(Quantity quantity, @Nullable Term ofRow) {
        return switch (quantity) {
            case SINGLET, HYPERFINE -> Term.SINGLET;
            case TRIPLET -> Term.TRIPLET;
            default -> ofRow;
        };
    }

    static Level of(State state, Quantity quantity) {
        double alpha = state.wavefunction().model().alpha();
        double error = state.error().orElse(0);
        return switch (quantity) {
            case MASS_SQUARED ->
                new Level(state.massSquared(), state.massSquaredError().orElse(0));
            case MASS -> new Level(Math.sqrt(state.massSquared()), error * perBinding(quantity, alpha));
            default -> new Level(state.binding().orElse(Double.NaN), error);
        };
    }

    /** The most that a quantity moves when each B in it moves by 1. */
    static double perBinding(Quantity quantity, double alpha) {
        return switch (quantity) {
            case MASS_SQUARED -> alpha * alpha;
            case MASS -> alpha * alpha / 4;
            case HYPERFINE -> Binding.hyperfine(1, -1, alpha);
            default -> 1;
        };
    }
}
