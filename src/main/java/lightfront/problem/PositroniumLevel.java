package lightfront.problem;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.model.Binding;
import lightfront.observable.Estimate;
import lightfront.observable.Mass;
import lightfront.observable.Wave;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** A state of positronium, in units of the fermion mass. */
public record PositroniumLevel(State state) implements Eigenstate {

    /** That of a level which is known to be positronium's. */
    public static State stateOf(Level level) {
        return ((PositroniumLevel) level).state;
    }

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
    public double massSquared() {
        return state.massSquared();
    }

    @Override
    public Estimate eigenvalue() {
        return new Estimate(state.eigenvalue(), state.massSquaredError());
    }

    @Override
    public Eigenstate at(Estimate eigenvalue) {
        double alpha = state.wavefunction().parameters().alpha();
        OptionalDouble inBinding = eigenvalue.error().stream()
                .map(error -> Binding.errorFrom(error, 4 + eigenvalue.value(), alpha))
                .findFirst();
        return new PositroniumLevel(new State(
                term(),
                weight(),
                state.c(),
                h(),
                eigenvalue.value(),
                eigenvalue.error(),
                inBinding,
                state.wavefunction()));
    }

    @Override
    public Mass mass() {
        return new Mass(4, eigenvalue());
    }

    @Override
    public Wave wave() {
        return Wave.of(state);
    }
}
