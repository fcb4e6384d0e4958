package lightfront.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.problem.Column;
import lightfront.problem.Quantity;
import lightfront.problem.Row;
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

    /** One panel for each quantity of a sweep besides the masses, with a curve for each state or pair that has it. */
    static List<ChartArea> of(Sweep sweep, List<Point> points, Function<Term, Color> colours) {
        // Where a quantity has two columns, the later is in a physical unit.
        Map<List<Object>, Column> columns = new LinkedHashMap<>();
        sweep.layout().columns().forEach(column -> columns.put(List.of(column.quantity(), column.q2()), column));
        return columns.values().stream()
                .filter(column ->
                        !column.quantity().isMassOfRow() && !column.quantity().is(Quantity.Trait.PHYSICAL_ONLY))
                .flatMap(column -> panel(sweep, points, column, colours).stream())
                .toList();
    }

    private static Optional<ChartArea> panel(
            Sweep sweep, List<Point> points, Column column, Function<Term, Color> colours) {
        Predicate<Row> isSeen = row ->
                row.in(column).filter(sweep.base().problem()::tellsFromZero).isPresent();
        List<Track> tracks = Track.of(points, isSeen, row -> row.valueIn(column));
        if (tracks.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics sizes = Track.range(tracks);
        boolean logarithmic = sizes.getMin() > 0 && sizes.getMax() > WIDE * sizes.getMin();
        double largest = Math.max(sizes.getMax(), -sizes.getMin());
        int decade = logarithmic || largest >= 0.1 ? 0 : (int) Math.floor(StrictMath.log10(largest));
        double unit = StrictMath.pow(10, decade);
        String title = column.quantity().title()
                + (column.q2().isPresent()
                        ? " at Q² = " + Digits.exact(column.q2().getAsDouble())
                        : "");
        String measure =
                ((decade == 0 ? "" : "1e" + decade + " ") + column.unit().replace("^2", "²")).strip();
        XYChart chart =
                Style.chart(title, sweep.axis().label(), measure.isEmpty() ? title : title + " (" + measure + ")");
        List<Labels.Label> labels = new ArrayList<>();
        for (Track track : tracks) {
            Term term = track.term();
            double[] y = Arrays.stream(track.y()).map(value -> value / unit).toArray();
            String name = ShellPanels.name(sweep.base().problem(), track.states());
            Color colour = track.states().size() == 1
                    ? colours.apply(term)
                    : Style.colour(chart.getSeriesMap().size());
            Style.line(chart, name, track.x(), y, colour, term.spin() == 0).setMarker(SeriesMarkers.CIRCLE);
            labels.add(new Labels.Label(name, track.x()[y.length - 1], y[y.length - 1], colour));
        }
        double first = points.get(0).value();
        double last = points.get(points.size() - 1).value();
        double pad = last > first ? (last - first) / 50 : 0.5;
        double bottom = logarithmic ? sizes.getMin() : 1.05 * Math.min(0, sizes.getMin()) / unit;
        Axes.range(chart, first - pad, last + pad, bottom, 1.05 * Math.max(0, sizes.getMax()) / unit);
        if (logarithmic) {
            Axes.logarithmic(chart, false);
        }
        Labels names = new Labels(
                labels,
                last + pad,
                chart.getStyler().getYAxisMin(),
                chart.getStyler().getYAxisMax());
        return Optional.of(new ChartArea(chart, names.height(), names.margin(), names));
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
