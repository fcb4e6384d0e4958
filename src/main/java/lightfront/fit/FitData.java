package lightfront.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.Contradiction;

/**
 * The values of a table that a fit takes, each held to one state.
 *
 * @param values with the starting parameters
 * @param fittedColumns the headings of their columns
 * @param leftColumns those of the other columns of values
 * @param notes what else the file holds, and was left out
 * @param ofModel the table, unless the values are measured ones, on which its words about the model have no bearing
 */
public record FitData(
        List<Comparison> values,
        List<String> fittedColumns,
        List<String> leftColumns,
        List<String> notes,
        Optional<Table> ofModel) {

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
                onceEach(plan.ofModel(), instructions.quantities().all());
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
        Leftovers left = new Leftovers(
                table, values, plan.omissions(), file.strays(names), new Lexicon(instructions.quantities()));
        return new FitData(
                values,
                left.fittedColumns(),
                left.leftColumns(),
                left.notes(),
                Optional.of(table).filter(taken::equals));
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

    /** M and M² of one row are one measurement, and so is a number in two units. The one declared or printed first is taken. */
    private static List<Comparison> onceEach(List<Comparison> values, List<Quantity> declared) {
        Map<List<Object>, Comparison> best = new LinkedHashMap<>();
        for (Comparison value : values) {
            String number =
                    value.quantity().isMassOfRow() ? "" : value.quantity().field();
            best.merge(
                    List.of(
                            value.entry().index(),
                            value.problem(),
                            value.label(),
                            number,
                            value.entry().transfer()),
                    value,
                    BinaryOperator.minBy(Comparator.comparingInt(each -> declared.indexOf(each.quantity()))));
        }
        return List.copyOf(best.values());
    }
}
