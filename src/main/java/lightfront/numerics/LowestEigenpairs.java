package lightfront.numerics;

import java.util.List;
import java.util.Optional;

/**
 * The lowest few eigenpairs of a symmetric matrix. EJML computes all of them, which takes many times as long; see
 * EigensolverBenchmark.
 */
public final class LowestEigenpairs {
    /** An iteration takes some twenty steps. One that takes so many has met a cluster, and the reduction takes over. */
    private static final int MAX_STEPS = 200;

    private static final double ACCURACY = 1e-10;

    /** The eigenvalue is still good to about the square of this. */
    private static final double ROUGH = 1e-4;

    private LowestEigenpairs() {}

    /** At most {@code count} pairs, ascending. The matrix may be overwritten. */
    public static List<Eigenpair> of(double[][] matrix, int count) {
        return of(matrix, count, (rank, value) -> ACCURACY);
    }

    /**
     * The same, where the last few pairs, and those above zero, only have to show where the others end. They may be
     * rough, which saves most where they lie in a cluster.
     */
    public static List<Eigenpair> belowZero(double[][] matrix, int count, int spare) {
        return of(matrix, count, (rank, value) -> rank < count - spare && value < 0 ? ACCURACY : ROUGH);
    }

    /** The same as {@link #of(double[][], int)}, where an iteration stops at a given accuracy. */
    public static List<Eigenpair> of(double[][] matrix, int count, Davidson.Accuracy accuracy) {
        int wanted = Math.min(count, matrix.length);
        Optional<List<Eigenpair>> iterated = iterates(matrix.length, wanted)
                ? new Davidson(SymmetricOperator.of(matrix), wanted, accuracy, List.of()).solve(MAX_STEPS)
                : Optional.empty();
        return iterated.orElseGet(() -> new Householder(matrix).eigenpairs(wanted));
    }

    /** The memory for a matrix of this size and its solution. */
    public static long bytesNeeded(int size, int count) {
        long vectors = size + (iterates(size, count) ? Davidson.vectorsHeld(count) : count + 2 * Householder.STEPS);
        return vectors * (size + 4) * Double.BYTES;
    }

    /** Iteration costs count·size² and reduction size³. */
    private static boolean iterates(int size, int count) {
        return size > Math.min(110 + 52 * count, 600 + 30 * count);
    }
}
