package lightfront.problem;

import java.util.Optional;
import java.util.OptionalInt;
import lightfront.meson.MesonState;
import lightfront.observable.Estimate;
import lightfront.spectrum.Term;

/**
 * A state of a meson, in GeV.
 *
 * @param withObservables whether they were refined; if not, it gives none
 */
public record MesonLevel(MesonState state, boolean withObservables) implements Level {
    @Override
    public Term term() {
        return state.term().toTerm();
    }

    @Override
    public double weight() {
        return state.weight();
    }

    @Override
    public OptionalInt c() {
        return state.c();
    }

    @Override
    public OptionalInt h() {
        return state.h();
    }

    @Override
    public Optional<Estimate> value(Quantity quantity) {
        return switch (quantity) {
            case MASS ->
                state.mass().stream()
                        .mapToObj(mass -> new Estimate(mass, state.massError()))
                        .findFirst();
            case MASS_SQUARED -> Optional.of(new Estimate(state.massSquared(), state.massSquaredError()));
            case DECAY_CONSTANT -> withObservables ? state.decayConstant() : Optional.empty();
            default -> label(quantity);
        };
    }

    @Override
    public Optional<Estimate> above(Level ground, Quantity interval) {
        return value(Quantity.MASS).flatMap(own -> ground.value(Quantity.MASS).map(own::minus));
    }

    @Override
    public Estimate formFactor(double q2) {
        return state.wavefunction().formFactor(q2);
    }
}
