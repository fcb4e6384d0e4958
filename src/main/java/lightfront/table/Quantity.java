package lightfront.table;

/** What a checked number is, as the audit's API names it. */
// Released in this package, so it stays here. The program itself uses problem.Quantity.
public enum Quantity {
    BINDING,
    MASS_SQUARED,
    MASS,
    SINGLET,
    TRIPLET,
    HYPERFINE,
    BINDING_ENERGY,
    HYPERFINE_INTERVAL,
    DECAY_CONSTANT,
    TWO_PHOTON_WIDTH,
    PAIR_WIDTH,
    LIFETIME,
    FORM_FACTOR,
    PERTURBATIVE,
    WEIGHT,
    CHARGE_PARITY,
    T_PARITY,
    DIFFERENCE,
    PERCENT;

    /** Whether it is the mass of a state, in one measure or another. */
    public boolean isMassOfRow() {
        return counterpart().isMassOfRow();
    }

    /** Whether it follows from the eigenvalues. */
    public boolean isLevel() {
        return counterpart().isLevel();
    }

    /** Whether it follows from a wavefunction. */
    public boolean isObservable() {
        return counterpart().isObservable();
    }

    /** Whether it is B, of any state. */
    public boolean isBindingCoefficient() {
        return counterpart().isBindingCoefficient();
    }

    /** Whether it belongs to the state that its row or column names. */
    public boolean needsState() {
        return counterpart().needsState();
    }

    /** The power of a mass that is its unit. */
    public int dimension() {
        return counterpart().dimension();
    }

    @Override
    public String toString() {
        return counterpart().toString();
    }

    private lightfront.problem.Quantity counterpart() {
        return lightfront.problem.Quantity.valueOf(name());
    }
}
