package lightfront.table;

import java.util.List;
import java.util.OptionalDouble;
import lightfront.settings.Choices;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;

/**
 * One printed number, with everything that its row and column say about it.
 *
 * @param index the position of its row among the rows, from 0
 * @param row the row's name in reports: its number, its term and the settings that vary within the table
 * @param setup the settings from the row's cells and the column's heading
 * @param bindingError the row's error in B, for a number that is in other units and has none of its own
 * @param tolerance that of the row's cell in a column of tolerances
 * @param remark text that stands where the cutoff should, such as "ETPT"; empty in an ordinary row
 * @param operands the printed numbers from which a difference or a percentage was formed
 * @param scale the factor that a printed difference carries
 */
public record Entry(
        int index,
        int line,
        String row,
        @Nullable Term term,
        Choices setup,
        Quantity quantity,
        Printed printed,
        OptionalDouble bindingError,
        OptionalDouble tolerance,
        String remark,
        List<Printed> operands,
        double scale) {}
