package lightfront.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Quantity;
import lightfront.shape.Curve;
import lightfront.spectrum.Term;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;
import lightfront.sweep.Track;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Panels of what follows from wavefunctions. */
final class ObservableFigures {
    /** Values that span more than this factor get a logarithmic axis. */
    private static final double WIDE = 30;

    private ObservableFigures() {}

    /** One panel for each observable that some state of a sweep has, with a curve for each such state. */
    static List<ChartArea> of(Sweep sweep, List<Point> points, Function<Term, Color> colours) {
        // Where a quantity has two columns, the later is in a physical unit.
        Map<Quantity, Column> columns = new EnumMap<>(Quantity.class);
        sweep.layout().columns().forEach(column -> columns.put(column.quantity(), column));
        return columns.values().stream()
                .filter(column -> column.quantity().isObservable() && column.quantity() != Quantity.LIFETIME)
                .flatMap(column -> panel(sweep, points, column, colours).stream())
                .toList();
    }

    private static Optional<ChartArea> panel(
            Sweep sweep, List<Point> points, Column column, Function<Term, Color> colours) {
        ToDoubleFunction<Point.Row> size =
                row -> row.in(column).map(Estimate::value).orElse(0.0);
        List<Track> tracks = Track.of(points, row -> size.applyAsDouble(row) > 0, size);
        if (tracks.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics sizes = Track.range(tracks);
        boolean logarithmic = sizes.getMax() > WIDE * sizes.getMin();
        int decade = logarithmic || sizes.getMax() >= 0.1 ? 0 : (int) Math.floor(StrictMath.log10(sizes.getMax()));
        double unit = StrictMath.pow(10, decade);
        String[] heading = column.heading().split(" \\(|\\)", -1);
        String title = title(column.quantity());
        XYChart chart = Style.chart(
                title,
                sweep.axis().label(),
                title + " (" + (decade == 0 ? "" : "1e" + decade + " ")
                        + (heading.length > 1 ? heading[1] : sweep.layout().unit()) + ")");
        for (Track track : tracks) {
            Term term = track.term();
            double[] y = Arrays.stream(track.y()).map(value -> value / unit).toArray();
            String name = ShellPanels.name(sweep.base().problem(), term);
            Style.line(chart, name, track.x(), y, colours.apply(term), term.spin() == 0)
                    .setMarker(SeriesMarkers.CIRCLE);
        }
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

    private static String title(Quantity observable) {
        return switch (observable) {
            case DECAY_CONSTANT -> "decay constant";
            case TWO_PHOTON_WIDTH -> "two-photon width";
            default -> "pair width";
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
