package lightfront.meson.oscillator;

import java.util.Arrays;
import lightfront.numerics.Vectors;

/**
 * The integrals of the propagator over both transverse momenta, in closed form for each of its Gaussians. With ρ in units
 * of κ, they are
 *
 * <pre>
 * S^j_nn' = ∫ ρ dρ ρ' dρ' φ_nj(ρ) I(j) φ_n'j(ρ')
 * </pre>
 *
 * In P = (ρ + ρ')/√2 and q = (ρ − ρ')/√2, the transfer is Q² = Δ + AP² + Bq², so a Gaussian in Q is one in P times one in
 * q. Talmi and Moshinsky's brackets turn the product of two basis functions into products φ_N0(P) φ_ν0(q) with
 * N + ν = n + n' + j, and
 *
 * <pre>
 * ∫ P dP φ_N0(P) e^(−tAP²) = z^N/(√2 (tA + ½))        z = (tA − ½)/(tA + ½)
 * </pre>
 *
 * Neither z nor a bracket exceeds 1 in size, so no digits are lost in a large basis.
 */
final class TransverseIntegrals {
    /** For each integral, where its shell N + ν starts, and the bracket for each N. */
    private final int[] starts;

    private final double[][] brackets;

    /** For one j, and for the n that one step of a {@link Transverse#ladder} reaches from a basis with N_max quanta. */
    TransverseIntegrals(int quanta, int j) {
        int count = (quanta + 3 - j) / 2;
        starts = new int[triangle(count)];
        brackets = new double[starts.length][];
        double[][][] rotations = rotations(quanta);
        for (int n = 0; n < count; n++) {
            for (int other = 0; other <= n; other++) {
                int shell = n + other + j;
                starts[index(n, other)] = triangle(shell);
                // Only one of the two functions is ever raised by ρ², so the higher shells are not needed.
                brackets[index(n, other)] =
                        shell <= quanta ? bracket(rotations[shell][n], rotations[shell][n + j], j) : new double[0];
            }
        }
    }

    /** Right-handed and left-handed quanta rotate separately. The factor holds the sign of I(j) and both √2. */
    private static double[] bracket(double[] right, double[] left, int j) {
        double[] bracket = new double[right.length];
        for (int i = 0; i < bracket.length; i++) {
            bracket[i] = (j % 2 == 0 ? -0.5 : 0.5) * right[i] * left[i];
        }
        return bracket;
    }

    /**
     * ⟨N, E − N | n, E − n⟩ for two oscillators rotated by 45°, by E, n and N. Up to factorials it is the coefficient of
     * P^N in (P + 1)^n (P − 1)^(E − n), which fits in a long for E ≤ 66.
     */
    private static double[][][] rotations(int last) {
        double[][][] rotations = new double[last + 1][][];
        long[][] powers = {{1}};
        for (int e = 0; e <= last; e++) {
            long[] binomials = powers[e];
            rotations[e] = new double[e + 1][e + 1];
            long[][] next = new long[e + 2][];
            for (int n = 0; n <= e; n++) {
                for (int i = 0; i <= e; i++) {
                    rotations[e][n][i] = powers[n][i] * Math.sqrt(Math.scalb((double) binomials[n] / binomials[i], -e));
                }
                next[n] = times(powers[n], -1);
            }
            next[e + 1] = times(binomials, 1);
            powers = next;
        }
        return rotations;
    }

    /** A polynomial in P times (P + constant). */
    private static long[] times(long[] polynomial, int constant) {
        long[] product = new long[polynomial.length + 1];
        for (int i = 0; i < polynomial.length; i++) {
            product[i] += constant * polynomial[i];
            product[i + 1] = polynomial[i];
        }
        return product;
    }

    private static int triangle(int side) {
        return side * (side + 1) / 2;
    }

    /** The position of S^j_nn', which is symmetric. */
    static int index(int n, int other) {
        return triangle(Math.max(n, other)) + Math.min(n, other);
    }

    /** How many {@link #products} there are. */
    static int productCount(int quanta) {
        return triangle(quanta + 1);
    }

    /**
     * The integrals G_Nν of φ_N0(P) φ_ν0(q) for the transfer Q² = Δ + AP² + Bq², with A ≤ B, by N + ν and then N.
     *
     * <p>Only those with N = 0 and those of the last shell are summed over the Gaussians. For every t the two z obey
     * z_P − z_q = c (z_P z_q − 1) with c = (B − A)/(B + A), which gives the others. It is stable, since 0 ≤ c ≤ 1.
     */
    static double[] products(int quanta, GaussianSum propagator, double delta, double a, double b) {
        GaussianSum.Terms terms = propagator.beyond(delta, 4 * (quanta + 1) * b);
        double[] products = new double[productCount(quanta)];
        double[] inP = terms.weights();
        double[] zP = ratios(terms.t(), a, inP);
        double[] zQ = ratios(terms.t(), b, inP);
        double[][] inQ = powers(zQ, quanta);
        double[] first = Vectors.dots(inP, inQ, quanta + 1, inP.length);
        double c = (b - a) / (b + a);
        for (int nu = 0; nu <= quanta; nu++) {
            products[at(0, nu)] = first[nu];
        }
        for (int n = 1; n <= quanta; n++) {
            Vectors.multiply(inP, inP, zP);
            double value = Vectors.dot(inP, inQ[quanta - n]);
            products[at(n, quanta - n)] = value;
            for (int nu = quanta - n - 1; nu >= 0; nu--) {
                value = (products[at(n - 1, nu + 1)] - c * products[at(n - 1, nu)]) + c * value;
                products[at(n, nu)] = value;
            }
        }
        return products;
    }

    private static int at(int n, int nu) {
        return triangle(n + nu) + n;
    }

    /** All S^j_nn' from the {@link #products}. They are linear in them, so these may be integrated over x and x' first. */
    double[] from(double[] products) {
        double[] integrals = new double[starts.length];
        for (int i = 0; i < integrals.length; i++) {
            double[] bracket = brackets[i];
            double sum = 0;
            for (int n = 0; n < bracket.length; n++) {
                sum += bracket[n] * products[starts[i] + n];
            }
            integrals[i] = sum;
        }
        return integrals;
    }

    /** z for each Gaussian. Its weight is divided by tA + ½ on the way. */
    private static double[] ratios(double[] t, double a, double[] weights) {
        double[] z = new double[t.length];
        for (int i = 0; i < t.length; i++) {
            double inverse = 1 / (t[i] * a + 0.5);
            weights[i] *= inverse;
            z[i] = 1 - inverse;
        }
        return z;
    }

    /** z^N, by N and Gaussian. */
    private static double[][] powers(double[] z, int last) {
        double[][] powers = new double[last + 1][];
        powers[0] = new double[z.length];
        Arrays.fill(powers[0], 1);
        for (int n = 1; n <= last; n++) {
            powers[n] = new double[z.length];
            Vectors.multiply(powers[n], powers[n - 1], z);
        }
        return powers;
    }
}
