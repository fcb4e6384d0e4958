package lightfront.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Level;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Refinement;
import lightfront.problem.Solution;
import lightfront.settings.Configuration;
import lightfront.sweep.Point;

/**
 * A spectrum in each format.
 *
 * @param states how many were asked for
 * @param withTheory whether to add a column of O(α⁴) perturbation theory
 */
public record SpectrumReport(
        Configuration configuration, int states, Refinement refinement, Solution solution, boolean withTheory) {
    private static final String THEORY = "bindingPT";
    private static final int DECIMALS = 8;

    /** A text table that is wider is continued below itself. */
    private static final int WIDTH = 100;

    public String json() {
        return Json.of(Fields.document(Fields.of(configuration, states))
                .put("converged", solution.converged())
                .put("warnings", solution.warnings())
                .put("states", solution.levels(), this::fields));
    }

    /** The parameters stand on every row, so that any CSV reader takes the file as it is. */
    public String csv() {
        Fields parameters = Fields.header(configuration, states).putAll(Fields.last(configuration));
        Set<String> names = new LinkedHashSet<>(List.of("term"));
        names.addAll(layout().namesParticles() ? List.of("name", "jpc") : List.of());
        names.addAll(List.of("weight", "jz", "c", "h"));
        names.addAll(Fields.namesOf(layout().main()));
        names.addAll(withTheory ? List.of(THEORY) : List.of());
        names.addAll(parameters.names());
        names.addAll(Fields.namesOf(layout().further()));
        Stream<Fields> rows =
                solution.levels().stream().map(level -> fields(level).putAll(parameters));
        return Fields.csv(names, rows.toList());
    }

    private Fields fields(Level level) {
        Point.Row row = Point.Row.of(level, layout());
        Fields fields = Fields.labels(level.term(), problem());
        if (layout().namesParticles()) {
            fields.put("jpc", level.jpc());
        }
        fields.put("weight", level.weight())
                .put("jz", problem().jz())
                .put("c", level.c())
                .put("h", level.h())
                .putAll(row, layout().main());
        return (withTheory ? fields.put(THEORY, theory(level)) : fields).putAll(row, layout().further());
    }

    /** An aligned table, with terms like 1³S₁ if Unicode is allowed. */
    public String text(boolean unicode) {
        String brackets = problem().hasFixedGrid()
                ? "# In brackets, the change from the grid two points smaller; the true error is larger.\n"
                : "# In brackets, a bound on the error of the last digits.\n";
        return comments("#") + brackets + TextTable.folded(table(unicode ? Notation.UNICODE : Notation.ASCII), WIDTH);
    }

    public String latex() {
        List<List<String>> table = table(Notation.LATEX);
        StringBuilder latex = new StringBuilder(comments("%"));
        latex.append("\\begin{tabular}{")
                .append(layout().namesParticles() ? "lllr" : "lrrr")
                .append("l".repeat(table.get(0).size() - 4))
                .append("}\n\\hline\n");
        latex.append(String.join(" & ", table.get(0))).append(" \\\\\n\\hline\n");
        for (List<String> row : table.subList(1, table.size())) {
            latex.append(row.stream().map(SpectrumReport::inMathMode).collect(Collectors.joining(" & ")))
                    .append(" \\\\\n");
        }
        return latex.append("\\hline\n\\end{tabular}\n").toString();
    }

    private static String inMathMode(String cell) {
        return cell.matches("[-+]?[0-9].*") ? "$" + cell.replaceFirst("e(-?[0-9]+)$", "\\\\times10^{$1}") + "$" : cell;
    }

    private String comments(String mark) {
        return Fields.header(configuration, states).asComments(mark) + Fields.lastAsComments(mark, configuration);
    }

    /** A column of a table for people to read. */
    private record Shown(String heading, Function<Level, Optional<String>> cell) {}

    /** The header, and then a row for each level. */
    private List<List<String>> table(Notation notation) {
        List<Shown> columns = columns(notation);
        List<List<String>> table = new ArrayList<>();
        table.add(columns.stream().map(Shown::heading).toList());
        for (Level level : solution.levels()) {
            table.add(columns.stream()
                    .map(column -> column.cell().apply(level).orElse(notation.none()))
                    .toList());
        }
        return table;
    }

    private List<Shown> columns(Notation notation) {
        List<Shown> columns = new ArrayList<>();
        columns.add(new Shown(
                notation.heading("term", "Term"),
                level -> Optional.of(notation.term(level.term(), problem().scheme()))));
        if (layout().namesParticles()) {
            columns.add(new Shown(
                    notation.heading("name", "Name"),
                    level -> problem().nameOf(level.term()).map(notation::name)));
            columns.add(
                    new Shown(notation.heading("J^PC", "$J^{PC}$"), level -> Optional.of(notation.jpc(level.jpc()))));
        } else {
            columns.add(new Shown(notation.heading("C", "$C$"), level -> parity(level.c())));
            columns.add(new Shown(notation.heading("H", "$H$"), level -> parity(level.h())));
        }
        columns.add(
                new Shown(notation.heading("weight", "Weight"), level -> Optional.of(Digits.fixed(level.weight(), 2))));
        layout().computedWith(refinement).main().forEach(column -> columns.add(shown(column, notation, this::fixed)));
        if (withTheory) {
            columns.add(new Shown(
                    notation.heading("B_PT", "$B_\\mathrm{PT}$"),
                    level -> Optional.of(Digits.fixed(theory(level), DECIMALS))));
        }
        layout().further().forEach(column -> columns.add(shown(column, notation, this::scientific)));
        return columns;
    }

    private static Shown shown(Column column, Notation notation, Function<Estimate, String> digits) {
        return new Shown(
                notation.heading(column.heading(), column.latex()),
                level -> column.value().apply(level).map(digits));
    }

    private String fixed(Estimate estimate) {
        return estimate.error().isEmpty()
                ? Digits.fixed(estimate.value(), DECIMALS)
                : Digits.withError(estimate.value(), estimate.error().getAsDouble(), errorDigits());
    }

    private String scientific(Estimate estimate) {
        return estimate.error().isEmpty()
                ? Digits.significant(estimate.value(), DECIMALS)
                : Digits.scientific(estimate.value(), estimate.error().getAsDouble(), errorDigits());
    }

    /** A grid's estimate gets two digits, as in the thesis; a bound gets one. */
    private int errorDigits() {
        return problem().hasFixedGrid() ? 2 : 1;
    }

    private double theory(Level level) {
        return problem().perturbative(Quantity.BINDING, level.term(), 4).orElseThrow();
    }

    private static Optional<String> parity(OptionalInt sign) {
        return sign.stream().mapToObj(value -> value > 0 ? "+1" : "-1").findFirst();
    }

    private Problem problem() {
        return configuration.problem();
    }

    private Layout layout() {
        return problem().layout(refinement);
    }
}
