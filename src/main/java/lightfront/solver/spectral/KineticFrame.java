package lightfront.solver.spectral;

import java.util.Arrays;
import java.util.List;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.SymmetricOperator;
import lightfront.numerics.Vectors;

/**
 * A leading part of a block's Hamiltonian, in the radial functions that make the kinetic energy diagonal. The large
 * entries then lie on the diagonal, as Davidson's iteration needs.
 */
final class KineticFrame implements SymmetricOperator {
    private final List<Eigenpair> modes;
    private final int width;
    private final int fullWidth;
    private final double[][] potential;

    /** With so many radial functions, and so many combinations of each. */
    KineticFrame(RadialBasis radial, int radialSize, int width, double[][] potential) {
        this.modes = radial.kineticModes(radialSize);
        this.width = width;
        this.fullWidth = potential.length / radial.size();
        this.potential = potential;
    }

    /** A vector of the whole block, cut down to this part. Mode m of combination a has the index a · modes + m. */
    double[] enter(double[] whole) {
        int size = modes.size();
        double[] vector = new double[width * size];
        double[] column = new double[size];
        for (int a = 0; a < width; a++) {
            for (int i = 0; i < size; i++) {
                column[i] = whole[i * fullWidth + a];
            }
            for (int m = 0; m < size; m++) {
                vector[a * size + m] = Vectors.dot(column, modes.get(m).vector());
            }
        }
        return vector;
    }

    double[] leave(double[] vector) {
        int size = modes.size();
        double[] whole = new double[potential.length];
        double[] column = new double[size];
        for (int a = 0; a < width; a++) {
            Arrays.fill(column, 0);
            for (int m = 0; m < size; m++) {
                Vectors.addScaled(column, vector[a * size + m], modes.get(m).vector());
            }
            for (int i = 0; i < size; i++) {
                whole[i * fullWidth + a] = column[i];
            }
        }
        return whole;
    }

    @Override
    public double[] diagonal() {
        double[] diagonal = new double[width * modes.size()];
        Arrays.setAll(diagonal, i -> modes.get(i % modes.size()).value());
        return diagonal;
    }

    @Override
    public double[][] apply(double[][] vectors) {
        double[][] images = new double[vectors.length][];
        Arrays.setAll(images, k -> leave(vectors[k]));
        double[][] forces = Vectors.combineAll(images, potential);
        double[] kinetic = diagonal();
        for (int k = 0; k < images.length; k++) {
            images[k] = enter(forces[k]);
            for (int i = 0; i < kinetic.length; i++) {
                images[k][i] += kinetic[i] * vectors[k][i];
            }
        }
        return images;
    }
}
