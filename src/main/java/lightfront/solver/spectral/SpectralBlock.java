package lightfront.solver.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.Householder;
import lightfront.numerics.Vectors;
import lightfront.solver.BlockBasis;

/** The Galerkin problem of one symmetry block, in the whole basis or in a leading part of it. */
final class SpectralBlock {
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
        int[] kept = IntStream.range(0, radialSize * size)
                .filter(row -> combinations.leadingEntry(row % size) < Helicity.COUNT * angularSize)
                .toArray();
        List<Eigenpair> levels = new ArrayList<>();
        for (Eigenpair pair : new Householder(hamiltonian(kept, radialSize)).eigenpairs(Math.min(count, kept.length))) {
            double[] vector = new double[potential.length];
            for (int i = 0; i < kept.length; i++) {
                vector[kept[i]] = pair.vector()[i];
            }
            // The Rayleigh quotient is free of the rounding that the largest kinetic energies put into the eigenvalue.
            levels.add(new Eigenpair(kinetic(vector) + Vectors.expectation(potential, vector), vector));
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
                double kinetic = radial.kinetic(i, j);
                for (int a = 0; a < size; a++) {
                    matrix[i * size + a][j * size + a] += kinetic;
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
