package lightfront.numerics;

/** Loops over arrays, in the forms that the JIT compiler turns into vector instructions. */
public final class Vectors {
    private Vectors() {}

    /** y += a·x over the first {@code length} entries. */
    public static void addScaled(double[] y, double a, double[] x, int length) {
        for (int i = 0; i < length; i++) {
            y[i] += a * x[i];
        }
    }

    public static void addScaled(double[] y, double a, double[] x) {
        addScaled(y, a, x, x.length);
    }

    public static void scale(double[] x, double a) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= a;
        }
    }

    /** The compiler may not reorder a sum, so four running sums keep the processor busy instead. */
    public static double dot(double[] x, double[] y, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < length; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    public static double dot(double[] x, double[] y) {
        return dot(x, y, x.length);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Σ_i coefficients[i] · rows[i]. For a symmetric matrix this is its product with the coefficients. */
    public static double[] combine(double[] coefficients, double[][] rows) {
        double[] sum = new double[rows[0].length];
        addCombination(sum, coefficients, rows, coefficients.length, sum.length);
        return sum;
    }

    /** y += Σ_{i &lt; count} coefficients[i] · rows[i] over the first {@code length} entries, four rows to a pass. */
    public static void addCombination(double[] y, double[] coefficients, double[][] rows, int count, int length) {
        int i = 0;
        for (; i + 3 < count; i += 4) {
            addFour(y, coefficients, rows, i, length);
        }
        for (; i < count; i++) {
            addScaled(y, coefficients[i], rows[i], length);
        }
    }

    private static void addFour(double[] y, double[] coefficients, double[][] rows, int first, int length) {
        double a = coefficients[first];
        double b = coefficients[first + 1];
        double c = coefficients[first + 2];
        double d = coefficients[first + 3];
        double[] p = rows[first];
        double[] q = rows[first + 1];
        double[] r = rows[first + 2];
        double[] s = rows[first + 3];
        for (int j = 0; j < length; j++) {
            y[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    /** {@link #combine} for several sets of coefficients, in one pass over rows that may be too many for the cache. */
    public static double[][] combineAll(double[][] coefficients, double[][] rows) {
        double[][] sums = new double[coefficients.length][rows[0].length];
        int i = 0;
        for (; i + 3 < rows.length; i += 4) {
            for (int k = 0; k < sums.length; k++) {
                addFour(sums[k], coefficients[k], rows, i, rows[0].length);
            }
        }
        for (; i < rows.length; i++) {
            for (int k = 0; k < sums.length; k++) {
                addScaled(sums[k], coefficients[k][i], rows[i]);
            }
        }
        return sums;
    }

    /** Makes x a unit vector orthogonal to the first {@code count} of some orthonormal vectors; returns what was left. */
    static double orthonormalise(double[] x, double[][] basis, int count) {
        scale(x, 1 / norm(x));
        // A second pass removes what rounding leaves of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < count; i++) {
                addScaled(x, -dot(x, basis[i]), basis[i]);
            }
        }
        double left = norm(x);
        scale(x, 1 / left);
        return left;
    }
}
