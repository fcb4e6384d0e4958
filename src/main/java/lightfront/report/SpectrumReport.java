package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import lightfront.calculation.Calculation;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.observable.Units;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.sweep.Point;
import lightfront.theory.Perturbation;

/** A spectrum in each format, with a column of O(α⁴) perturbation theory on request. */
public record SpectrumReport(Calculation calculation, Optional<Units> units, Spectrum spectrum, boolean withTheory) {
    private static final List<String> COLUMNS =
            List.of("term", "weight", "jz", "c", "h", "massSquared", "massSquaredError", "binding", "error");
    private static final String THEORY = "bindingPT";
    private static final int DECIMALS = 8;

    public String json() {
        return Json.of(Fields.document(Fields.of(configuration(), calculation.states()))
                .put("converged", spectrum.converged())
                .put("warnings", spectrum.warnings())
                .put("states", spectrum.states().stream().map(this::fields).toList()));
    }

    /** The parameters stand on every row, so that any CSV reader takes the file as it is. */
    public String csv() {
        Fields parameters = original().putAll(Fields.of(Catalogue.LATER, configuration()));
        List<String> names = new ArrayList<>(COLUMNS);
        if (withTheory) {
            names.add(THEORY);
        }
        parameters.names().stream().filter(name -> !COLUMNS.contains(name)).forEach(names::add);
        names.addAll(further().names());
        return Fields.csv(
                names,
                spectrum.states().stream()
                        .map(state -> fields(state).putAll(parameters))
                        .toList());
    }

    /** An aligned table, with terms like 1³S₁ if Unicode is allowed. */
    public String text(boolean unicode) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(header(
                List.of("term", "C", "H", "weight", unicode ? "M²" : "M^2", "B"),
                "B_PT",
                FurtherResults.Column::heading));
        rows.addAll(
                rows(state -> unicode ? state.term().unicode() : state.term().toString(), "-"));
        String brackets = calculation.method() instanceof Method.Spectral
                ? "# In brackets, a bound on the error of the last digits.\n"
                : "# In brackets, the change from the grid two points smaller; the true error is larger.\n";
        return comments("#") + brackets + TextTable.of(rows);
    }

    public String latex() {
        List<String> header = header(
                List.of("Term", "$C$", "$H$", "Weight", "$M^2$", "$B$"),
                "$B_\\mathrm{PT}$",
                FurtherResults.Column::latex);
        StringBuilder latex = new StringBuilder(comments("%"));
        latex.append("\\begin{tabular}{lrrr")
                .append("l".repeat(header.size() - 4))
                .append("}\n\\hline\n");
        latex.append(String.join(" & ", header)).append(" \\\\\n\\hline\n");
        for (List<String> row : rows(state -> state.term().latex(), "---")) {
            List<String> cells = row.stream()
                    .map(cell -> cell.matches("[-+]?[0-9].*")
                            ? "$" + cell.replaceFirst("e(-?[0-9]+)$", "\\\\times10^{$1}") + "$"
                            : cell)
                    .toList();
            latex.append(String.join(" & ", cells)).append(" \\\\\n");
        }
        return latex.append("\\hline\n\\end{tabular}\n").toString();
    }

    private Configuration configuration() {
        return new Configuration(calculation.model(), calculation.method(), units);
    }

    private FurtherResults further() {
        return new FurtherResults(calculation.hasObservables(), units);
    }

    private Fields original() {
        return Fields.of(Catalogue.ORIGINAL, configuration())
                .put("states", calculation.states())
                .put("version", Version.current());
    }

    private String comments(String mark) {
        return original().asComments(mark) + Fields.laterComments(mark, configuration());
    }

    private Fields fields(State state) {
        Fields fields = new Fields()
                .put("term", state.term())
                .put("weight", state.weight())
                .put("jz", state.jz())
                .put("c", state.c())
                .put("h", state.h())
                .put("massSquared", state.massSquared())
                .put("massSquaredError", state.massSquaredError())
                .put("binding", state.binding())
                .put("error", state.error());
        return (withTheory ? fields.put(THEORY, theory(state)) : fields)
                .putAll(further().fields(level(state), calculation.model().alpha()));
    }

    private List<String> header(List<String> first, String theory, Function<FurtherResults.Column, String> heading) {
        List<String> header = new ArrayList<>(first);
        if (withTheory) {
            header.add(theory);
        }
        further().columns().stream().map(heading).forEach(header::add);
        return header;
    }

    private List<List<String>> rows(Function<State, String> term, String none) {
        return spectrum.states().stream()
                .map(state -> row(state, term.apply(state), none))
                .toList();
    }

    private List<String> row(State state, String term, String none) {
        List<String> cells = new ArrayList<>(List.of(
                term,
                parity(state.c()),
                state.h().isPresent() ? parity(state.h().getAsInt()) : none,
                Digits.fixed(state.weight(), 2),
                supported(state.massSquared(), state.massSquaredError()),
                state.binding().isPresent() ? supported(state.binding().getAsDouble(), state.error()) : none));
        if (withTheory) {
            cells.add(Digits.fixed(theory(state), DECIMALS));
        }
        Point.Level level = level(state);
        for (FurtherResults.Column column : further().columns()) {
            cells.add(column.value()
                    .apply(level, calculation.model().alpha())
                    .map(this::supported)
                    .orElse(none));
        }
        return cells;
    }

    private Point.Level level(State state) {
        return Point.Level.of(state, calculation.hasObservables());
    }

    private String supported(double value, OptionalDouble error) {
        return error.isEmpty()
                ? Digits.fixed(value, DECIMALS)
                : Digits.withError(value, error.getAsDouble(), errorDigits());
    }

    private String supported(Estimate estimate) {
        return estimate.error().isEmpty()
                ? Digits.significant(estimate.value(), DECIMALS)
                : Digits.scientific(estimate.value(), estimate.error().getAsDouble(), errorDigits());
    }

    /** A grid's estimate gets two digits, as in the thesis; a bound gets one. */
    private int errorDigits() {
        return calculation.method() instanceof Method.Spectral ? 1 : 2;
    }

    private double theory(State state) {
        return Perturbation.binding(state.term(), calculation.model());
    }

    private static String parity(int sign) {
        return sign > 0 ? "+1" : "-1";
    }
}
