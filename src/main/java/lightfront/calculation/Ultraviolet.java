package lightfront.calculation;

import java.util.Arrays;
import java.util.Optional;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Potential;
import lightfront.model.Subtraction;
import lightfront.numerics.Digits;
import lightfront.numerics.Roots;
import lightfront.solver.Block;
import lightfront.solver.BlockBasis;
import org.apache.commons.math3.special.Gamma;

/**
 * How the levels behave as Λ → ∞. Far above the fermion mass the equation has no scale. Its strongest attraction lies at
 * x → 0 and x → 1, in the helicity pair whose I(j) has j = max(0, |J_z| − 1), where it is solved by ψ ∝ μ^(−2±σ) with
 *
 * <pre>
 * 2/α = Γ((1 + j + σ)/4) Γ((1 + j − σ)/4) / [Γ((3 + j + σ)/4) Γ((3 + j − σ)/4)]
 * </pre>
 *
 * A level approaches its limit by a continuum of powers Λ^(−p), p ≥ 2σ. At the critical coupling σ reaches zero. Past
 * it σ is imaginary, and one level after another falls to M² = −∞.
 */
record Ultraviolet(Model model) {
    /** A contact force is of order 1 here, and any other term below 1e-5. */
    private static final double CONTACT = 1e-3;

    /** 4π²/Γ(1/4)⁴ for |J_z| ≤ 1, and 2/π for |J_z| = 2. */
    double criticalCoupling() {
        return couplingWithRoot(0);
    }

    /** The least p. The fermion mass gives terms in Λ⁻², so it is at most 2. */
    double exponent() {
        double steepest = 1 - 1e-9;
        return couplingWithRoot(steepest) >= model.alpha()
                ? 2
                : 2 * Roots.between(sigma -> couplingWithRoot(sigma) - model.alpha(), 0, steepest, 1e-12);
    }

    private double couplingWithRoot(double sigma) {
        double j = Math.max(0, Math.abs(model.jz()) - 1);
        return 2 * gammaRatio((1 + j + sigma) / 4) * gammaRatio((1 + j - sigma) / 4);
    }

    private static double gammaRatio(double x) {
        return Gamma.gamma(x + 0.5) / Gamma.gamma(x);
    }

    /** Why the levels of a block have no limit at this coupling, if they have none. */
    Optional<String> obstacle(Block block) {
        return obstacleAtAnyCoupling(block)
                .or(() -> model.alpha() < criticalCoupling()
                        ? Optional.empty()
                        : Optional.of("alpha is past " + Digits.significant(criticalCoupling(), 6)
                                + ", from where levels fall without end as the cutoff grows"));
    }

    Optional<String> obstacleAtAnyCoupling(Block block) {
        if (!model.loops().isEmpty()) {
            return Optional.of("a loop makes the coupling grow without bound");
        }
        double contact = contactForce(block);
        if (Math.abs(contact) < CONTACT) {
            return Optional.empty();
        }
        return Optional.of(
                model.has(new Subtraction())
                        ? "the contact force of annihilation keeps the levels moving with ln(cutoff)"
                        : "a contact force keeps the levels moving with ln(cutoff); the subtraction removes that of the exchange");
    }

    /** The largest entry of the kernel in a block between a huge momentum and a far larger one, where it should have died away. */
    private double contactForce(Block block) {
        Kernel kernel = Potential.of(model.withCutoff(Model.MAX_CUTOFF)).total();
        BlockBasis basis = new BlockBasis(block, model.jz(), BlockBasis.Angles.POINTS, 2);
        double[][] full = new double[2 * Helicity.COUNT][2 * Helicity.COUNT];
        for (int i = 0; i < full.length; i++) {
            for (int j = 0; j < full.length; j++) {
                Momentum p = Momentum.polar(1e14, i < Helicity.COUNT ? -0.6 : 0.6);
                Momentum q = Momentum.polar(1e7, j < Helicity.COUNT ? -0.6 : 0.6);
                full[i][j] = kernel.at(p, q)[Helicity.COUNT * (i % Helicity.COUNT) + j % Helicity.COUNT];
            }
        }
        double[] projected = new double[basis.size() * basis.size()];
        basis.project(full, Helicity.COUNT, projected, 0);
        return Arrays.stream(projected).map(Math::abs).max().orElseThrow();
    }
}
