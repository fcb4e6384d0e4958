package lightfront.table.prose;

import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.table.value.Outcome;
import lightfront.table.value.StateLabel;

/** Reads the label of a row that is a decay or a transition: J/ψ → η_c γ, η_c → γγ or 2³P₁ → 1³S₁. */
public final class Arrows {
    private static final Pattern ARROW = Pattern.compile("[→⟶]|-+>");
    private static final int LONGEST = 80;

    private Arrows() {}

    /** The initial state with its outcome. Empty unless a label stands before the one arrow. */
    public static Optional<StateLabel> read(String cell) {
        String[] sides = ARROW.split(cell.length() > LONGEST ? "" : cell, -1);
        if (sides.length != 2 || !LabelSyntax.isLabel(sides[0].strip()) || sides[1].isBlank()) {
            return Optional.empty();
        }
        // LaTeX leaves no blank between a name and a product.
        LabelSyntax.Found right = LabelSyntax.takeFrom(sides[1].replaceAll("γ|(?<=[0-9)])\\p{InGreek}", " $0 "));
        StateLabel after = Facts.NONE.withLabels(right.labels()).label();
        String products = right.rest().replaceAll("[\\s,]|(?<=\\s)\\+(?=\\s)|\\( *\\)", "");
        // Several states on the right are no final state, and no products that a quantity has.
        Outcome outcome = after.isEmpty()
                ? new Outcome(Optional.empty(), right.labels().isEmpty() ? products : sides[1].strip())
                : new Outcome(Optional.of(after), products.replaceAll("^\\+|\\+$", ""));
        return Optional.of(Facts.of(sides[0]).label().with(outcome));
    }
}
