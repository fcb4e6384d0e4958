package lightfront.observable;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.solver.Goal;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/**
 * The form factor of the electron in a state. The whole atom is neutral.
 *
 * <pre>
 * F(Q²) = Σ_h ∫ dx d²k Ψ_h*(x, k + yq) Ψ_h(x, k)        Ψ = ψ exp(i L_z φ)/√(2π)
 * </pre>
 *
 * The integral runs over the lens in which both factors lie inside the cutoff. Its sharp edge gives F a term linear in
 * Q, so there is no radius.
 */
public final class FormFactor {
    /** The absolute error to which the spectral method refines it. */
    public static final double ACCURACY = 1e-6;

    /** The error of the wavefunction varies slowly with Q², so a few values steer the refinement. */
    private static final int STEERING_VALUES = 4;

    private static final double FINE = 1.6;
    private static final double COARSE = 1.25;

    private FormFactor() {}

    /** The Q² from which the two factors no longer overlap, and F is zero: Λ²(Λ² + 4). */
    public static double reach(Model model) {
        double square = model.cutoff() * model.cutoff();
        return square * (square + 4);
    }

    /** F at Q², in units of the fermion mass squared. With the spectral method its error covers the quadrature. */
    public static Estimate of(State state, double q2) {
        return of(state, List.of(q2)).get(0);
    }

    /** F at Q² without its error, which takes twice as long again. */
    public static double valueOf(State state, double q2) {
        requireSpacelike(List.of(q2));
        return new LensIntegral(Approximation.of(state), FINE).at(q2);
    }

    /** F at each Q². */
    public static List<Estimate> of(State state, List<Double> q2) {
        requireSpacelike(q2);
        Approximation best = Approximation.of(state);
        List<Approximation> rougher = state.wavefunction().rougher();
        return q2.parallelStream()
                .map(transfer -> {
                    double value = valueOf(state, transfer);
                    if (rougher.isEmpty()) {
                        return new Estimate(value, OptionalDouble.empty());
                    }
                    double coarse = new LensIntegral(best, COARSE).at(transfer);
                    // The edge of the cutoff makes F swing about its limit, so two runs may agree by chance. It
                    // swings by about the relative change of the level, which cannot cancel.
                    DoubleStream changes = rougher.stream()
                            .mapToDouble(other -> Math.abs(new LensIntegral(other, COARSE).at(transfer) - coarse)
                                    + (value == 0 ? 0 : Math.abs(other.eigenvalue() / best.eigenvalue() - 1)));
                    return Estimate.of(state, value, DoubleStream.concat(changes, DoubleStream.of(value - coarse)));
                })
                .toList();
    }

    /** Refuses a Q² that is negative or not finite. */
    public static void requireSpacelike(List<Double> q2) {
        for (double transfer : q2) {
            if (!(transfer >= 0 && transfer < Double.POSITIVE_INFINITY)) {
                throw new BadInputException("q2", "must be finite and at least 0, not " + Digits.exact(transfer));
            }
        }
    }

    /**
     * Asks the spectral method for the form factor of one state.
     *
     * @hidden
     */
    public static Goal.Source goals(Term term, List<Double> q2) {
        requireSpacelike(q2);
        List<Double> sorted = q2.stream().sorted().toList();
        List<Goal> goals = IntStream.rangeClosed(1, sorted.isEmpty() ? 0 : STEERING_VALUES)
                .mapToObj(i -> sorted.get((i * sorted.size() - 1) / STEERING_VALUES))
                .distinct()
                .map(transfer -> new Goal(state -> new LensIntegral(state, COARSE).at(transfer), 0, ACCURACY / 4))
                .toList();
        List<Goal> withLevel = Stream.concat(
                        goals.stream(), Stream.of(new Goal(Approximation::eigenvalue, ACCURACY / 4, 0)))
                .toList();
        return state -> state.term().equals(term) ? withLevel : List.of();
    }
}
