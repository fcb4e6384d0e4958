package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import lightfront.model.BadInputException;
import lightfront.spectrum.Term;
import lightfront.sweep.Point;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws levels one panel to a shell, so that the fine structure shows. Singlets are dashed. */
final class ShellPanels {
    private static final double HALF_BAR = 0.38;

    private ShellPanels() {}

    /** With bars, each point is a column named by its tick; without, the points of a term form a curve. */
    record Abscissa(String label, boolean bars, DoubleFunction<String> ticks) {}

    record Ordinate(String label, ToDoubleFunction<Point.Level> of) {}

    static List<ChartArea> of(List<Point> points, Abscissa abscissa, Ordinate ordinate) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(Point::value)).toList();
        List<ChartArea> panels = points.stream()
                .flatMap(point -> point.terms().stream())
                .map(Term::shell)
                .distinct()
                .sorted()
                .map(shell -> panel(shell, sorted, abscissa, ordinate))
                .toList();
        if (panels.isEmpty()) {
            throw new BadInputException("plot", "has no bound state to draw");
        }
        return panels;
    }

    private static ChartArea panel(int shell, List<Point> points, Abscissa abscissa, Ordinate ordinate) {
        Map<Term, List<double[]>> curves = new LinkedHashMap<>();
        for (Point point : points) {
            point.levels().stream()
                    .filter(level -> level.term().shell() == shell)
                    .forEach(level -> curves.computeIfAbsent(level.term(), term -> new ArrayList<>())
                            .add(new double[] {point.value(), ordinate.of().applyAsDouble(level)}));
        }
        XYChart chart = Style.chart("shell " + shell, abscissa.label(), ordinate.label());
        List<Labels.Label> labels = new ArrayList<>();
        double span = points.get(points.size() - 1).value() - points.get(0).value();
        double pad = abscissa.bars() || span == 0 ? 0.5 : span / 50;
        curves.forEach((term, curve) -> {
            Color colour = Style.colour(abscissa.bars() || shell > 2 ? term.orbital() : labels.size());
            if (abscissa.bars()) {
                drawBars(chart, term, curve, colour);
            } else {
                Style.line(chart, term.toString(), column(curve, 0), column(curve, 1), colour, term.spin() == 0)
                        .setMarker(curve.size() > 40 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
            }
            double[] end = curve.get(curve.size() - 1);
            labels.add(new Labels.Label(term.unicode(), end[0] + (abscissa.bars() ? HALF_BAR : 0), end[1], colour));
        });
        DoubleSummaryStatistics heights = curves.values().stream()
                .flatMap(List::stream)
                .mapToDouble(xy -> xy[1])
                .summaryStatistics();
        double room =
                Math.max(0.04 * (heights.getMax() - heights.getMin()), 1e-7 * Math.max(1, Math.abs(heights.getMax())));
        double right = points.get(points.size() - 1).value() + pad;
        Axes.range(chart, points.get(0).value() - pad, right, heights.getMin() - room, heights.getMax() + room);
        Labels names = new Labels(labels, right, heights.getMin() - room, heights.getMax() + room);
        int height = Math.max(ChartArea.HEIGHT, 120 + Labels.SPACING * labels.size());
        if (!abscissa.bars()) {
            return new ChartArea(chart, height, Labels.MARGIN, names);
        }
        ChartArea.Decoration ticks = Axes.categories(
                chart, points.stream().map(Point::value).toList(), abscissa.ticks(), heights.getMin() - room);
        return new ChartArea(chart, height, Labels.MARGIN, (canvas, drawn) -> {
            names.paint(canvas, drawn);
            ticks.paint(canvas, drawn);
        });
    }

    /** A bar in each column, joined to the next by a thin line. */
    private static void drawBars(XYChart chart, Term term, List<double[]> curve, Color colour) {
        for (int i = 0; i < curve.size(); i++) {
            double[] at = curve.get(i);
            Style.line(
                    chart,
                    term + " bar " + i,
                    new double[] {at[0] - HALF_BAR, at[0] + HALF_BAR},
                    new double[] {at[1], at[1]},
                    colour,
                    term.spin() == 0);
            if (i > 0) {
                double[] before = curve.get(i - 1);
                Style.line(
                                chart,
                                term + " link " + i,
                                new double[] {before[0] + HALF_BAR, at[0] - HALF_BAR},
                                new double[] {before[1], at[1]},
                                Color.LIGHT_GRAY,
                                false)
                        .setLineStyle(new BasicStroke(0.8f));
            }
        }
    }

    private static double[] column(List<double[]> curve, int index) {
        return curve.stream().mapToDouble(xy -> xy[index]).toArray();
    }
}
