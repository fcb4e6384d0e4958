package lightfront.numerics;

import java.util.stream.IntStream;

/** A symmetric matrix that is known by what it does to vectors. */
public interface SymmetricOperator {
    /** The diagonal, or its large part. */
    double[] diagonal();

    /** The images of several vectors, which can share one pass over a matrix that is too large for the cache. */
    double[][] apply(double[][] vectors);

    static SymmetricOperator of(double[][] matrix) {
        return new SymmetricOperator() {
            @Override
            public double[] diagonal() {
                return IntStream.range(0, matrix.length)
                        .mapToDouble(i -> matrix[i][i])
                        .toArray();
            }

            @Override
            public double[][] apply(double[][] vectors) {
                return Vectors.combineAll(vectors, matrix);
            }
        };
    }
}
