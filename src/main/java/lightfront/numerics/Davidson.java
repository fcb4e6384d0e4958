package lightfront.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The block Davidson iteration for the lowest eigenpairs of a large symmetric matrix whose large entries lie on the
 * diagonal. The number of steps then does not depend on the size n, and the work grows like n².
 */
final class Davidson {
    /** Relative to the eigenvalue, whose error is of the order of the square. */
    private static final double RESIDUAL = 1e-7;

    private static final int MAX_STEPS = 400;
    private static final int BLOCKS_KEPT = 6;
    private static final int GUARD_VECTORS = 3;
    private static final int VECTORS_PER_TASK = 6;

    private final double[][] matrix;
    private final int wanted;
    private final int block;
    private final double[][] basis;
    private final double[][] images;
    private final double[][] projected;
    private int size;

    Davidson(double[][] matrix, int wanted) {
        this.matrix = matrix;
        this.wanted = wanted;
        this.block = wanted + GUARD_VECTORS;
        int capacity = BLOCKS_KEPT * block;
        this.basis = new double[capacity][];
        this.images = new double[capacity][];
        this.projected = new double[capacity][capacity];
    }

    /** How many vectors of the matrix's length the iteration holds at most. */
    static long vectorsHeld(int wanted) {
        return (2L * BLOCKS_KEPT + 7) * (wanted + GUARD_VECTORS);
    }

    List<Eigenpair> solve() {
        extend(randomStart());
        for (int step = 0; step < MAX_STEPS; step++) {
            List<Eigenpair> ritz = new Householder(subspaceMatrix()).eigenpairs(Math.min(size, 2 * block));
            List<double[]> corrections = IntStream.range(0, block)
                    .parallel()
                    .mapToObj(k -> correction(ritz.get(k)))
                    .toList();
            if (corrections.subList(0, wanted).stream().allMatch(c -> c.length == 0)) {
                return ritz.subList(0, wanted).stream()
                        .map(pair -> new Eigenpair(pair.value(), Vectors.combine(pair.vector(), basis)))
                        .toList();
            }
            if (size + block > basis.length) {
                restart(ritz);
            }
            extend(corrections.stream().filter(c -> c.length > 0).toList());
        }
        throw new NumericalFailureException("the eigenvalue iteration did not converge in " + MAX_STEPS + " steps");
    }

    /** Random, so that no symmetry hides a state, and damped where the diagonal is high. */
    private List<double[]> randomStart() {
        int n = matrix.length;
        double[] sorted = IntStream.range(0, n)
                .mapToDouble(i -> Math.abs(matrix[i][i]))
                .sorted()
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> start = new ArrayList<>();
        for (int k = 0; k < block; k++) {
            double[] x = new double[n];
            for (int i = 0; i < n; i++) {
                x[i] = random.nextDouble() - 0.5;
            }
            start.add(precondition(precondition(x, sorted[n / 4]), sorted[n / 4]));
        }
        return start;
    }

    /** The direction that improves a Ritz pair, or an empty array once it has converged. */
    private double[] correction(Eigenpair ritz) {
        double[] residual = Vectors.combine(ritz.vector(), images);
        Vectors.addScaled(residual, -ritz.value(), Vectors.combine(ritz.vector(), basis));
        double[] direction = precondition(residual.clone(), ritz.value());
        boolean converged = Vectors.dot(residual, direction) <= RESIDUAL * RESIDUAL * Math.abs(ritz.value());
        return converged ? new double[0] : direction;
    }

    private double[] precondition(double[] x, double eigenvalue) {
        for (int i = 0; i < x.length; i++) {
            x[i] /= Math.abs(matrix[i][i]) + Math.abs(eigenvalue) + Double.MIN_NORMAL;
        }
        return x;
    }

    private void extend(List<double[]> directions) {
        int first = size;
        for (double[] direction : directions) {
            if (Vectors.orthonormalise(direction, basis, size) > 1e-8) {
                basis[size++] = direction;
            }
        }
        int added = size - first;
        int tasks = Math.min(added, 2 * ((added + 2 * VECTORS_PER_TASK - 1) / (2 * VECTORS_PER_TASK)));
        IntStream.range(0, tasks)
                .parallel()
                .forEach(t -> multiply(first + added * t / tasks, first + added * (t + 1) / tasks));
    }

    /** Multiplies several basis vectors in one pass over the matrix, which is too large for the cache. */
    private void multiply(int from, int to) {
        int n = matrix.length;
        for (int k = from; k < to; k++) {
            images[k] = new double[n];
        }
        for (int i = 0; i < n; i += 2) {
            int next = Math.min(i + 1, n - 1);
            for (int k = from; k < to; k++) {
                addTwoRows(images[k], basis[k][i], matrix[i], next > i ? basis[k][next] : 0, matrix[next]);
            }
        }
        for (int k = from; k < to; k++) {
            for (int j = 0; j <= k; j++) {
                projected[k][j] = Vectors.dot(basis[j], images[k]);
            }
        }
    }

    private static void addTwoRows(double[] sum, double a, double[] first, double b, double[] second) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += a * first[j] + b * second[j];
        }
    }

    private double[][] subspaceMatrix() {
        double[][] small = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j <= k; j++) {
                small[k][j] = projected[k][j];
                small[j][k] = projected[k][j];
            }
        }
        return small;
    }

    private void restart(List<Eigenpair> ritz) {
        for (double[][] vectors : List.of(basis, images)) {
            double[][] kept = ritz.parallelStream()
                    .map(pair -> Vectors.combine(pair.vector(), vectors))
                    .toArray(double[][]::new);
            System.arraycopy(kept, 0, vectors, 0, kept.length);
        }
        size = ritz.size();
        for (int k = 0; k < size; k++) {
            Arrays.fill(projected[k], 0);
            projected[k][k] = ritz.get(k).value();
        }
    }
}
