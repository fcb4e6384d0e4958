package lightfront.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.observable.RoundedPlanck;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Measures;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.spectrum.Term;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a saved sweep, read back so that it can go on where it stopped. */
public final class StoredSweep {
    private static final List<String> RESULTS = List.of("term", Measures.MASS_SQUARED.field(), "converged");

    /** It recorded no annihilation strength, and had the doubled one in every method. */
    private static final String FIRST_RELEASE = "1.0.0";

    private final List<Map<String, String>> rows;

    /** From CSV or JSON. */
    public StoredSweep(String text) {
        this.rows = text.strip().startsWith("{") ? jsonRows(text) : csvRows(text);
    }

    /** Whether it has rows with annihilation from version 1.0.0, which no command line could give another strength. */
    public boolean impliesDoubledAnnihilation() {
        return rows.stream()
                .anyMatch(row -> FIRST_RELEASE.equals(row.get("version"))
                        && "true".equalsIgnoreCase(row.get(PositroniumCatalogue.ANNIHILATION.field())));
    }

    /** Whether it has results in Hz from a version that had Planck's constant to ten digits only. */
    public boolean hasRoundedFrequencies() {
        return rows.stream()
                .anyMatch(row -> RoundedPlanck.isIn(row.getOrDefault("version", ""))
                        && row.getOrDefault(SharedSettings.UNIT.field(), "").endsWith("Hz"));
    }

    /** Those of its rows, in their order; none if it has no row. */
    public List<String> columns() {
        return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    }

    /**
     * The sweep that was asked for, with the quantities that the file has.
     *
     * @throws BadInputException if any row was made with other parameters, or the columns cannot be kept
     */
    public Sweep continuedBy(Sweep asked) {
        return byValue(asked).isEmpty() ? asked : new StoredColumns(columns()).filledBy(asked);
    }

    /**
     * The finished points. One with fewer rows than states is left to be computed again.
     *
     * @throws BadInputException if any row was made with other parameters, compared exactly
     */
    public List<Point> points(Sweep sweep) {
        List<Point> points = new ArrayList<>();
        Layout whole = sweep.layout();
        List<String> names = columns();
        Layout layout = new Layout(
                whole.frame(),
                Stream.concat(whole.columns().stream(), Stream.of(sweep.weight()))
                        .filter(column -> names.contains(column.field())
                                || column.quantity().equals(Measures.MASS_SQUARED))
                        .toList(),
                whole.notes());
        byValue(sweep).forEach((value, its) -> {
            List<Row> all = its.stream()
                    .map(row -> level(row, sweep.base().problem(), layout))
                    .toList();
            List<Row> levels =
                    all.stream().filter(row -> row.finalState().isEmpty()).toList();
            List<Row> pairs =
                    all.stream().filter(row -> row.finalState().isPresent()).toList();
            Point point = new Point(value, field(its.get(0), "converged").equalsIgnoreCase("true"), levels, pairs);
            if (point.terms().stream().distinct().count() < levels.size() || levels.size() > sweep.states()) {
                throw new BadInputException("it has too many rows for the value " + Digits.exact(value));
            }
            if (levels.size() == sweep.states()) {
                points.add(point);
            }
        });
        return points;
    }

    /** The version that computed each finished point. */
    public Map<Double, String> versions(Sweep sweep) {
        Map<Double, String> versions = new HashMap<>();
        byValue(sweep).forEach((value, its) -> {
            String version = field(its.get(0), "version");
            if (!version.matches("[0-9][0-9A-Za-z.-]*")) {
                throw new BadInputException("a row's version is not one of this program's");
            }
            if (its.stream()
                            .filter(row -> row.getOrDefault(Row.FINAL, "").isEmpty())
                            .count()
                    == sweep.states()) {
                versions.put(value, version);
            }
        });
        return versions;
    }

