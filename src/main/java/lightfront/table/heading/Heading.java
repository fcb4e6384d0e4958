package lightfront.table.heading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lightfront.problem.Quantity;
import lightfront.settings.Setting;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.ParameterName;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * What the cells above a column, or an item of a column mapping, say about it.
 *
 * @param name as printed
 * @param quantity of the values, or the one that errors belong to if they name it
 * @param says the settings, state and Q² that hold for the whole column
 */
public record Heading(String name, Role role, @Nullable Quantity quantity, Facts says, PrintedUnit unit) {

    /** What a column is for. */
    public sealed interface Role {}

    /** The roles that need no more words. */
    public enum Plain implements Role {
        VALUES,
        /** Values whose quantity the row, a sub-heading or the caption must name. */
        OPEN,
        /** The quantity of each row. */
        QUANTITIES,
        TERMS,
        /** J^PC. */
        PARITIES,
        /** Those of particles. */
        NAMES,
        /** The final state of each row's transition. */
        FINALS,
        /** The products of each row's decay. */
        CHANNELS,
        TRANSFERS,
        /** Both sizes of a grid, as in 41×11. */
        GRIDS,
        /** N_max = L_max. */
        BASES,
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
        /** Other people's numbers, by the user's word. */
        QUOTED,
        BLANK
    }

    /** The kind is "+" or "-" for one side, a word such as "stat" for one of several, or empty. */
    public record Errors(String kind) implements Role {}

    /** If it is inverse, the cells give 1 over the value. */
    public record Parameter(Setting<?> setting, boolean inverse) implements Role {}

    /**
     * One quantum number, under the name that {@link LabelSyntax#value} takes.
     *
     * @param bareSigns whether its parities are written + and -, so that a dash is a value
     */
    public record QuantumNumber(String name, boolean bareSigns) implements Role {}

    /** Several quantum numbers in each cell, as under (n, L, S, J). */
    public record QuantumNumbers(List<String> names) implements Role {}

    /** A difference or percentage of two columns, counted from 0, with the factor that it carries. */
    public record Formula(int first, int second, double scale) implements Role {}

    /** A heading that says no more than this. */
    static Heading bare(String name, Role role, @Nullable Quantity quantity) {
        return new Heading(name, role, quantity, Facts.NONE, PrintedUnit.NONE);
    }

    public Heading as(Role other) {
        return new Heading(name, other, quantity, says, unit);
    }

    /** A B with a physical unit is the binding energy. */
    public Heading of(Quantity other) {
        return new Heading(name, role, other.inUnit(unit.isPhysical()), says, unit);
    }

    public Heading saying(Facts other) {
        return new Heading(name, role, quantity, other, unit);
    }

    public Heading called(String other) {
        return new Heading(other, role, quantity, says, unit);
    }

    public Heading in(PrintedUnit further) {
        return new Heading(name, role, quantity, says, unit.and(further));
    }

    /** An open column with the quantity that something else names. */
    public Heading completedBy(Heading named) {
        return new Heading(name, Plain.VALUES, named.quantity, says.over(named.says), unit.and(named.unit));
    }

    /** Whether it has a name, and the audit no use for it. */
    public boolean isIgnored() {
        return role == Plain.OTHER || (role == Plain.SKIPPED && !name.matches("-|_|ignore|skip|"));
    }

    /** Whether it has one of these roles. */
    public boolean is(Plain... roles) {
        return Arrays.asList(roles).contains(role);
    }

    /** Whether it names a quantity, and one of this kind. */
    public boolean names(Predicate<Quantity> kind) {
        return quantity != null && kind.test(quantity);
    }

    public boolean names(Quantity one) {
        return one.equals(quantity);
    }

    public boolean isUnderstood() {
        return !is(Plain.OTHER, Plain.UNCLEAR);
    }

    public boolean holdsLabels() {
        return is(Plain.TERMS, Plain.PARITIES, Plain.NAMES);
    }

    public boolean holdsValues() {
        return is(Plain.VALUES, Plain.OPEN) || role instanceof Formula;
    }

    public boolean holdsErrors() {
        return role instanceof Errors;
    }

    public boolean holdsParameter() {
        return role instanceof Parameter;
    }

    /** Whether its cells tell which run or state the values of their row belong to. */
    public boolean describesRow() {
        return holdsParameter()
                || holdsLabels()
                || role instanceof QuantumNumber
                || role instanceof QuantumNumbers
                || is(Plain.TRANSFERS, Plain.GRIDS, Plain.BASES, Plain.QUANTITIES, Plain.FINALS, Plain.CHANNELS);
    }

    public Optional<ParameterName> parameter() {
        return role instanceof Parameter given
                ? Optional.of(new ParameterName(given.setting, given.inverse, unit))
                : Optional.empty();
    }

    public boolean gives(Setting<?> setting) {
        return role instanceof Parameter given && given.setting.equals(setting);
    }

    /** Whether it names a parameter, a quantum number or Q², and the cell is a value of that. */
    public boolean takes(String cell) {
        if (role instanceof QuantumNumber number) {
            return LabelSyntax.value(number.name, cell).isPresent();
        }
        return role == Plain.TRANSFERS
                ? Transfer.read(cell, unit).isPresent()
                : parameter().filter(given -> given.takes(cell)).isPresent();
    }

    /** It and a cell that it {@link #takes} as one heading, such as "cutoff=1.8;". */
    public String equation(String cell) {
        if (role == Plain.TRANSFERS) {
            return "Q^2=" + cell + (unit.isPhysical() ? " " + unit.symbol() : "") + ";";
        }
        return parameter().map(given -> given.equation(cell)).orElse(name + "=" + cell) + ";";
    }

    public Optional<Quantity> named() {
        return Optional.ofNullable(quantity);
    }
}
