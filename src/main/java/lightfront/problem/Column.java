package lightfront.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.observable.FixedUnit;
import lightfront.observable.Units;
import lightfront.spectrum.Term;

/**
 * A quantity as output gives it, in one unit and with its error.
 *
 * @param field its name in CSV and JSON
 * @param errorField that of its error; empty if it has none
 * @param heading above it in a text table, with its unit
 * @param latex the same for LaTeX
 * @param unit the symbol of that unit; empty for a pure number
 * @param converted whether that is another unit than the system's own
 */
public record Column(
        Definition definition,
        OptionalDouble q2,
        String field,
        String errorField,
        String heading,
        String latex,
        String unit,
        boolean converted) {

    /** What the field of a quantity begins with where output repeats it in a physical unit. */
    public static final String PHYSICAL = "physical";

    /** In the system's own unit and in any chosen one. None if it needs a mass that is not given. */
    static List<Column> allOf(Definition definition, OptionalDouble q2, Problem problem) {
        Quantity quantity = definition.quantity();
        String field = quantity.field();
        if (quantity.unit().isPresent()) {
            String unit = quantity.unit().get().toString();
            return problem.massUnit().isPresent() ? List.of(of(definition, q2, field, unit, true, true)) : List.of();
        }
        List<Column> columns = new ArrayList<>();
        if (!quantity.is(Quantity.Trait.PHYSICAL_ONLY)) {
            Frame frame = problem.frame();
            columns.add(of(definition, q2, field, frame.unitOf(quantity), frame.hasPhysicalUnit(), false));
        }
        if (quantity.dimension() == 1 && problem.units().isPresent()) {
            String unit = problem.units().get().unit().toString();
            columns.add(of(definition, q2, columns.isEmpty() ? field : physical(field), unit, true, true));
        }
        return columns;
    }

    public static String physical(String field) {
        return PHYSICAL + field.substring(0, 1).toUpperCase(Locale.ROOT) + field.substring(1);
    }

    private static Column of(
            Definition definition, OptionalDouble q2, String field, String unit, boolean showsUnit, boolean converted) {
        Quantity quantity = definition.quantity();
        String at = q2.isPresent() ? "(" + Digits.exact(q2.getAsDouble()) + ")" : "";
        String error = field.equals(quantity.field()) ? quantity.errorField() : field + "Error";
        String in = showsUnit && !unit.isEmpty() ? " (" + unit + ")" : "";
        int power = in.indexOf('^');
        return new Column(
                definition,
                q2,
                field + at,
                error.isEmpty() ? "" : error + at,
                quantity.heading() + at + in,
                quantity.latex() + at + (power < 0 ? in : in.substring(0, power) + typesetPower(in, power) + ")"),
                unit,
                converted);
    }

    private static String typesetPower(String unit, int caret) {
        String power = unit.substring(caret + 1, unit.length() - 1);
        return "$^" + (power.length() > 1 ? "{" + power + "}" : power) + "$";
    }

    public Quantity quantity() {
        return definition.quantity();
    }

    /** The names of its value and of its error. */
    public List<String> fields() {
        return errorField.isEmpty() ? List.of(field) : List.of(field, errorField);
    }

    public Query query(List<Term> terms) {
        return new Query(definition, terms, q2);
    }

    /** Empty for states that have none. A quantity that is about one state stands in that state's row. */
    public Optional<Estimate> value(States states, List<Term> terms) {
        if (quantity().about().filter(term -> !term.equals(terms.get(0))).isPresent()) {
            return Optional.empty();
        }
        Query query = query(terms);
        Optional<Units> units = states.problem().units();
        if (converted && units.isPresent() && definition.physical().isPresent()) {
            return definition.physical().get().of(states, query, units.get());
        }
        return states.value(query).map(value -> converted ? value.times(factor(states.problem())) : value);
    }

    private double factor(Problem problem) {
        Optional<FixedUnit> fixed = quantity().unit();
        return fixed.isPresent()
                ? fixed.get().perUnit(problem.massUnit().orElseThrow())
                : problem.units().orElseThrow().energy(1);
    }
}
