package lightfront.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.observable.Curve;
import lightfront.observable.Estimate;
import lightfront.observable.Observable;
import lightfront.spectrum.Term;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Panels of what follows from wavefunctions. */
final class ObservableFigures {
    /** Values that span more than this factor get a logarithmic axis. */
    private static final double WIDE = 30;

    private ObservableFigures() {}

    /** One panel for each observable that some state of a sweep has, with a curve for each such state. */
    static List<ChartArea> of(Sweep sweep, List<Point> points) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(Point::value)).toList();
        return Arrays.stream(Observable.values())
                .flatMap(observable -> panel(sweep, sorted, observable).stream())
                .toList();
    }

    private static Optional<ChartArea> panel(Sweep sweep, List<Point> points, Observable observable) {
        double factor = sweep.units().map(units -> units.energy(1)).orElse(1.0);
        Map<Term, List<double[]>> curves = new LinkedHashMap<>();
        for (Point point : points) {
            for (Point.Level level : point.levels()) {
                Estimate estimate = level.observables().get(observable);
                if (estimate != null && estimate.value() > 0) {
                    curves.computeIfAbsent(level.term(), term -> new ArrayList<>())
                            .add(new double[] {point.value(), factor * estimate.value()});
                }
            }
        }
        if (curves.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics sizes = curves.values().stream()
                .flatMap(List::stream)
                .mapToDouble(xy -> xy[1])
                .summaryStatistics();
        boolean logarithmic = sizes.getMax() > WIDE * sizes.getMin();
        int decade = logarithmic ? 0 : (int) Math.floor(StrictMath.log10(sizes.getMax()));
        double unit = StrictMath.pow(10, decade);
        String name = sweep.units().map(units -> units.unit().toString()).orElse("m");
        XYChart chart = Style.chart(
                title(observable), sweep.axis().label(), "in " + (decade == 0 ? "" : "1e" + decade + " ") + name);
        curves.forEach((term, curve) -> Style.line(
                        chart,
                        term.unicode(),
                        curve.stream().mapToDouble(xy -> xy[0]).toArray(),
                        curve.stream().mapToDouble(xy -> xy[1] / unit).toArray(),
                        Style.colour(chart.getSeriesMap().size()),
                        term.spin() == 0)
                .setMarker(SeriesMarkers.CIRCLE));
        chart.getStyler().setLegendVisible(true);
        if (logarithmic) {
            Axes.logarithmic(chart, false);
        } else {
            double first = points.get(0).value();
            double last = points.get(points.size() - 1).value();
            double pad = last > first ? (last - first) / 50 : 0.5;
            Axes.range(chart, first - pad, last + pad, 0, 1.05 * sizes.getMax() / unit);
        }
        return Optional.of(ChartArea.plain(chart));
    }

    private static String title(Observable observable) {
        return switch (observable) {
            case DECAY_CONSTANT -> "decay constant";
            case TWO_PHOTON_WIDTH -> "two-photon width";
            case PAIR_WIDTH -> "pair width";
        };
    }

    static ChartArea of(Curve curve, String xLabel, String yLabel) {
        List<Integer> order = IntStream.range(0, curve.arguments().size())
                .boxed()
                .sorted(Comparator.comparing(curve.arguments()::get))
                .toList();
        double[] x = order.stream().mapToDouble(curve.arguments()::get).toArray();
        double[] y =
                order.stream().mapToDouble(i -> curve.values().get(i).value()).toArray();
        XYChart chart = Style.chart("", xLabel, yLabel);
        Style.line(chart, yLabel, x, y, Style.colour(0), false)
                .setMarker(x.length > 60 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
        double top = Arrays.stream(y).reduce(0, Math::max);
        double bottom = Arrays.stream(y).reduce(0, Math::min);
        double room = top > bottom ? (top - bottom) / 20 : 1;
        double right = x[x.length - 1] > x[0] ? x[x.length - 1] : x[0] + 1;
        Axes.range(chart, x[0], right, bottom < 0 ? bottom - room : 0, top + room);
        return ChartArea.plain(chart);
    }
}
