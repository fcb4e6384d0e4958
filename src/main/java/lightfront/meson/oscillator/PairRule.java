package lightfront.meson.oscillator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lightfront.meson.oscillator.Longitudinal.Node;

/**
 * A rule for an integral over x and x' ≤ x. The integrand has a logarithm at x = x', which a gluon mass rounds off.
 *
 * @param nodes the values of x
 * @param below the values of x' that go with one of them
 */
public record PairRule(List<Node> nodes, Function<Node, List<Partner>> below) {
    /** A value of x', with x − x'. */
    public record Partner(Node node, double gap) {}

    /** A distance s − s' with its weight. */
    private record Distance(double value, double weight) {}

    /** The rule that resolves the peak, and converges exponentially. */
    public static PairRule converging(Longitudinal longitudinal, Accuracy accuracy) {
        double step = longitudinal.step(accuracy);
        List<Node> nodes = longitudinal.rule(step, accuracy);
        double end = nodes.get(0).s() - step;
        List<Distance> distances = distances(step, nodes.get(nodes.size() - 1).s() - end, accuracy);
        return new PairRule(nodes, node -> {
            List<Partner> partners = new ArrayList<>();
            for (Distance distance : distances) {
                if (node.s() - distance.value() > end) {
                    Node inner = longitudinal.node(node.s() - distance.value(), distance.weight());
                    partners.add(new Partner(inner, Longitudinal.gap(node, inner, distance.value())));
                }
            }
            return partners;
        });
    }

    /** The same ascending nodes for x and x'. The point x' = x is shared with the other half of the square. */
    public static PairRule fixed(List<Node> nodes) {
        return new PairRule(nodes, node -> {
            List<Partner> partners = new ArrayList<>();
            for (Node inner : nodes.subList(0, nodes.indexOf(node))) {
                partners.add(new Partner(inner, node.x() * inner.y() - inner.x() * node.y()));
            }
            partners.add(new Partner(new Node(node.s(), node.x(), node.y(), node.weight() / 2), 0));
            return partners;
        });
    }

    /**
     * The trapezoidal rule in v, with the distance ∝ ln(1 + exp(v − γ e^(−v/w))). Far from the peak its step is that of
     * the outer rule. Towards the peak the nodes close in by equal factors, which resolves any gluon mass, and then
     * faster as their weight fades.
     */
    private static List<Distance> distances(double step, double last, Accuracy accuracy) {
        double dv = accuracy.logarithmicStep();
        double w = accuracy.efolds() / 4;
        double gamma = w / 7;
        List<Distance> distances = new ArrayList<>();
        double distance = 0;
        for (int i = (int) Math.floor(-0.65 * accuracy.efolds() / dv); distance < last; i++) {
            double bend = gamma * StrictMath.exp(-i * dv / w);
            double exponent = i * dv - bend;
            distance = step / dv * (Math.max(exponent, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(exponent))));
            distances.add(new Distance(distance, step * (1 + bend / w) / (1 + StrictMath.exp(-exponent))));
        }
        return distances;
    }
}
