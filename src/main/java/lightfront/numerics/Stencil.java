package lightfront.numerics;

import java.util.Arrays;

/** The weights of Lagrange interpolation through the few nodes nearest to a point. */
public final class Stencil {
    private static final int POINTS = 8;

    private Stencil() {}

    /** One weight for each of the ascending nodes, zero for all but the nearest. */
    public static double[] at(double[] nodes, double x) {
        int points = Math.min(POINTS, nodes.length);
        int found = Arrays.binarySearch(nodes, x);
        int above = found >= 0 ? found : -found - 1;
        int first = Math.max(0, Math.min(above - points / 2, nodes.length - points));
        double[] weights = new double[nodes.length];
        for (int i = first; i < first + points; i++) {
            weights[i] = 1;
            for (int j = first; j < first + points; j++) {
                if (j != i) {
                    weights[i] *= (x - nodes[j]) / (nodes[i] - nodes[j]);
                }
            }
        }
        return weights;
    }
}
