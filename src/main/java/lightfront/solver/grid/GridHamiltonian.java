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
import lightfront.numerics.Triangle;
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
        return matrices(List.of(block)).get(0);
    }

    /** Several blocks, from one pass over the kernel. */
    List<double[][]> matrices(List<Block> blocks) {
        int rings = method.n1();
        List<BlockBasis> bases =
                blocks.stream().map(block -> basis(model, method, block)).toList();
        List<double[][]> matrices = bases.stream()
                .map(basis -> new double[rings * basis.size()][rings * basis.size()])
                .toList();
        // Pairing a short row of rings with a long one evens out the tasks.
        IntStream.range(0, (rings + 1) / 2).parallel().forEach(task -> {
            fillRingRow(task, bases, matrices);
            if (rings - 1 - task != task) {
                fillRingRow(rings - 1 - task, bases, matrices);
            }
        });
        matrices.parallelStream().forEach(matrix -> Triangle.mirror(matrix, matrix.length));
        return matrices;
    }

    /**
     * Fills the entries between a ring and those up to it. The matrix commutes with the symmetries, so the row of a
     * combination follows from the row of its leading entry alone.
     */
    private void fillRingRow(int ring, List<BlockBasis> bases, List<double[][]> matrices) {
        double[][] rows = new double[Helicity.COUNT][Helicity.COUNT * method.n2()];
        int angles = bases.stream()
                .filter(basis -> basis.size() > 0)
                .mapToInt(basis -> basis.leadingEntry(basis.size() - 1) / Helicity.COUNT + 1)
                .max()
                .orElse(0);
        for (int angle = 0; angle < angles; angle++) {
            for (int other = 0; other <= ring; other++) {
                fillRows(ring * method.n2() + angle, other, rows);
                for (int b = 0; b < bases.size(); b++) {
                    store(rows, ring, angle, other, bases.get(b), matrices.get(b));
                }
            }
        }
    }

    private static void store(double[][] rows, int ring, int angle, int other, BlockBasis basis, double[][] matrix) {
        int size = basis.size();
        for (int a = basis.amongFirst(angle); a < basis.amongFirst(angle + 1); a++) {
            double[] row = rows[basis.leadingEntry(a) % Helicity.COUNT];
            basis.addOverlaps(1 / basis.leadingCoefficient(a), row, matrix[ring * size + a], other * size);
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
