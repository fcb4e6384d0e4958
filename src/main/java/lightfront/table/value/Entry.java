package lightfront.table.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.problem.Quantity;
import lightfront.problem.TermScheme;
import lightfront.settings.Choices;

/**
 * One printed value, with everything that its row and column say about it.
 *
 * @param index shared by the values of one state in one row
 * @param row the row's name in reports: its number, its state and the settings that vary within the table
 * @param column its heading as the table has it
 * @param settings those from its heading, its row and the sub-headings above it
 * @param roundedPlanck whether we saved it in a version that had Planck's constant to ten digits
 * @param bindingError the row's error in B, for a number that is in other units and has none of its own
 * @param tolerance that of the row's cell in a column of tolerances
 * @param remark text that stands where the cutoff should, such as "ETPT"; empty in an ordinary row
 * @param operands the printed numbers from which a difference or a percentage was formed
 */
public record Entry(
        int index,
        int line,
        String row,
        String column,
        StateLabel label,
        Choices settings,
        Quantity quantity,
        PrintedUnit unit,
        boolean roundedPlanck,
        Optional<Transfer> transfer,
        Printed printed,
        OptionalDouble bindingError,
        OptionalDouble tolerance,
        String remark,
        List<Printed> operands) {

    /** The quantity, with its unit if that is not the usual one. */
    public String heading() {
        return quantity + (unit.isPhysical() ? " (" + unit.symbol() + ")" : "");
    }

    /** With its label as a system counts it, in its name too. */
    public Entry in(TermScheme scheme) {
        StateLabel counted = label.in(scheme);
        return with(row.replace(label.toString(), counted.toString()), counted, settings, printed);
    }

    public Entry with(String name, StateLabel state, Choices stated, Printed number) {
        return new Entry(
                index,
                line,
                name,
                column,
                state,
                stated,
                quantity,
                unit,
                roundedPlanck,
                transfer,
                number,
                bindingError,
                tolerance,
                remark,
                operands);
    }
}
