package lightfront.model;

import java.util.List;

/** One-photon exchange: the {@link ExchangeKernel} of two unit masses. It is singular like 1/|p − p'|. */
public record Exchange() implements Interaction {
    /** For the parts that depend on neither J_z nor the photon. */
    private static final ExchangeKernel UNIT_MASSES = new ExchangeKernel(0, List.of(), 1, 1);

    @Override
    public boolean singular() {
        return true;
    }

    /**
     * The squared momentum transfer at equal azimuth, as the mean of the electron's and the positron's. It keeps its
     * digits at any cutoff.
     *
     * <pre>
     * d = (k − k')² + (z − z')² − zz'(E − E')²/(EE')
     * </pre>
     */
    public static double transferSquared(Momentum p, Momentum q) {
        return UNIT_MASSES.transferSquared(p, q, fractionGap(p, q));
    }

    /** x − x', from whichever of x, y and z/E is small. */
    private static double fractionGap(Momentum p, Momentum q) {
        if (Math.abs(p.x() + q.x() - 1) < 0.5) {
            return (p.z() * q.energy() - q.z() * p.energy()) * (0.5 / (p.energy() * q.energy()));
        }
        return p.x() < p.y() ? p.x() - q.x() : q.y() - p.y();
    }

    @Override
    public Kernel kernel(Model model) {
        ExchangeKernel kernel = new ExchangeKernel(model.jz(), model.photon().poles(model), 1, 1);
        return (p, q, table) -> kernel.addTo(p, q, p.x() - q.x(), transferSquared(p, q), table);
    }

    /** Adds the table for given azimuthal integrals: below = I(1−n), level = I(n), above = I(1+n). */
    static void addTo(Momentum p, Momentum q, double below, double level, double above, double[] table) {
        UNIT_MASSES.addTo(p, q, p.x() - q.x(), below, level, above, table);
    }
}