    private Map<Double, List<Map<String, String>>> byValue(Sweep sweep) {
        List<Setting<?>> varied = sweep.varied();
        Map<List<String>, Double> values = new HashMap<>();
        for (double value : sweep.values()) {
            values.put(
                    varied.stream()
                            .map(setting -> sweep.at(value).text(setting).orElse(""))
                            .toList(),
                    value);
        }

        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> valueOf(row, sweep, varied, values), LinkedHashMap::new, Collectors.toList()));
    }

    /** @param values each value of the sweep, by the texts that the varied settings have there */
    private static double valueOf(
            Map<String, String> row, Sweep sweep, List<Setting<?>> varied, Map<List<String>, Double> values) {
        requireSame(
                "system",
                stored(row, Catalogue.SYSTEM, true),
                sweep.base().catalogue().system());
        requireSame("vary", field(row, "vary"), sweep.axis().name());
        Double value = values.get(
                varied.stream().map(setting -> stored(row, setting, false)).toList());
        if (value == null) {
            String name = varied.get(0).field();
            throw new BadInputException(
                    "it holds " + name + " " + field(row, name) + ", which is not among the values");
        }
        Configuration expected = sweep.at(value);
        for (Setting<?> setting : expected.catalogue().settings()) {
            boolean mayLack = setting.optional() || setting.fallback() == null;
            requireSame(
                    setting.name(),
                    stored(row, setting, mayLack),
                    expected.text(setting).orElse(""));
        }
        requireSame("states", Digits.exact(number(field(row, "states"))), Integer.toString(sweep.states()));

        return value;
    }

    /** @param mayLack whether a row may be too old to know the setting, and then has the value that it then had */
    private static <T> String stored(Map<String, String> row, Setting<T> setting, boolean mayLack) {
        if (row.containsKey(setting.field()) || !mayLack) {
            String text = field(row, setting.field());
            return text.isEmpty() ? "" : setting.text(setting.parse(text));
        }
        if (setting.equals(PositroniumCatalogue.ANNIHILATION_STRENGTH)) {
            return stored(row, PositroniumCatalogue.ANNIHILATION, false).equals("true") ? "doubled" : "";
        }
        return setting.defaultText().orElse("");
    }

    private static void requireSame(String name, String stored, String expected) {
        if (!stored.equalsIgnoreCase(expected)) {
            throw new BadInputException("it was made with " + name + " '" + stored + "', not '" + expected + "'");
        }
    }

    private static Row level(Map<String, String> row, Problem problem, Layout layout) {
        List<Term> states = Stream.of(field(row, "term"), row.getOrDefault(Row.FINAL, ""))
                .filter(text -> !text.isEmpty())
                .map(problem.scheme()::parse)
                .toList();
        if (states.isEmpty()) {
            throw new BadInputException("a row has no term");
        }
        Map<String, Estimate> byField = new HashMap<>();
        for (Column column : layout.columns()) {
            String cell = field(row, column.field());
            boolean always =
                    column.quantity().equals(Measures.MASS_SQUARED) && states.size() == 1 && !problem.isOfMultiplets();
            if (!cell.isEmpty() || always) {
                boolean saved = !column.errorField().isEmpty()
                        && !layout.frame().unswept().contains(column.errorField());
                byField.put(
                        column.field(),
                        new Estimate(number(cell), optional(saved ? field(row, column.errorField()) : "")));
            }
        }
        return new Row(states, byField);
    }

    private static OptionalDouble optional(String cell) {
        return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(cell));
    }

    private static double number(String cell) {
        return Numbers.readOrInfinity(cell).orElseThrow(() -> new BadInputException("'" + cell + "' is not a number"));
    }

    private static String field(Map<String, String> row, String name) {
        String value = row.get(name);
        if (value == null) {
            throw new BadInputException("it is not the output of a sweep: a row has no " + name);
        }
        return value;
    }

    /** A last line without its end was cut short, and is dropped. */
    private static List<Map<String, String>> csvRows(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setCommentMarker('#')
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text.substring(0, text.lastIndexOf('\n') + 1), format)) {
            if (!text.isBlank() && !parser.getHeaderNames().containsAll(RESULTS)) {
                throw new BadInputException("it is not the output of a sweep");
            }
            return parser.stream()
                    .filter(record -> !String.join("", record).isEmpty())
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
            throw new BadInputException("it is not the output of a sweep");
        }
    }

    /** As the CSV has it. */
    private static String text(JsonElement value) {
        if (value.isJsonArray()) {
            return Setting.plain(value.getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsString)
                    .toList());
        }
        return value.isJsonNull() ? "" : value.getAsString();
    }

    private static List<Map<String, String>> jsonRows(String text) {
        try {
            JsonElement array = JsonParser.parseString(text).getAsJsonObject().get("rows");
            if (array == null) {
                throw new JsonParseException("no rows");
            }
            List<Map<String, String>> rows = new ArrayList<>();
            for (JsonElement element : array.getAsJsonArray()) {
                Map<String, String> row = new LinkedHashMap<>();
                element.getAsJsonObject().asMap().forEach((name, value) -> row.put(name, text(value)));
                rows.add(row);
            }
            return rows;
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException unreadable) {
            throw new BadInputException("it is not the whole output of a sweep");
        }
    }
}
