package lightfront.table;

import java.util.List;
import java.util.Optional;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.table.heading.QuantityNames;
import lightfront.table.value.Outcome;
import lightfront.table.value.Particle;
import lightfront.table.value.StateLabel;

/**
 * Holds the quantity of a column to the final state and the products that a row names.
 *
 * @param named by the column, which may say no more than {@link QuantityNames#WIDTH}
 */
record RowDecay(Quantity named, StateLabel row, QuantityNames names) {

    /** The quantity of the value, if there is no {@link #obstacle}. */
    Quantity quantity() {
        if (named.equals(QuantityNames.WIDTH)) {
            return widths().stream().findFirst().orElse(named);
        }
        return row.outcome().isEmpty() ? named : names.ofOneDecay(named);
    }

    /** Why the value cannot be checked, if it cannot. */
    Optional<String> obstacle() {
        Outcome outcome = row.outcome();
        Quantity quantity = quantity();
        boolean isWidth =
                quantity.equals(QuantityNames.WIDTH) || !quantity.products().isEmpty();
        if (isWidth && !outcome.products().isEmpty() && !widths().contains(quantity)) {
            return Optional.of(
                    widths().isEmpty()
                            ? "the model has no width for the decay " + Markup.quoted(row.toString())
                            : "its row and its column name different decays");
        }
        boolean ofAnyDecay = quantity.is(Quantity.Trait.OF_ANY_DECAY);
        if (quantity.equals(QuantityNames.WIDTH) || (ofAnyDecay && outcome.isEmpty())) {
            return Optional.of("its row does not say which decay this is");
        }
        if ((ofAnyDecay || states() == 2) && !outcome.products().isEmpty() && widths().isEmpty()) {
            return Optional.of("the model has no decay " + Markup.quoted(row.toString()));
        }
        if (!quantity.takes(states())) {
            return Optional.of(
                    states() == 2
                            ? "its row names two states, and " + quantity + " belongs to one"
                            : quantity + " needs two states, as in a row 'A -> B' or with a column 'final'");
        }
        return outcome.state().flatMap(this::obstacleBetween);
    }

    private Optional<String> obstacleBetween(StateLabel after) {
        if (!row.isWhole() || !after.isWhole()) {
            return Optional.of("its row leaves one of its two states open; give both terms");
        }
        boolean differ = row.particle().isPresent()
                && after.particle().isPresent()
                && !row.particle().map(Particle::family).equals(after.particle().map(Particle::family));
        return differ ? Optional.of("its two states are made of different quarks") : Optional.empty();
    }

    private int states() {
        return row.outcome().state().isPresent() ? 2 : 1;
    }

    private List<Quantity> widths() {
        return names.decayingInto(row.outcome().products()).stream()
                .filter(quantity -> quantity.states() == states())
                .toList();
    }
}
