package lightfront.meson.oscillator;

import lightfront.numerics.OrthonormalPolynomials;

/**
 * The transverse basis functions, with ρ in units of κ.
 *
 * <pre>
 * φ_nm = √(2 n!/(n + m)!) ρ^m e^(−ρ²/2) L_n^m(ρ²)        ∫ ρ dρ φ_nm² = 1
 * </pre>
 */
public final class Transverse {
    private Transverse() {}

    /** φ_nm(ρ) for the first values of n. */
    public static double[] at(int m, int count, double rho) {
        double envelope = envelope(m, rho);
        return envelope == 0
                ? new double[count]
                : OrthonormalPolynomials.laguerre(m, count).at(-rho * rho, envelope);
    }

    /** The same at many points, by n and point. */
    public static double[][] at(int m, int count, double[] rho) {
        double[] arguments = new double[rho.length];
        double[] envelopes = new double[rho.length];
        for (int i = 0; i < rho.length; i++) {
            arguments[i] = -rho[i] * rho[i];
            envelopes[i] = envelope(m, rho[i]);
        }
        double[][] values = new double[count][rho.length];
        if (count > 0) {
            OrthonormalPolynomials.laguerre(m, count).fill(arguments, envelopes, values);
        }
        return values;
    }

    /** dφ_nm/dρ from those values, at ρ &gt; 0: ρ φ_n' = (2n + m − ρ²) φ_n − 2 √(n(n + m)) φ_(n−1). */
    static double[][] slopes(int m, double[][] values, double[] rho) {
        double[][] slopes = new double[values.length][rho.length];
        for (int n = 0; n < values.length; n++) {
            for (int i = 0; i < rho.length; i++) {
                double lower = n == 0 ? 0 : 2 * Math.sqrt(n * (n + m)) * values[n - 1][i];
                slopes[n][i] = ((2 * n + m - rho[i] * rho[i]) * values[n][i] - lower) / rho[i];
            }
        }
        return slopes;
    }

    private static double envelope(int m, double rho) {
        double value = Math.sqrt(2) * StrictMath.exp(-rho * rho / 2);
        for (int i = 0; i < m && value > 0; i++) {
            value *= rho;
        }
        return value;
    }

    /** ∫ ρ dρ φ_n0. */
    public static double integral(int n) {
        return n % 2 == 0 ? Math.sqrt(2) : -Math.sqrt(2);
    }

    /**
     * The factors of φ_(n−1)j, φ_nj and φ_(n+1)j in ρ^power φ_nm. The power is 0 or 2 for j = m, and 1 for j = m ± 1.
     */
    static double[] ladder(int n, int m, int power, int j) {
        if (power == 0) {
            return new double[] {0, 1, 0};
        }
        if (power == 2) {
            return new double[] {-Math.sqrt(n * (n + m)), 2 * n + m + 1, -Math.sqrt((n + 1) * (n + m + 1))};
        }
        return j > m
                ? new double[] {-Math.sqrt(n), Math.sqrt(n + m + 1), 0}
                : new double[] {0, Math.sqrt(n + m), -Math.sqrt(n + 1)};
    }

    /** ∫ ρ dρ ρ² (Σ c_n φ_nm)². */
    public static double meanSquare(double[] c, int m) {
        double sum = 0;
        for (int n = 0; n < c.length; n++) {
            double[] factors = ladder(n, m, 2, m);
            sum += c[n] * (factors[1] * c[n] + (n > 0 ? 2 * factors[0] * c[n - 1] : 0));
        }
        return sum;
    }

    /**
     * The overlap in the plane of Σ c_n φ_nm e^(imφ)/√(2π) with its own shifted copy. The right-handed and the
     * left-handed quanta are displaced separately, so between n and n + d it is ½ (−1)^d φ_nd φ_(n+m)d at half the shift.
     */
    public static double overlap(double[] c, int m, double shift) {
        double sum = 0;
        for (int d = 0; d < c.length; d++) {
            double[] displaced = at(d, c.length - d + m, shift / 2);
            double factor = d == 0 ? 0.5 : d % 2 == 0 ? 1 : -1;
            for (int n = 0; n + d < c.length; n++) {
                sum += factor * c[n] * c[n + d] * displaced[n] * displaced[n + m];
            }
        }
        return sum;
    }
}
