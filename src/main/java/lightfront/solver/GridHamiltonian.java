package lightfront.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;
import lightfront.model.Parameters;
import lightfront.model.Symmetry;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/**
 * The matrix of M² − 4 on the thesis's grid, with w_i the weight of point i in k dk dx.
 *
 * <pre>
 * different points:          (α/π) √(w_i w_j) K_hh'(i, j)
 * the same point, h ≠ h':    no exchange
 * the diagonal:              4μ² + α [CT_h(i) − (1/π) Σ_{j≠i} w_j K_hh(i, j) g_j/g_i]
 * </pre>
 *
 * Annihilation is smooth and is added everywhere, the same point included.
 */
public final class GridHamiltonian {
    private final Parameters parameters;
    private final Method.Grid method;
    private final GridMesh grid;
    private final Kernel exchange;
    private final Kernel smoothTerms;
    private final Momentum[] momenta;
    private final double[] rootWeights;
    /** The square bracket of the diagonal, by point and helicity. */
    private final double[][] brackets;

    public GridHamiltonian(Parameters parameters, Method.Grid method) {
        this(parameters, method, Defect.smoothTerms(parameters, method.defects()));
    }

    /** With other smooth terms. Unless they keep C and H, only {@link Block#WHOLE} has a meaning. */
    public GridHamiltonian(Parameters parameters, Method.Grid method, Kernel smoothTerms) {
        this(parameters, method, smoothTerms, Counterterms.density(parameters));
    }

    GridHamiltonian(Parameters parameters, Method.Grid method, Kernel smoothTerms, double countertermDensity) {
        this.parameters = parameters;
        this.method = method;
        this.grid = new GridMesh(parameters, method.n1(), method.n2());
        this.exchange = Defect.exchange(parameters, method.defects());
        this.smoothTerms = smoothTerms;
        List<Mesh.Point> points = grid.mesh().points();
        this.momenta = points.stream().map(Mesh.Point::momentum).toArray(Momentum[]::new);
        this.rootWeights =
                points.stream().mapToDouble(p -> Math.sqrt(p.weight())).toArray();
        this.brackets = new double[momenta.length][Helicity.COUNT];
        Counterterms counterterms = new Counterterms(parameters, exchange, countertermDensity);
        IntStream.range(0, momenta.length)
                .parallel()
                .filter(i -> i <= mesh().reflected(i))
                .forEach(i -> setBrackets(i, counterterms));
    }

    /** The symmetry blocks that a method keeps. */
    public static List<Block> blocks(Parameters parameters, Method.Grid method) {
        boolean broken = Defect.breaksChargeConjugation(parameters, method.defects())
                || (method.counterterm() == Method.Counterterm.SHARED && parameters.jz() != 0);
        return broken ? List.of(Block.WHOLE) : Block.of(parameters.jz());
    }

    /** The size of a block, known before anything is computed. */
    public static int rows(Parameters parameters, Method.Grid method, Block block) {
        return method.n1() * basis(parameters, method, block).size();
    }

    private static BlockBasis basis(Parameters parameters, Method.Grid method, Block block) {
        return new BlockBasis(block, parameters.jz(), BlockBasis.Angles.POINTS, method.n2());
    }

    public Mesh mesh() {
        return grid.mesh();
    }

    /** Charge conjugation gives the brackets of the mirrored point for free. */
    private void setBrackets(int i, Counterterms counterterms) {
        Momentum p = momenta[i];
        double[] bracket = counterterms.at(p);
        double[] table = new double[Kernel.SIZE];
        double scale = -1 / (Math.PI * counterterms.damping(p.mu()));
        for (int j = 0; j < momenta.length; j++) {
            if (j != i) {
                double weight = rootWeights[j] * rootWeights[j] * counterterms.damping(momenta[j].mu());
                counterterms.addDiagonal(p, momenta[j], scale * weight, table, bracket);
            }
        }
        for (Helicity h : Helicity.ALL) {
            Helicity taken = method.counterterm() == Method.Counterterm.SHARED ? Helicity.UD : h;
            brackets[mesh().reflected(i)][h.index()] =
                    bracket[Symmetry.CHARGE_CONJUGATION.partner(taken).index()];
            brackets[i][h.index()] = bracket[taken.index()];
        }
    }

    /** One block of the matrix, with μ ascending. */
    public double[][] matrix(Block block) {
        BlockBasis basis = basis(parameters, method, block);
        int rings = method.n1();
        double[][] matrix = new double[rings * basis.size()][rings * basis.size()];
        // Pairing a short row of rings with a long one evens out the tasks.
        IntStream.range(0, (rings + 1) / 2).parallel().forEach(task -> {
            fillRingRow(task, basis, matrix);
            if (rings - 1 - task != task) {
                fillRingRow(rings - 1 - task, basis, matrix);
            }
        });
        return matrix;
    }

    /**
     * Fills the entries between a ring and those below it, and their transposes. The matrix commutes with the
     * symmetries, so the row of a combination follows from the row of its leading entry alone.
     */
    private void fillRingRow(int ring, BlockBasis basis, double[][] matrix) {
        int size = basis.size();
        double[][] rows = new double[Helicity.COUNT][Helicity.COUNT * method.n2()];
        for (int other = 0; other <= ring; other++) {
            int rowsAngle = -1;
            for (int a = 0; a < size; a++) {
                int angle = basis.leadingEntry(a) / Helicity.COUNT;
                if (angle != rowsAngle) {
                    fillRows(ring * method.n2() + angle, other, rows);
                    rowsAngle = angle;
                }
                double[] row = rows[basis.leadingEntry(a) % Helicity.COUNT];
                storeRow(basis, row, a, ring * size + a, other * size, other == ring ? a + 1 : size, matrix);
            }
        }
    }

    private static void storeRow(
            BlockBasis basis, double[] row, int a, int i, int start, int count, double[][] matrix) {
        double scale = 1 / basis.leadingCoefficient(a);
        for (int b = 0; b < count; b++) {
            double value = scale * basis.overlap(b, row);
            matrix[i][start + b] = value;
            matrix[start + b][i] = value;
        }
    }

    /** The four rows of point i, over the columns of one ring. */
    private void fillRows(int i, int ring, double[][] rows) {
        double[] table = new double[Kernel.SIZE];
        for (int angle = 0; angle < method.n2(); angle++) {
            int j = ring * method.n2() + angle;
            Arrays.fill(table, 0);
            smoothTerms.addTo(momenta[i], momenta[j], table);
            if (j != i) {
                exchange.addTo(momenta[i], momenta[j], table);
            }
            double scale = parameters.alpha() / Math.PI * rootWeights[i] * rootWeights[j];
            for (int h = 0; h < Helicity.COUNT; h++) {
                for (int column = 0; column < Helicity.COUNT; column++) {
                    rows[h][Helicity.COUNT * angle + column] = scale * table[Helicity.COUNT * h + column];
                }
                if (j == i) {
                    rows[h][Helicity.COUNT * angle + h] += momenta[i].kinetic() + parameters.alpha() * brackets[i][h];
                }
            }
        }
    }

    /** The wavefunctions that eigenvectors of a block stand for. */
    public List<Wavefunction> wavefunctions(Block block, List<double[]> eigenvectors) {
        BlockBasis basis = basis(parameters, method, block);
        return eigenvectors.stream()
                .map(v -> grid.wavefunction(basis.expand(v)))
                .toList();
    }
}
