package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.model.ExchangeKernel;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.LightFrontPoint;

/**
 * The exchange between the transverse functions φ_nm, at one x and x'.
 *
 * <p>Each entry of the {@link ExchangeKernel} is a sum of monomials ρ^p ρ'^p' I(j), where p is the L_z that lies between
 * the row and j. Their coefficients are read off that kernel. A {@link Transverse#ladder} on each side then leaves only
 * {@link TransverseIntegrals}.
 */
final class TransverseKernel {
    /**
     * Besides I(n − 1), I(n) and I(n + 1) at ρ = ρ' = κ, the kernel is read for I(n) with ρ, ρ' or both at zero. That
     * tells the 1, ρ² and ρ'² of G2 apart.
     */
    private static final int CONSTANT = 3;

    private static final int ROW_SQUARE = 4;
    private static final int COLUMN_SQUARE = 5;

    private final Sector sector;
    private final ExchangeKernel kernel;
    private final GaussianSum propagator;
    private final TransverseIntegrals integrals;
    private final int[] offsets;
    private final List<Monomial> monomials = new ArrayList<>();

    /** A sparse map from the integrals to the entries, and which reading of the kernel holds its coefficient. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Monomial(int reading, int entry, int[] targets, int[] sources, double[] factors) {
        void addTo(double[] entries, double coefficient, double[] integrals) {
            for (int i = 0; i < targets.length; i++) {
                entries[targets[i]] += coefficient * factors[i] * integrals[sources[i]];
            }
        }
    }

    TransverseKernel(Sector sector, ExchangeKernel kernel, Accuracy accuracy) {
        this.sector = sector;
        this.kernel = kernel;
        this.propagator = new GaussianSum(kernel.poles(), accuracy);
        this.integrals = new TransverseIntegrals(sector);
        this.offsets = offsets(sector);
        for (Helicity row : Helicity.ALL) {
            for (Helicity column : Helicity.ALL) {
                if (holds(row, column)) {
                    addMonomials(row, column);
                }
            }
        }
    }

    /** Where each pair of helicities starts among the entries, and last their number. */
    static int[] offsets(Sector sector) {
        int[] offsets = new int[Kernel.SIZE + 1];
        for (Helicity row : Helicity.ALL) {
            for (Helicity column : Helicity.ALL) {
                boolean zero = Math.abs(row.spin() - column.spin()) == 2;
                int entry = Kernel.entry(row, column);
                offsets[entry + 1] = offsets[entry]
                        + (zero || followsFromH(sector, row)
                                ? 0
                                : sector.radialCount(row) * sector.radialCount(column));
            }
        }
        return offsets;
    }

    /** At J_z = 0 the rows of du and dd are images of the other two, and are left out. */
    static boolean followsFromH(Sector sector, Helicity row) {
        return sector.jz() == 0 && (row == Helicity.DU || row == Helicity.DD);
    }

    boolean holds(Helicity row, Helicity column) {
        return offsets[Kernel.entry(row, column) + 1] > offset(row, column);
    }

    /** The entries of a pair of helicities start here, by n and then n'. */
    int offset(Helicity row, Helicity column) {
        return offsets[Kernel.entry(row, column)];
    }

    int size() {
        return offsets[Kernel.SIZE];
    }

    private void addMonomials(Helicity row, Helicity column) {
        boolean antiparallel = row.spin() == 0 && column.spin() == 0;
        // G4 has I(n) alone.
        boolean bothFlip = antiparallel && row != column;
        for (int shift = -1; shift <= 1; shift++) {
            int j = Math.abs(sector.jz() + shift);
            int power = Math.abs(row.spin() + shift);
            int otherPower = Math.abs(column.spin() + shift);
            if (antiparallel && row == column && shift == 0) {
                monomials.add(monomial(CONSTANT, row, 0, column, 0, j));
                monomials.add(monomial(ROW_SQUARE, row, 2, column, 0, j));
                monomials.add(monomial(COLUMN_SQUARE, row, 0, column, 2, j));
            } else if (Math.max(power, otherPower) <= 1 && (shift == 0 || !bothFlip)) {
                monomials.add(monomial(shift + 1, row, power, column, otherPower, j));
            }
        }
    }

    private Monomial monomial(int reading, Helicity row, int power, Helicity column, int otherPower, int j) {
        int columns = sector.radialCount(column);
        int entries = sector.radialCount(row) * columns;
        int[] targets = new int[4 * entries];
        int[] sources = new int[4 * entries];
        double[] factors = new double[4 * entries];
        int count = 0;
        for (int entry = 0; entry < entries; entry++) {
            int n = entry / columns;
            int other = entry % columns;
            double[] left = Transverse.ladder(n, sector.m(row), power, j);
            double[] right = Transverse.ladder(other, sector.m(column), otherPower, j);
            for (int steps = 0; steps < 9; steps++) {
                double factor = left[steps / 3] * right[steps % 3];
                if (factor != 0) {
                    targets[count] = offset(row, column) + entry;
                    sources[count] = integrals.index(j, n + steps / 3 - 1, other + steps % 3 - 1);
                    factors[count++] = factor;
                }
            }
        }
        return new Monomial(reading, Kernel.entry(row, column), Arrays.copyOf(targets, count), sources, factors);
    }

    /** ∫ k dk k' dk' φ_nm K_hh' φ_n'm'/√(xyx'y') for all entries, given x − x'. */
    double[] between(Node p, Node q, double gap) {
        double kappa = sector.kappa();
        double root = Math.sqrt(p.x() * p.y());
        double otherRoot = Math.sqrt(q.x() * q.y());
        LightFrontPoint onAxis = new LightFrontPoint.Of(p.x(), p.y(), 0);
        LightFrontPoint otherOnAxis = new LightFrontPoint.Of(q.x(), q.y(), 0);
        LightFrontPoint unit = new LightFrontPoint.Of(p.x(), p.y(), kappa * root);
        LightFrontPoint otherUnit = new LightFrontPoint.Of(q.x(), q.y(), kappa * otherRoot);
        double scale = kappa * kappa * root * otherRoot;
        double[][] readings = new double[COLUMN_SQUARE + 1][Kernel.SIZE];
        kernel.addTo(unit, otherUnit, gap, scale, 0, 0, readings[0]);
        kernel.addTo(unit, otherUnit, gap, 0, scale, 0, readings[1]);
        kernel.addTo(unit, otherUnit, gap, 0, 0, scale, readings[2]);
        kernel.addTo(onAxis, otherOnAxis, gap, 0, scale, 0, readings[CONSTANT]);
        kernel.addTo(unit, otherOnAxis, gap, 0, scale, 0, readings[ROW_SQUARE]);
        kernel.addTo(onAxis, otherUnit, gap, 0, scale, 0, readings[COLUMN_SQUARE]);

        // A and B are ½ (√(xy') ∓ √(x'y))² in ρ, and xy' − x'y = x − x'.
        double sum = Math.sqrt(p.x() * q.y()) + Math.sqrt(q.x() * p.y());
        double difference = gap / sum;
        double[] values = integrals.at(
                propagator,
                kernel.transferSquared(onAxis, otherOnAxis, gap),
                kappa * kappa * difference * difference / 2,
                kappa * kappa * sum * sum / 2);
        double[] entries = new double[size()];
        for (Monomial monomial : monomials) {
            double constant = monomial.reading() > CONSTANT ? readings[CONSTANT][monomial.entry()] : 0;
            monomial.addTo(entries, readings[monomial.reading()][monomial.entry()] - constant, values);
        }
        return entries;
    }
}
