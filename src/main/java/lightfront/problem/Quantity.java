package lightfront.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a problem gives for a state, and what a column of numbers can hold. */
public enum Quantity {
    BINDING("B", "b(n|theor,?n?|theory|model|calc)?|binding(coeff(icient)?s?\\.?)?(bn?)?|bindingenerg(y|ies)bn?"),
    MASS_SQUARED(
            "M^2",
            "mn?2n?|mass(es)?(2|sq|squared)(mn?2)?|msq|msquared|(squared(mass|masses)|eigenvalues?)mn?2|squaredmass(es)?"),
    MASS("M", "mn?|mass(es)?(mn?)?"),
    SINGLET("B_s", "bs|bsinglet"),
    TRIPLET("B_t", "bt|btriplet"),
    HYPERFINE("C_hf", "chfs?|hyperfine(coefficient)?"),
    /** 2m − M. */
    BINDING_ENERGY("E_B", "eb(ind(ing)?)?|bindingenerg(y|ies)(eb(ind)?)?|2m[fe]?−?m"),
    /** M of 1³S₁ less that of 1¹S₀. */
    HYPERFINE_INTERVAL("E_hfs", "δ?[eνm]hfs?|hyperfine(splitting|interval)(δ?[eνm]hfs?)?"),
    DECAY_CONSTANT("f", "f[npv]?|decayconstants?(f[npv]?)?"),
    TWO_PHOTON_WIDTH(
            "Gamma_2gamma",
            "(γ|gamma|width)(→?γγ|2γ|gg|2gamma|gammagamma)|(twophoton|γγ|2γ)(decay)?(width|rate)s?(γ(γγ|2γ)?)?"),
    PAIR_WIDTH(
            "Gamma_pair",
            "(γ|gamma|width)(ee|ll|e\\+e|l\\+l|pair)|(pair|leptonic|dilepton)(decay)?(width|rate)s?(γ(ee|ll|pair)?)?"),
    /** ħ over the sum of the widths. */
    LIFETIME("lifetime", "τ|tau|lifetimes?(τ|tau)?"),
    FORM_FACTOR("F", "fq2|formfactors?(f|fq2)?"),

    // The rest are checked only where a column mapping asks for them, or the file is this program's own.
    PERTURBATIVE("B_PT", "bpt|bindingpt"),
    WEIGHT("weight", "weight"),
    CHARGE_PARITY("C", "c"),
    T_PARITY("H", "h"),
    /** One column minus another. */
    DIFFERENCE("difference", ""),
    /** The size of one column in per cent of another. */
    PERCENT("percent", "");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern spellings;

    Quantity(String label, String spellings) {
        this.label = label;
        this.spellings = Pattern.compile(spellings);
    }

    /** By its name in lower case, without blanks or markup. */
    public static Optional<Quantity> named(String key) {
        // Saved output has each result again in its physical unit, as physicalMass.
        String name = key.startsWith("physical") ? key.substring("physical".length()) : key;
        return Arrays.stream(values())
                .filter(quantity ->
                        !name.isEmpty() && quantity.spellings.matcher(name).matches())
                .findFirst();
    }

    /** A B with a physical unit is the binding energy itself. */
    public Quantity inUnit(boolean physical) {
        return this == BINDING && physical ? BINDING_ENERGY : this;
    }

    /** Whether it is the mass of the row's state, in one measure or another. */
    public boolean isMassOfRow() {
        return this == BINDING || this == MASS_SQUARED || this == MASS || this == BINDING_ENERGY;
    }

    /** Whether it is a distance between 1³S₁ and 1¹S₀. */
    public boolean isInterval() {
        return this == HYPERFINE || this == HYPERFINE_INTERVAL;
    }

    /** Whether it follows from the eigenvalues. */
    public boolean isLevel() {
        return compareTo(HYPERFINE_INTERVAL) <= 0;
    }

    /** Whether it follows from the wavefunction of the row's state. */
    public boolean isObservable() {
        return !isLevel() && compareTo(FORM_FACTOR) <= 0;
    }

    public boolean isBindingCoefficient() {
        return this == BINDING || this == SINGLET || this == TRIPLET;
    }

    /** Whether it belongs to the state that its row or column names. */
    public boolean needsState() {
        return isMassOfRow() || (!isLevel() && this != DIFFERENCE && this != PERCENT);
    }

    /** The power of a mass that is its unit. */
    public int dimension() {
        return switch (this) {
            case MASS_SQUARED -> 2;
            case MASS, BINDING_ENERGY, HYPERFINE_INTERVAL, DECAY_CONSTANT, TWO_PHOTON_WIDTH, PAIR_WIDTH -> 1;
            case LIFETIME -> -1;
            default -> 0;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
