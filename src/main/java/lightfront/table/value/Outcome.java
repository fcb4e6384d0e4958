package lightfront.table.value;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What stands behind the arrow of a decay or a transition.
 *
 * @param state the final one, if there is one
 * @param products all else, as printed, such as "γ" or "e+e-"; may be empty
 */
public record Outcome(Optional<StateLabel> state, String products) {
    public static final Outcome NONE = new Outcome(Optional.empty(), "");

    public boolean isEmpty() {
        return state.isEmpty() && products.isEmpty();
    }

    /** This, and the other where this is silent. */
    Outcome over(Outcome other) {
        return new Outcome(state.or(other::state), products.isEmpty() ? other.products : products);
    }

    Outcome map(UnaryOperator<StateLabel> change) {
        return new Outcome(state.map(change), products);
    }

    @Override
    public String toString() {
        String apart = products.replace("gammagamma", "gamma gamma");
        return isEmpty() ? "" : "-> " + (state.map(StateLabel::toString).orElse("") + " " + apart).strip();
    }
}
