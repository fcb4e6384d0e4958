package lightfront.problem;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import lightfront.observable.FixedUnit;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;

/**
 * A number that the program gives, whatever the system. Its field, its column, its headings in a table and its place in
 * sweeps, figures and fits all follow from this. A {@link Definition} adds the formula. Quantities of one field are equal.
 *
 * @param field its name in CSV and JSON, and for {@code --quantities}
 * @param errorField that of its error; empty if it is exact
 * @param title in words, for the help and for figures
 * @param label what audits and fits call it
 * @param heading above it in a text table, without its unit
 * @param latex the same for LaTeX
 * @param spellings a pattern for what else a heading may call it, in lower case and without blanks or markup
 * @param inCaptions a pattern for the words by which a caption names it; empty if none does
 * @param dimension the power of a mass that is its unit
 * @param unit that of its output, if that is not the power of the system's unit of mass
 * @param states how many states it takes: one, or an initial and a final one
 * @param about the state that it is about, if that is the same in every row
 * @param products for a width, a pattern for what follows the arrow and any final state, spelled like a heading
 * @param ifPhysical what its headings mean with a physical unit, if that is another quantity
 */
public record Quantity(
        String field,
        String errorField,
        Kind kind,
        String title,
        String label,
        String heading,
        String latex,
        String spellings,
        String inCaptions,
        int dimension,
        Optional<FixedUnit> unit,
        int states,
        Optional<Term> about,
        String products,
        Optional<Quantity> ifPhysical,
        Set<Trait> traits) {

    /** What it follows from, which decides how finely it is known and compared. */
    public enum Kind {
        /** The mass of its state, in one measure or another. */
        MASS,
        /** Anything else that follows from eigenvalues. */
        LEVEL,
        /** It follows from wavefunctions. */
        OBSERVABLE,
        /** Perturbation theory, which needs no solver. */
        THEORY,
        /** The share of its term in a state. */
        WEIGHT,
        /** A quantum number that is +1 or −1. */
        SIGN,
        /** Arithmetic on other columns of a table. */
        ARITHMETIC
    }

    public enum Trait {
        /** It is a function of Q². */
        AT_TRANSFER,
        /** It is B, of one state or another, and so in the unit of a row's error. */
        BINDING_COEFFICIENT,
        /** It is positive for every bound state, and some authors print it with a minus. */
        EITHER_SIGN,
        /** It restates another quantity in a physical unit, and is printed in no other. */
        PHYSICAL_ONLY,
        /** It takes the two states of an emission, and where a table names an annihilation, the one state of that. */
        OF_ANY_DECAY,
        /** A whole multiplet has it, and a single sector of J_z has not. */
        OF_MULTIPLET
    }

    public Quantity {
        traits = Set.copyOf(traits);
    }

    public static Builder named(String field, String title) {
        return new Builder(field, title);
    }

    /** Begins its definition for the problems of one system, or with {@code Problem.class} for all. */
    public <P extends Problem> Definition.Builder<P> in(Class<P> system) {
        return new Definition.Builder<>(this, system);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether it can be asked of so many states. */
    public boolean takes(int count) {
        return count == states || (count == 1 && is(Trait.OF_ANY_DECAY));
    }

    /** What a heading with its name stands for, as a B in MeV stands for the binding energy itself. */
    public Quantity inUnit(boolean physical) {
        return ifPhysical.filter(any -> physical).orElse(this);
    }

    public boolean isMassOfRow() {
        return kind == Kind.MASS;
    }

    /** Whether it follows from the eigenvalues. */
    public boolean isLevel() {
        return kind == Kind.MASS || kind == Kind.LEVEL;
    }

    public boolean isObservable() {
        return kind == Kind.OBSERVABLE;
    }

    public boolean isBindingCoefficient() {
        return is(Trait.BINDING_COEFFICIENT);
    }

    /** Whether it only tells which level a row is about. */
    public boolean isLabel() {
        return kind == Kind.WEIGHT || kind == Kind.SIGN;
    }

    /** Whether it is more than a label, or arithmetic on a table. */
    public boolean isResult() {
        return !isLabel() && kind != Kind.ARITHMETIC;
    }

    /** Whether it belongs to the state that its row or column names. */
    public boolean needsState() {
        return about.isEmpty() && kind != Kind.ARITHMETIC;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity quantity && field.equals(quantity.field);
    }

    @Override
    public int hashCode() {
        return field.hashCode();
    }

    @Override
    public String toString() {
        return label;
    }

    /** A quantity under construction. Saying its kind ends the declaration. */
    public static final class Builder {
        private final String field;
        private final String title;
        private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        private String errorField;
        private String label;
        private String heading;
        private String latex;
        private String spellings = "";
        private String inCaptions = "";
        private int dimension;
        private Optional<FixedUnit> unit = Optional.empty();
        private int states = 1;
        private Optional<Term> about = Optional.empty();
        private String products = "";
        private Optional<Quantity> ifPhysical = Optional.empty();

        private Builder(String field, String title) {
            this.field = field;
            this.title = title;
            this.errorField = field + "Error";
            this.label = field;
            this.heading = field;
            this.latex = field;
        }

        /** Its symbol, as text and as LaTeX. A heading with either, or with its field, is understood. */
        public Builder written(String text, String typeset) {
            label = text;
            heading = text;
            latex = typeset;
            return this;
        }

        /** For one that audits call by another name than its symbol. */
        public Builder labelled(String text) {
            label = text;
            return this;
        }

        public Builder errorAs(String name) {
            errorField = name;
            return this;
        }

        public Builder spelled(String pattern) {
            spellings = pattern;
            return this;
        }

        public Builder inCaptions(String pattern) {
            inCaptions = pattern;
            return this;
        }

        public Builder dimension(int power) {
            dimension = power;
            return this;
        }

        /** Output gives it in this unit. Its formula still gives it in the system's own. */
        public Builder shownIn(FixedUnit fixed) {
            unit = Optional.of(fixed);
            return dimension(fixed.dimension());
        }

        public Builder ofTwoStates() {
            states = 2;
            return this;
        }

        public Builder about(Term term) {
            about = Optional.of(term);
            return this;
        }

        public Builder decayingInto(String pattern) {
            products = pattern;
            return this;
        }

        public Builder ifPhysical(Quantity other) {
            ifPhysical = Optional.of(other);
            return this;
        }

        public Builder with(Trait trait) {
            traits.add(trait);
            return this;
        }

        public Quantity as(Kind kind) {
            return new Quantity(
                    field,
                    errorField,
                    kind,
                    title,
                    label,
                    heading,
                    latex,
                    spellings,
                    inCaptions,
                    dimension,
                    unit,
                    states,
                    about,
                    products,
                    ifPhysical,
                    traits);
        }
    }
}
