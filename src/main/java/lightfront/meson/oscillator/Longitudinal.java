package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;

/**
 * The longitudinal basis functions, and the rule that integrates them.
 *
 * <pre>
 * χ_l ∝ x^(b/2) y^(a/2) P_l^(a,b)(2x − 1)        ∫ dx χ_l² = 1
 * </pre>
 *
 * The rule is the trapezoidal one in s, where ½ ln(x/y) = η₀ + sinh s. It converges exponentially whatever the powers at
 * the ends, and needs only one point for each wavelength of the integrand.
 */
public final class Longitudinal {
    /** A quadratic in x takes χ_l so far up and down in l. */
    static final int REACH = 2;

    private final double a;
    private final double b;
    private final int lMax;
    private final OrthonormalPolynomials polynomials;
    /** The same, for l up to {@link #REACH} beyond the basis. */
    private final OrthonormalPolynomials extended;
    /** η₀, where χ of the highest l oscillates fastest. */
    private final double centre;

    private final double norm;

    /** A point of the rule, with its weight in x. */
    public record Node(double s, double x, double y, double weight) {}

    Longitudinal(double a, double b, int lMax) {
        this.a = a;
        this.b = b;
        this.lMax = lMax;
        this.polynomials = OrthonormalPolynomials.jacobi(a, b, lMax + 1);
        this.extended = OrthonormalPolynomials.jacobi(a, b, lMax + 1 + REACH);
        double shift = (b - a) * (b + a) / (4 * eigenvalue(lMax + 1));
        this.centre = StrictMath.log((1 + shift) / (1 - shift)) / 2;
        // Euler's beta function would lose digits at the powers of heavy quarks.
        double sum = 0;
        for (Node node : rule(step(Accuracy.FULL), Accuracy.FULL, 1)) {
            double envelope = envelope(node.x(), node.y());
            sum += node.weight() * envelope * envelope;
        }
        this.norm = 1 / Math.sqrt(sum);
    }

    /** χ_l(x) for every l. */
    public double[] at(double x, double y) {
        return polynomials.at(x - y, norm * envelope(x, y));
    }

    /** χ_l at a node, for l up to {@link #REACH} beyond the basis. */
    double[] extendedAt(Node node) {
        return extended.at(node.x() - node.y(), norm * envelope(node.x(), node.y()));
    }

    /** y² χ_l, xy χ_l and x² χ_l, each as its coefficients of the {@link #extendedAt extended} functions. */
    double[][] timesQuadratics(int l) {
        double[] chi = new double[lMax + 1 + REACH];
        chi[l] = 1;
        double[] timesX = extended.times(0.5, 0.5, chi);
        double[] timesY = extended.times(0.5, -0.5, chi);
        return new double[][] {
            extended.times(0.5, -0.5, timesY), extended.times(0.5, 0.5, timesY), extended.times(0.5, 0.5, timesX)
        };
    }

    /** χ_0, with 1 at its peak. */
    private double envelope(double x, double y) {
        return StrictMath.exp((b * StrictMath.log(x * (a + b) / b) + a * StrictMath.log(y * (a + b) / a)) / 2);
    }

    /** λ in d²χ/dη² = (b²y + a²x − 4λxy) χ. */
    private double eigenvalue(double l) {
        return (l + (a + b) / 2) * (l + (a + b) / 2 + 1);
    }

    /** The step in s for a product of two functions. */
    public double step(Accuracy accuracy) {
        double efolds = accuracy.efolds();
        double lambda = eigenvalue(lMax + 0.5 * efolds);
        double tilt = (b - a) * (b + a) / 4;
        double wavenumber = Math.sqrt(lambda - (a * a + b * b) / 2 + tilt * tilt / lambda);
        // The tail of a light quark reaches so far that the map brings the poles of x(η) close to the axis.
        double tail = efolds * efolds / (4 * Math.PI * (1 + 2 * Math.min(a, b)));
        return Math.PI / Math.max(wavenumber, tail);
    }

    /** The nodes, ascending, as far out as the functions matter. */
    public List<Node> rule(double step, Accuracy accuracy) {
        return rule(step, accuracy, norm);
    }

