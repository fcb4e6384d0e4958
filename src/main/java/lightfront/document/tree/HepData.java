package lightfront.document.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Row;
import lightfront.document.Vocabulary;

/** A table in HEPData's form: variables with a header, qualifiers and values, each value with its errors. */
public final class HepData {
    /** The number in "1.02 MeV" or "> 5". */
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]{1,3})?");
    /** The unit in "PT [GEV]", "PT (GEV)" or "PT IN GEV". */
    private static final Pattern UNIT_OF_NAME = Pattern.compile("(?i) ?\\[.*]| \\(.*\\)| in \\S+$");

    private HepData() {}

    static boolean recognises(Tree tree) {
        return tree.get("dependent_variables").isPresent();
    }

    static boolean isPart(String field) {
        return field.endsWith("dependent_variables");
    }

    /** The qualifiers become a row of headings above the names. */
    static List<Row> rows(Tree table, Vocabulary vocabulary) {
        List<Tree> variables = new ArrayList<>(table.items("independent_variables"));
        variables.addAll(table.items("dependent_variables"));
        int length = variables.isEmpty() ? 0 : variables.get(0).items("values").size();
        List<String> qualifiers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Tree variable : variables) {
            int size = variable.items("values").size();
            if (size != length) {
                throw new ReadFault(
                        variable.line(), "this variable has " + size + " values, and the first has " + length);
            }
            List<String> settings = new ArrayList<>();
            for (Tree qualifier : variable.items("qualifiers")) {
                if (isOtherMeasure(qualifier, vocabulary)) {
                    asComment(qualifier).ifPresent(rows::add);
                } else {
                    settings.add(
                            qualifier.text("name") + "=" + qualifier.text("value") + " " + qualifier.text("units"));
                }
            }
            qualifiers.add(settings.isEmpty() ? "-" : String.join("; ", settings));
            Tree header = variable.get("header").orElse(variable);
            names.add(header.text("name") + (header.text("units").isEmpty() ? "" : " [" + header.text("units") + "]"));
        }
        if (qualifiers.stream().anyMatch(text -> !text.equals("-"))) {
            rows.add(Row.of(table.line(), qualifiers));
        }
        rows.add(Row.of(table.line(), names));
        for (int i = 0; i < length; i++) {
            int index = i;
            List<Tree> values = variables.stream()
                    .map(variable -> variable.items("values").get(index))
                    .toList();
            rows.add(Row.of(
                    values.get(values.size() - 1).line(),
                    values.stream().map(HepData::cell).toList()));
        }
        return rows;
    }

    /** Whether it has a unit and is no parameter. In a heading, its unit would be taken for the column's. */
    private static boolean isOtherMeasure(Tree qualifier, Vocabulary vocabulary) {
        String name = bareName(qualifier);
        boolean unit = !qualifier.text("units").isEmpty()
                || !name.equals(qualifier.text("name"))
                || qualifier.text("value").matches(".*[0-9] ?[kKMGT]?[eE]V");
        boolean parameter = (vocabulary.classify(name) == Vocabulary.Word.HEADING && !isBeamEnergy(name))
                || name.equalsIgnoreCase("mass");
        return unit && !parameter && NUMBER.matcher(qualifier.text("value")).find();
    }

    /** It is counted there as something that looks like a parameter, unless it is the √s that nearly every table has. */
    private static Optional<Row> asComment(Tree qualifier) {
        String name = bareName(qualifier);
        Matcher number = NUMBER.matcher(qualifier.text("value"));
        return number.find() && !isBeamEnergy(name)
                ? Optional.of(
                        new Row(qualifier.line(), List.of(), "qualifier " + Markup.plain(name) + ": " + number.group()))
                : Optional.empty();
    }

    private static String bareName(Tree qualifier) {
        return UNIT_OF_NAME.matcher(qualifier.text("name")).replaceFirst("");
    }

    private static boolean isBeamEnergy(String name) {
        return name.matches("(?i).*(?:sqrt|√).*");
    }

    /** HEPData's CSV gives the two parts of an asymerror under "stat +" and "stat -". Each is put on the side of its sign. */
    public static CellTable withSignedErrors(CellTable csv) {
        List<Row> rows = new ArrayList<>(csv.rows());
        Row header = rows.get(0);
        rows.subList(1, rows.size()).replaceAll(row -> withSignedErrors(row, header));
        return csv.withRows(rows);
    }

    private static Row withSignedErrors(Row row, Row header) {
        List<Cell> cells = new ArrayList<>(row.cells());
        String value = row.text(0);
        for (int i = 1; i + 1 < cells.size(); i++) {
            boolean pair = header.text(i).endsWith(" +") && header.text(i + 1).endsWith(" -");
            List<String> shifts = List.of(row.text(i), row.text(i + 1));
            if (!pair && !header.text(i).endsWith(" -")) {
                value = row.text(i);
            } else if (pair
                    && shifts.stream().map(shift -> shift.replace("%", "")).allMatch(NUMBER.asMatchPredicate())) {
                cells.set(i, Cell.of(furthest(shifts, 1, value, row.line())));
                cells.set(i + 1, Cell.of(furthest(shifts, -1, value, row.line())));
            }
        }
        return new Row(row.line(), cells, row.comment());
    }

    private static String cell(Tree value) {
        if (value.get("value").isEmpty() && value.get("low").isPresent()) {
            return value.text("low") + " to " + value.text("high");
        }
        StringBuilder cell = new StringBuilder(value.text("value"));
        for (Tree error : value.text("value").equals("-") ? List.<Tree>of() : value.items("errors")) {
            Tree sides = error.get("asymerror").orElse(null);
            if (sides == null) {
                cell.append(" ±").append(unsigned(error.text("symerror")));
            } else {
                List<String> shifts = List.of(sides.text("plus"), sides.text("minus"));
                cell.append(" +").append(furthest(shifts, 1, value.text("value"), value.line()));
                cell.append(" -").append(furthest(shifts, -1, value.text("value"), value.line()));
            }
        }
        return cell.toString();
    }

    /** Each part of an asymerror is a shift with its sign. If both go one way, the value has no room on the other. */
    private static String furthest(List<String> shifts, int side, String value, int line) {
        String furthest = shifts.stream()
                .filter(shift -> side * size(shift, value, line) > 0)
                .max(Comparator.comparingDouble(shift -> side * size(shift, value, line)))
                .orElse("0");
        // A whole number would count in units of the value's last digit.
        return unsigned(furthest).replaceFirst("^[0-9]+$", "$0.0");
    }

    private static double size(String shift, String value, int line) {
        try {
            if (!shift.endsWith("%")) {
                return shift.isEmpty() ? 0 : Double.parseDouble(shift);
            }
            double whole = NUMBER.matcher(value).matches() ? Math.abs(Double.parseDouble(value)) : 1;
            return Double.parseDouble(shift.replace("%", "")) * whole / 100;
        } catch (NumberFormatException notANumber) {
            throw new ReadFault(line, "the error " + Markup.quoted(shift) + " is not a number");
        }
    }

    private static String unsigned(String error) {
        return error.isEmpty() ? "0" : error.replaceFirst("^[-+]", "");
    }
}
