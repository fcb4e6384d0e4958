package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.ExchangeKernel;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.LightFrontPoint;

/**
 * One term of an entry of the {@link ExchangeKernel}, with the measure k dk k' dk'/√(xyx'y') and ρ in units of κ.
 *
 * <pre>
 * ρ^p ρ'^p' I(n + shift) P(x, x') w_p(x) w_p'(x')        w_p = 1/√(xy) for even p, and 1 for odd p
 * </pre>
 *
 * p is the L_z that lies between the row and n + shift, or 2 in G2. P is quadratic in x and in x', so nine values of the
 * kernel itself give it.
 */
record KernelTerm(Helicity row, int power, Helicity column, int otherPower, int shift) {
    /** Stands for x = 0, where the kernel cannot be read. P is the same there to all digits. */
    private static final double END = 1e-40;

    /** The terms of one entry. */
    static List<KernelTerm> of(Helicity row, Helicity column) {
        List<KernelTerm> terms = new ArrayList<>();
        boolean antiparallel = row.spin() == 0 && column.spin() == 0;
        // G4 has I(n) alone.
        boolean bothFlip = antiparallel && row != column;
        for (int shift = -1; shift <= 1; shift++) {
            int power = Math.abs(row.spin() + shift);
            int otherPower = Math.abs(column.spin() + shift);
            if (Math.max(power, otherPower) <= 1 && (shift == 0 || !bothFlip)) {
                terms.add(new KernelTerm(row, power, column, otherPower, shift));
            }
        }
        if (antiparallel && row == column) {
            terms.add(new KernelTerm(row, 2, column, 0, 0));
            terms.add(new KernelTerm(row, 0, column, 2, 0));
        }
        return terms;
    }

    /** Whether w_p is 1/√(xy). */
    static boolean overRoot(int power) {
        return power % 2 == 0;
    }

    /**
     * The coefficients of y², xy and x² times y'², x'y' and x'² in P. In this form nothing cancels where a heavy quark
     * has nearly all the momentum.
     */
    double[][] polynomial(ExchangeKernel kernel, double kappa) {
        double[] fractions = {END, 0.5, 1};
        double[][] p = new double[3][3];
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                p[a][b] = at(kernel, kappa, fractions[a], fractions[2 - a], fractions[b], fractions[2 - b]);
            }
            p[a][1] = 4 * p[a][1] - p[a][0] - p[a][2];
        }
        for (int b = 0; b < 3; b++) {
            p[1][b] = 4 * p[1][b] - p[0][b] - p[2][b];
        }
        return p;
    }

    /** P. Setting ρ or ρ' to zero tells the 1, ρ² and ρ'² of G2 apart. */
    private double at(ExchangeKernel kernel, double kappa, double x, double y, double otherX, double otherY) {
        double root = Math.sqrt(x * y);
        double otherRoot = Math.sqrt(otherX * otherY);
        LightFrontPoint onAxis = new LightFrontPoint.Of(x, y, 0);
        LightFrontPoint otherOnAxis = new LightFrontPoint.Of(otherX, otherY, 0);
        double value = read(
                kernel,
                power == 0 ? onAxis : new LightFrontPoint.Of(x, y, kappa * root),
                otherPower == 0 ? otherOnAxis : new LightFrontPoint.Of(otherX, otherY, kappa * otherRoot));
        double constant = Math.max(power, otherPower) == 2 ? read(kernel, onAxis, otherOnAxis) : 0;
        double measure = kappa * kappa * root * otherRoot;
        return (value - constant) * measure * (overRoot(power) ? root : 1) * (overRoot(otherPower) ? otherRoot : 1);
    }

    private double read(ExchangeKernel kernel, LightFrontPoint p, LightFrontPoint q) {
        double[] table = new double[Kernel.SIZE];
        double gap = p.x() * q.y() - q.x() * p.y();
        kernel.addTo(p, q, gap, shift == -1 ? 1 : 0, shift == 0 ? 1 : 0, shift == 1 ? 1 : 0, table);
        return table[Kernel.entry(row, column)];
    }
}
