package lightfront.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.problem.Layout;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;

/**
 * A sweep in long form: one row for each value and state, with all parameters on every row.
 *
 * @param versions that which computed a point, by its value, for the points taken from a stored file
 */
public record SweepReport(Sweep sweep, List<Point> points, Map<Double, String> versions, List<LogFit> fits) {
    /** Fits follow the rows as comment lines. */
    public String csv() {
        Point.Row blank = new Point.Row(Term.SINGLET, Map.of());
        List<String> names = rows(new Point(sweep.values().get(0), true, List.of(blank)), "")
                .findFirst()
                .orElseThrow()
                .names();
        StringBuilder csv = new StringBuilder(Fields.csv(names, rows()));
        for (LogFit fit : fits) {
            csv.append("# fit ").append(text(fit.term())).append(": M^2 = ").append(Digits.significant(fit.c0(), 9));
            csv.append(summand(fit.c1()))
                    .append(" log10(cutoff)")
                    .append(summand(fit.c2()))
                    .append(" log10(cutoff)^2");
            csv.append("; largest residual ")
                    .append(Digits.error(fit.residual()))
                    .append('\n');
        }
        return csv.toString();
    }

    public String json() {
        Fields document = Fields.document(new Fields()
                        .put("vary", sweep.axis())
                        .put(
                                "values",
                                sweep.values().stream()
                                        .<Object>map(value -> value.isInfinite() ? Numbers.text(value) : value)
                                        .toList()))
                .put("rows", rows());
        if (!fits.isEmpty()) {
            document.put(
                    "fits",
                    fits.stream()
                            .map(fit -> new Fields()
                                    .put("term", text(fit.term()))
                                    .put("coefficients", List.of(fit.c0(), fit.c1(), fit.c2()))
                                    .put("residual", fit.residual()))
                            .toList());
        }
        return Json.of(document);
    }

    private static String summand(double coefficient) {
        return (coefficient < 0 ? " - " : " + ") + Digits.significant(Math.abs(coefficient), 6);
    }

    private List<Fields> rows() {
        String current = Version.current();
        return points.stream()
                .flatMap(point -> rows(point, versions.getOrDefault(point.value(), current)))
                .toList();
    }

    /** What the levels of a point share is made once, since the whole file is written again after every point. */
    private Stream<Fields> rows(Point point, String version) {
        Configuration configuration = sweep.at(point.value());
        Fields first = Fields.first(configuration).put("states", sweep.states()).put("vary", sweep.axis());
        Fields last = Fields.last(configuration);
        Layout layout = sweep.layout();
        return point.rows().stream()
                .map(row -> new Fields()
                        .putAll(first)
                        .putAll(Fields.labels(row.term(), configuration.problem()))
                        .putAll(row, layout.main())
                        .put("converged", point.converged())
                        .put("version", version)
                        .putAll(last)
                        .putAll(row, layout.further())
                        .without(layout.unswept()));
    }

    private String text(Term term) {
        return sweep.base().problem().scheme().text(term);
    }
}
