package lightfront.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Row;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;

/**
 * A sweep in long form: one row for each value and state, or pair of states, with all parameters on every row.
 *
 * @param versions that which computed a point, by its value, for the points taken from a stored file
 * @param storedColumns those of that file, which it keeps; empty if there is none
 */
public record SweepReport(
        Sweep sweep, List<Point> points, Map<Double, String> versions, List<String> storedColumns, List<LogFit> fits) {
    /** Fits follow the rows as comment lines. */
    public String csv() {
        return Fields.csv(names(), rows()) + fits.stream().map(this::comment).collect(Collectors.joining());
    }

    public String json() {
        Fields parameters = new Fields()
                .put("vary", sweep.axis())
                .put("values", sweep.values(), value -> value.isInfinite() ? Numbers.text(value) : value);
        Fields document = Fields.document(parameters).put("rows", rows());
        return Json.of(fits.isEmpty() ? document : document.put("fits", fits, this::fields));
    }

    private Fields fields(LogFit fit) {
        return new Fields()
                .put("term", text(fit.term()))
                .put("coefficients", List.of(fit.c0(), fit.c1(), fit.c2()))
                .put("residual", fit.residual());
    }

    private String comment(LogFit fit) {
        return "# fit " + text(fit.term()) + ": M^2 = " + Digits.significant(fit.c0(), 9) + summand(fit.c1())
                + " log10(cutoff)" + summand(fit.c2()) + " log10(cutoff)^2; largest residual "
                + Digits.error(fit.residual()) + "\n";
    }

    private static String summand(double coefficient) {
        return (coefficient < 0 ? " - " : " + ") + Digits.significant(Math.abs(coefficient), 6);
    }

    /** A stored file gains only the settings that are not at their defaults, since a lacking one is read as that. */
    private List<String> names() {
        if (storedColumns.isEmpty()) {
            // The header must not depend on there being a level.
            Point blank = new Point(sweep.values().get(0), true, List.of(new Row(Term.SINGLET, Map.of())));
            return rows(blank, "", sweep.layout(), sweep.weight())
                    .findFirst()
                    .orElseThrow()
                    .names();
        }
        Configuration first = sweep.at(sweep.values().get(0));
        Stream<String> needed = first.catalogue().settings().stream()
                .filter(setting ->
                        first.applies(setting) && !first.text(setting).equals(setting.defaultText()))
                .filter(setting ->
                        !first.text(setting).equals(first.catalogue().defaults().text(setting)))
                .map(Setting::field);
        return Stream.concat(storedColumns.stream(), needed).distinct().toList();
    }

    private List<Fields> rows() {
        String current = Version.current();
        Layout layout = sweep.layout();
        Column weight = sweep.weight();
        List<String> names = names();
        return points.stream()
                .flatMap(point -> rows(point, versions.getOrDefault(point.value(), current), layout, weight))
                .map(row -> row.only(names))
                .toList();
    }

    private Stream<Fields> rows(Point point, String version, Layout layout, Column weight) {
        Configuration configuration = sweep.at(point.value());
        Fields first = Fields.first(configuration).put("states", sweep.states()).put("vary", sweep.axis());
        Fields last = Fields.last(configuration);
        return point.allRows()
                .map(row -> new Fields()
                        .putAll(first)
                        .putAll(Fields.labels(row.term(), configuration.problem()))
                        .putAll(row, layout.main())
                        .put("converged", point.converged())
                        .put("version", version)
                        .putAll(last)
                        .putAll(row, layout.further())
                        .putAll(Fields.finalState(row, configuration.problem(), layout))
                        .putAll(row, List.of(weight))
                        .without(layout.frame().unswept()));
    }

    private String text(Term term) {
        return sweep.base().problem().scheme().text(term);
    }
}
