package lightfront.numerics;

/** Completes a symmetric matrix of which the lower triangle is known. */
public final class Triangle {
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
