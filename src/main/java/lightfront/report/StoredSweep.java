package lightfront.report;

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
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.spectrum.Term;
import lightfront.sweep.Axis;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;
import lightfront.table.Printed;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads back what {@link SweepReport} wrote, so that a sweep can go on where it stopped. */
public final class StoredSweep {
    private StoredSweep() {}

    /**
     * The finished points. One with fewer rows than states is left to be computed again.
     *
     * @throws BadInputException if any row was made with other parameters, compared exactly
     */
    public static List<Point> read(String text, Sweep sweep) {
        Map<Double, List<Map<String, String>>> byValue = new LinkedHashMap<>();
        for (Map<String, String> row : text.strip().startsWith("{") ? jsonRows(text) : csvRows(text)) {
            byValue.computeIfAbsent(valueOf(row, sweep), value -> new ArrayList<>())
                    .add(row);
        }
        List<Point> points = new ArrayList<>();
        byValue.forEach((value, rows) -> {
            List<Point.Level> levels = rows.stream().map(StoredSweep::level).toList();
            Point point = new Point(value, field(rows.get(0), "converged").equalsIgnoreCase("true"), levels);
            if (point.terms().stream().distinct().count() < levels.size()
                    || levels.size() > sweep.base().states()) {
                throw new BadInputException("it has too many rows for the value " + Digits.exact(value));
            }
            if (levels.size() == sweep.base().states()) {
                points.add(point);
            }
        });
        return points;
    }

    private static double valueOf(Map<String, String> row, Sweep sweep) {
        requireSame(row, "vary", sweep.axis().toString());
        String name = sweep.axis() == Axis.N ? "n1" : sweep.axis().toString();
        double value = Printed.parsePlain(field(row, name));
        if (!sweep.values().contains(value)) {
            throw new BadInputException("it holds " + name + " " + field(row, name) + ", which is not among --values");
        }
        Fields expected = SweepReport.parameters(sweep, value);
        expected.names().forEach(parameter -> requireSame(row, parameter, expected.text(parameter)));
        return value;
    }

    private static void requireSame(Map<String, String> row, String name, String expected) {
        String stored = field(row, name);
        boolean numeric = stored.matches("-?[0-9].*") && expected.matches("-?[0-9].*");
        if (!(numeric
                ? Printed.parsePlain(stored) == Double.parseDouble(expected)
                : stored.equalsIgnoreCase(expected))) {
            throw new BadInputException("it was made with " + name + " '" + stored + "', not '" + expected + "'");
        }
    }

    private static Point.Level level(Map<String, String> row) {
        return new Point.Level(
                Term.parse(field(row, "term")),
                Printed.parsePlain(field(row, "massSquared")),
                optional(field(row, "binding")),
                optional(field(row, "error")));
    }

    private static OptionalDouble optional(String cell) {
        return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Printed.parsePlain(cell));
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
            if (!text.isBlank() && !parser.getHeaderNames().containsAll(SweepReport.RESULTS)) {
                throw new BadInputException("it is not the output of a sweep");
            }
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
            throw new BadInputException("it is not the output of a sweep");
        }
    }

    private static List<Map<String, String>> jsonRows(String text) {
        try {
            JsonElement array = JsonParser.parseString(text).getAsJsonObject().get("rows");
            if (array == null) {
                throw new JsonParseException("no rows");
            }
            List<Map<String, String>> rows = new ArrayList<>();
            for (JsonElement element : array.getAsJsonArray()) {
                Map<String, String> row = new HashMap<>();
                element.getAsJsonObject()
                        .asMap()
                        .forEach((name, value) -> row.put(name, value.isJsonNull() ? "" : value.getAsString()));
                rows.add(row);
            }
            return rows;
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException unreadable) {
            throw new BadInputException("it is not the whole output of a sweep");
        }
    }
}
