package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.Helicity;
import lightfront.model.Symmetry;
import lightfront.numerics.Vectors;

/** The combinations of basis functions with one value of C and of H. Both keep n, m and l, and only mix helicities. */
public final class SymmetryBlock {
    private final Sector sector;
    private final int c;
    private final int h;
    private final List<Run> runs = new ArrayList<>();
    /** Where the runs of each l start, and last their number. */
    private final int[] firstRuns;

    private int size;

    /**
     * Consecutive rows that differ only in n.
     *
     * @param spin the share of each helicity pair
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Run(int first, int count, int m, int l, double[] spin) {}

    private SymmetryBlock(Sector sector, int c, int h) {
        this.sector = sector;
        this.c = c;
        this.h = h;
        this.firstRuns = new int[sector.lMax() + 2];
        for (int l = 0; l <= sector.lMax(); l++) {
            for (Helicity leading : Helicity.ALL) {
                double[] spin = new double[Helicity.COUNT];
                spin[leading.index()] = 1;
                // C exchanges x and y, and χ_l has the parity of l.
                spin = project(project(spin, Symmetry.CHARGE_CONJUGATION, l % 2 == 0 ? c : -c), Symmetry.T_PARITY, h);
                int count = sector.radialCount(leading);
                if (count > 0 && spin[leading.index()] != 0 && Vectors.dot(spin, spin, leading.index()) == 0) {
                    Vectors.scale(spin, 1 / Vectors.norm(spin));
                    runs.add(new Run(size, count, sector.m(leading), l, spin));
                    size += count;
                }
            }
            firstRuns[l + 1] = runs.size();
        }
    }

    /** The blocks that are not empty. */
    public static List<SymmetryBlock> of(Sector sector) {
        List<SymmetryBlock> blocks = new ArrayList<>();
        for (int c : sector.mass1() == sector.mass2() ? new int[] {1, -1} : new int[] {0}) {
            for (int h : sector.jz() == 0 ? new int[] {1, -1} : new int[] {0}) {
                SymmetryBlock block = new SymmetryBlock(sector, c, h);
                if (block.size > 0) {
                    blocks.add(block);
                }
            }
        }
        return blocks;
    }

    private double[] project(double[] spin, Symmetry symmetry, int parity) {
        double[] image = spin.clone();
        for (Helicity each : Helicity.ALL) {
            image[each.index()] += parity
                    * symmetry.sign(each, sector.jz())
                    * spin[symmetry.partner(each).index()];
        }
        return image;
    }

    /** ±1, or 0 for unequal masses. */
    public int c() {
        return c;
    }

    /** ±1, or 0 unless J_z = 0. */
    public int h() {
        return h;
    }

    public int size() {
        return size;
    }

    /** The diagonal H₀, less {@link Sector#ground}. */
    public double[] excitations() {
        double[] diagonal = new double[size];
        for (Run run : runs) {
            for (int n = 0; n < run.count(); n++) {
                diagonal[run.first() + n] = sector.excitation(n, run.m(), run.l());
            }
        }
        return diagonal;
    }

    /** Those of one l. */
    List<Run> runs(int l) {
        return runs.subList(firstRuns[l], firstRuns[l + 1]);
    }

    /** The coefficients of a vector of this block, by helicity pair, n and l. */
    public double[][][] expand(double[] vector) {
        double[][][] coefficients = new double[Helicity.COUNT][][];
        for (Helicity each : Helicity.ALL) {
            double[][] component = new double[sector.radialCount(each)][sector.lMax() + 1];
            for (Run run : runs) {
                double share = run.spin()[each.index()];
                for (int n = 0; share != 0 && n < run.count(); n++) {
                    component[n][run.l()] += share * vector[run.first() + n];
                }
            }
            coefficients[each.index()] = component;
        }
        return coefficients;
    }
}
