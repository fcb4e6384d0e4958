package lightfront.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import lightfront.model.Parameters;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import lightfront.solver.Request;
import org.jspecify.annotations.Nullable;

/** Named values in order: a JSON object, or a row of CSV. What is empty or not finite is null in one and blank in the other. */
final class Fields {
    private final Map<String, Optional<Object>> values = new LinkedHashMap<>();

    /** Everything that a result depends on, with the same names for every method. */
    static Fields of(Request request) {
        return of(request.parameters(), request.method()).put("states", request.states());
    }

    static Fields of(Parameters parameters, Method method) {
        Optional<Method.Grid> grid = method instanceof Method.Grid g ? Optional.of(g) : Optional.empty();
        return new Fields()
                .put("alpha", parameters.alpha())
                .put("cutoff", parameters.cutoff())
                .put("jz", parameters.jz())
                .put("annihilation", parameters.annihilation())
                .put("method", method.name())
                .put("tolerance", method instanceof Method.Spectral spectral ? spectral.tolerance() : Double.NaN)
                .put("n1", grid.map(Method.Grid::n1).orElse(null))
                .put("n2", grid.map(Method.Grid::n2).orElse(null))
                .put(
                        "counterterm",
                        grid.map(g -> g.counterterm().name().toLowerCase(Locale.ROOT))
                                .orElse(null));
    }

    /** The start of a JSON document. */
    static Fields document(Fields parameters) {
        return new Fields().put("version", Version.current()).put("parameters", parameters);
    }

    Fields put(String name, @Nullable Object value) {
        Object plain = value instanceof OptionalDouble number ? (Object) number.orElse(Double.NaN) : value;
        if (value instanceof OptionalInt whole) {
            plain = whole.isPresent() ? whole.getAsInt() : null;
        }
        values.put(name, Optional.ofNullable(plain).filter(v -> !(v instanceof Double d) || Double.isFinite(d)));
        return this;
    }

    Fields putAll(Fields other) {
        values.putAll(other.values);
        return this;
    }

    Map<String, Optional<Object>> values() {
        return values;
    }

    String text(String name) {
        return values.getOrDefault(name, Optional.empty())
                .map(value -> value instanceof Double number ? Digits.exact(number) : value.toString())
                .orElse("");
    }

    /** Lines of {@code key: value} behind a comment mark. In a table, "tolerance" would mean the table's own. */
    String asComments(String mark) {
        return values.keySet().stream()
                .filter(name -> !text(name).isEmpty())
                .map(name ->
                        mark + " " + (name.equals("tolerance") ? "solver tolerance" : name) + ": " + text(name) + "\n")
                .collect(Collectors.joining());
    }

    /** Every value is a number or a word of this program's own, so nothing needs quoting. */
    static String csv(List<String> names, List<Fields> rows) {
        StringBuilder csv = new StringBuilder(String.join(",", names)).append('\n');
        for (Fields row : rows) {
            csv.append(names.stream().map(row::text).collect(Collectors.joining(",")))
                    .append('\n');
        }
        return csv.toString();
    }

    List<String> names() {
        return List.copyOf(values.keySet());
    }
}
