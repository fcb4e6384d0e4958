package lightfront.solver.spectral;

import java.util.Arrays;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;
import lightfront.model.Potential;
import lightfront.numerics.Quadrature;
import lightfront.solver.Ring;
import lightfront.solver.SingularRule;

/**
 * The kernel between the angular functions of two rings, block by block, with ρ = J · d(cos θ)/dξ.
 *
 * <pre>
 * A_ab(μ, μ') = ∫ dξ dξ' P_a(ξ) √ρ K(p, p') √ρ' P_b(ξ')
 * </pre>
 *
 * An instance holds scratch space, so each task needs its own.
 */
final class RingCoupling {
    private final SpectralBasis basis;
    private final SingularRule rule;
    private final Quadrature outerAngles;
    private final Kernel terms;
    private final int degree;

    private double[][] kernel = new double[Kernel.SIZE][0];
    private double[][] functions = new double[0][0];

    /** The outer rule must be symmetric and of even order. */
    RingCoupling(SpectralBasis basis, SingularRule rule, Quadrature outerAngles) {
        this.basis = basis;
        this.rule = rule;
        this.outerAngles = outerAngles;
        this.terms = Potential.of(basis.model()).total();
        this.degree = basis.angular().degree();
    }

    /** A_ab by block, a and b. */
    double[][][] between(Ring outer, Ring inner) {
        double[][][] coupling = new double[basis.blocks().size()][][];
        Arrays.setAll(
                coupling,
                b -> new double[basis.blocks().get(b).size()]
                        [basis.blocks().get(b).size()]);
        // Charge conjugation makes the two halves of the outer integral equal.
        for (int o = 0; o < outerAngles.size() / 2; o++) {
            double xi = outerAngles.node(o);
            Momentum p = outer.at(xi);
            double[][] rows = innerIntegrals(p, inner, rule.angular(p, xi, inner, degree));
            double weight = 2 * outerAngles.weight(o) * Math.sqrt(p.jacobian() * outer.slope(xi));
            double[] outerFunctions = basis.angular().at(xi, weight);
            for (int b = 0; b < coupling.length; b++) {
                basis.blocks().get(b).addProducts(outerFunctions, rows, coupling[b]);
            }
        }
        return coupling;
    }

    /** ∫ dξ' K_hh'(p, p') √ρ' P_h'j(ξ'), at [h][4j + h']. */
    private double[][] innerIntegrals(Momentum p, Ring inner, Quadrature angles) {
        int size = basis.angular().size();
        if (angles.size() > kernel[0].length) {
            kernel = new double[Kernel.SIZE][2 * angles.size()];
            functions = new double[size][2 * angles.size()];
        }
        double[] xi = angles.nodes();
        double[] weights = evaluateKernel(p, inner, angles);
        double[][] rows = new double[Helicity.COUNT][Helicity.COUNT * size];
        for (int column = 0; column < Helicity.COUNT; column++) {
            // ud and du share their L_z, and so their functions.
            if (column != Helicity.DU.index()) {
                basis.angular().fill(column, xi, weights, functions);
            }
            for (int j = 0; j < size; j++) {
                contract(column, functions[j], xi.length, rows, Helicity.COUNT * j + column);
            }
        }
        return rows;
    }

    /** Fills the scratch space with the kernel at each node, and returns weight · √ρ'. */
    private double[] evaluateKernel(Momentum p, Ring inner, Quadrature angles) {
        double[] weights = new double[angles.size()];
        double[] table = new double[Kernel.SIZE];
        for (int n = 0; n < weights.length; n++) {
            Momentum q = inner.at(angles.node(n));
            weights[n] = angles.weight(n) * Math.sqrt(q.jacobian() * inner.slope(angles.node(n)));
            terms.addTo(p, q, table);
            for (int e = 0; e < Kernel.SIZE; e++) {
                kernel[e][n] = table[e];
                table[e] = 0;
            }
        }
        return weights;
    }

    /** One column of the helicity table against one function; its four sums run side by side. */
    private void contract(int column, double[] function, int nodes, double[][] rows, int position) {
        double[] fromUu = kernel[column];
        double[] fromUd = kernel[Helicity.COUNT + column];
        double[] fromDu = kernel[2 * Helicity.COUNT + column];
        double[] fromDd = kernel[3 * Helicity.COUNT + column];
        double uu = 0;
        double ud = 0;
        double du = 0;
        double dd = 0;
        for (int n = 0; n < nodes; n++) {
            uu += fromUu[n] * function[n];
            ud += fromUd[n] * function[n];
            du += fromDu[n] * function[n];
            dd += fromDd[n] * function[n];
        }
        rows[0][position] = uu;
        rows[1][position] = ud;
        rows[2][position] = du;
        rows[3][position] = dd;
    }
}
