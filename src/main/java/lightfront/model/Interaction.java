package lightfront.model;

/**
 * One term of the interaction. It must be symmetric, K_hh'(p, p') = K_h'h(p', p), and keep every {@link Symmetry}. Write
 * it as a record, since models are compared by their terms.
 */
public interface Interaction {
    /** The term in the model's sector of J_z. */
    Kernel kernel(Model model);

    /** Whether it diverges or peaks at p = p', at worst like 1/|p − p'|. A grid then gives it a counterterm. */
    boolean singular();
}
