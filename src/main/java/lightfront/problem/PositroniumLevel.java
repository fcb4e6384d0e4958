package lightfront.problem;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import lightfront.model.Binding;
import lightfront.model.Momentum;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.observable.Estimate;
import lightfront.observable.Mass;
import lightfront.observable.Wave;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;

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

    @Override
    public double likeness(Eigenstate other) {
        int shell = Math.max(term().shell(), other.term().shell());
        double[] own = samples(state.wavefunction(), shell);
        double[] theirs = samples(stateOf(other).wavefunction(), shell);
        double overlap = Vectors.dot(own, theirs);
        return overlap * overlap / (Vectors.dot(own, own) * Vectors.dot(theirs, theirs));
    }

    /** √weight ψ on a rule that suits a shell, in units of Bohr's momentum. */
    private static double[] samples(Wavefunction psi, int shell) {
        Quadrature radii = Quadrature.gauss(8 + 4 * shell);
        Quadrature cosines = Quadrature.gaussSymmetric(4 + 2 * shell);
        DoubleStream.Builder samples = DoubleStream.builder();
        for (int i = 0; i < radii.size(); i++) {
            double rest = 1 - radii.node(i);
            double size = radii.node(i) / rest;
            for (int j = 0; j < cosines.size(); j++) {
                double root = size / rest * Math.sqrt(radii.weight(i) * cosines.weight(j));
                for (double component :
                        psi.at(Momentum.polar(size * psi.model().bohrMomentum() / shell, cosines.node(j)))) {
                    samples.add(root * component);
                }
            }
        }
        return samples.build().toArray();
    }
}
