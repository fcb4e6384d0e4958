package lightfront.meson.oscillator;

import java.util.List;
import java.util.stream.IntStream;
import lightfront.meson.oscillator.SymmetryBlock.Run;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Symmetry;
import lightfront.numerics.Triangle;

/** The matrix of H₀ + K/π in the oscillator basis of one sector. */
public final class Hamiltonian {
    private final Sector sector;
    private final SectorExchange exchange;

    public Hamiltonian(Sector sector, Moments moments) {
        this.sector = sector;
        this.exchange = new SectorExchange(sector, moments);
    }

    /** The matrix in each block, in GeV², less {@link Sector#ground}. */
    public List<double[][]> matrices(List<SymmetryBlock> blocks) {
        List<double[][]> matrices = blocks.parallelStream()
                .map(block -> new double[block.size()][block.size()])
                .toList();
        IntStream.rangeClosed(0, sector.lMax()).parallel().forEach(l -> {
            for (int other = 0; other <= l; other++) {
                double[] entries = exchange.between(l, other);
                for (int b = 0; b < blocks.size(); b++) {
                    add(matrices.get(b), blocks.get(b).runs(l), blocks.get(b).runs(other), entries);
                }
            }
        });
        IntStream.range(0, blocks.size()).parallel().forEach(b -> complete(matrices.get(b), blocks.get(b)));
        return matrices;
    }

    private static void complete(double[][] matrix, SymmetryBlock block) {
        Triangle.mirror(matrix, matrix.length);
        double[] excitations = block.excitations();
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += excitations[i];
        }
    }

    private void add(double[][] matrix, List<Run> rowRuns, List<Run> columnRuns, double[] entries) {
        for (Run rows : rowRuns) {
            for (Run columns : columnRuns) {
                add(matrix, rows, columns, entries);
            }
        }
    }

    private void add(double[][] matrix, Run rows, Run columns, double[] entries) {
        // At J_z = 0 the rows of du and dd are left out, and add as much as those of ud and uu.
        double scale = (sector.jz() == 0 ? 2 : 1) / Math.PI;
        for (int pair = 0; pair < Kernel.SIZE; pair++) {
            Helicity row = Helicity.ALL.get(pair / Helicity.COUNT);
            Helicity column = Helicity.ALL.get(pair % Helicity.COUNT);
            double factor = scale * rows.spin()[row.index()] * columns.spin()[column.index()];
            if (factor != 0 && exchange.holds(row, column)) {
                for (int n = 0; n < rows.count(); n++) {
                    int from = exchange.offset(row, column) + n * columns.count();
                    addRun(matrix[rows.first() + n], columns, factor, entries, from);
                }
            }
        }
    }

    private static void addRun(double[] row, Run columns, double factor, double[] entries, int from) {
        for (int n = 0; n < columns.count(); n++) {
            row[columns.first() + n] += factor * entries[from + n];
        }
    }

    /** The entry between two basis functions, in GeV². */
    public double entry(Helicity row, int n, int l, Helicity column, int nPrime, int lPrime) {
        boolean diagonal = row == column && n == nPrime && l == lPrime;
        return pick(exchange.between(l, lPrime), row, n, column, nPrime) / Math.PI
                + (diagonal ? sector.ground() + sector.excitation(n, sector.m(row), l) : 0);
    }

    private double pick(double[] entries, Helicity row, int n, Helicity column, int nPrime) {
        if (SectorExchange.followsFromH(sector, row)) {
            Symmetry h = Symmetry.T_PARITY;
            return h.sign(row, 0) * h.sign(column, 0) * pick(entries, h.partner(row), n, h.partner(column), nPrime);
        }
        return exchange.holds(row, column)
                ? entries[exchange.offset(row, column) + n * sector.radialCount(column) + nPrime]
                : 0;
    }
}
