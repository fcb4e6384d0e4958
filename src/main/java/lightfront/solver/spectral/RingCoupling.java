package lightfront.solver.spectral;

import java.util.Arrays;
import java.util.Optional;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.solver.BlockBasis;
import lightfront.solver.Ring;
import lightfront.solver.SingularRule;

/**
 * The kernel between the angular functions of two rings, block by block, with ρ = J · d(cos θ)/dξ.
 *
 * <pre>
 * A_ab(μ, μ') = ∫ dξ dξ' P_a(ξ) √ρ K(p, p') √ρ' P_b(ξ')
 * </pre>
 *
 * Charge conjugation makes the two halves of the outer integral equal, and at J_z = 0 T-parity makes the rows du and dd
 * repeat ud and uu. An instance holds scratch space, so each task needs its own.
 */
final class RingCoupling {
    private final Kernel terms;
    private final AngularBasis angular;
    private final SingularRule rule;
    private final Quadrature outerAngles;
    private final int degree;

    /** The helicity rows that are computed. */
    private final int rowCount;

    /** The outer weight times P_hj(ξ), by h, j and outer angle. */
    private final double[][][] outerFunctions;

    /** The inner integrals, by h, outer angle and 4j' + h'. */
    private final double[][][] rows;

    /** The whole integrals, by 4j + h and 4j' + h'. */
    private final double[][] full;

    /** The nodes of the inner rule. */
    private Momentum[] momenta = new Momentum[0];

    /** The inner weight times √ρ' P_h'j'(ξ'), by h', j' and node. Pairs with the same |L_z| share the entry of the first. */
    private double[][][] functions = new double[0][][];

    /** K_hh'(p, p'), by 4h + h' and node. */
    private double[][] kernel = new double[Kernel.SIZE][0];

    /** The outer rule must be symmetric and of even order. */
    RingCoupling(Kernel terms, AngularBasis angular, SingularRule rule, Quadrature outerAngles) {
        this.terms = terms;
        this.angular = angular;
        this.rule = rule;
        this.outerAngles = outerAngles;
        this.degree = angular.degree();
        this.rowCount = angular.jz() == 0 ? 2 : Helicity.COUNT;
        int half = outerAngles.size() / 2;
        this.outerFunctions = new double[rowCount][angular.size()][half];
        this.rows = new double[rowCount][half][Helicity.COUNT * padded(angular.size())];
        this.full = new double[Helicity.COUNT * angular.size()][Helicity.COUNT * angular.size()];
        for (int o = 0; o < half; o++) {
            double[] values = angular.at(outerAngles.node(o), 2.0 * Helicity.COUNT / rowCount * outerAngles.weight(o));
            for (int e = 0; e < values.length; e++) {
                if (e % Helicity.COUNT < rowCount) {
                    outerFunctions[e % Helicity.COUNT][e / Helicity.COUNT][o] = values[e];
                }
            }
        }
    }

    private static int padded(int size) {
        return (size + 3) / 4 * 4;
    }

    /** A_ab of one block after the other, row by row. */
    double[] between(Ring outer, Ring inner) {
        Optional<Quadrature> shared = rule.angularFromAfar(outer, inner, degree);
        for (int o = 0; o < outerAngles.size() / 2; o++) {
            double xi = outerAngles.node(o);
            Momentum p = outer.at(xi);
            if (shared.isEmpty() || o == 0) {
                sample(inner, shared.orElseGet(() -> rule.angular(p, xi, inner, degree)));
            }
            integrateInner(p, outer.rootMeasure(p, xi), o);
        }
        for (int h = 0; h < rowCount; h++) {
            for (int j = 0; j < angular.size(); j++) {
                double[] row = full[Helicity.COUNT * j + h];
                Arrays.fill(row, 0);
                Vectors.addCombination(row, outerFunctions[h][j], rows[h], rows[h].length, row.length);
            }
        }
        double[] coupling = new double[angular.couplings()];
        int start = 0;
        for (BlockBasis block : angular.blocks()) {
            block.project(full, rowCount, coupling, start);
            start += block.size() * block.size();
        }
        return coupling;
    }

