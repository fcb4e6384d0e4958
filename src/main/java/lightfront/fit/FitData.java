package lightfront.fit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.value.Contradiction;
import lightfront.table.value.Entry;

/**
 * The values of a table that a fit takes, each held to one state.
 *
 * @param values with the starting parameters
 * @param notes what else the file holds, and was left out
 */
public record FitData(List<Comparison> values, List<String> notes) {
    private static final int MAX_NAMED = 8;

    /**
     * The measured values of the file's table, or all its values if it marks none as measured.
     *
     * @param names those of the table, if the file has several
     */
    public static FitData of(Source source, Instructions instructions, List<String> names) {
        TableFile file = instructions.open(source);
        Table table = only(file, source, names, instructions.wording());
        if (!table.contradictions().isEmpty()) {
            Contradiction first = table.contradictions().get(0);
            throw source.error(first.line(), "the label " + first.label() + " does not fit the state " + first.state());
        }
        Table taken = table.measured().isEmpty() ? table : table.with(table.measured());
        ComparisonPlan plan = new ComparisonPlan(taken, instructions, Choices.NONE);
        List<Comparison> values =
                oneMassForEachState(plan.ofModel(), instructions.quantities().all());
        if (values.isEmpty()) {
            throw source.error(
                    table.line(),
                    plan.omissions().stream()
                            .findFirst()
                            .map(ComparisonPlan.Omission::reason)
                            .orElse("the table has no value that a parameter could change"));
        }
        for (Comparison value : values) {
            if (!Double.isFinite(value.printed())) {
                throw source.error(value.line(), value.entry().printed().text() + " is no number that can be fitted");
            }
        }
        Set<Integer> accounted = Stream.concat(
                        values.stream().map(Comparison::entry),
                        plan.omissions().stream().map(ComparisonPlan.Omission::entry))
                .map(Entry::line)
                .collect(Collectors.toSet());
        Stream<String> unread = Stream.concat(table.unchecked().stream(), file.strays(names).stream())
                .filter(number -> !accounted.contains(number.line()))
                .map(number -> leftOut(number.line(), number.row(), number.reason()));
        Stream<String> omitted = plan.omissions().stream()
                .map(omission ->
                        leftOut(omission.entry().line(), omission.entry().row(), omission.reason()));
        Stream<String> foreign = values.get(0).setup().foreign().stream()
                .map(setting -> "the system has no parameter " + setting + ", so it was left out");
        return new FitData(
                values,
                shortened(Stream.of(omitted, unread, foreign)
                        .flatMap(notes -> notes)
                        .distinct()
                        .toList()));
    }

    private static String leftOut(int line, String row, String reason) {
        return "left out, on line " + line + ": " + (row.isEmpty() ? "" : row + ", since ") + reason;
    }

    private static List<String> shortened(List<String> notes) {
        return notes.size() <= MAX_NAMED
                ? notes
                : Stream.concat(
                                notes.stream().limit(MAX_NAMED),
                                Stream.of("and " + (notes.size() - MAX_NAMED) + " more were left out"))
                        .toList();
    }

    private static Table only(TableFile file, Source source, List<String> names, Wording wording) {
        names.stream().filter(name -> file.find(name).isEmpty()).findFirst().ifPresent(name -> {
            throw TableFile.noSuchTable(name);
        });
        List<Integer> numbers = file.select(names);
        List<Table> tables = numbers.stream()
                .map(number -> numbers.size() == 1 ? file.get(number, true) : file.describe(number, false))
                .toList();
        List<Table> measured =
                tables.stream().filter(table -> !table.measured().isEmpty()).toList();
        List<Table> usable = measured.isEmpty()
                ? tables.stream().filter(table -> !table.entries().isEmpty()).toList()
                : measured;
        if (usable.isEmpty()) {
            throw source.error(tables.get(0).line(), tables.get(0).obstacle());
        }
        if (usable.size() > 1) {
            throw source.error(usable.size() + " tables have values to fit; pick one with " + wording.option("table"));
        }
        return usable.get(0);
    }

    /** M and M² of one row are one measurement, so the one that is declared first is taken. */
    private static List<Comparison> oneMassForEachState(List<Comparison> values, List<Quantity> declared) {
        Map<List<Object>, Comparison> best = new HashMap<>();
        Function<Comparison, List<Object>> row =
                value -> List.of(value.entry().index(), value.problem(), value.label());
        values.stream()
                .filter(value -> value.quantity().isMassOfRow())
                .forEach(value -> best.merge(
                        row.apply(value),
                        value,
                        BinaryOperator.minBy(Comparator.comparingInt(each -> declared.indexOf(each.quantity())))));
        return values.stream()
                .filter(value -> !value.quantity().isMassOfRow() || value.equals(best.get(row.apply(value))))
                .toList();
    }
}
