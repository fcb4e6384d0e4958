package lightfront.numerics;

import java.util.Arrays;

/** Orthonormal polynomials, held as their recurrence b_{n+1} p_{n+1} = (x − a_n) p_n − b_n p_{n−1} with p_0 = 1/b_0. */
public final class OrthonormalPolynomials {
    private final double[] a;
    private final double[] b;

    private OrthonormalPolynomials(double[] a, double[] b) {
        this.a = a;
        this.b = b;
    }

    /**
     * For the weight (1 − x²)^m on [−1, 1]. Multiplied by (1 − x²)^(m/2), number n is the normalised Legendre function
     * P_{m+n}^m, without the Condon–Shortley phase.
     */
    public static OrthonormalPolynomials legendre(int m, int count) {
        double[] b = new double[count];
        double mass = 2;
        for (int i = 1; i <= m; i++) {
            mass *= 2.0 * i / (2 * i + 1);
        }
        for (int n = 0; n < count; n++) {
            double l = m + n;
            b[n] = Math.sqrt(n == 0 ? mass : (l * l - m * m) / (4 * l * l - 1));
        }
        return new OrthonormalPolynomials(new double[count], b);
    }

    /** For the weight (1 − x)^α (1 + x)^β on [−1, 1], scaled to a total of 1. Both powers must exceed −1. */
    public static OrthonormalPolynomials jacobi(double alpha, double beta, int count) {
        double[] a = new double[count];
        double[] b = new double[count];
        for (int n = 0; n < count; n++) {
            double s = 2 * n + alpha + beta;
            // Where the powers add up to 0 or −1, a factor of the first terms is 0/0, with the limit 1.
            a[n] = s == 0 ? (beta - alpha) / 2 : (beta - alpha) * (beta + alpha) / (s * (s + 2));
            double square = s == 1
                    ? (1 + alpha) * (1 + beta) / 2
                    : n * (n + alpha) * (n + beta) * (s - n) / ((s + 1) * (s - 1));
            b[n] = n == 0 ? 1 : 2 / s * Math.sqrt(square);
        }
        return new OrthonormalPolynomials(a, b);
    }

    /** For the weight |x|^m eˣ on x ≤ 0. At x = −u, number n is √(n!/(n + m)!) L_n^m(u). */
    public static OrthonormalPolynomials laguerre(int m, int count) {
        double[] a = new double[count];
        double[] b = new double[count];
        double factorial = 1;
        for (int i = 2; i <= m; i++) {
            factorial *= i;
        }
        for (int n = 0; n < count; n++) {
            a[n] = -(2 * n + m + 1);
            b[n] = Math.sqrt(n == 0 ? factorial : n * (n + m));
        }
        return new OrthonormalPolynomials(a, b);
    }

    /** For the discrete measure with the weight rootWeights[i]² at nodes[i], by the Lanczos process. */
    public static OrthonormalPolynomials forMeasure(double[] nodes, double[] rootWeights, int count) {
        double[] a = new double[count];
        double[] b = new double[count];
        double[][] earlier = new double[count][];
        double[] next = rootWeights.clone();
        for (int n = 0; n < count; n++) {
            double[] current = next;
            b[n] = Vectors.norm(current) * Vectors.orthonormalise(current, earlier, n);
            earlier[n] = current;
            next = new double[nodes.length];
            Arrays.setAll(next, i -> nodes[i] * current[i]);
            a[n] = Vectors.dot(current, next);
        }
        return new OrthonormalPolynomials(a, b);
    }

    /** The zeros of the first polynomial that is not held, ascending. They are the nodes of the weight's Gauss rule. */
    public double[] zeros() {
        double[] coupling = b.clone();
        coupling[0] = 0;
        return new Tridiagonal(a, coupling).eigenvalues(0, a.length);
    }

    /** The coefficients of (constant + slope · x) Σ c_n p_n, where the last c_n is zero. */
    public double[] times(double constant, double slope, double[] c) {
        double[] product = new double[a.length];
        for (int n = 0; n < a.length; n++) {
            double neighbours = (n > 0 ? b[n] * c[n - 1] : 0) + (n + 1 < a.length ? b[n + 1] * c[n + 1] : 0);
            product[n] = (constant + slope * a[n]) * c[n] + slope * neighbours;
        }
        return product;
    }

    /** factor · p_n(x) for every n. */
    public double[] at(double x, double factor) {
        double[] values = new double[a.length];
        for (int n = 0; n < values.length; n++) {
            values[n] = n == 0
                    ? factor / b[0]
                    : ((x - a[n - 1]) * values[n - 1] - (n > 1 ? b[n - 1] * values[n - 2] : 0)) / b[n];
        }
        return values;
    }

    /** factor · p_n'(x) for every n. */
    public double[] slopes(double x, double factor) {
        double[] values = at(x, factor);
        double[] slopes = new double[a.length];
        for (int n = 1; n < slopes.length; n++) {
            slopes[n] =
                    (values[n - 1] + (x - a[n - 1]) * slopes[n - 1] - (n > 1 ? b[n - 1] * slopes[n - 2] : 0)) / b[n];
        }
        return slopes;
    }

    /** Sets values[n][i] = factors[i] · p_n(x[i]) at many points at once. */
    public void fill(double[] x, double[] factors, double[][] values) {
        double first = 1 / b[0];
        for (int i = 0; i < x.length; i++) {
            values[0][i] = factors[i] * first;
        }
        for (int n = 1; n < a.length; n++) {
            step(x, a[n - 1], values[n - 1], n > 1 ? b[n - 1] : 0, values[Math.max(n - 2, 0)], b[n], values[n]);
        }
    }

    private static void step(
            double[] x, double centre, double[] last, double back, double[] before, double norm, double[] next) {
        double scale = 1 / norm;
        for (int i = 0; i < x.length; i++) {
            next[i] = ((x[i] - centre) * last[i] - back * before[i]) * scale;
        }
    }
}
