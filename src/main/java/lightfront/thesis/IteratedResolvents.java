package lightfront.thesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.model.BadInputException;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.NumericalFailureException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The method of iterated resolvents (thesis, Chapter 5). The last block of a symmetric matrix is eliminated, then the
 * last but one, until an effective Hamiltonian in the first block is left.
 *
 * <pre>
 * H_{n−1}(ω) = H_n + H_n G_n H_n        G_n = 1/(ω − ⟨n|H_n|n⟩)
 * </pre>
 *
 * The eigenvalues of the matrix are the roots of E(ω) = ω, where E runs over the eigenvalues of H_1(ω).
 */
final class IteratedResolvents {
    /** A pole nearer to ω than this fraction of the matrix's norm is not divided by. */
    private static final double NEAR_POLE = 1e-3;

    /** An entry below this fraction of the largest changes no digit of an eigenvalue that rounding leaves. */
    private static final double NEGLIGIBLE = 1e-30;

    /** A power of two in which the matrix is held, so that no product overflows or vanishes. */
    private final double unit;

    private final double[][] matrix;
    private final int[] partition;
    private final double norm;

    /** The partition lists the sizes of the blocks, the model space first. */
    IteratedResolvents(double[][] matrix, int... partition) {
        int n = matrix.length;
        if (n == 0 || Arrays.stream(matrix).anyMatch(row -> row.length != n)) {
            throw new BadInputException("the matrix must be square");
        }
        if (Arrays.stream(partition).anyMatch(size -> size < 1 || size > n)
                || Arrays.stream(partition).sum() != n) {
            throw new BadInputException("the partition must be positive sizes that add up to " + n);
        }
        double largest = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (!Double.isFinite(matrix[i][j]) || matrix[i][j] != matrix[j][i]) {
                    throw new BadInputException("the matrix must be finite and symmetric");
                }
            }
            largest = Math.max(largest, largest(matrix[i]));
        }
        this.unit = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        this.matrix = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(entry -> entry / unit).toArray())
                .toArray(double[][]::new);
        this.partition = partition.clone();
        this.norm = Arrays.stream(this.matrix)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElseThrow();
    }

    private static double largest(double[] entries) {
        return Arrays.stream(entries).map(Math::abs).max().orElse(0);
    }

    private double[] inGivenUnit(double[] energies) {
        return Arrays.stream(energies).map(energy -> energy * unit).toArray();
    }

    /** The eigenvalues by direct diagonalisation, ascending. */
    double[] direct() {
        return inGivenUnit(eigenvalues(matrix, 0));
    }

    /** The poles of E(ω), ascending: the eigenvalues of everything outside the model space. */
    double[] poles() {
        return inGivenUnit(eigenvalues(matrix, partition[0]));
    }

    /** The eigenvalues E(ω) of the effective Hamiltonian, ascending. Exactly on a pole, that state stays among them. */
    double[] energies(double omega) {
        return inGivenUnit(eigenvalues(eliminate(omega / unit, 0).effective(), 0));
    }

    /**
     * Every root of E(ω) = ω, ascending and with its multiplicity. The number of roots below ω is that of the branches
     * with E(ω) &lt; ω plus that of the poles below ω, so bisection on it also finds a root that sits on a pole.
     */
    double[] roots() {
        return inGivenUnit(
                IntStream.range(0, matrix.length).mapToDouble(this::root).toArray());
    }

    private double root(int rank) {
        double low = -2 * norm;
        double high = 2 * norm;
        while (high - low > 4 * Math.ulp(norm)) {
            double omega = (low + high) / 2;
            Elimination step = eliminate(omega, NEAR_POLE * norm);
            long branches = Arrays.stream(eigenvalues(step.effective(), 0))
                    .filter(e -> e < omega)
                    .count();
            if (branches + step.polesBelow() > rank) {
                high = omega;
            } else {
                low = omega;
            }
        }
        return (low + high) / 2;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Elimination(double[][] effective, int polesBelow) {}

    /** A state whose pole lies within the margin of ω joins the next lower block instead of being eliminated. */
    private Elimination eliminate(double omega, double margin) {
        double[][] h = matrix;
        int start = matrix.length;
        int polesBelow = 0;
        for (int block = partition.length - 1; block > 0; block--) {
            start -= partition[block];
            List<Eigenpair> states = eigenpairs(h, start);
            Predicate<Eigenpair> nearPole = state -> Math.abs(omega - state.value()) <= margin;
            int size = start + (int) states.stream().filter(nearPole).count();
            double[][] next = new double[size][size];
            for (int i = 0; i < start; i++) {
                System.arraycopy(h[i], 0, next[i], 0, start);
            }
            int position = start;
            for (Eigenpair state : states) {
                double[] coupling = coupling(h, start, state.vector());
                if (nearPole.test(state)) {
                    keep(next, position++, state.value(), coupling);
                } else {
                    addChain(next, coupling, 1 / (omega - state.value()));
                    polesBelow += state.value() < omega ? 1 : 0;
                }
            }
            h = next;
        }
        return new Elimination(h, polesBelow);
    }

    private static double[] coupling(double[][] h, int start, double[] state) {
        double[] coupling = new double[start];
        for (int i = 0; i < start; i++) {
            for (int j = 0; j < state.length; j++) {
                coupling[i] += h[i][start + j] * state[j];
            }
        }
        return coupling;
    }

    private static void keep(double[][] h, int position, double energy, double[] coupling) {
        h[position][position] = energy;
        for (int i = 0; i < coupling.length; i++) {
            h[i][position] = coupling[i];
            h[position][i] = coupling[i];
        }
    }

    private static void addChain(double[][] h, double[] coupling, double resolvent) {
        for (int i = 0; i < coupling.length; i++) {
            for (int j = 0; j < coupling.length; j++) {
                h[i][j] += coupling[i] * coupling[j] * resolvent;
            }
        }
    }

    private static double[] eigenvalues(double[][] h, int start) {
        return eigenpairs(h, start).stream()
                .mapToDouble(Eigenpair::value)
                .sorted()
                .toArray();
    }

    /** Of the rows and columns from {@code start} on. */
    private static List<Eigenpair> eigenpairs(double[][] h, int start) {
        int n = h.length - start;
        List<Eigenpair> pairs = new ArrayList<>();
        if (n == 0) {
            return pairs;
        }
        DMatrixRMaj block = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            System.arraycopy(h[start + i], start, block.data, i * n, n);
        }
        // The iteration does not end on entries whose squares vanish.
        double largest = largest(block.data);
        double scale = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        Arrays.setAll(block.data, i -> Math.abs(block.data[i] / scale) < NEGLIGIBLE ? 0 : block.data[i] / scale);
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(n, true, true);
        if (!solver.decompose(block)) {
            throw new NumericalFailureException("a block of the matrix could not be diagonalised");
        }
        for (int i = 0; i < n; i++) {
            pairs.add(new Eigenpair(scale * solver.getEigenvalue(i).real, solver.getEigenVector(i).data));
        }
        return pairs;
    }
}
