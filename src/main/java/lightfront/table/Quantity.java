package lightfront.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import lightfront.problem.Quantities;

/** What a checked number is, as the audit's API names it. */
// Released in this package, so it stays here, as a view of the declarations in lightfront.problem.
public enum Quantity {
    BINDING("binding"),
    MASS_SQUARED("massSquared"),
    MASS("mass"),
    SINGLET("bindingSinglet"),
    TRIPLET("bindingTriplet"),
    HYPERFINE("hyperfineCoefficient"),
    BINDING_ENERGY("bindingEnergy"),
    HYPERFINE_INTERVAL("hyperfineInterval"),
    DECAY_CONSTANT("decayConstant"),
    TWO_PHOTON_WIDTH("twoPhotonWidth"),
    PAIR_WIDTH("pairWidth"),
    LIFETIME("lifetime"),
    FORM_FACTOR("formFactor"),
    PERTURBATIVE("bindingPT"),
    WEIGHT("weight"),
    CHARGE_PARITY("c"),
    T_PARITY("h"),
    DIFFERENCE("difference"),
    PERCENT("percent"),
    /** Any that has no constant here. The place of its check names it, and the questions below get "no" and 0. */
    OTHER("other");

    private final String field;

    Quantity(String field) {
        this.field = field;
    }

    /**
     * The view of a declaration.
     *
     * @hidden
     */
    public static Quantity of(lightfront.problem.Quantity declared) {
        return Arrays.stream(values())
                .filter(view -> view.field.equals(declared.field()))
                .findFirst()
                .orElse(OTHER);
    }

    /**
     * The declaration behind it; empty for {@link #OTHER}.
     *
     * @hidden
     */
    public Optional<lightfront.problem.Quantity> declared() {
        return Quantities.STANDARD.withField(field);
    }

    /** Whether it is the mass of a state, in one measure or another. */
    public boolean isMassOfRow() {
        return is(declared -> declared.isMassOfRow());
    }

    /** Whether it follows from the eigenvalues. */
    public boolean isLevel() {
        return is(declared -> declared.isLevel());
    }

    /** Whether it follows from a wavefunction. */
    public boolean isObservable() {
        return is(declared -> declared.isObservable());
    }

    /** Whether it is B, of any state. */
    public boolean isBindingCoefficient() {
        return is(declared -> declared.isBindingCoefficient());
    }

    /** Whether it belongs to the state that its row or column names. */
    public boolean needsState() {
        return is(declared -> declared.needsState());
    }

    /** The power of a mass that is its unit. */
    public int dimension() {
        return declared().map(declared -> declared.dimension()).orElse(0);
    }

    @Override
    public String toString() {
        return declared().map(declared -> declared.label()).orElse(field);
    }

    private boolean is(Predicate<lightfront.problem.Quantity> test) {
        return declared().filter(test).isPresent();
    }
}
