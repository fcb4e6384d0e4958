package lightfront.model;

/**
 * Annihilation into one virtual photon in the sector J_z = n, here with QED's strength.
 *
 * <pre>
 * n = 0:     K_hh' = 2 for h, h' in {ud, du}
 * n = ±1:    K_hh' = f_h(p) f_h'(p') / (2(E² + E'²))
 *            f = (1/(xy), k/y, −k/x, 0) at n = +1      f = (0, k/x, −k/y, 1/(xy)) at n = −1
 * |n| &gt; 1:   nothing, since the photon has spin 1
 * </pre>
 *
 * This is the seagull and the product of the two vertices in Section 4.2 of Trittmann and Pauli (1997). Their Table F.3
 * is twice as large, and can be read in a way that is not Hermitian.
 */
public record Annihilation() implements Interaction {
    /** K at n = 0. */
    public static final double SEAGULL = 2;

    private static final double THRESHOLD = 4;

    @Override
    public boolean singular() {
        return false;
    }

    @Override
    public Kernel kernel(Model model) {
        return kernel(model.jz(), strength(model));
    }

    /** The factor on the kernel above: the model's strength times 1 + Re Π at the threshold, s = 4. */
    public static double strength(Model model) {
        return bareStrength(model) * (1 + model.photon().dispersion(model.alpha(), THRESHOLD));
    }

    /** Without the photon's loops. */
    public static double bareStrength(Model model) {
        return model.annihilationStrength().orElse(AnnihilationStrength.QED).factor();
    }

    /** The kernel above times a factor. */
    public static Kernel kernel(int jz, double factor) {
        return switch (Math.abs(jz)) {
            case 0 -> (p, q, table) -> addSeagull(SEAGULL * factor, table);
            case 1 -> (p, q, table) -> addProduct(vertex(jz, p), factor * propagator(p, q), vertex(jz, q), table);
            default -> Kernel.NONE;
        };
    }

    /** 1/(2(E² + E'²)). */
    public static double propagator(Momentum p, Momentum q) {
        return 0.5 / (p.energy() * p.energy() + q.energy() * q.energy());
    }

    /** f_h(p) at J_z = ±1. */
    public static double[] vertex(int jz, Momentum p) {
        double parallel = 1 / (p.x() * p.y());
        return jz == 1
                ? new double[] {parallel, p.k() / p.y(), -p.k() / p.x(), 0}
                : new double[] {0, p.k() / p.x(), -p.k() / p.y(), parallel};
    }

    private static void addSeagull(double value, double[] table) {
        table[5] += value;
        table[6] += value;
        table[9] += value;
        table[10] += value;
    }

    private static void addProduct(double[] out, double propagator, double[] in, double[] table) {
        for (int h = 0; h < Helicity.COUNT; h++) {
            for (int other = 0; other < Helicity.COUNT; other++) {
                table[Helicity.COUNT * h + other] += out[h] * in[other] * propagator;
            }
        }
    }
}
