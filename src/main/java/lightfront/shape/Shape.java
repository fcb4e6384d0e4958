package lightfront.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lightfront.meson.MesonWavefunction;
import lightfront.model.Helicity;
import lightfront.problem.Level;

/** The wavefunction of one state, in its problem's unit of mass. */
public interface Shape {
    /** The values of cos θ along which the fall-off is shown unless others are asked for. */
    List<Double> ANGLES = List.of(0.0, 0.5, 0.8, 0.95, 0.99);

    /** So many momenta lie on a ray. */
    int RAY = 60;

    /** The integrals of ψ² that describe a state at a glance. */
    record Moments(double norm, double meanX, double meanKPerpSquared) {}

    /** The coefficients in a basis, with the conventions that another calculation needs to use them, by name. */
    record Expansion(List<MesonWavefunction.Coefficient> coefficients, List<Map.Entry<String, String>> conventions) {}

    Level level();

    /** The components in the order of {@link Helicity}. */
    double[] at(double x, double k);

    double probability(Helicity h);

    Moments moments();

    /** The rectangle that holds all momenta up to a given one, or else all in which the wavefunction is not negligible. */
    Window window(OptionalDouble maxMomentum);

    /** The smaller rectangle in which the state has its structure. */
    Window core();

    /** The points on which the state was computed, if its method has any. */
    Optional<List<Sample>> ownMesh();

    /** Along a ray, at {@link #RAY} values of μ spaced evenly in the logarithm. */
    List<Sample> fallOff(double cosTheta);

    /** The momentum distribution f(x). */
    double[] distribution(double... fractions);

    /** Over all x that momenta up to the given one reach. Refuses a state that has no amplitude. */
    Curve amplitude(OptionalDouble maxMomentum);

    Curve formFactor(List<Double> q2);

    /** Empty unless the basis is part of the model. */
    Optional<Expansion> expansion();

    /** What a reader of its numbers, and of its form factor at these Q², must know. */
    default List<String> notes(List<Double> q2) {
        return List.of();
    }

    /** The centres of a regular mesh of cells, with k⊥ varying fastest. */
    default List<Sample> regular(Window window, int xCells, int kCells) {
        double[] x = window.cells(xCells);
        double dk = window.maxK() / kCells;
        double dx = 2 * window.halfWidth() / xCells;
        return IntStream.range(0, xCells * kCells)
                .parallel()
                .mapToObj(i -> {
                    double k = (i % kCells + 0.5) * dk;
                    return new Sample(x[i / kCells], k, Double.NaN, k * dk * dx, at(x[i / kCells], k));
                })
                .toList();
    }

    /** The momenta of a ray, ascending. */
    static DoubleStream momenta(double first, double last) {
        return IntStream.range(0, RAY)
                .mapToDouble(i -> last * StrictMath.pow(first / last, (RAY - 1 - i) / (RAY - 1.0)));
    }
}
