package lightfront.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.settings.Choices;
import lightfront.table.Column;

/**
 * What a user says about tables from outside their files. It beats their header lines and yields to their columns.
 *
 * @param mapping what each column is, in place of the headings
 * @param tableTolerance for the values that have no error of their own
 * @param solverTolerance of the spectral method; chosen from the table's digits if empty
 */
public record Flags(
        Choices setup, Optional<List<Column>> mapping, OptionalDouble tableTolerance, OptionalDouble solverTolerance) {
    public static final Flags NONE =
            new Flags(Choices.NONE, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());
}
