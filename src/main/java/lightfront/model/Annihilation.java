package lightfront.model;

/**
 * Annihilation into one virtual photon in the sector J_z = n.
 *
 * <pre>
 * n = 0:     K_hh' = 4 for h, h' in {ud, du}
 * n = ±1:    K_hh' = f_h(p) f_h'(p') / (E² + E'²)
 *            f = (1/(xy), k/y, −k/x, 0) at n = +1      f = (0, k/x, −k/y, 1/(xy)) at n = −1
 * |n| &gt; 1:   nothing, since the photon has spin 1
 * </pre>
 *
 * Table F.3 of Trittmann and Pauli (1997) is not symmetric as printed. This is the product of the two vertices of their
 * Section 4.2, which is.
 */
public record Annihilation(int jz) implements Kernel {
    private static final double SEAGULL = 4;

    @Override
    public void addTo(Momentum p, Momentum q, double[] table) {
        if (jz == 0) {
            table[5] += SEAGULL;
            table[6] += SEAGULL;
            table[9] += SEAGULL;
            table[10] += SEAGULL;
        } else if (Math.abs(jz) == 1) {
            double propagator = propagator(p, q);
            double[] out = vertex(p);
            double[] in = vertex(q);
            for (int i = 0; i < SIZE; i++) {
                table[i] += out[i / Helicity.COUNT] * in[i % Helicity.COUNT] * propagator;
            }
        }
    }

    /** 1/(E² + E'²). */
    public static double propagator(Momentum p, Momentum q) {
        return 1 / (p.energy() * p.energy() + q.energy() * q.energy());
    }

    private double[] vertex(Momentum p) {
        double parallel = 1 / (p.x() * p.y());
        return jz == 1
                ? new double[] {parallel, p.k() / p.y(), -p.k() / p.x(), 0}
                : new double[] {0, p.k() / p.x(), -p.k() / p.y(), parallel};
    }
}
