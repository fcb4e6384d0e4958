package lightfront.meson.oscillator;

import lightfront.model.Helicity;

/**
 * The basis functions φ_nm(ρ) χ_l(x)/√(xy) of one sector of J_z, with m = |L_z|, 2n + m + 1 ≤ N_max and l ≤ L_max.
 *
 * <pre>
 * H₀ = (m₁ + m₂)² + 2κ² (2n + m + l + 3/2) + κ⁴ l(l + 1)/(m₁ + m₂)²
 * </pre>
 */
public record Sector(double mass1, double mass2, double kappa, int nMax, int lMax, int jz) {
    public int m(Helicity h) {
        return Math.abs(h.orbital(jz));
    }

    /** How many values n takes. */
    public int radialCount(Helicity h) {
        return Math.max(0, (nMax - m(h) + 1) / 2);
    }

    public int size() {
        int radial = 0;
        for (Helicity h : Helicity.ALL) {
            radial += radialCount(h);
        }
        return radial * (lMax + 1);
    }

    public Longitudinal longitudinal() {
        double scale = 2 * (mass1 + mass2) / (kappa * kappa);
        return new Longitudinal(mass2 * scale, mass1 * scale, lMax);
    }

    /** H₀ at n = m = l = 0. */
    public double ground() {
        return (mass1 + mass2) * (mass1 + mass2) + 3 * kappa * kappa;
    }

    /** H₀ above {@link #ground}. */
    public double excitation(int n, int m, int l) {
        double ratio = kappa / (mass1 + mass2);
        return kappa * kappa * (2 * (2 * n + m + l) + ratio * ratio * l * (l + 1));
    }
}
