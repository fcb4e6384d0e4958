package lightfront.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.document.Markup;
import lightfront.table.Table;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.Entry;
import lightfront.table.value.Unchecked;

/**
 * What a table holds besides the values that a fit takes.
 *
 * @param strays the file's rows that no table claims
 */
record Leftovers(
        Table table,
        List<Comparison> taken,
        List<ComparisonPlan.Omission> omissions,
        List<Unchecked> strays,
        Lexicon lexicon) {
    private static final int MAX_NAMED = 8;

    /** The headings of the columns that are fitted. */
    List<String> fittedColumns() {
        return taken.stream().map(value -> name(value.entry())).distinct().toList();
    }

    private static String name(Entry entry) {
        return entry.column().isBlank() ? entry.heading() : entry.column();
    }

    /** Those of the other columns with numbers in the fitted rows, apart from errors and labels. */
    List<String> leftColumns() {
        Set<Integer> lines = taken.stream().map(Comparison::line).collect(Collectors.toSet());
        Stream<String> understood = Stream.concat(table.entries().stream(), table.measured().stream())
                .filter(entry -> entry.quantity().isResult())
                .map(Leftovers::name);
        Stream<String> others = table.unchecked().stream()
                .filter(cell -> lines.contains(cell.line()) && cell.text().matches(".*[0-9].*"))
                .filter(cell -> !cell.reason().equals(Unchecked.SPARE_ERROR))
                .map(this::heading)
                .filter(name -> !lexicon.heading(name).describesRow()
                        && !lexicon.heading(name).holdsErrors())
                .map(name -> name.isBlank() ? "one without a heading" : name);
        List<String> fitted = fittedColumns();
        return Stream.concat(understood, others)
                .filter(name -> !fitted.contains(name))
                .distinct()
                .toList();
    }

    /** In a table that has measured values alone, the audit knows a cell just by the number of its column. */
    private String heading(Unchecked cell) {
        return IntStream.range(0, table.headings().size())
                .filter(i -> cell.column().equals("column " + (i + 1)))
                .mapToObj(table.headings()::get)
                .findFirst()
                .orElse(cell.column());
    }

    /** One sentence each. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> left = leftColumns();
        if (!left.isEmpty()) {
            notes.add("fitted " + columns(fittedColumns()) + ", and left out " + columns(left)
                    + "; --columns says which to take");
        }
        if (!table.alone()) {
            notes.add("fitted " + table.title() + ", and left out the file's other tables");
        }
        taken.get(0)
                .setup()
                .foreign()
                .forEach(setting -> notes.add("the system has no parameter " + setting + ", so it was left out"));
        List<String> rows = rows();
        notes.addAll(rows.subList(0, Math.min(rows.size(), MAX_NAMED)));
        if (rows.size() > MAX_NAMED) {
            notes.add("and " + (rows.size() - MAX_NAMED) + " more were left out");
        }
        return notes;
    }

    private static String columns(List<String> names) {
        return (names.size() == 1 ? "the column " : "the columns ")
                + names.stream().limit(MAX_NAMED).map(Markup::quoted).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }

    /** Each row that is left out is named once, with the first reason that is known. */
    private List<String> rows() {
        Set<Integer> named = taken.stream().map(Comparison::line).collect(Collectors.toCollection(HashSet::new));
        List<String> rows = new ArrayList<>();
        for (ComparisonPlan.Omission omission : omissions) {
            named.add(omission.entry().line());
            rows.add(leftOut(omission.entry().line(), omission.entry().row(), omission.reason()));
        }
        Stream<Unchecked> unfitted = table.entries().stream()
                .map(entry -> new Unchecked(entry.line(), entry.row(), "", "", "it has no value that is fitted"));
        Stream.of(unfitted, table.unchecked().stream(), table.valueless().stream(), strays.stream())
                .flatMap(cells -> cells)
                .filter(cell -> named.add(cell.line()))
                .forEachOrdered(cell -> rows.add(leftOut(cell.line(), cell.row(), cell.reason())));
        return rows.stream().distinct().toList();
    }

    private static String leftOut(int line, String row, String reason) {
        return "left out, on line " + line + ": "
                + (row.isEmpty() || row.equals("line " + line) ? "" : row + ", since ") + reason;
    }
}
