package lightfront.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Momentum;

/** The sets of points on which a wavefunction is written out or drawn. */
public final class Samples {
    /** The values of cos θ along which the fall-off is shown unless others are asked for. */
    public static final List<Double> ANGLES = List.of(0.0, 0.5, 0.8, 0.95, 0.99);

    private static final int FALL_OFF_POINTS = 60;
    private static final int FRACTIONS = 201;

    private Samples() {}

    /** The components at a point, and the point's share of k dk dx where the points cover an area. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sample(Momentum momentum, double weight, double[] components) {}

    /** A rectangle in (x, k⊥) around all momenta up to a given one. */
    public record Window(double maxMomentum) {
        /** The whole range, unless the wavefunction is negligible in most of it. */
        public static Window around(Wavefunction psi) {
            return new Window(Math.min(
                    psi.parameters().maxMomentum(), 8 * psi.parameters().bohrMomentum()));
        }

        /** How far x reaches on either side of 1/2. */
        public double halfWidth() {
            return Momentum.polar(maxMomentum, 1).x() - 0.5;
        }

        /** The centre of one of a number of equal cells. */
        public double x(int cell, int cells) {
            return 0.5 + halfWidth() * (2 * cell + 1 - cells) / cells;
        }
    }

    /** The points on which the state was computed or normalised. */
    public static List<Sample> ownMesh(Wavefunction psi) {
        List<Mesh.Point> points = psi.mesh().points();
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Sample(
                        points.get(i).momentum(),
                        points.get(i).weight(),
                        Helicity.ALL.stream()
                                .mapToDouble(h -> psi.weighted(i, h)
                                        / Math.sqrt(points.get(i).weight()))
                                .toArray()))
                .toList();
    }

    /** The centres of a regular mesh of cells, with k⊥ varying fastest. */
    public static List<Sample> regular(Wavefunction psi, Window window, int xCells, int kCells) {
        double dk = window.maxMomentum() / kCells;
        double dx = 2 * window.halfWidth() / xCells;
        return IntStream.range(0, xCells * kCells)
                .parallel()
                .mapToObj(i -> Momentum.lightFront(window.x(i / kCells, xCells), (i % kCells + 0.5) * dk))
                .map(p -> new Sample(p, p.k() * dk * dx, psi.at(p)))
                .toList();
    }

    /** Along a ray, at values of μ spaced evenly in the logarithm up to the cutoff. */
    public static List<Sample> fallOff(Wavefunction psi, double cosTheta) {
        double last = psi.parameters().maxMomentum();
        double first = Math.min(psi.parameters().bohrMomentum(), last) / 20;
        List<Sample> ray = new ArrayList<>();
        for (int i = FALL_OFF_POINTS - 1; i >= 0; i--) {
            Momentum p = Momentum.polar(last * StrictMath.pow(first / last, i / (FALL_OFF_POINTS - 1.0)), cosTheta);
            ray.add(new Sample(p, Double.NaN, psi.at(p)));
        }
        return ray;
    }

    /** Evenly spaced x across a window, for the momentum distribution. */
    public static double[] fractions(Window window) {
        return IntStream.range(0, FRACTIONS)
                .mapToDouble(i -> window.x(i, FRACTIONS))
                .toArray();
    }
}
