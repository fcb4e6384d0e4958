package lightfront.meson.oscillator;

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
    private final int lowest;
    /** The largest N + ν. */
    private final int quanta;
    /** Where each j starts among the integrals, from the lowest on. */
    private final int[] starts = new int[4];
    /** For each integral, N + ν and the bracket for each N. */
    private final int[] shells;

    private final double[][] brackets;

    /** For j = |L_z| of a sector, and for the n that one step of a {@link Transverse#ladder} reaches. */
    TransverseIntegrals(Sector sector) {
        lowest = Math.max(0, Math.abs(sector.jz()) - 1);
        quanta = sector.nMax();
        int[] counts = new int[3];
        for (int i = 0; i < 3; i++) {
            int j = lowest + i;
            counts[i] = j > Math.abs(sector.jz()) + 1 ? 0 : (quanta + 3 - j) / 2;
            starts[i + 1] = starts[i] + counts[i] * (counts[i] + 1) / 2;
        }
        shells = new int[starts[3]];
        brackets = new double[starts[3]][];
        double[][][] rotations = rotations(quanta);
        for (int i = 0; i < 3; i++) {
            int j = lowest + i;
            for (int n = 0; n < counts[i]; n++) {
                for (int other = 0; other <= n; other++) {
                    int shell = n + other + j;
                    // Only one of the two functions is ever raised by ρ², so these are not needed.
                    boolean needed = shell <= quanta;
                    shells[index(j, n, other)] = needed ? shell : 0;
                    brackets[index(j, n, other)] =
                            needed ? bracket(rotations[shell][n], rotations[shell][n + j], j) : new double[0];
                }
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

    /** The position of S^j_nn', which is symmetric. */
    int index(int j, int n, int other) {
        int larger = Math.max(n, other);
        return starts[j - lowest] + larger * (larger + 1) / 2 + Math.min(n, other);
    }

    /** All integrals for the transfer Q² = Δ + AP² + Bq², with A ≤ B. */
    double[] at(GaussianSum propagator, double delta, double a, double b) {
        GaussianSum.Terms terms = propagator.beyond(delta, 4 * (quanta + 1) * b);
        int count = terms.t().length;
        double[][] inP = powers(terms.t(), a);
        double[][] inQ = powers(terms.t(), b);
        double[][] byShell = new double[quanta + 1][quanta + 1];
        for (int n = 0; n <= quanta; n++) {
            Vectors.multiply(inP[n], inP[n], terms.weights());
            double[] products = Vectors.dots(inP[n], inQ, quanta + 1 - n, count);
            for (int nu = 0; nu < products.length; nu++) {
                byShell[n + nu][n] = products[nu];
            }
        }
        double[] integrals = new double[shells.length];
        for (int i = 0; i < integrals.length; i++) {
            integrals[i] = Vectors.dot(brackets[i], byShell[shells[i]]);
        }
        return integrals;
    }

    /** z^N/(tA + ½), by N and Gaussian. */
    private double[][] powers(double[] t, double a) {
        double[][] powers = new double[quanta + 1][t.length];
        double[] z = new double[t.length];
        for (int i = 0; i < t.length; i++) {
            powers[0][i] = 1 / (t[i] * a + 0.5);
            z[i] = 1 - powers[0][i];
        }
        for (int n = 0; n < quanta; n++) {
            Vectors.multiply(powers[n + 1], powers[n], z);
        }
        return powers;
    }
}
