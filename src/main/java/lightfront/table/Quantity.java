package lightfront.table;

import java.util.Arrays;
import java.util.Optional;

/** What a column of numbers holds. */
public enum Quantity {
    BINDING("B", "b(n|theor,?n?|theory|model|calc)?|binding(coeff(icient)?\\.?)?b?"),
    MASS_SQUARED("M^2", "mn?2n?|mass(2|sq|squared)(m2)?|msq|msquared"),
    MASS("M", "mn?|massm?"),
    SINGLET("B_s", "bs|bsinglet"),
    TRIPLET("B_t", "bt|btriplet"),
    HYPERFINE("C_hf", "chfs?|hyperfine(coefficient)?"),

    // The rest are checked only where a column mapping asks for them.
    PERTURBATIVE("B_PT", "bpt"),
    CHARGE_PARITY("C", "c"),
    T_PARITY("H", "h"),
    /** One column minus another. */
    DIFFERENCE("difference", "difference"),
    /** The size of one column in per cent of another. */
    PERCENT("percent", "percent");

    private final String label;
    private final String spellings;

    Quantity(String label, String spellings) {
        this.label = label;
        this.spellings = spellings;
    }

    static Optional<Quantity> named(String key, boolean mapped) {
        return Arrays.stream(values())
                .filter(quantity -> (mapped || quantity.isLevel()) && key.matches(quantity.spellings))
                .findFirst();
    }

    /** Whether it is the mass of the row's state, in one measure or another. */
    public boolean isMassOfRow() {
        return this == BINDING || this == MASS_SQUARED || this == MASS;
    }

    /** Whether it follows from the eigenvalues. */
    public boolean isLevel() {
        return isMassOfRow() || this == SINGLET || this == TRIPLET || this == HYPERFINE;
    }

    public boolean isBindingCoefficient() {
        return this == BINDING || this == SINGLET || this == TRIPLET;
    }

    @Override
    public String toString() {
        return label;
    }
}
