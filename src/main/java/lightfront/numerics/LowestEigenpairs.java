package lightfront.numerics;

import java.util.List;

/**
 * The lowest few eigenpairs of a symmetric matrix. EJML computes all of them, which takes many times as long; see
 * EigensolverBenchmark.
 */
public final class LowestEigenpairs {
    private static final int MAX_STEPS = 400;
    private static final double ACCURACY = 1e-10;

    private LowestEigenpairs() {}

    /** At most {@code count} pairs, ascending. The matrix is left as it is. */
    public static List<Eigenpair> of(double[][] matrix, int count) {
        int wanted = Math.min(count, matrix.length);
        return iterates(matrix.length, wanted)
                ? new Davidson(SymmetricOperator.of(matrix), wanted, ACCURACY, List.of())
                        .solve(MAX_STEPS)
                        .orElseThrow(() -> new NumericalFailureException(
                                "the eigenvalue iteration did not converge in " + MAX_STEPS + " steps"))
                : new Householder(matrix).eigenpairs(wanted);
    }

    /** The memory for a matrix of this size and its solution. */
    public static long bytesNeeded(int size, int count) {
        long vectors = iterates(size, count) ? size + Davidson.vectorsHeld(count) : 2L * size + count;
        return vectors * (size + 4) * Double.BYTES;
    }

    /** Iteration costs count·size² and reduction size³. */
    private static boolean iterates(int size, int count) {
        return size > Math.min(160 + 80 * count, 600 + 30 * count);
    }
}
