package lightfront.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Symmetry;
import lightfront.numerics.Vectors;

/**
 * The orthonormal combinations of helicities and angular functions that span a symmetry block at one value of μ. A full
 * vector holds helicity h of angular function j at 4j + h.
 */
final class BlockBasis {
    /** How the angular functions behave under cos θ → −cos θ. */
    enum Angles {
        /** Function j lives on grid point j, which trades places with its mirror image. */
        POINTS,
        /** Function j has the parity (−1)ʲ. */
        POLYNOMIALS
    }

    private final int fullSize;
    private final int[][] entries;
    private final double[][] coefficients;

    BlockBasis(Block block, int jz, Angles angles, int functions) {
        fullSize = Helicity.COUNT * functions;
        List<int[]> entryList = new ArrayList<>();
        List<double[]> coefficientList = new ArrayList<>();
        boolean[] used = new boolean[fullSize];
        for (int seed = 0; seed < fullSize; seed++) {
            double[] vector = new double[fullSize];
            vector[seed] = used[seed] ? 0 : 1;
            Vectors.addScaled(vector, block.c(), apply(Symmetry.CHARGE_CONJUGATION, vector, jz, angles));
            Vectors.addScaled(vector, block.h(), apply(Symmetry.T_PARITY, vector, jz, angles));
            int[] orbit =
                    IntStream.range(0, fullSize).filter(i -> vector[i] != 0).toArray();
            if (orbit.length > 0) {
                double norm = Vectors.norm(vector);
                double[] values = new double[orbit.length];
                for (int e = 0; e < orbit.length; e++) {
                    values[e] = vector[orbit[e]] / norm;
                    used[orbit[e]] = true;
                }
                entryList.add(orbit);
                coefficientList.add(values);
            }
        }
        entries = entryList.toArray(new int[0][]);
        coefficients = coefficientList.toArray(new double[0][]);
    }

    private static double[] apply(Symmetry symmetry, double[] vector, int jz, Angles angles) {
        int functions = vector.length / Helicity.COUNT;
        double[] image = new double[vector.length];
        for (int j = 0; j < functions; j++) {
            int source = symmetry.reflectsAngle() && angles == Angles.POINTS ? functions - 1 - j : j;
            int parity = symmetry.reflectsAngle() && angles == Angles.POLYNOMIALS && j % 2 == 1 ? -1 : 1;
            for (Helicity h : Helicity.ALL) {
                image[Helicity.COUNT * j + h.index()] = parity
                        * symmetry.sign(h, jz)
                        * vector[Helicity.COUNT * source + symmetry.partner(h).index()];
            }
        }
        return image;
    }

    /** The combinations ascend in their first angular function. */
    int size() {
        return entries.length;
    }

    /** The first position in the full vector that combination a uses. */
    int leadingEntry(int a) {
        return entries[a][0];
    }

    double leadingCoefficient(int a) {
        return coefficients[a][0];
    }

    /** The overlap of combination a with a full vector. */
    double overlap(int a, double[] full) {
        double sum = 0;
        for (int e = 0; e < entries[a].length; e++) {
            sum += coefficients[a][e] * full[entries[a][e]];
        }
        return sum;
    }

    /** Adds to a block matrix the projection of the full matrix whose row 4j + h is left[4j + h] · right[h]. */
    void addProducts(double[] left, double[][] right, double[][] matrix) {
        double[][] projected = new double[Helicity.COUNT][size()];
        for (int h = 0; h < Helicity.COUNT; h++) {
            for (int b = 0; b < size(); b++) {
                projected[h][b] = overlap(b, right[h]);
            }
        }
        for (int a = 0; a < size(); a++) {
            for (int e = 0; e < entries[a].length; e++) {
                int row = entries[a][e];
                Vectors.addScaled(matrix[a], coefficients[a][e] * left[row], projected[row % Helicity.COUNT]);
            }
        }
    }

    /** The full vectors of all radial indices, one after the other, for a vector of the block. */
    double[] expand(double[] blockVector) {
        double[] full = new double[blockVector.length / size() * fullSize];
        for (int i = 0; i < blockVector.length; i++) {
            int a = i % size();
            for (int e = 0; e < entries[a].length; e++) {
                full[i / size() * fullSize + entries[a][e]] += coefficients[a][e] * blockVector[i];
            }
        }
        return full;
    }
}
