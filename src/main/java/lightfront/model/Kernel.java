package lightfront.model;

/**
 * A helicity table K(p, p') in one sector of J_z: one term of the interaction, or a sum of them.
 *
 * <pre>
 * (M² − 4E²) ψ_h(p) = (α/π) Σ_h' ∫ dμ' d(cos θ') J' K_hh'(p, p') ψ_h'(p')
 * </pre>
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

    /** The sum. Adding {@link #NONE} costs nothing. */
    @SuppressWarnings("ReferenceEquality")
    default Kernel plus(Kernel other) {
        if (this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return (p, q, table) -> {
            addTo(p, q, table);
            other.addTo(p, q, table);
        };
    }

    /** The position of K_hh' in a table. */
    static int entry(Helicity row, Helicity column) {
        return Helicity.COUNT * row.index() + column.index();
    }
}
