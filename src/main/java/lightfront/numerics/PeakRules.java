package lightfront.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Rules on [0, 1] for an integrand with a peak at 0, as {@link Quadrature#crowdedAt} makes them. Widths are rounded down
 * to half a power of two, so that each rule is built once. Safe for any number of threads.
 */
public final class PeakRules {
    private static final int SHARPEST = 120;
    private static final int MAX_ORDER = 1024;

    private final GaussRules gauss = new GaussRules();

    /** By sharpness and order. Threads that race build equal rules, whose fields are final. */
    private final @Nullable Quadrature[] @Nullable [] rules = new Quadrature[SHARPEST + 1][];

    /** The least n ≥ 0 with 2^(−n/2) ≤ width. The peak then takes about 0.35 n points more. */
    public static int sharpness(double width) {
        return Math.max(0, Math.min(SHARPEST, -Math.getExponent(width * width)));
    }

    /** The rule with at least so many points. */
    public Quadrature atLeast(double points, int sharpness) {
        int order = Math.min(MAX_ORDER, (int) Math.ceil(points));
        @Nullable Quadrature[] byOrder = rules[sharpness];
        if (byOrder == null) {
            byOrder = new Quadrature[MAX_ORDER + 1];
            rules[sharpness] = byOrder;
        }
        Quadrature rule = byOrder[order];
        if (rule == null) {
            rule = gauss.atLeast(order).crowdedAt(0, 1, Math.sqrt(Math.scalb(1.0, -sharpness)));
            byOrder[order] = rule;
        }
        return rule;
    }
}
