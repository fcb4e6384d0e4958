package lightfront.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.ParticleName;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;

/** Named values in order: a JSON object, or a row of CSV. What is empty or not finite is null in one and blank in the other. */
final class Fields {
    private final Map<String, Optional<Object>> values = new LinkedHashMap<>();

    /** Everything that a result depends on, with the same names for every method. */
    static Fields of(Configuration configuration, int states) {
        return first(configuration).put("states", states).putAll(last(configuration));
    }

    static Fields of(Configuration configuration) {
        return first(configuration).putAll(last(configuration));
    }

    /** The settings that stand before the results. */
    static Fields first(Configuration configuration) {
        return of(configuration.catalogue().savedFirst(), configuration);
    }

    /** The settings that stand after the results. */
    static Fields last(Configuration configuration) {
        return of(configuration.catalogue().savedLast(), configuration);
    }

    /** What opens a table of states. */
    static Fields header(Configuration configuration, int states) {
        return first(configuration).put("states", states).put("version", Version.current());
    }

    private static Fields of(List<Setting<?>> settings, Configuration configuration) {
        Fields fields = new Fields();
        settings.forEach(setting -> fields.put(setting.field(), configuration.value(setting)));
        return fields;
    }

    /** The last settings as comments, without those that are off, so that a header stays short. */
    static String lastAsComments(String mark, Configuration configuration) {
        return configuration.worthNaming().stream()
                .filter(configuration.catalogue().savedLast()::contains)
                .map(setting -> mark + " " + setting + ": "
                        + configuration.text(setting).orElseThrow() + "\n")
                .collect(Collectors.joining());
    }

    /** Each column's field, followed by that of its error. */
    static List<String> namesOf(List<Column> columns) {
        return columns.stream().flatMap(column -> column.fields().stream()).toList();
    }

    /** A state's term, and its usual name in a system that has such names. */
    static Fields labels(Term term, Problem problem) {
        Fields labels = new Fields().put("term", problem.scheme().text(term));
        Optional<String> name = problem.nameOf(term).map(ParticleName::ascii);
        return problem.frame().namesParticles() ? labels.put("name", name) : labels;
    }

    /** The final state of a row, if the output has any rows of two states. */
    static Fields finalState(Row row, Problem problem, Layout layout) {
        return layout.hasPairs()
                ? new Fields().put(Row.FINAL, row.finalState().map(problem.scheme()::text))
                : new Fields();
    }

    /** The start of a JSON document. */
    static Fields document(Fields parameters) {
        return new Fields().put("version", Version.current()).put("parameters", parameters);
    }

    Fields put(String name, @Nullable Object value) {
        values.put(name, present(value));
        return this;
    }

    /** A list, with one item for each of some things. */
    <T> Fields put(String name, Collection<T> things, Function<T, Object> item) {
        return put(name, things.stream().map(item).toList());
    }

    /** Empty text counts as no value. */
    Fields putUnlessEmpty(String name, String text) {
        return put(name, text.isEmpty() ? null : text);
    }

    private static Optional<Object> present(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return present(optional.orElse(null));
        }
        if (value instanceof OptionalDouble number) {
            return present(number.orElse(Double.NaN));
        }
        if (value instanceof OptionalInt whole) {
            return present(whole.isPresent() ? whole.getAsInt() : null);
        }
        return Optional.ofNullable(value).filter(any -> !(value instanceof Double number) || Double.isFinite(number));
    }

    Fields putAll(Fields other) {
        values.putAll(other.values);
        return this;
    }

    /** A value under a name, and its error under that name with "Error". */
    Fields putWithError(String name, Optional<Estimate> estimate) {
        return put(name, estimate.map(Estimate::value)).put(name + "Error", estimate.map(Estimate::error));
    }

    Fields putAll(Estimate estimate) {
        return put("value", estimate.value()).put("error", estimate.error());
    }

    /** A level's value in each column, followed by its error. */
    Fields putAll(Row row, List<Column> columns) {
        for (Column column : columns) {
            put(column.field(), row.in(column).map(Estimate::value));
            if (!column.errorField().isEmpty()) {
                put(column.errorField(), row.in(column).map(Estimate::error));
            }
        }
        return this;
    }

    /** Those with these names, in this order. */
    Fields only(List<String> names) {
        Fields some = new Fields();
        names.forEach(name -> some.put(name, values.get(name)));
        return some;
    }

    Fields without(Set<String> names) {
        values.keySet().removeAll(names);
        return this;
    }

    Map<String, Optional<Object>> values() {
        return values;
    }

    String text(String name) {
        return values.getOrDefault(name, Optional.empty()).map(Setting::plain).orElse("");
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
    static String csv(Collection<String> names, List<Fields> rows) {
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
