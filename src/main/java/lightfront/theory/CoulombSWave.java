package lightfront.theory;

import lightfront.numerics.Householder;
import lightfront.numerics.Quadrature;

/**
 * The thesis's model of the Coulomb trick (Section G.3): hydrogen S waves in Bohr units, whose energies are −1/N².
 *
 * <pre>
 * p² ψ(p) + (1/π) ∫ dp' (p'/p) ln[(p − p')²/(p + p')²] ψ(p') = E ψ(p)        g = 1/(1 + p²)²
 * </pre>
 */
public final class CoulombSWave {
    private CoulombSWave() {}

    /** The energy of shell N on a Gauss grid. Without the subtraction, the singular diagonal is simply left out. */
    public static double energy(int shell, int points, boolean subtracted) {
        Quadrature grid = halfLine(Quadrature.gauss(points));
        double[][] matrix = new double[points][points];
        for (int i = 0; i < points; i++) {
            double p = grid.node(i);
            matrix[i][i] = subtracted ? p * p - (1 + p * p) : p * p;
            for (int j = 0; j < points; j++) {
                if (j != i) {
                    matrix[i][j] = Math.sqrt(grid.weight(i) * grid.weight(j)) * kernel(p, grid.node(j));
                    matrix[i][i] -= subtracted ? grid.weight(j) * damped(p, grid.node(j)) : 0;
                }
            }
        }
        return new Householder(matrix).eigenvalues(shell)[shell - 1];
    }

    /** The continuous counterterm by quadrature. In closed form it is −(1 + p²). */
    public static double counterterm(double p) {
        double u = p / (1 + p);
        double near = Math.min(u, 1 - u) / 4;
        Quadrature smooth = Quadrature.gauss(80);
        Quadrature rule = smooth.between(0, u - near)
                .plus(Quadrature.logarithmic().between(u, u - near))
                .plus(Quadrature.logarithmic().between(u, u + near))
                .plus(smooth.between(u + near, 1));
        return halfLine(rule).integrate(q -> damped(p, q));
    }

    private static Quadrature halfLine(Quadrature unitInterval) {
        return unitInterval.substitute(u -> u / (1 - u), u -> 1 / ((1 - u) * (1 - u)));
    }

    private static double damped(double p, double q) {
        double ratio = (1 + p * p) / (1 + q * q);
        return q / p * kernel(p, q) * ratio * ratio;
    }

    private static double kernel(double p, double q) {
        return 2 / Math.PI * StrictMath.log(Math.abs(p - q) / (p + q));
    }
}
