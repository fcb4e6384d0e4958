package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lightfront.audit.compare.Comparison;
import lightfront.fit.Fit;
import lightfront.fit.FitData;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Quantities;
import lightfront.problem.Row;
import lightfront.problem.Selection;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.spectrum.Term;
import lightfront.table.Wording;

/** A fit as text or JSON. */
public record FitReport(Fit fit, FitData data) {
    /** So many states does the command {@code spectrum} give by itself. */
    private static final int USUAL_STATES = 18;

    public String json() {
        return Json.of(Fields.document(Fields.of(fit.configuration()))
                .put(
                        "fitted",
                        fit.parameters(),
                        parameter ->
                                new Fields().put("name", parameter.setting()).putAll(parameter.estimate()))
                .put("correlation", fit.correlation())
                .put("rms", fit.rms())
                .put("weighted", fit.chiSquared().isPresent())
                .put("chiSquared", fit.chiSquared())
                .put("degreesOfFreedom", freedom())
                .put("rows", fit.rows(), this::fields)
                .put("command", command())
                .put("notes", data.notes())
                .put("warnings", fit.warnings())
                .put("relative", fit.relative())
                .put("fittedColumns", data.fittedColumns())
                .put("leftColumns", data.leftColumns()));
    }

    private Fields fields(Fit.Row row) {
        return new Fields()
                .put("row", row.name())
                .putAll(Fields.labels(row.term(), problem()))
                .put("quantity", row.heading())
                .put("measured", row.measured().value())
                .put("error", row.measured().error())
                .put("model", row.model())
                .put("residual", row.residual())
                .put(
                        Row.FINAL,
                        row.states().stream().skip(1).findFirst().map(problem().scheme()::text));
    }

    public String text() {
        return parameters() + "\n" + rows() + "\n" + summary() + "This command gives the fitted spectrum:\n" + command()
                + "\n";
    }

    private String parameters() {
        List<String> names = fit.settings().stream().map(Setting::name).toList();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Estimate estimate = fit.parameters().get(i).estimate();
            String correlations =
                    fit.correlation().get(i).stream().map(r -> signed(r, 3)).collect(Collectors.joining("  "));
            rows.add(List.of(
                    names.get(i),
                    Digits.significant(estimate.value(), 6),
                    AuditReport.size(estimate.error().orElse(Double.NaN)),
                    names.size() > 1 ? correlations : ""));
        }
        String correlated = names.size() > 1 ? "correlation with " + String.join(", ", names) : "";
        return TextTable.of(List.of("parameter", "value", "standard error", correlated), rows);
    }

    private static String signed(double value, int decimals) {
        return (value < 0 ? "" : "+") + Digits.fixed(value, decimals);
    }

    private String rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Fit.Row row : fit.rows()) {
            int decimals = decimals(row.heading());
            String term = problem().scheme().text(row.term());
            rows.add(List.of(
                    row.name().contains(term) || !row.quantity().needsState() ? row.name() : row.name() + " as " + term,
                    row.heading(),
                    Digits.exact(row.measured().value()),
                    Digits.fixed(row.model(), decimals),
                    signed(row.residual(), decimals)));
        }
        return TextTable.of(List.of("row", "quantity", "data", "model", "model - data"), rows);
    }

    /** The typical residual of a quantity says how many digits of the model mean anything. */
    private int decimals(String heading) {
        List<Fit.Row> rows =
                fit.rows().stream().filter(row -> row.heading().equals(heading)).toList();
        double largest = rows.stream().mapToDouble(row -> Math.abs(row.model())).reduce(Double.MIN_NORMAL, Math::max);
        double squares = rows.stream()
                .mapToDouble(row -> row.residual() * row.residual())
                .sum();
        return (int) Math.max(
                0, 2 - Math.floor(StrictMath.log10(Math.max(Math.sqrt(squares / rows.size()), 1e-7 * largest))));
    }

    private String summary() {
        int count = fit.rows().size();
        List<String> headings =
                fit.rows().stream().map(Fit.Row::heading).distinct().toList();
        String rms = "RMS deviation: " + Digits.significant(fit.rms(), 4)
                + (fit.relative() ? ", relative to the data" : " in " + headings.get(0))
                + ", over " + count + (count == 1 ? " value.\n" : " values.\n");
        if (fit.chiSquared().isPresent()) {
            return rms + "Weighted by the table's errors: chi^2 = "
                    + Digits.significant(fit.chiSquared().getAsDouble(), 4) + " for " + freedom()
                    + " degrees of freedom.\nThe standard errors follow from those errors alone, and not from the scatter.\n";
        }
        return rms
                + (fit.relative()
                        ? "The table has several quantities, so each residual is relative: it is divided by its datum.\n"
                        : "")
                + (freedom() > 0
                        ? "The fit is unweighted, and its standard errors come from the scatter.\n"
                        : "There are as many values as parameters, so no scatter gives a standard error.\n");
    }

    private int freedom() {
        return fit.rows().size() - fit.parameters().size();
    }

    /** With every setting that is essential, or not at its default. */
    private String command() {
        Configuration fitted = fit.configuration();
        List<String> words = new ArrayList<>(List.of("positronium spectrum"));
        for (Setting<?> setting : fitted.catalogue().settings()) {
            if (fit.settings().contains(setting) || !goesWithoutSaying(setting)) {
                fitted.text(setting).ifPresent(text -> words.add(Wording.FLAGS.choice(setting.name(), text)));
            }
        }
        int shell = fit.rows().stream()
                .mapToInt(row -> problem().scheme().shellOf(row.term()))
                .max()
                .orElse(1);
        int states = problem().statesUpTo(shell);
        if (states > USUAL_STATES || problem().mostStates() < USUAL_STATES) {
            words.add("--states " + states);
        }
        words.addAll(quantityFlags());
        return String.join(" ", words);
    }

    /** What makes a spectrum give the fitted quantities besides the masses. */
    private List<String> quantityFlags() {
        Quantities fitted = new Quantities(
                data.values().stream().map(Comparison::definition).distinct().toList());
        Layout observables = Layout.of(problem(), new Selection(fitted, true, List.of()));
        Map<Boolean, List<Comparison>> byPresence = data.values().stream()
                .filter(value ->
                        value.quantity().isObservable() || value.quantity().states() == 2)
                .collect(Collectors.partitioningBy(value -> observables.columns().stream()
                        .anyMatch(column -> column.quantity().equals(value.quantity()))));
        List<String> flags = new ArrayList<>();
        if (!byPresence.getOrDefault(true, List.of()).isEmpty()) {
            flags.add("--observables");
        }
        String fields = byPresence.getOrDefault(false, List.of()).stream()
                .map(FitReport::field)
                .distinct()
                .collect(Collectors.joining(","));
        if (!fields.isEmpty()) {
            flags.add("--quantities " + (fields.contains("(") ? "'" + fields + "'" : fields));
        }
        return flags;
    }

    private static String field(Comparison value) {
        OptionalDouble q2 = value.query(Term.SINGLET).q2();
        return value.quantity().field() + (q2.isPresent() ? "(" + Digits.exact(q2.getAsDouble()) + ")" : "");
    }

    private boolean goesWithoutSaying(Setting<?> setting) {
        Catalogue catalogue = fit.configuration().catalogue();
        Optional<String> own = catalogue.essential().contains(setting) ? Optional.empty() : setting.defaultText();
        Optional<String> usual = catalogue.defaults().text(setting).or(() -> own);
        return setting.equals(SharedSettings.TOLERANCE)
                || fit.configuration().text(setting).equals(usual);
    }

    private Problem problem() {
        return fit.configuration().problem();
    }
}
