package lightfront.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A symmetric matrix reduced to tridiagonal form by reflections, from which any eigenpair follows cheaply. The reduction
 * starts at the last row, so small eigenvalues keep their digits if the large entries come last.
 */
public final class Householder {
    /** So many reflections are applied together. */
    static final int STEPS = 24;

    private static final int RANKS_PER_TASK = 64;

    /** Row i holds the vector v of the reflection 1 − vvᵀ in its first i entries. */
    private final double[][] reflections;

    private final Tridiagonal tridiagonal;

    /** Takes the matrix over, and overwrites it. */
    public Householder(double[][] a) {
        int n = a.length;
        double[] diagonal = new double[n];
        double[] coupling = new double[n];
        Pending pending = new Pending();
        for (int m = n - 1; m >= 0; m--) {
            double[] v = a[m];
            pending.applyTo(v, m);
            diagonal[m] = v[m];
            coupling[m] = makeReflection(v, m);
            double[] w = new double[m];
            Vectors.addCombination(w, v, a, m, m);
            pending.correct(w, v, m);
            Vectors.addScaled(w, -Vectors.dot(w, v, m) / 2, v, m);
            if (pending.add(v, w)) {
                pending.flush(a, m);
            }
        }
        this.reflections = a;
        this.tridiagonal = new Tridiagonal(diagonal, coupling);
    }

    /** Updates A −= vwᵀ + wvᵀ that wait to be made together, so that most steps only read the matrix. */
    private static final class Pending {

        /** v and w of each step, in turn. */
        private final double[][] vectors = new double[2 * STEPS][];

        private final double[] factors = new double[2 * STEPS];
        private int count;

        /** Returns whether there is no room for more. */
        boolean add(double[] v, double[] w) {
            vectors[count++] = v;
            vectors[count++] = w;
            return count == vectors.length;
        }

        /** Brings row i up to date as far as the diagonal. */
        void applyTo(double[] row, int i) {
            for (int k = 0; k < count; k++) {
                factors[k] = -vectors[k ^ 1][i];
            }
            Vectors.addCombination(row, factors, vectors, count, i + 1);
        }

        /** Turns the product of the stale matrix with x into that of the current one. */
        void correct(double[] product, double[] x, int size) {
            double[] overlaps = Vectors.dots(x, vectors, count, size);
            for (int k = 0; k < count; k++) {
                factors[k] = -overlaps[k ^ 1];
            }
            Vectors.addCombination(product, factors, vectors, count, size);
        }

        void flush(double[][] a, int size) {
            for (int i = 0; i < size; i++) {
                applyTo(a[i], i);
            }
            Triangle.mirror(a, size);
            count = 0;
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
        if (count <= RANKS_PER_TASK) {
            return tridiagonal.eigenvalues(0, count);
        }
        return IntStream.range(0, (count + RANKS_PER_TASK - 1) / RANKS_PER_TASK)
                .parallel()
                .mapToObj(task -> tridiagonal.eigenvalues(
                        task * RANKS_PER_TASK, Math.min(RANKS_PER_TASK, count - task * RANKS_PER_TASK)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The lowest eigenpairs, ascending. */
    public List<Eigenpair> eigenpairs(int count) {
        double[] values = eigenvalues(count);
        double[][] vectors = tridiagonal.eigenvectors(values);
        for (int m = 1; m < reflections.length; m++) {
            double[] overlaps = Vectors.dots(reflections[m], vectors, count, m);
            for (int k = 0; k < count; k++) {
                Vectors.addScaled(vectors[k], -overlaps[k], reflections[m], m);
            }
        }
        List<Eigenpair> pairs = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            pairs.add(new Eigenpair(values[k], vectors[k]));
        }
        return pairs;
    }
}
