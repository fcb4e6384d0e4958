package lightfront.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Nodes and weights of a rule for a one-dimensional integral. */
public final class Quadrature {
    /** The generalised Gauss rule (Ma, Rokhlin and Wandzura 1996) for xᵏ and xᵏ ln x, k &lt; 12, on [0, 1]. */
    private static final Quadrature LOGARITHMIC = new Quadrature(
            new double[] {
                0.0002452842649772222, 0.0035936980202136916, 0.017122925951596143, 0.050205612323188195,
                0.11152358555736257, 0.20600300290512397, 0.3324626975136065, 0.48260670096593195,
                0.6416794701239928, 0.7907090871833554, 0.9098838287655626, 0.9823479377157619
            },
            new double[] {
                0.0009331998830671429, 0.006977495915143716, 0.021694689021998535, 0.04597069439559112,
                0.07752703869583179, 0.1112525181837396, 0.14027310600858334, 0.15751713008682963,
                0.15740834222364897, 0.13728383271778585, 0.09819669547418951, 0.04496525739359079
            });

    private final double[] nodes;
    private final double[] weights;

    private Quadrature(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /**
     * The Gauss–Legendre rule on [0, 1], nodes ascending, by Newton's method. A solver run needs a hundred orders, which
     * Commons Math builds too slowly; see QuadratureBenchmark.
     */
    public static Quadrature gauss(int order) {
        return gaussSymmetric(order).affine(0.5, 0.5);
    }

    /** The Gauss–Legendre rule on [−1, 1], whose nodes mirror each other exactly. */
    public static Quadrature gaussSymmetric(int order) {
        double[] nodes = new double[order];
        double[] weights = new double[order];
        for (int i = 0; i < (order + 1) / 2; i++) {
            double x = 2 * i + 1 == order ? 0 : StrictMath.cos(Math.PI * (i + 0.75) / (order + 0.5));
            double slope = 1;
            // The first guess has two digits and each step doubles them.
            for (int step = 0; step < 5; step++) {
                double previous = 0;
                double value = 1;
                for (int l = 0; l < order; l++) {
                    // In this form no step waits for a division.
                    double next = x * value + l / (l + 1.0) * (x * value - previous);
                    previous = value;
                    value = next;
                }
                slope = order * (previous - x * value) / ((1 - x) * (1 + x));
                x -= value / slope;
            }
            nodes[i] = -x;
            nodes[order - 1 - i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            weights[order - 1 - i] = weights[i];
        }
        return new Quadrature(nodes, weights);
    }

    /** A twelve-point rule on [0, 1] for f(x) + g(x) ln x with smooth f and g. */
    public static Quadrature logarithmic() {
        return LOGARITHMIC;
    }

    /** Moves a rule on [0, 1] to the interval between two points, in either order. Weights stay positive. */
    public Quadrature between(double from, double to) {
        return affine(from, to - from);
    }

    private Quadrature affine(double offset, double scale) {
        return substitute(x -> offset + scale * x, x -> Math.abs(scale));
    }

    /** The rule in the variable map(x), given the absolute value of the map's derivative. */
    public Quadrature substitute(DoubleUnaryOperator map, DoubleUnaryOperator slope) {
        double[] newNodes = new double[size()];
        double[] newWeights = new double[size()];
        for (int i = 0; i < size(); i++) {
            newNodes[i] = map.applyAsDouble(nodes[i]);
            newWeights[i] = weights[i] * slope.applyAsDouble(nodes[i]);
        }
        return new Quadrature(newNodes, newWeights);
    }

    /**
     * Moves a rule on [0, 1] to the interval from a peak to an end, crowding the nodes on the peak: x = peak ± width ·
     * sinh τ. The rule then integrates 1/√((x − peak)² + width²) as if it were constant.
     */
    public Quadrature crowdedAt(double peak, double end, double width) {
        double direction = Math.signum(end - peak);
        double range = Hyperbolic.asinh(Math.abs(end - peak) / width);
        double[] newNodes = new double[size()];
        double[] newWeights = new double[size()];
        for (int i = 0; i < size(); i++) {
            double grows = StrictMath.exp(range * nodes[i]);
            double falls = 1 / grows;
            newNodes[i] = peak + direction * width * (grows - falls) / 2;
            newWeights[i] = weights[i] * range * width * (grows + falls) / 2;
        }
        return new Quadrature(newNodes, newWeights);
    }

    /** Two rules on [0, 1] together, each moved to the interval from a peak to one end. */
    public static Quadrature around(
            double peak, double firstEnd, Quadrature first, double secondEnd, Quadrature second) {
        double[] nodes = new double[first.size() + second.size()];
        double[] weights = new double[nodes.length];
        first.place(peak, firstEnd - peak, nodes, weights, 0);
        second.place(peak, secondEnd - peak, nodes, weights, first.size());
        return new Quadrature(nodes, weights);
    }

    private void place(double offset, double scale, double[] newNodes, double[] newWeights, int start) {
        for (int i = 0; i < nodes.length; i++) {
            newNodes[start + i] = offset + scale * nodes[i];
            newWeights[start + i] = Math.abs(scale) * weights[i];
        }
    }

    /** The rule for both intervals together. */
    public Quadrature plus(Quadrature other) {
        return new Quadrature(join(nodes, other.nodes), join(weights, other.weights));
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public double integrate(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += weights[i] * function.applyAsDouble(nodes[i]);
        }
        return sum;
    }

    public int size() {
        return nodes.length;
    }

    public double node(int i) {
        return nodes[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    public double[] nodes() {
        return nodes.clone();
    }
}
