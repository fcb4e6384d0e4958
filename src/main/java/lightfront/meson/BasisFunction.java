package lightfront.meson;

import lightfront.model.Helicity;

/**
 * The function φ_nm(ρ) χ_l(x)/√(xy) in one helicity pair, with ρ = k/√(xy) and m = |L_z|.
 *
 * <pre>
 * φ_nm = √(2 n!/(n + m)!) u^(m/2) e^(−u/2) L_n^m(u)/κ        u = ρ²/κ²
 * χ_l = N_l x^(b/2) y^(a/2) P_l^(a,b)(2x − 1)        a = 2m₂(m₁ + m₂)/κ²        b = 2m₁(m₁ + m₂)/κ²
 * </pre>
 *
 * N_l is positive, and ∫ ρ dρ φ² = ∫ dx χ² = 1.
 */
public record BasisFunction(Helicity helicity, int n, int m, int l) {}
