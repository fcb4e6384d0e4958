package lightfront.numerics;

import java.util.Collection;
import java.util.SplittableRandom;

/** Loops over arrays, in the forms that the JIT compiler turns into vector instructions. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(Collection<? extends Number> values) {
        return values.stream().mapToDouble(Number::doubleValue).toArray();
    }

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

    /** product = x·y, entry by entry. */
    public static void multiply(double[] product, double[] x, double[] y) {
        for (int i = 0; i < product.length; i++) {
            product[i] = x[i] * y[i];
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

    /** The products of x with the first {@code count} rows. Four rows share each load of x. */
    public static double[] dots(double[] x, double[][] rows, int count, int length) {
        double[] products = new double[count];
        int i = 0;
        for (; i + 3 < count; i += 4) {
            dotFour(x, rows, i, length, products);
        }
        for (; i < count; i++) {
            products[i] = dot(x, rows[i], length);
        }
        return products;
    }

    private static void dotFour(double[] x, double[][] rows, int first, int length, double[] products) {
        double[] p = rows[first];
        double[] q = rows[first + 1];
        double[] r = rows[first + 2];
        double[] s = rows[first + 3];
        double a = 0, b = 0, c = 0, d = 0;
        int j = 0;
        for (; j + 1 < length; j += 2) {
            a += x[j] * p[j] + x[j + 1] * p[j + 1];
            b += x[j] * q[j] + x[j + 1] * q[j + 1];
            c += x[j] * r[j] + x[j + 1] * r[j + 1];
            d += x[j] * s[j] + x[j + 1] * s[j + 1];
        }
        products[first] = j < length ? a + x[j] * p[j] : a;
        products[first + 1] = j < length ? b + x[j] * q[j] : b;
        products[first + 2] = j < length ? c + x[j] * r[j] : c;
        products[first + 3] = j < length ? d + x[j] * s[j] : d;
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

    /** With entries between −½ and ½. */
    static double[] random(int length, SplittableRandom source) {
        double[] x = new double[length];
        for (int i = 0; i < length; i++) {
            x[i] = source.nextDouble() - 0.5;
        }
        return x;
    }

    /** Makes x a unit vector orthogonal to the first {@code count} of some orthonormal vectors; returns what was left. */
    static double orthonormalise(double[] x, double[][] basis, int count) {
        scale(x, 1 / norm(x));
        double left = removeProjections(x, basis, count);
        // Where more was removed than is left, rounding errors would grow from vector to vector without a second pass.
        if (left * left < 0.5) {
            left = removeProjections(x, basis, count);
        }
        scale(x, 1 / left);
        return left;
    }

    private static double removeProjections(double[] x, double[][] basis, int count) {
        double[] factors = dots(x, basis, count, x.length);
        scale(factors, -1);
        addCombination(x, factors, basis, count, x.length);
        return norm(x);
    }
}
