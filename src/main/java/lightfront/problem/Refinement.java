package lightfront.problem;

import java.util.Optional;
import lightfront.spectrum.Term;

/**
 * What a solver has to make accurate besides the masses.
 *
 * @param observables decay constants and widths
 * @param formFactorOf the state whose form factor is wanted
 */
public record Refinement(boolean observables, Optional<Term> formFactorOf) {
    public static final Refinement NONE = new Refinement(false, Optional.empty());
    public static final Refinement OBSERVABLES = new Refinement(true, Optional.empty());

    /** What one quantity of one state needs. */
    public static Refinement of(Quantity quantity, Term term) {
        if (quantity == Quantity.FORM_FACTOR) {
            return new Refinement(false, Optional.of(term));
        }
        return quantity.isObservable() ? OBSERVABLES : NONE;
    }
}
