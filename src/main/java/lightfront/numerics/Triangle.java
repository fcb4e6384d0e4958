package lightfront.numerics;

/** Completes a symmetric matrix of which one half is known. */
public final class Triangle {
    private static final int STRIP = 64;

    private Triangle() {}

    /** Copies the lower triangle of the first {@code size} rows into the upper one. */
    public static void mirror(double[][] matrix, int size) {
        int i = 0;
        for (; i + 3 < size; i += 4) {
            mirrorFour(matrix, i);
        }
        for (; i < size; i++) {
            mirrorRow(matrix, i, 0);
        }
    }

    /** A += Aᵀ, in strips of rows that stay in the cache. */
    public static void addTranspose(double[][] matrix) {
        for (int first = 0; first < matrix.length; first += STRIP) {
            int end = Math.min(matrix.length, first + STRIP);
            for (int j = 0; j < end; j++) {
                addTranspose(matrix, j, Math.max(first, j), end);
            }
        }
    }

    private static void addTranspose(double[][] matrix, int j, int from, int to) {
        double[] row = matrix[j];
        for (int i = from; i < to; i++) {
            row[i] += matrix[i][j];
            matrix[i][j] = row[i];
        }
    }

    /** Four rows at once, so that the writes to each row above lie side by side. */
    private static void mirrorFour(double[][] matrix, int first) {
        double[] p = matrix[first];
        double[] q = matrix[first + 1];
        double[] r = matrix[first + 2];
        double[] s = matrix[first + 3];
        for (int j = 0; j < first; j++) {
            double[] row = matrix[j];
            row[first] = p[j];
            row[first + 1] = q[j];
            row[first + 2] = r[j];
            row[first + 3] = s[j];
        }
        for (int i = first + 1; i < first + 4; i++) {
            mirrorRow(matrix, i, first);
        }
    }

    private static void mirrorRow(double[][] matrix, int i, int from) {
        for (int j = from; j < i; j++) {
            matrix[j][i] = matrix[i][j];
        }
    }
}
