package lightfront.problem;

import java.util.Optional;
import java.util.OptionalInt;
import lightfront.model.Binding;
import lightfront.observable.Estimate;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** A state of positronium, in units of the fermion mass. */
public record PositroniumLevel(State state) implements Level {
    @Override
    public Term term() {
        return state.term();
    }

    @Override
    public double weight() {
        return state.weight();
    }

    @Override
    public OptionalInt c() {
        return OptionalInt.of(state.c());
    }

    @Override
    public OptionalInt h() {
        return state.h();
    }

    @Override
    public Optional<Estimate> value(Quantity quantity) {
        return switch (quantity) {
            case BINDING, SINGLET, TRIPLET, BINDING_ENERGY -> binding().map(b -> b.times(slope(quantity)));
            case MASS_SQUARED -> Optional.of(massSquared());
            case MASS ->
                binding()
                        .map(b -> new Estimate(
                                Math.sqrt(state.massSquared()),
                                b.times(slope(quantity)).error()));
            case DECAY_CONSTANT -> Observable.DECAY_CONSTANT.of(state);
            case TWO_PHOTON_WIDTH -> Observable.TWO_PHOTON_WIDTH.of(state);
            case PAIR_WIDTH -> Observable.PAIR_WIDTH.of(state);
            case LIFETIME -> width(this).map(width -> width.times(1 / (width.value() * width.value())));
            default -> label(quantity);
        };
    }

    /** No state has both widths, since they need opposite charge parities. */
    static Optional<Estimate> width(Level level) {
        return level.value(Quantity.TWO_PHOTON_WIDTH).or(() -> level.value(Quantity.PAIR_WIDTH));
    }

    private Optional<Estimate> binding() {
        return state.binding().stream()
                .mapToObj(binding -> new Estimate(binding, state.error()))
                .findFirst();
    }

    /** The solver's error is that of M² − 4. At weak coupling, adding the 4 rounds off more than that. */
    private Estimate massSquared() {
        double value = state.massSquared();
        return new Estimate(
                value,
                state.massSquaredError().stream()
                        .map(error -> error + Math.ulp(value))
                        .findFirst());
    }

    /** It is formed from B, because M has lost these digits at weak coupling. */
    @Override
    public Optional<Estimate> above(Level ground, Quantity interval) {
        return binding()
                .flatMap(own -> ground.value(Quantity.BINDING)
                        .map(deeper -> deeper.minus(own).times(slope(interval) / 2)));
    }

    @Override
    public Estimate formFactor(double q2) {
        return FormFactor.of(state, q2);
    }

    private double slope(Quantity quantity) {
        return slope(quantity, state.wavefunction().parameters().alpha());
    }

    /** The most that a quantity moves when each B in it moves by 1. */
    static double slope(Quantity quantity, double alpha) {
        return switch (quantity) {
            case MASS_SQUARED -> alpha * alpha;
            case MASS, BINDING_ENERGY -> alpha * alpha / 4;
            case HYPERFINE -> Binding.hyperfine(1, -1, alpha);
            case HYPERFINE_INTERVAL -> alpha * alpha / 2;
            default -> 1;
        };
    }
}
