package lightfront.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gauss–Legendre rules on [0, 1], each built once. Safe for any number of threads. */
public final class GaussRules {
    private final Map<Integer, Quadrature> byOrder = new ConcurrentHashMap<>();

    /** The smallest rule with at least this many points. */
    public Quadrature atLeast(double points) {
        int order = (int) Math.ceil(points);
        Quadrature known = byOrder.get(order);
        return known != null ? known : byOrder.computeIfAbsent(order, Quadrature::gauss);
    }
}