    /**
     * The Gauss rule with the weight χ_0²/(xy), divided by that function. It is exact for χ_l χ_l' times a quadratic over
     * xy, whose tails reach too far for the trapezoidal rule if a quark is light. Its nodes have no s.
     */
    List<Node> ruleWithPoles() {
        OrthonormalPolynomials all = OrthonormalPolynomials.jacobi(a - 1, b - 1, lMax + 2);
        double total = (a + b) * (a + b + 1) / (a * b);
        List<Node> nodes = new ArrayList<>();
        for (double zero : all.zeros()) {
            double x = (1 + zero) / 2;
            double y = (1 - zero) / 2;
            double[] functions = all.at(zero, norm * envelope(x, y));
            nodes.add(new Node(Double.NaN, x, y, total * x * y / Vectors.dot(functions, functions)));
        }
        return nodes;
    }

    private List<Node> rule(double step, Accuracy accuracy, double scale) {
        int first = 0;
        while (matters(node(first * step, 1), accuracy, scale)) {
            first--;
        }
        List<Node> nodes = new ArrayList<>();
        for (int i = first; i <= 0 || matters(node((i - 1) * step, 1), accuracy, scale); i++) {
            nodes.add(node(i * step, step));
        }
        return nodes;
    }

    /** The Gauss–Legendre rule on (0, 1), ascending, without the nodes at which the functions do not matter. */
    public List<Node> legendre(int points) {
        Quadrature gauss = Quadrature.gaussSymmetric(points);
        return IntStream.range(0, points)
                .mapToObj(i -> gaussNode(gauss.node(i), gauss.weight(i) / 2))
                .filter(node -> matters(node, Accuracy.FULL, norm))
                .toList();
    }

    /**
     * The same for the Gauss–Jacobi rule with the weight χ_0², divided by that function. Christoffel's formula makes its
     * weights 1/Σ χ_l², over as many l as there are points.
     */
    public List<Node> jacobi(int points) {
        OrthonormalPolynomials all = OrthonormalPolynomials.jacobi(a, b, points);
        List<Node> nodes = new ArrayList<>();
        for (double zero : all.zeros()) {
            Node node = gaussNode(zero, 1);
            if (matters(node, Accuracy.FULL, norm)) {
                double[] chi = all.at(zero, norm * envelope(node.x(), node.y()));
                nodes.add(gaussNode(zero, 1 / Vectors.dot(chi, chi)));
            }
        }
        return nodes;
    }

    /** The point at x − y = t. */
    private Node gaussNode(double t, double weight) {
        double eta = StrictMath.log((1 + t) / (1 - t)) / 2;
        return new Node(
                Math.copySign(Hyperbolic.asinh(Math.abs(eta - centre)), eta - centre),
                (1 + t) / 2,
                (1 - t) / 2,
                weight);
    }

    /** The largest error of ∫ dx χ_l² = 1 under a rule. */
    public double normError(List<Node> rule) {
        double[] norms = new double[lMax + 1];
        for (Node node : rule) {
            double[] chi = at(node.x(), node.y());
            Vectors.multiply(chi, chi, chi);
            Vectors.addScaled(norms, node.weight(), chi);
        }
        return Arrays.stream(norms).map(sum -> Math.abs(sum - 1)).max().orElseThrow();
    }

    /** Towards the ends, the exchange falls like χ²√(xy) at x' = x, and like χ (xy)^(3/2) elsewhere. */
    private boolean matters(Node node, Accuracy accuracy, double scale) {
        double size = Vectors.norm(polynomials.at(node.x() - node.y(), scale * envelope(node.x(), node.y())));
        double xy = node.x() * node.y();
        return size * Math.sqrt(xy) * (size + xy) > accuracy.error();
    }

    /** The point at s, given its weight in s. */
    Node node(double s, double weight) {
        double grows = StrictMath.exp(s);
        double ratio = StrictMath.exp(2 * centre + grows - 1 / grows);
        double y = 1 / (1 + ratio);
        double x = ratio * y;
        return new Node(s, x, y, weight * x * y * (grows + 1 / grows));
    }

    /** x − x' between a node and the one that lies a distance in s below it, without cancellation. */
    static double gap(Node upper, Node lower, double distance) {
        double rapidity = 2 * StrictMath.cosh(upper.s() - distance / 2) * StrictMath.sinh(distance / 2);
        return lower.x() * upper.y() * StrictMath.expm1(2 * rapidity);
    }
}
