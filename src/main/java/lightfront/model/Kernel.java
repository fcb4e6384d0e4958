package lightfront.model;

/**
 * A term K of the interaction in one sector of J_z.
 *
 * <pre>
 * (M² − 4E²) ψ_h(p) = (α/π) Σ_h' ∫ dμ' d(cos θ') J' K_hh'(p, p') ψ_h'(p')
 * </pre>
 *
 * Every term is symmetric, K_hh'(p, p') = K_h'h(p', p).
 */
@FunctionalInterface
public interface Kernel {
    int SIZE = Helicity.COUNT * Helicity.COUNT;

    Kernel NONE = (p, q, table) -> {};

    /** Adds K_hh'(p, q) to {@code table[4h + h']}. The caller owns the table, because this runs millions of times. */
    void addTo(Momentum p, Momentum q, double[] table);

    /** The helicity table K_hh'(p, q), row by row. */
    default double[] at(Momentum p, Momentum q) {
        double[] table = new double[SIZE];
        addTo(p, q, table);
        return table;
    }

    /** The terms that are finite at p = p', and so need no special quadrature. */
    static Kernel smoothTerms(Parameters parameters) {
        return parameters.annihilation() ? new Annihilation(parameters.jz()) : NONE;
    }

    /** The position of K_hh' in a table. */
    static int entry(Helicity row, Helicity column) {
        return Helicity.COUNT * row.index() + column.index();
    }
}
