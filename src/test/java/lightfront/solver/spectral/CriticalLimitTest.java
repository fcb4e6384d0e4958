package lightfront.solver.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lightfront.calculation.CriticalCoupling;
import lightfront.model.Model;
import lightfront.model.Potential;
import lightfront.model.Subtraction;
import lightfront.numerics.Householder;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.solver.Method;
import lightfront.solver.Ring;
import lightfront.solver.SingularRule;
import org.junit.jupiter.api.Test;

/** Measures on the kernel itself the coupling past which levels have no limit, which the product has in closed form. */
class CriticalLimitTest {
    /** So far above the fermion mass that the kernel has no scale. */
    private static final double MOMENTUM = 1e12;

    @Test
    void theKernelAtLargeMomentaGivesTheClosedForm() {
        Model model = Model.of(0.2, 1000).with(new Subtraction());
        AngularBasis angular = new AngularBasis(0, 48);
        SingularRule rule = new SingularRule(model.photon(), 1.25);
        Quadrature steps = rule.radial(0, 16, MOMENTUM, 1.0 / angular.degree(), 20);
        RingCoupling coupling = new RingCoupling(
                Potential.of(model).total(), angular, rule, Quadrature.gaussSymmetric(angular.size() + 16));
        // A wave μ^(−2), which neither grows nor dies away, feels the integral of the coupling over ln(μ/μ').
        double[] integral = new double[angular.couplings()];
        for (int n = 0; n < steps.size(); n++) {
            double tau = steps.node(n);
            Vectors.addScaled(
                    integral,
                    steps.weight(n) * Math.exp(-tau / 2) / MOMENTUM,
                    coupling.between(new Ring(MOMENTUM * Math.exp(tau)), new Ring(MOMENTUM)));
        }
        // The basis spans a finite rapidity L. Its even and odd waves lie above the edge by c/L² and 4c/L².
        double even = critical(integral, 0, angular.size());
        double odd = critical(integral, 2, angular.size());
        double closed = CriticalCoupling.find(model.withCutoff(Double.POSITIVE_INFINITY), Method.spectral(1e-6))
                .alpha();
        assertThat(even).isBetween(closed, closed + 2e-3);
        assertThat((4 * even - odd) / 3).isCloseTo(closed, within(2e-5));
    }

    private static double critical(double[] couplings, int block, int size) {
        double[][] matrix = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                matrix[a][b] = couplings[(block * size + a) * size + b] + couplings[(block * size + b) * size + a];
            }
        }
        return -4 * Math.PI / new Householder(matrix).eigenvalues(1)[0];
    }
}
