package lightfront.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The block Davidson iteration for the lowest eigenpairs of a large symmetric matrix whose large entries lie on the
 * diagonal. The number of steps then does not depend on the size n, and the work grows like n².
 */
public final class Davidson {

    private static final int BLOCKS_KEPT = 6;
    private static final int GUARD_VECTORS = 3;
    private static final int VECTORS_PER_TASK = 6;

    private final SymmetricOperator operator;
    private final double[] diagonal;
    private final List<double[]> start;
    private final int wanted;
    private final Accuracy accuracy;
    private final int block;
    private final double[][] basis;
    private final double[][] images;
    private final double[][] projected;
    private int size;

    /** The residual that a pair may keep, relative to its eigenvalue, whose error is of the order of the square. */
    public interface Accuracy {
        double of(int rank, double eigenvalue);
    }

    /**
     * Prepares the iteration.
     *
     * @param start guesses of the lowest eigenvectors, which it uses up; if there are none, it starts at random
     */
    public Davidson(SymmetricOperator operator, int wanted, Accuracy accuracy, List<double[]> start) {
        this.accuracy = accuracy;
        this.operator = operator;
        this.diagonal = operator.diagonal();
        this.start = start;
        this.wanted = wanted;
        this.block = start.isEmpty() ? wanted + GUARD_VECTORS : start.size();
        int capacity = BLOCKS_KEPT * block;
        this.basis = new double[capacity][];
        this.images = new double[capacity][];
        this.projected = new double[capacity][];
    }

    /** How many vectors of the matrix's length the iteration holds at most. */
    static long vectorsHeld(int wanted) {
        return (2L * BLOCKS_KEPT + 7) * (wanted + GUARD_VECTORS);
    }

    /** Empty if it does not converge in so many steps. */
    public Optional<List<Eigenpair>> solve(int maxSteps) {
        extend(start.isEmpty() ? randomStart() : start);
        for (int step = 0; step < maxSteps && size >= wanted; step++) {
            Householder reduced = new Householder(subspaceMatrix());
            List<Eigenpair> ritz = reduced.eigenpairs(Math.min(size, wanted + GUARD_VECTORS));
            List<double[]> corrections = IntStream.range(0, ritz.size())
                    .parallel()
                    .mapToObj(k ->
                            correction(ritz.get(k), accuracy.of(k, ritz.get(k).value())))
                    .toList();
            if (corrections.subList(0, wanted).stream().allMatch(c -> c.length == 0)) {
                return Optional.of(ritz.subList(0, wanted).stream()
                        .map(pair -> new Eigenpair(pair.value(), Vectors.combine(pair.vector(), basis)))
                        .toList());
            }
            if (size + corrections.size() > basis.length) {
                restart(reduced.eigenpairs(Math.min(size, 2 * block)));
            }
            extend(corrections.stream().filter(c -> c.length > 0).toList());
        }
        return Optional.empty();
    }

    /** Random, so that no symmetry hides a state, and damped where the diagonal is high. */
    private List<double[]> randomStart() {
        double[] sorted = Arrays.stream(diagonal).map(Math::abs).sorted().toArray();
        double low = sorted[sorted.length / 4];
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> vectors = new ArrayList<>();
        for (int k = 0; k < block; k++) {
            vectors.add(precondition(precondition(Vectors.random(diagonal.length, random), low), low));
        }
        return vectors;
    }

    /** The direction that improves a Ritz pair, or an empty array once it has converged. */
    private double[] correction(Eigenpair ritz, double goal) {
        double[] residual = Vectors.combine(ritz.vector(), images);
        Vectors.addScaled(residual, -ritz.value(), Vectors.combine(ritz.vector(), basis));
        double[] direction = precondition(residual.clone(), ritz.value());
        boolean converged = Vectors.dot(residual, direction) <= goal * goal * Math.abs(ritz.value());
        return converged ? new double[0] : direction;
    }

    private double[] precondition(double[] x, double eigenvalue) {
        for (int i = 0; i < x.length; i++) {
            x[i] /= Math.abs(diagonal[i]) + Math.abs(eigenvalue) + Double.MIN_NORMAL;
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

    private void multiply(int from, int to) {
        System.arraycopy(operator.apply(Arrays.copyOfRange(basis, from, to)), 0, images, from, to - from);
        for (int k = from; k < to; k++) {
            projected[k] = Vectors.dots(images[k], basis, k + 1, diagonal.length);
        }
    }

    private double[][] subspaceMatrix() {
        double[][] small = new double[size][];
        Arrays.setAll(small, k -> Arrays.copyOf(projected[k], size));
        Triangle.mirror(small, size);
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
            projected[k] = new double[k + 1];
            projected[k][k] = ritz.get(k).value();
        }
    }
}
