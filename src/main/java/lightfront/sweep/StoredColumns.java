package lightfront.sweep;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.problem.Selection;
import lightfront.settings.Setting;

/**
 * The columns of a stored sweep. They decide what a resumed one computes and writes, so that a file of any release goes
 * on as it began, whatever columns a later one has.
 */
record StoredColumns(List<String> names) {
    /** Those that are neither a setting nor a quantity. */
    private static final Set<String> OWN = Set.of("states", "vary", "term", "name", "converged", "version", Row.FINAL);

    /**
     * The sweep that fills them.
     *
     * @throws BadInputException if one of them would be lost, or the sweep asks for what they lack
     */
    Sweep filledBy(Sweep asked) {
        Selection wish = asked.selection();
        List<String> results =
                names.stream().filter(name -> isResult(name, asked)).toList();
        Sweep stored = fieldsOf(asked.layout()).equals(results)
                ? asked
                : asked.with(new Selection(wish.from(), false, results));
        requireKept(stored);
        Problem problem = asked.base().problem();
        fieldsOf(Layout.of(problem, new Selection(wish.from(), false, wish.fields()))).stream()
                .filter(field ->
                        !names.contains(field) && wish.fields().stream().anyMatch(item -> isItem(item, field)))
                .findFirst()
                .ifPresent(StoredColumns::refuseAsMissing);
        if (wish.observables()
                && stored.layout().columns().stream()
                        .noneMatch(column -> column.quantity().isObservable())) {
            refuseAsMissing("observables");
        }
        return stored;
    }

    private static boolean isItem(String item, String field) {
        return item.replaceFirst("\\(.*", "").strip().equalsIgnoreCase(field.replaceFirst("\\(.*", ""));
    }

    private static void refuseAsMissing(String what) {
        throw new BadInputException(
                "it was made without " + what + ", and keeps its columns; start a new file for more");
    }

    /** "mass", "physicalMass" or "formFactor(0.5)". */
    private static boolean isResult(String name, Sweep sweep) {
        String field = name.replaceFirst("\\(.*", "");
        return sweep.selection().from().in(sweep.base().problem()).stream()
                .map(definition -> definition.quantity())
                .filter(quantity -> quantity.isResult())
                .anyMatch(quantity ->
                        field.equals(quantity.field()) || field.equalsIgnoreCase(Column.PHYSICAL + quantity.field()));
    }

    private static List<String> fieldsOf(Layout layout) {
        return layout.columns().stream().map(Column::field).toList();
    }

    private void requireKept(Sweep sweep) {
        Set<String> written = Stream.of(
                        OWN.stream(),
                        sweep.weight().fields().stream(),
                        sweep.base().catalogue().settings().stream().map(Setting::field),
                        sweep.layout().columns().stream().flatMap(column -> column.fields().stream()))
                .flatMap(some -> some)
                .collect(Collectors.toSet());
        names.stream().filter(name -> !written.contains(name)).findFirst().ifPresent(name -> {
            throw new BadInputException("it has a column '"
                    + name.replaceAll("(?s)(.{40}).+", "$1...").replaceAll("\\s", " ")
                    + "' that this sweep does not write, and would lose");
        });
    }
}
