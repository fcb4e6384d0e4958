package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import lightfront.numerics.Digits;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;

/** A sweep in long form: one row for each value and state, with all parameters on every row. */
public record SweepReport(Sweep sweep, List<Point> points, List<LogFit> fits) {
    static final List<String> RESULTS = List.of("term", "massSquared", "binding", "error", "converged");

    /** What decides whether a stored row belongs to this sweep. */
    static Fields parameters(Sweep sweep, double value) {
        return Fields.of(sweep.at(value)).put("vary", sweep.axis());
    }

    /** Fits follow the rows as comment lines. */
    public String csv() {
        List<String> names =
                new ArrayList<>(parameters(sweep, sweep.values().get(0)).names());
        names.addAll(RESULTS);
        names.add("version");
        StringBuilder csv = new StringBuilder(Fields.csv(names, rows()));
        for (LogFit fit : fits) {
            csv.append("# fit ").append(fit.term()).append(": M^2 = ").append(Digits.significant(fit.c0(), 9));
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
        Fields document = Fields.document(new Fields().put("vary", sweep.axis()).put("values", sweep.values()))
                .put("rows", rows());
        if (!fits.isEmpty()) {
            document.put(
                    "fits",
                    fits.stream()
                            .map(fit -> new Fields()
                                    .put("term", fit.term())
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
        String version = Version.current();
        List<Fields> rows = new ArrayList<>();
        for (Point point : points) {
            Fields parameters = parameters(sweep, point.value());
            for (Point.Level level : point.levels()) {
                rows.add(new Fields()
                        .putAll(parameters)
                        .put("term", level.term())
                        .put("massSquared", level.massSquared())
                        .put("binding", level.binding())
                        .put("error", level.error())
                        .put("converged", point.converged())
                        .put("version", version));
            }
        }
        return rows;
    }
}
