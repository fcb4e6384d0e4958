package lightfront.numerics;

import java.util.function.DoubleFunction;

/** Interpolates a function with several components on [0, end], through its values at Chebyshev's points. */
public final class Chebyshev {
    private final double end;

    /** By component and degree. */
    private final double[][] coefficients;

    public Chebyshev(DoubleFunction<double[]> function, double end, int points) {
        this.end = end;
        double[][] sums = new double[0][];
        for (int n = 0; n < points; n++) {
            double node = StrictMath.cos(Math.PI * (n + 0.5) / points);
            double[] values = function.apply(end * (1 + node) / 2);
            sums = n == 0 ? new double[values.length][points] : sums;
            double[] polynomials = polynomials(node, points);
            polynomials[0] = 0.5;
            for (int c = 0; c < values.length; c++) {
                Vectors.addScaled(sums[c], 2 * values[c] / points, polynomials);
            }
        }
        this.coefficients = sums;
    }

    public double[] at(double t) {
        int points = coefficients[0].length;
        return Vectors.dots(polynomials(2 * t / end - 1, points), coefficients, coefficients.length, points);
    }

    /** T_n(x), which is cos nγ at x = cos γ. */
    public static double polynomial(int degree, double x) {
        return degree < 2 ? (degree == 0 ? 1 : x) : polynomials(x, degree + 1)[degree];
    }

    private static double[] polynomials(double x, int count) {
        double[] values = new double[count];
        double value = 1;
        double next = x;
        for (int n = 0; n < count; n++) {
            values[n] = value;
            double after = 2 * x * next - value;
            value = next;
            next = after;
        }
        return values;
    }
}
