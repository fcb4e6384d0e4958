package lightfront.document.tree;

import java.util.ArrayList;
import java.util.List;
import lightfront.document.ReadFault;
import lightfront.document.Row;

/** A table in HEPData's form: variables with a header, qualifiers and values, each value with its errors. */
final class HepData {
    private HepData() {}

    static boolean recognises(Tree tree) {
        return tree.get("dependent_variables").isPresent();
    }

    static boolean isPart(String field) {
        return field.endsWith("dependent_variables");
    }

    /** The qualifiers become a row of headings above the names. */
    static List<Row> rows(Tree table) {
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
                    .map(qualifier ->
                            qualifier.text("name") + "=" + qualifier.text("value") + " " + qualifier.text("units"))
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
                // Either side may carry either sign.
                boolean swapped = sides.text("plus").startsWith("-")
                        && !sides.text("minus").startsWith("-");
                cell.append(" +").append(unsigned(sides.text(swapped ? "minus" : "plus")));
                cell.append(" -").append(unsigned(sides.text(swapped ? "plus" : "minus")));
            }
        }
        return cell.toString();
    }

    private static String unsigned(String error) {
        return error.isEmpty() ? "0" : error.replaceFirst("^[-+]", "");
    }
}
