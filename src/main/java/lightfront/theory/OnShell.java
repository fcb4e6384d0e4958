package lightfront.theory;

import java.util.Arrays;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;
import lightfront.numerics.Householder;
import lightfront.numerics.Quadrature;

/** The partial waves of a kernel between momenta of equal size, where rotational symmetry must be exact. */
public final class OnShell {
    private static final int ANGLES = 24;
    private static final double ZERO = 1e-9;

    private OnShell() {}

    /** The non-zero eigenvalues of √(w w') K over cos θ, ascending, with w = (weight in cos θ) J. */
    public static double[] eigenvalues(Kernel kernel, double mu) {
        Quadrature angles = Quadrature.gaussSymmetric(ANGLES);
        double[][] matrix = new double[Helicity.COUNT * ANGLES][Helicity.COUNT * ANGLES];
        for (int i = 0; i < ANGLES; i++) {
            for (int j = 0; j < ANGLES; j++) {
                Momentum p = Momentum.polar(mu, angles.node(i));
                Momentum q = Momentum.polar(mu, angles.node(j));
                double weight = Math.sqrt(angles.weight(i) * p.jacobian() * angles.weight(j) * q.jacobian());
                double[] table = kernel.at(p, q);
                for (int e = 0; e < Kernel.SIZE; e++) {
                    matrix[Helicity.COUNT * i + e / Helicity.COUNT][Helicity.COUNT * j + e % Helicity.COUNT] =
                            weight * table[e];
                }
            }
        }
        return Arrays.stream(new Householder(matrix).eigenvalues(matrix.length))
                .filter(value -> Math.abs(value) > ZERO)
                .toArray();
    }
}
