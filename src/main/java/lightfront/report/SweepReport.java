package lightfront.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import lightfront.sweep.Axis;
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
        Point.Level blank = new Point.Level(Term.SINGLET, Double.NaN, OptionalDouble.empty(), OptionalDouble.empty());
        List<String> names = rows(new Point(sweep.values().get(0), true, List.of(blank)), "")
                .findFirst()
                .orElseThrow()
                .names();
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
        Fields document = Fields.document(new Fields()
                        .put("vary", sweep.axis())
                        .put(
                                "values",
                                sweep.values().stream()
                                        .<Object>map(value -> value.isInfinite() ? Axis.text(value) : value)
                                        .toList()))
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
        String current = Version.current();
        return points.stream()
                .flatMap(point -> rows(point, versions.getOrDefault(point.value(), current)))
                .toList();
    }

    /** What the levels of a point share is made once, since the whole file is written again after every point. */
    private Stream<Fields> rows(Point point, String version) {
        Configuration configuration = sweep.configuration(point.value());
        Fields original = Fields.of(Catalogue.ORIGINAL, configuration)
                .put("states", sweep.base().states())
                .put("vary", sweep.axis());
        Fields later = Fields.of(Catalogue.LATER, configuration);
        FurtherResults further = new FurtherResults(sweep.base().hasObservables(), sweep.units());
        return point.levels().stream()
                .map(level -> new Fields()
                        .putAll(original)
                        .put("term", level.term())
                        .put("massSquared", level.massSquared())
                        .put("binding", level.binding())
                        .put("error", level.error())
                        .put("converged", point.converged())
                        .put("version", version)
                        .putAll(later)
                        .putAll(further.fields(level, configuration.model().alpha())));
    }
}
