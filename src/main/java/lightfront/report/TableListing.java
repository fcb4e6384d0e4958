package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.table.Table;
import lightfront.table.value.Entry;
import lightfront.table.value.Particle;

/** The tables of some files as the audit understands them, with nothing computed. */
public record TableListing(List<Table> tables) {
    private static final int MAX_VALUES = 6;

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Table table : tables) {
            text.append(TextTable.lines(List.of(title(table))))
                    .append(TextTable.lines(lines(table)).indent(2))
                    .append('\n');
        }
        return text + summary() + "\n";
    }

    public String markdown() {
        Markdown page = new Markdown().heading(1, "Tables").paragraph(summary());
        tables.forEach(table -> page.heading(2, title(table)).list(lines(table)));
        return page.toString();
    }

    public String json() {
        return Json.of(new Fields().put("version", Version.current()).put("tables", tables, TableListing::fields));
    }

    private String summary() {
        long checkable =
                tables.stream().filter(table -> table.obstacle().isEmpty()).count();
        return tables.size() + (tables.size() == 1 ? " table, " : " tables, ") + checkable + " with values to check";
    }

    private static String title(Table table) {
        return table.source().name() + ", " + table.title() + ", line " + table.line();
    }

    private static List<String> lines(Table table) {
        List<String> lines = new ArrayList<>();
        if (!table.labels().containsAll(table.paperNumbers())) {
            lines.add("in the paper: Table " + String.join(", ", table.paperNumbers()));
        }
        if (!table.caption().isEmpty()) {
            lines.add("caption: " + table.caption());
        }
        if (!table.headings().isEmpty()) {
            lines.add("columns: "
                    + table.headings().stream().map(TableListing::shortened).collect(Collectors.joining(" | ")));
        }
        List<String> parameters = SettingNames.ALL.stream()
                .filter(setting -> !stated(table, setting).isEmpty())
                .map(setting -> setting + "=" + values(table, setting) + " (" + origins(table, setting) + ")")
                .toList();
        if (!parameters.isEmpty()) {
            lines.add("parameters: " + String.join(", ", parameters));
        }
        int unchecked = table.unchecked().size();
        String values = "values: " + table.entries().size() + " of " + String.join(", ", quantities(table))
                + (unchecked == 0 ? "" : ", and " + unchecked + " that cannot be checked");
        lines.add(table.obstacle().isEmpty() ? values : "not audited: " + table.obstacle());
        return lines;
    }

    private static String shortened(String heading) {
        return heading.length() > 40 ? heading.substring(0, 37) + "..." : heading;
    }

    private static List<String> quantities(Table table) {
        return table.entries().stream().map(Entry::heading).distinct().toList();
    }

    /** As it holds for the values, or else as the caption gives it. */
    private static List<Choices.Value> stated(Table table, Setting<?> setting) {
        Stream<Choices> all = table.entries().isEmpty()
                ? Stream.of(table.settings())
                : table.entries().stream()
                        .map(entry -> entry.settings()
                                .over(table.settings())
                                .over(table.standing()
                                        .of(entry.label()
                                                .particle()
                                                .map(Particle::family)
                                                .orElse(Particle.Family.UNKNOWN))));
        return all.flatMap(stated -> stated.get(setting).stream()).distinct().toList();
    }

    private static String values(Table table, Setting<?> setting) {
        Stream<String> values = stated(table, setting).stream().map(Choices.Value::text);
        return Provenance.shortened(values.distinct().toList(), MAX_VALUES);
    }

    private static String origins(Table table, Setting<?> setting) {
        return stated(table, setting).stream()
                .map(value -> value.origin().toString())
                .distinct()
                .limit(MAX_VALUES)
                .collect(Collectors.joining("; "));
    }

    private static Fields fields(Table table) {
        Fields parameters = new Fields();
        Fields origins = new Fields();
        for (Setting<?> setting : SettingNames.ALL) {
            List<Object> values = stated(table, setting).stream()
                    .filter(value -> value.fault().isEmpty())
                    .map(value -> typed(setting, value.text()))
                    .distinct()
                    .toList();
            if (!stated(table, setting).isEmpty()) {
                parameters.put(setting.field(), values.size() == 1 ? values.get(0) : values);
                origins.put(setting.field(), origins(table, setting));
            }
        }
        return new Fields()
                .put("file", table.source().name())
                .put("number", table.number())
                .put("line", table.line())
                .put("label", table.labels().stream().findFirst())
                .put("labels", table.labels())
                .put("caption", table.caption())
                .put("columns", table.headings())
                .put("parameters", parameters)
                .put("origins", origins)
                .put("quantities", quantities(table))
                .put("values", table.entries().size())
                .put("unchecked", table.unchecked().size())
                .putUnlessEmpty("obstacle", table.obstacle())
                .put("paperNumber", table.paperNumbers().stream().findFirst());
    }

    private static <T> Object typed(Setting<T> setting, String text) {
        return setting.syntax().writer().apply(setting.parse(text));
    }
}
