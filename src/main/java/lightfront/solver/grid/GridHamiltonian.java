package lightfront.solver.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Potential;
import lightfront.model.Symmetry;
import lightfront.solver.Block;
import lightfront.solver.BlockBasis;
import lightfront.solver.Defect;
import lightfront.solver.Method;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/**
 * The matrix of M² − 4 on the thesis's grid, with w_i the weight of point i in k dk dx.
 *
 * <pre>
 * different points:          (α/π) √(w_i w_j) K_hh'(i, j)
 * the same point, h ≠ h':    no singular term
 * the diagonal:              4μ² + α [CT_h(i) − (1/π) Σ_{j≠i} w_j K_hh(i, j) g_j/g_i]
 * </pre>
 *
 * K holds the singular terms in the last line. Smooth terms are added everywhere, the same point included.
 */
public final class GridHamiltonian {
    private final Model model;
    private final Method.Grid method;
    private final GridMesh grid;
    private final Potential potential;
    private final Momentum[] momenta;
    private final double[] rootWeights;
    /** The square bracket of the diagonal, by point and helicity. */
    private final double[][] brackets;

    public GridHamiltonian(Model model, Method.Grid method) {
        this(model, method, new DiagonalCache());
    }

    GridHamiltonian(Model model, Method.Grid method, DiagonalCache diagonals) {
        this(
                model,
                method,
                Defect.potential(model.withAnnihilationStrength(method.annihilationStrength(model)), method.defects()),
                Counterterms.density(model),
                diagonals);
    }

    /** With other terms. Unless they keep C and H, only {@link Block#WHOLE} has a meaning. */
    public GridHamiltonian(Model model, Method.Grid method, Potential potential) {
        this(model, method, potential, Counterterms.density(model));
    }

    GridHamiltonian(Model model, Method.Grid method, Potential potential, double countertermDensity) {
        this(model, method, potential, countertermDensity, new DiagonalCache());
    }

    private GridHamiltonian(
            Model model, Method.Grid method, Potential potential, double countertermDensity, DiagonalCache diagonals) {
        this.model = model;
        this.method = method;
        this.grid = new GridMesh(model, method.n1(), method.n2());
        this.potential = potential;
        List<Mesh.Point> points = grid.mesh().points();
        this.momenta = points.stream().map(Mesh.Point::momentum).toArray(Momentum[]::new);
        this.rootWeights =
                points.stream().mapToDouble(p -> Math.sqrt(p.weight())).toArray();
        this.brackets = diagonals.brackets(
                model,
                method,
                () -> computeBrackets(new Counterterms(model, potential.singular(), countertermDensity)));
    }

    /** The symmetry blocks that a method keeps. */
    public static List<Block> blocks(Model model, Method.Grid method) {
        boolean broken = Defect.breaksChargeConjugation(model, method.defects())
                || (method.counterterm() == Method.Counterterm.SHARED && model.jz() != 0);
        return broken ? List.of(Block.WHOLE) : Block.of(model.jz());
    }

    /** The size of a block, known before anything is computed. */
    public static int rows(Model model, Method.Grid method, Block block) {
        return method.n1() * basis(model, method, block).size();
    }

    private static BlockBasis basis(Model model, Method.Grid method, Block block) {
        return new BlockBasis(block, model.jz(), BlockBasis.Angles.POINTS, method.n2());
    }

    /** The points of a grid, without the work of its counterterms. */
    public static Mesh mesh(Model model, Method.Grid method) {
        return new GridMesh(model, method.n1(), method.n2()).mesh();
    }

    public Mesh mesh() {
        return grid.mesh();
    }

    private double[][] computeBrackets(Counterterms counterterms) {
        double[][] all = new double[momenta.length][Helicity.COUNT];
        IntStream.range(0, momenta.length)
                .parallel()
                .filter(i -> i <= mesh().reflected(i))
                .forEach(i -> setBrackets(i, counterterms, all));
        return all;
    }

    /** Charge conjugation gives the brackets of the mirrored point for free. */
    private void setBrackets(int i, Counterterms counterterms, double[][] all) {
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
            all[mesh().reflected(i)][h.index()] =
                    bracket[Symmetry.CHARGE_CONJUGATION.partner(taken).index()];
            all[i][h.index()] = bracket[taken.index()];
        }
    }

    /** One block of the matrix, with μ ascending. */
    public double[][] matrix(Block block) {
        BlockBasis basis = basis(model, method, block);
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
            potential.smooth().addTo(momenta[i], momenta[j], table);
            if (j != i) {
                potential.singular().addTo(momenta[i], momenta[j], table);
            }
            double scale = model.alpha() / Math.PI * rootWeights[i] * rootWeights[j];
            for (int h = 0; h < Helicity.COUNT; h++) {
                for (int column = 0; column < Helicity.COUNT; column++) {
                    rows[h][Helicity.COUNT * angle + column] = scale * table[Helicity.COUNT * h + column];
                }
                if (j == i) {
                    rows[h][Helicity.COUNT * angle + h] += momenta[i].kinetic() + model.alpha() * brackets[i][h];
                }
            }
        }
    }

    /** The wavefunctions that eigenvectors of a block stand for. */
    public List<Wavefunction> wavefunctions(Block block, List<double[]> eigenvectors) {
        BlockBasis basis = basis(model, method, block);
        return eigenvectors.stream()
                .map(v -> grid.wavefunction(basis.expand(v)))
                .toList();
    }
}
