package lightfront.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import lightfront.meson.BasisFunction;
import lightfront.meson.MesonState;
import lightfront.meson.MesonWavefunction;
import lightfront.observable.Estimate;
import lightfront.observable.Mass;
import lightfront.observable.Wave;
import lightfront.spectrum.Term;

/** A state of a meson, in GeV. */
public record MesonLevel(MesonState state) implements Eigenstate {

    /** That of a level which is known to be a meson's. */
    public static MesonState stateOf(Level level) {
        return ((MesonLevel) level).state;
    }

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
    public double massSquared() {
        return state.massSquared();
    }

    @Override
    public Estimate eigenvalue() {
        return new Estimate(state.massSquared(), state.massSquaredError());
    }

    @Override
    public Eigenstate at(Estimate eigenvalue) {
        return new MesonLevel(new MesonState(
                state.term(), weight(), c(), h(), eigenvalue.value(), eigenvalue.error(), state.wavefunction()));
    }

    @Override
    public Mass mass() {
        return new Mass(0, eigenvalue());
    }

    @Override
    public Wave wave() {
        return state.wavefunction().wave();
    }

    /** The oscillator's functions follow κ and the masses, so the coefficients are free of scale. */
    @Override
    public double likeness(Eigenstate other) {
        Map<BasisFunction, Double> theirs = new HashMap<>();
        stateOf(other).wavefunction().coefficients().forEach(each -> theirs.put(functionOf(each), each.value()));
        double overlap = 0;
        for (MesonWavefunction.Coefficient own : state.wavefunction().coefficients()) {
            overlap += own.value() * theirs.getOrDefault(functionOf(own), 0.0);
        }
        return overlap * overlap;
    }

    private static BasisFunction functionOf(MesonWavefunction.Coefficient coefficient) {
        return new BasisFunction(coefficient.helicity(), coefficient.n(), coefficient.m(), coefficient.l());
    }
}
