package lightfront.document.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Row;
import lightfront.document.Vocabulary;

/** A table in HEPData's form: variables with a header, qualifiers and values, each value with its errors. */
final class HepData {
    /** The number in "1.02 MeV". */
    private static final Pattern LEADING_NUMBER = Pattern.compile("[-+]?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]{1,3})?");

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
        for (Tree variable : variables) {
            if (variable.items("values").size() != length) {
                throw new ReadFault(
                        variable.line(),
                        "this variable has " + variable.items("values").size() + " values, and the first has "
                                + length);
            }
            List<String> settings = variable.items("qualifiers").stream()
                    .map(qualifier -> setting(qualifier, vocabulary))
                    .toList();
            qualifiers.add(settings.isEmpty() ? "-" : String.join("; ", settings));
            Tree header = variable.get("header").orElse(variable);
            names.add(header.text("name") + (header.text("units").isEmpty() ? "" : " [" + header.text("units") + "]"));
        }
        List<Row> rows = new ArrayList<>();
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

    /** Only a parameter keeps its unit. That of anything else, such as SQRT(S), would be taken for the column's. */
    private static String setting(Tree qualifier, Vocabulary vocabulary) {
        String name = qualifier.text("name");
        String value = qualifier.text("value") + " " + qualifier.text("units");
        String bareName = name.replaceFirst("(?i) ?\\[.*]| \\(.*\\)| in \\S+$", "");
        Matcher number = LEADING_NUMBER.matcher(value);
        boolean measured =
                !qualifier.text("units").isEmpty() || !bareName.equals(name) || vocabulary.isNumber(value.strip());
        if (!measured || vocabulary.isHeading(bareName)) {
            return name + "=" + value;
        }
        return bareName + "=" + (number.lookingAt() ? number.group() : qualifier.text("value"));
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
                cell.append(" +")
                        .append(furthest(shifts, 1, value))
                        .append(" -")
                        .append(furthest(shifts, -1, value));
            }
        }
        return cell.toString();
    }

    /** Each part of an asymerror is a shift with its sign. If both go one way, the value has no room on the other. */
    private static String furthest(List<String> shifts, int side, Tree value) {
        String furthest = shifts.stream()
                .filter(shift -> side * size(shift, value) > 0)
                .max(Comparator.comparingDouble(shift -> side * size(shift, value)))
                .orElse("0");
        // A whole number would count in units of the value's last digit.
        return unsigned(furthest).replaceFirst("^[0-9]+$", "$0.0");
    }

    private static double size(String shift, Tree value) {
        try {
            return shift.endsWith("%")
                    ? Double.parseDouble(shift.replace("%", ""))
                            * Math.abs(Double.parseDouble(value.text("value")))
                            / 100
                    : Double.parseDouble(shift.isEmpty() ? "0" : shift);
        } catch (NumberFormatException notANumber) {
            throw new ReadFault(value.line(), "the error " + Markup.quoted(shift) + " or its value is not a number");
        }
    }

    private static String unsigned(String error) {
        return error.isEmpty() ? "0" : error.replaceFirst("^[-+]", "");
    }
}
