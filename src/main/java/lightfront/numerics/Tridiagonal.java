package lightfront.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Chosen eigenpairs of a symmetric tridiagonal matrix, by bisection and inverse iteration. */
final class Tridiagonal {
    private static final double EPSILON = Math.ulp(1.0);

    private final double[] diagonal;
    /** Entry i couples rows i − 1 and i; entry 0 is zero. */
    private final double[] coupling;

    private final double bound;

    Tridiagonal(double[] diagonal, double[] coupling) {
        this.diagonal = diagonal;
        this.coupling = coupling;
        double largest = Double.MIN_NORMAL / (EPSILON * EPSILON);
        for (int i = 0; i < diagonal.length; i++) {
            largest = Math.max(largest, Math.abs(diagonal[i]) + Math.abs(coupling[i]));
        }
        if (!Double.isFinite(largest)) {
            throw new NumericalFailureException("the matrix has an entry that is not a finite number");
        }
        this.bound = 2 * largest;
    }

    /** The eigenvalues of some ranks, counted from 0 at the lowest. They are bisected together, so their divisions overlap. */
    double[] eigenvalues(int first, int count) {
        double[] low = new double[count];
        double[] high = new double[count];
        double[] middle = new double[count];
        Arrays.fill(low, -bound);
        Arrays.fill(high, bound);
        for (int step = 0; step < 140 && bisect(low, high, middle); step++) {
            int[] below = countBelow(middle);
            for (int k = 0; k < count; k++) {
                if (middle[k] != low[k] && middle[k] != high[k]) {
                    (below[k] > first + k ? high : low)[k] = middle[k];
                }
            }
        }
        bisect(low, high, middle);
        return middle;
    }

    /** Returns whether any interval can still be halved. */
    private static boolean bisect(double[] low, double[] high, double[] middle) {
        boolean open = false;
        for (int k = 0; k < middle.length; k++) {
            middle[k] = (low[k] + high[k]) / 2;
            open |= middle[k] != low[k] && middle[k] != high[k];
        }
        return open;
    }

    /** Sturm's count for each shift: the negative pivots of T − shift. */
    private int[] countBelow(double[] shifts) {
        int[] counts = new int[shifts.length];
        double[] pivots = new double[shifts.length];
        Arrays.fill(pivots, 1);
        for (int i = 0; i < diagonal.length; i++) {
            double square = coupling[i] * coupling[i];
            for (int k = 0; k < shifts.length; k++) {
                double pivot = diagonal[i] - shifts[k] - square / pivots[k];
                pivots[k] = pivot == 0 ? -Double.MIN_NORMAL : pivot;
                counts[k] += (int) (Double.doubleToRawLongBits(pivots[k]) >>> 63);
            }
        }
        return counts;
    }

    /** Unit eigenvectors for the lowest eigenvalues, orthogonal even where the eigenvalues coincide. */
    double[][] eigenvectors(double[] eigenvalues) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] vectors = new double[eigenvalues.length][];
        for (int k = 0; k < eigenvalues.length; k++) {
            vectors[k] = iterate(eigenvalues[k], vectors, k, random);
            // On top of a repeated eigenvalue, the iteration may amplify only the vectors already found.
            if (!(residual(eigenvalues[k], vectors[k]) <= 256 * EPSILON * bound)) {
                vectors[k] = iterate(eigenvalues[k] - 16 * EPSILON * bound, vectors, k, random);
            }
        }
        return vectors;
    }

    private double[] iterate(double shift, double[][] found, int count, SplittableRandom random) {
        double[] x = Vectors.random(diagonal.length, random);
        for (int step = 0; step < 3; step++) {
            solveShifted(shift, x);
            Vectors.orthonormalise(x, found, count);
        }
        return x;
    }

    /** The largest entry of (T − eigenvalue)x. */
    private double residual(double eigenvalue, double[] x) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            double neighbours =
                    (i > 0 ? coupling[i] * x[i - 1] : 0) + (i + 1 < x.length ? coupling[i + 1] * x[i + 1] : 0);
            largest = Math.max(largest, Math.abs((diagonal[i] - eigenvalue) * x[i] + neighbours));
        }
        return largest;
    }

    /** Replaces x by a multiple of (T − shift)⁻¹x, by elimination with row exchanges. */
    private void solveShifted(double shift, double[] x) {
        int n = x.length;
        double tiny = EPSILON * Math.max(Math.abs(shift), EPSILON * bound);
        double[] pivot = new double[n];
        double[] next = new double[n];
        double[] afterNext = new double[n];
        double first = diagonal[0] - shift;
        double second = n > 1 ? coupling[1] : 0;
        Vectors.scale(x, tiny);
        for (int i = 0; i + 1 < n; i++) {
            double left = coupling[i + 1];
            double middle = diagonal[i + 1] - shift;
            double right = i + 2 < n ? coupling[i + 2] : 0;
            if (Math.abs(left) > Math.abs(first)) {
                double factor = first / left;
                pivot[i] = left;
                next[i] = middle;
                afterNext[i] = right;
                double upper = x[i];
                x[i] = x[i + 1];
                x[i + 1] = upper - factor * x[i];
                first = second - factor * middle;
                second = -factor * right;
            } else {
                double factor = left == 0 ? 0 : left / first;
                pivot[i] = first;
                next[i] = second;
                x[i + 1] -= factor * x[i];
                first = middle - factor * second;
                second = right;
            }
        }
        pivot[n - 1] = first;
        for (int i = n - 1; i >= 0; i--) {
            double known = (i + 1 < n ? next[i] * x[i + 1] : 0) + (i + 2 < n ? afterNext[i] * x[i + 2] : 0);
            x[i] = (x[i] - known) / (Math.abs(pivot[i]) < tiny ? tiny : pivot[i]);
        }
    }
}
