package lightfront.problem;

import java.util.Optional;
import java.util.function.Function;
import lightfront.observable.Estimate;

/**
 * A number that output gives for each level, with its error.
 *
 * @param field its name in CSV and JSON
 * @param errorField that of its error
 * @param heading above it in a text table, with its unit
 * @param latex the same for LaTeX
 * @param value empty for a level that has none
 */
public record Column(
        Quantity quantity,
        String field,
        String errorField,
        String heading,
        String latex,
        Function<Level, Optional<Estimate>> value) {
    /** The field that every system has. */
    public static final String MASS_SQUARED = "massSquared";

    /** A quantity in the problem's own unit. */
    static Column of(Quantity quantity, String field, String heading, String latex) {
        return new Column(quantity, field, field + "Error", heading, latex, level -> level.value(quantity));
    }
}
