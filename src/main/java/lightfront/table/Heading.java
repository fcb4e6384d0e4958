package lightfront.table;

import java.util.List;
import java.util.Optional;
import lightfront.problem.Quantity;
import lightfront.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What the cells above a column, or an item of a column mapping, say about it.
 *
 * @param name as printed
 * @param quantity of the values, or the one that errors belong to if they name it
 * @param says the settings, state and Q² that hold for the whole column
 */
record Heading(String name, Role role, @Nullable Quantity quantity, Statement says, Measure measure) {

    /** What a column is for. */
    sealed interface Role {}

    /** The roles that need no more words. */
    enum Plain implements Role {
        VALUES,
        /** Values whose quantity the row, a sub-heading or the caption must name. */
        OPEN,
        /** The quantity of each row. */
        QUANTITIES,
        TERMS,
        TRANSFERS,
        /** Both sizes of a grid, as in 41×11. */
        GRIDS,
        TOLERANCES,
        INDEX,
        /** An index that reports and errata name. */
        ROW_NUMBER,
        /** What a program notes about its run. */
        RECORD,
        VERSION,
        /** Numbers that are plainly not this model's. */
        OTHER,
        /** It begins like a quantity and is not understood. */
        UNCLEAR,
        SKIPPED,
        BLANK
    }

    /** @param kind "+" or "-" for one side, a word such as "stat" for one of several, or empty */
    record Errors(String kind) implements Role {}

    /** @param inverse whether the cells give 1 over the value */
    record Parameter(Setting<?> setting, boolean inverse) implements Role {}

    /**
     * One quantum number, under the name that {@link LabelSyntax#value} takes.
     *
     * @param bareSigns whether its parities are written + and -, so that a dash is a value
     */
    record QuantumNumber(String name, boolean bareSigns) implements Role {}

    /** Several quantum numbers in each cell, as under (n, L, S, J). */
    record QuantumNumbers(List<String> names) implements Role {}

    /** A difference or percentage of two columns, counted from 0, with the factor that it carries. */
    record Formula(int first, int second, double scale) implements Role {}

    Heading as(Role other) {
        return new Heading(name, other, quantity, says, measure);
    }

    Heading of(Quantity other) {
        return new Heading(name, Plain.VALUES, other, says, measure);
    }

    Heading in(Measure further) {
        return new Heading(name, role, quantity, says, measure.and(further));
    }

    /** An open column with the quantity that something else names. */
    Heading completedBy(Heading named) {
        return new Heading(name, Plain.VALUES, named.quantity, says.over(named.says), measure.and(named.measure));
    }

    /** Whether it has a name, and the audit no use for it. */
    boolean isIgnored() {
        return role == Plain.OTHER || (role == Plain.SKIPPED && !name.matches("-|_|ignore|skip|"));
    }

    boolean is(Plain plain) {
        return role == plain;
    }

    boolean holdsValues() {
        return role == Plain.VALUES || role == Plain.OPEN || role instanceof Formula;
    }

    /** Whether its cells tell which run or state the values of their row belong to. */
    boolean describesRow() {
        return role instanceof Parameter
                || role instanceof QuantumNumber
                || role instanceof QuantumNumbers
                || role == Plain.TERMS
                || role == Plain.TRANSFERS
                || role == Plain.GRIDS
                || role == Plain.QUANTITIES;
    }

    Optional<Quantity> named() {
        return Optional.ofNullable(quantity);
    }
}
