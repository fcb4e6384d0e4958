package lightfront.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A symmetric matrix reduced to tridiagonal form by reflections, from which any eigenpair follows cheaply. The reduction
 * starts at the last row, so small eigenvalues keep their digits if the large entries come last.
 */
public final class Householder {
    /** Row i holds the vector v of the reflection 1 − vvᵀ in its first i entries. */
    private final double[][] reflections;

    private final Tridiagonal tridiagonal;

    /** Leaves the matrix as it is. */
    public Householder(double[][] matrix) {
        int n = matrix.length;
        double[][] a = new double[n][];
        for (int i = 0; i < n; i++) {
            a[i] = matrix[i].clone();
        }
        double[] diagonal = new double[n];
        double[] coupling = new double[n];
        // The update A −= vwᵀ + wvᵀ of one step waits for the next, so that each step reads the matrix once.
        double[] v = new double[n];
        double[] w = new double[n];
        for (int m = n - 1; m >= 0; m--) {
            double[] u = a[m];
            update(u, v[m], w, w[m], v, m + 1);
            diagonal[m] = u[m];
            coupling[m] = makeReflection(u, m);
            double[] product = new double[m];
            for (int i = 0; i < m; i++) {
                update(a[i], v[i], w, w[i], v, m);
                Vectors.addScaled(product, u[i], a[i], m);
            }
            Vectors.addScaled(product, -Vectors.dot(product, u, m) / 2, u, m);
            v = u;
            w = product;
        }
        this.reflections = a;
        this.tridiagonal = new Tridiagonal(diagonal, coupling);
    }

    private static void update(double[] row, double vi, double[] w, double wi, double[] v, int length) {
        for (int j = 0; j < length; j++) {
            row[j] -= vi * w[j] + wi * v[j];
        }
    }

    /** Turns the first m entries into the v that reflects them onto the last one; returns what that entry becomes. */
    private static double makeReflection(double[] row, int m) {
        double length = Math.sqrt(Vectors.dot(row, row, m));
        if (length == 0) {
            return 0;
        }
        double image = -Math.copySign(length, row[m - 1]);
        double scale = 1 / Math.sqrt(length * (length + Math.abs(row[m - 1])));
        row[m - 1] -= image;
        for (int j = 0; j < m; j++) {
            row[j] *= scale;
        }
        return image;
    }

    /** The lowest eigenvalues, ascending. */
    public double[] eigenvalues(int count) {
        return IntStream.range(0, count)
                .parallel()
                .mapToDouble(tridiagonal::eigenvalue)
                .toArray();
    }

    /** The lowest eigenpairs, ascending. */
    public List<Eigenpair> eigenpairs(int count) {
        double[] values = eigenvalues(count);
        double[][] vectors = tridiagonal.eigenvectors(values);
        for (int m = 1; m < reflections.length; m++) {
            for (double[] x : vectors) {
                Vectors.addScaled(x, -Vectors.dot(x, reflections[m], m), reflections[m], m);
            }
        }
        List<Eigenpair> pairs = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            pairs.add(new Eigenpair(values[k], vectors[k]));
        }
        return pairs;
    }
}
