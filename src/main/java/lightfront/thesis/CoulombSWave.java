package lightfront.thesis;

import lightfront.model.BadInputException;
import lightfront.numerics.Householder;
import lightfront.numerics.Quadrature;

/**
 * The thesis's model of the Coulomb trick (Section G.3): hydrogen S waves in Bohr units, whose energies are −1/n².
 *
 * <pre>
 * p² ψ(p) + (1/π) ∫ dp' (p'/p) ln[(p − p')²/(p + p')²] ψ(p') = E ψ(p)        g = 1/(1 + p²)²
 * </pre>
 */
final class CoulombSWave {
    private CoulombSWave() {}

    /**
     * The energy of shell n on a Gauss grid, with g = 1/(w² + p²)², whose continuous counterterm is −(w² + p²)/w. The
     * thesis has w = 1. That g is the ground state, which then comes out exact on any grid.
     */
    static double energy(int shell, int points, double width) {
        if (!(width > 0)) {
            throw new BadInputException("the width must be above 0");
        }
        Quadrature grid = halfLine(Quadrature.gauss(points));
        double[][] matrix = withoutDiagonal(grid);
        for (int i = 0; i < points; i++) {
            double p = grid.node(i);
            matrix[i][i] -= (width * width + p * p) / width;
            for (int j = 0; j < points; j++) {
                matrix[i][i] -= j == i ? 0 : grid.weight(j) * damped(p, grid.node(j), width);
            }
        }
        return new Householder(matrix).eigenvalues(shell)[shell - 1];
    }

    /** The same with the singular diagonal simply left out. */
    static double energyWithoutTrick(int shell, int points) {
        return new Householder(withoutDiagonal(halfLine(Quadrature.gauss(points)))).eigenvalues(shell)[shell - 1];
    }

    /** The kinetic energy, and the potential between different points. */
    private static double[][] withoutDiagonal(Quadrature grid) {
        double[][] matrix = new double[grid.size()][grid.size()];
        for (int i = 0; i < grid.size(); i++) {
            for (int j = 0; j < grid.size(); j++) {
                matrix[i][j] = j == i
                        ? grid.node(i) * grid.node(i)
                        : Math.sqrt(grid.weight(i) * grid.weight(j)) * kernel(grid.node(i), grid.node(j));
            }
        }
        return matrix;
    }

    /** The continuous counterterm for w = 1, by quadrature. In closed form it is −(1 + p²). */
    static double counterterm(double p) {
        double u = p / (1 + p);
        double near = Math.min(u, 1 - u) / 4;
        Quadrature smooth = Quadrature.gauss(80);
        Quadrature rule = smooth.between(0, u - near)
                .plus(Quadrature.logarithmic().between(u, u - near))
                .plus(Quadrature.logarithmic().between(u, u + near))
                .plus(smooth.between(u + near, 1));
        return halfLine(rule).integrate(q -> damped(p, q, 1));
    }

    private static Quadrature halfLine(Quadrature unitInterval) {
        return unitInterval.substitute(u -> u / (1 - u), u -> 1 / ((1 - u) * (1 - u)));
    }

    private static double damped(double p, double q, double width) {
        double ratio = (width * width + p * p) / (width * width + q * q);
        return q / p * kernel(p, q) * ratio * ratio;
    }

    private static double kernel(double p, double q) {
        return 2 / Math.PI * StrictMath.log(Math.abs(p - q) / (p + q));
    }
}
