package lightfront.model;

/**
 * Takes out the constant that G2(0) of the {@link Exchange} tends to at large k: a contact force, through which the
 * levels depend on ln Λ.
 *
 * <pre>
 * J_z = 0 only:   K_ud,ud = K_du,du = 2/(xy' + x'y)
 * </pre>
 *
 * The form is that of the true-muonium solver TMSWIFT. It acts at order α⁴ in one sector alone, and so splits the
 * triplet across J_z.
 */
public record Subtraction() implements Interaction {
    @Override
    public boolean singular() {
        return false;
    }

    @Override
    public Kernel kernel(Model model) {
        int ud = Kernel.entry(Helicity.UD, Helicity.UD);
        int du = Kernel.entry(Helicity.DU, Helicity.DU);
        if (model.jz() != 0) {
            return Kernel.NONE;
        }
        return (p, q, table) -> {
            double contact = 2 / (p.x() * q.y() + q.x() * p.y());
            table[ud] += contact;
            table[du] += contact;
        };
    }
}
