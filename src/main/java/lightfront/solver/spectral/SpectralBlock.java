package lightfront.solver.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.numerics.Davidson;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.Householder;
import lightfront.numerics.Vectors;
import lightfront.solver.BlockBasis;

/** The Galerkin problem of one symmetry block, in the whole basis or in a leading part of it. */
final class SpectralBlock {
    /** An iteration that starts near the answer takes about ten steps. One that takes more has met a cluster. */
    private static final int MAX_STEPS = 80;

    /** Far more than a level needs, since observables have the error of the vector itself. */
    private static final double ACCURACY = 1e-10;

    private final RadialBasis radial;
    private final BlockBasis combinations;
    private final double[][] potential;

    SpectralBlock(RadialBasis radial, BlockBasis combinations, double[][] potential) {
        this.radial = radial;
        this.combinations = combinations;
        this.potential = potential;
    }

    /** The lowest levels among the first radial and angular functions. Vectors have the length of the whole basis. */
    List<Eigenpair> lowest(int count, int radialSize, int angularSize) {
        int size = combinations.size();
        int width = combinations.amongFirst(angularSize);
        int[] kept = IntStream.range(0, radialSize * size)
                .filter(row -> row % size < width)
                .toArray();
        List<double[]> vectors = new ArrayList<>();
        for (Eigenpair pair : new Householder(hamiltonian(kept, radialSize)).eigenpairs(Math.min(count, kept.length))) {
            double[] vector = new double[potential.length];
            for (int i = 0; i < kept.length; i++) {
                vector[kept[i]] = pair.vector()[i];
            }
            vectors.add(vector);
        }
        return levels(vectors);
    }

    /**
     * The same, by iterating from the levels of a similar problem where that is quicker.
     *
     * @param near at least as many as are wanted; the others speed the iteration up
     */
    List<Eigenpair> lowest(int count, int radialSize, int angularSize, List<Eigenpair> near) {
        int width = combinations.amongFirst(angularSize);
        if (count == 0) {
            return List.of();
        }
        if (radialSize * width < 60 + 12 * near.size() || near.size() < count) {
            return lowest(count, radialSize, angularSize);
        }
        KineticFrame frame = new KineticFrame(radial, radialSize, width, potential);
        List<double[]> start =
                near.stream().map(pair -> frame.enter(pair.vector())).toList();
        return new Davidson(frame, count, (rank, value) -> ACCURACY, start)
                .solve(MAX_STEPS)
                .map(pairs -> levels(
                        pairs.stream().map(pair -> frame.leave(pair.vector())).toList()))
                .orElseGet(() -> lowest(count, radialSize, angularSize));
    }

    /** The Rayleigh quotient is free of the rounding that the largest kinetic energies put into an eigenvalue. */
    private List<Eigenpair> levels(List<double[]> vectors) {
        double[][] images = Vectors.combineAll(vectors.toArray(double[][]::new), potential);
        List<Eigenpair> levels = new ArrayList<>();
        for (int k = 0; k < images.length; k++) {
            double[] vector = vectors.get(k);
            levels.add(new Eigenpair(
                    (kinetic(vector) + Vectors.dot(vector, images[k])) / Vectors.dot(vector, vector), vector));
        }
        levels.sort(Comparator.comparingDouble(Eigenpair::value));
        return levels;
    }

    private double[][] hamiltonian(int[] kept, int radialSize) {
        double[][] matrix = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            double[] row = potential[kept[i]];
            for (int j = 0; j < kept.length; j++) {
                matrix[i][j] = row[kept[j]];
            }
        }
        int size = kept.length / radialSize;
        for (int i = 0; i < radialSize; i++) {
            for (int j = 0; j < radialSize; j++) {
                for (int a = 0; a < size; a++) {
                    matrix[i * size + a][j * size + a] += radial.kinetic(i, j);
                }
            }
        }
        return matrix;
    }

    double kinetic(double[] vector) {
        double sum = 0;
        double[] coefficients = new double[radial.size()];
        for (int a = 0; a < combinations.size(); a++) {
            for (int i = 0; i < coefficients.length; i++) {
                coefficients[i] = vector[i * combinations.size() + a];
            }
            sum += radial.kinetic(coefficients);
        }
        return sum;
    }
}
