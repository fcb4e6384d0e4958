package lightfront.spectrum;

import java.util.List;
import lightfront.model.Helicity;
import lightfront.model.Momentum;
import lightfront.numerics.Vectors;

/**
 * A wavefunction between the points of its own mesh, as the method that found it continues it.
 *
 * @hidden
 */
public interface Interpolant {
    /** The step of a central difference, as a share of k. It leaves ten digits. */
    double STEP = 1e-5;

    /**
     * ψ_h and ∂ψ_h/∂k at fixed x on a mesh, each at position 4·point + h.
     *
     * @hidden
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Samples(double[] values, double[] slopes) {
        public static Samples zero(Mesh mesh) {
            int size = Helicity.COUNT * mesh.points().size();
            return new Samples(new double[size], new double[size]);
        }

        public Samples negated() {
            return new Samples(opposite(values), opposite(slopes));
        }
    }

    /** The four components at any momentum below the cutoff. */
    double[] at(Momentum p);

    /** A method that can differentiate its functions replaces these differences. */
    default Samples on(Mesh mesh) {
        Samples samples = Samples.zero(mesh);
        List<Mesh.Point> points = mesh.points();
        for (int i = 0; i < points.size(); i++) {
            Momentum p = points.get(i).momentum();
            double[] here = at(p);
            double[] above = at(stretched(p, 1 + STEP));
            double[] below = at(stretched(p, 1 - STEP));
            for (int h = 0; h < Helicity.COUNT; h++) {
                samples.values()[Helicity.COUNT * i + h] = here[h];
                samples.slopes()[Helicity.COUNT * i + h] = (above[h] - below[h]) / (2 * STEP * p.k());
            }
        }
        return samples;
    }

    /** The same x with a multiple of k. Unlike {@link Momentum#lightFront}, it keeps the digits of a small z or y. */
    private static Momentum stretched(Momentum p, double factor) {
        double k = factor * p.k();
        double growth = Math.sqrt((1 + k * k) / (1 + p.k() * p.k()));
        double z = growth * p.z();
        double mu = Math.sqrt(k * k + z * z);
        return new Momentum(mu, z / mu, growth * p.energy(), k, p.x(), p.y());
    }

    default Interpolant negated() {
        Interpolant original = this;
        return new Interpolant() {
            @Override
            public double[] at(Momentum p) {
                return opposite(original.at(p));
            }

            @Override
            public Samples on(Mesh mesh) {
                return original.on(mesh).negated();
            }
        };
    }

    private static double[] opposite(double[] values) {
        double[] opposite = values.clone();
        Vectors.scale(opposite, -1);
        return opposite;
    }
}
