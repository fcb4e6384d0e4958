package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.meson.oscillator.SymmetryBlock.Run;
import lightfront.model.ExchangeKernel;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Symmetry;
import lightfront.numerics.Triangle;
import lightfront.numerics.Vectors;

/**
 * The matrix of H₀ + K/π in the oscillator basis.
 *
 * <p>The {@link TransverseKernel} leaves an integral over x and x', with a logarithm at x = x' that a gluon mass rounds
 * off. It is done over x' &lt; x only, since the other half is the transpose. The sum over x' comes first, and then that
 * over x, each along whole rows of transverse entries.
 */
public final class Hamiltonian {
    /** So many values of x are integrated side by side, and then added to the matrix in one pass over it. */
    private static final int BATCH = 8;

    private final Sector sector;
    private final Longitudinal longitudinal;
    private final TransverseKernel transverse;
    /** The integral over x' &lt; x, by l', l and transverse entry. */
    private final double[][][] half;

    /** A distance s − s' with its weight. */
    private record Distance(double value, double weight) {}

    public Hamiltonian(Sector sector, ExchangeKernel kernel, Accuracy accuracy) {
        this.sector = sector;
        this.longitudinal = sector.longitudinal();
        this.transverse = new TransverseKernel(sector, kernel, accuracy);
        this.half = new double[sector.lMax() + 1][sector.lMax() + 1][transverse.size()];
        double step = longitudinal.step(accuracy);
        List<Node> nodes = longitudinal.rule(step, accuracy);
        double end = nodes.get(0).s() - step;
        List<Distance> distances = distances(step, nodes.get(nodes.size() - 1).s() - end, accuracy);
        for (int first = 0; first < nodes.size(); first += BATCH) {
            List<Node> batch = nodes.subList(first, Math.min(nodes.size(), first + BATCH));
            add(
                    batch,
                    batch.parallelStream()
                            .map(node -> below(node, distances, end))
                            .toList());
        }
    }

    /** The memory that the integrals take. */
    public static long bytesNeeded(Sector sector) {
        long functions = sector.lMax() + 1L;
        long entries = TransverseKernel.offsets(sector)[Kernel.SIZE] + 2L;
        return Double.BYTES * entries * (functions * (functions + BATCH) + 1000);
    }

    /**
     * The trapezoidal rule in v, with the distance ∝ ln(1 + exp(v − γ e^(−v/w))). Far from the peak its step is that of
     * the outer rule. Towards the peak the nodes close in by equal factors, which resolves any gluon mass, and then
     * faster as their weight fades.
     */
    private static List<Distance> distances(double step, double last, Accuracy accuracy) {
        double dv = accuracy.logarithmicStep();
        double w = accuracy.efolds() / 4;
        double gamma = w / 7;
        List<Distance> distances = new ArrayList<>();
        double distance = 0;
        for (int i = (int) Math.floor(-0.65 * accuracy.efolds() / dv); distance < last; i++) {
            double bend = gamma * StrictMath.exp(-i * dv / w);
            double exponent = i * dv - bend;
            distance = step / dv * (Math.max(exponent, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(exponent))));
            distances.add(new Distance(distance, step * (1 + bend / w) / (1 + StrictMath.exp(-exponent))));
        }
        return distances;
    }

    /** The integral over x' below a node, by l' and transverse entry. */
    private double[][] below(Node node, List<Distance> distances, double end) {
        int count = 0;
        while (count < distances.size() && node.s() - distances.get(count).value() > end) {
            count++;
        }
        double[][] entries = new double[count][];
        double[][] functions = new double[sector.lMax() + 1][count];
        for (int i = 0; i < count; i++) {
            Distance distance = distances.get(i);
            Node inner = longitudinal.node(node.s() - distance.value(), distance.weight());
            entries[i] = transverse.between(node, inner, Longitudinal.gap(node, inner, distance.value()));
            weigh(inner, functions, i);
        }
        return Vectors.combineAll(functions, entries);
    }

    /** Puts weight · χ_l at a node into one column of a table. */
    private void weigh(Node node, double[][] functions, int column) {
        double[] chi = longitudinal.at(node.x(), node.y());
        for (int l = 0; l < chi.length; l++) {
            functions[l][column] = node.weight() * chi[l];
        }
    }

    private void add(List<Node> batch, List<double[][]> inner) {
        double[][] functions = new double[half.length][batch.size()];
        for (int i = 0; i < batch.size(); i++) {
            weigh(batch.get(i), functions, i);
        }
        IntStream.range(0, half.length).parallel().forEach(column -> {
            double[][] rows = new double[batch.size()][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = inner.get(i)[column];
            }
            for (int l = 0; l < half.length; l++) {
                Vectors.addCombination(half[column][l], functions[l], rows, rows.length, transverse.size());
            }
        });
    }

    /** The matrix in one block, in GeV², less {@link Sector#ground}. */
    public double[][] matrix(SymmetryBlock block) {
        double[][] matrix = new double[block.size()][block.size()];
        for (Run rows : block.runs()) {
            for (Run columns : block.runs()) {
                addHalf(matrix, rows, columns);
            }
        }
        Triangle.addTranspose(matrix);
        double[] excitations = block.excitations();
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += excitations[i];
        }
        return matrix;
    }

    private void addHalf(double[][] matrix, Run rows, Run columns) {
        double[] entries = half[columns.l()][rows.l()];
        // At J_z = 0 the rows of du and dd are left out, and add as much as those of ud and uu.
        double scale = (sector.jz() == 0 ? 2 : 1) / Math.PI;
        for (int pair = 0; pair < Kernel.SIZE; pair++) {
            Helicity row = Helicity.ALL.get(pair / Helicity.COUNT);
            Helicity column = Helicity.ALL.get(pair % Helicity.COUNT);
            double factor = scale * rows.spin()[row.index()] * columns.spin()[column.index()];
            if (factor != 0 && transverse.holds(row, column)) {
                for (int n = 0; n < rows.count(); n++) {
                    int from = transverse.offset(row, column) + n * columns.count();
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
        double exchange = halfEntry(row, n, l, column, nPrime, lPrime) + halfEntry(column, nPrime, lPrime, row, n, l);
        boolean diagonal = row == column && n == nPrime && l == lPrime;
        return exchange / Math.PI + (diagonal ? sector.ground() + sector.excitation(n, sector.m(row), l) : 0);
    }

    private double halfEntry(Helicity row, int n, int l, Helicity column, int nPrime, int lPrime) {
        if (TransverseKernel.followsFromH(sector, row)) {
            Symmetry h = Symmetry.T_PARITY;
            return h.sign(row, 0)
                    * h.sign(column, 0)
                    * halfEntry(h.partner(row), n, l, h.partner(column), nPrime, lPrime);
        }
        return transverse.holds(row, column)
                ? half[lPrime][l][transverse.offset(row, column) + n * sector.radialCount(column) + nPrime]
                : 0;
    }
}
