package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.numerics.Vectors;

/**
 * The exchange between the basis functions of one sector, from the {@link Moments}.
 *
 * <p>Each {@link KernelTerm} multiplies a basis function by a power of ρ and a quadratic in x. That gives a few
 * neighbouring functions, by a {@link Transverse#ladder} in n and by {@link Longitudinal#timesQuadratics} in l.
 */
final class SectorExchange {
    private final Sector sector;
    private final int[] offsets;
    /** By l. */
    private final List<double[][]> quadratics;

    private final List<Part> parts = new ArrayList<>();

    /** A term with its polynomial, the moments of its I(j), and its ladders. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Part(KernelTerm term, double[][] polynomial, double[][][] moments, Ladders ladders) {}

    /** A sparse map from the integrals S^j_nn' to the entries. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Ladders(int[] targets, int[] sources, double[] factors) {
        void addTo(double[] entries, double[] integrals) {
            for (int i = 0; i < targets.length; i++) {
                entries[targets[i]] += factors[i] * integrals[sources[i]];
            }
        }
    }

    SectorExchange(Sector sector, Moments moments) {
        this.sector = sector;
        this.offsets = offsets(sector);
        this.quadratics = IntStream.rangeClosed(0, sector.lMax())
                .mapToObj(moments.longitudinal()::timesQuadratics)
                .toList();
        Map<Integer, double[][][]> byJ = new HashMap<>();
        for (Helicity row : Helicity.ALL) {
            for (Helicity column : Helicity.ALL) {
                for (KernelTerm term : holds(row, column) ? KernelTerm.of(row, column) : List.<KernelTerm>of()) {
                    int j = Math.abs(sector.jz() + term.shift());
                    double[][] polynomial = term.polynomial(moments.kernel(), sector.kappa());
                    parts.add(
                            new Part(term, polynomial, byJ.computeIfAbsent(j, moments::transverse), ladders(term, j)));
                }
            }
        }
    }

    /** Where each pair of helicities starts among the entries, and last their number. */
    private static int[] offsets(Sector sector) {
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

    private Ladders ladders(KernelTerm term, int j) {
        int columns = sector.radialCount(term.column());
        int entries = sector.radialCount(term.row()) * columns;
        int[] targets = new int[4 * entries];
        int[] sources = new int[4 * entries];
        double[] factors = new double[4 * entries];
        int count = 0;
        for (int entry = 0; entry < entries; entry++) {
            int n = entry / columns;
            int other = entry % columns;
            double[] left = Transverse.ladder(n, sector.m(term.row()), term.power(), j);
            double[] right = Transverse.ladder(other, sector.m(term.column()), term.otherPower(), j);
            for (int steps = 0; steps < 9; steps++) {
                double factor = left[steps / 3] * right[steps % 3];
                if (factor != 0) {
                    targets[count] = offset(term.row(), term.column()) + entry;
                    sources[count] = TransverseIntegrals.index(n + steps / 3 - 1, other + steps % 3 - 1);
                    factors[count++] = factor;
                }
            }
        }
        return new Ladders(Arrays.copyOf(targets, count), sources, factors);
    }

    /** All entries of K between χ_l and χ_l'. */
    double[] between(int l, int other) {
        double[] entries = new double[offsets[Kernel.SIZE]];
        for (Part part : parts) {
            part.ladders().addTo(entries, integrals(part, l, other));
        }
        return entries;
    }

    /** ∫ dx dx' χ_l w_p P w_p' χ_l' S^j_nn'. */
    private double[] integrals(Part part, int l, int other) {
        int width = 2 * Longitudinal.REACH + 1;
        double[] factors = new double[width * width];
        double[][] rows = new double[factors.length][];
        int count = 0;
        for (int k = Math.max(0, l - Longitudinal.REACH); k <= l + Longitudinal.REACH; k++) {
            double[] left = new double[3];
            for (int a = 0; a < 3; a++) {
                Vectors.addScaled(left, quadratics.get(l)[a][k], part.polynomial()[a]);
            }
            double[][] right = quadratics.get(other);
            for (int m = Math.max(0, other - Longitudinal.REACH); m <= other + Longitudinal.REACH; m++) {
                factors[count] = left[0] * right[0][m] + left[1] * right[1][m] + left[2] * right[2][m];
                rows[count++] = Moments.entry(
                        part.moments(),
                        Moments.function(k, KernelTerm.overRoot(part.term().power())),
                        Moments.function(m, KernelTerm.overRoot(part.term().otherPower())));
            }
        }
        double[] integrals = new double[rows[0].length];
        Vectors.addCombination(integrals, factors, rows, count, integrals.length);
        return integrals;
    }
}