    /** Fills the scratch space with what depends on the inner rule alone. */
    private void sample(Ring inner, Quadrature angles) {
        if (angles.size() > kernel[0].length) {
            kernel = new double[Kernel.SIZE][2 * angles.size()];
            functions = new double[Helicity.COUNT][padded(angular.size())][2 * angles.size()];
        }
        double[] xi = angles.nodes();
        double[] weights = new double[xi.length];
        momenta = new Momentum[xi.length];
        for (int n = 0; n < xi.length; n++) {
            momenta[n] = inner.at(xi[n]);
            weights[n] = angles.weight(n) * inner.rootMeasure(momenta[n], xi[n]);
        }
        for (int column = 0; column < Helicity.COUNT; column++) {
            if (angular.firstWithOrderOf(column) == column) {
                angular.fill(column, xi, weights, functions[column]);
            }
        }
    }

    /** factor · ∫ dξ' K_hh'(p, p') √ρ' P_h'j'(ξ'), for the outer angle o. */
    private void integrateInner(Momentum p, double factor, int o) {
        evaluateKernel(p, factor);
        for (int column = 0; column < Helicity.COUNT; column++) {
            contractColumn(column, o);
        }
    }

    private void evaluateKernel(Momentum p, double factor) {
        double[] table = new double[Kernel.SIZE];
        for (int n = 0; n < momenta.length; n++) {
            terms.addTo(p, momenta[n], table);
            for (int h = 0; h < rowCount; h++) {
                takeRow(table, Helicity.COUNT * h, factor, n);
            }
        }
    }

    private void takeRow(double[] table, int first, double factor, int n) {
        for (int e = 0; e < Helicity.COUNT; e++) {
            kernel[first + e][n] = factor * table[first + e];
            table[first + e] = 0;
        }
    }

    private void contractColumn(int column, int o) {
        double[][] ofColumn = functions[angular.firstWithOrderOf(column)];
        for (int h = 0; h < rowCount; h += 2) {
            for (int j = 0; j < ofColumn.length; j += 4) {
                contract(h, column, ofColumn, j, o);
            }
        }
    }

    /** Two entries of a column against four functions. Eight sums side by side keep the processor busy. */
    private void contract(int h, int column, double[][] ofColumn, int j, int o) {
        double[] upper = kernel[Helicity.COUNT * h + column];
        double[] lower = kernel[Helicity.COUNT * (h + 1) + column];
        double[] f0 = ofColumn[j];
        double[] f1 = ofColumn[j + 1];
        double[] f2 = ofColumn[j + 2];
        double[] f3 = ofColumn[j + 3];
        double u0 = 0, u1 = 0, u2 = 0, u3 = 0;
        double l0 = 0, l1 = 0, l2 = 0, l3 = 0;
        for (int n = 0; n < momenta.length; n++) {
            u0 += upper[n] * f0[n];
            u1 += upper[n] * f1[n];
            u2 += upper[n] * f2[n];
            u3 += upper[n] * f3[n];
            l0 += lower[n] * f0[n];
            l1 += lower[n] * f1[n];
            l2 += lower[n] * f2[n];
            l3 += lower[n] * f3[n];
        }
        store(rows[h][o], Helicity.COUNT * j + column, u0, u1, u2, u3);
        store(rows[h + 1][o], Helicity.COUNT * j + column, l0, l1, l2, l3);
    }

    private static void store(double[] row, int first, double a, double b, double c, double d) {
        row[first] = a;
        row[first + Helicity.COUNT] = b;
        row[first + 2 * Helicity.COUNT] = c;
        row[first + 3 * Helicity.COUNT] = d;
    }
}
