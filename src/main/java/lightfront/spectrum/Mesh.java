package lightfront.spectrum;

import java.util.List;
import lightfront.model.Momentum;

/**
 * The points on which a wavefunction is integrated: rings of equal μ, ascending, each with the same number of angles,
 * ascending in cos θ and symmetric about 0.
 *
 * @hidden
 */
public record Mesh(int angles, List<Point> points) {
    public Mesh {
        points = List.copyOf(points);
    }

    /**
     * A momentum with its quadrature weights in μ and in cos θ.
     *
     * @hidden
     */
    public record Point(Momentum momentum, double radialWeight, double angularWeight) {
        /** The weight in k dk dx. */
        public double weight() {
            return radialWeight * angularWeight * momentum.jacobian();
        }
    }

    public int rings() {
        return points.size() / angles;
    }

    public Point point(int ring, int angle) {
        return points.get(ring * angles + angle);
    }

    /** The index of the point with the opposite cos θ. */
    public int reflected(int index) {
        return index + angles - 1 - 2 * (index % angles);
    }
}
