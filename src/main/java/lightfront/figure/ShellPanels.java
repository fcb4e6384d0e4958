package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.model.BadInputException;
import lightfront.problem.ParticleName;
import lightfront.problem.Problem;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws levels one panel to a shell, so that the fine structure shows. Singlets are dashed.
 *
 * @param fits a term that has one is drawn as its points, with the fit through them
 */
record ShellPanels(Problem problem, ShellPanels.Abscissa abscissa, ShellPanels.Ordinate ordinate, List<LogFit> fits) {
    private static final double HALF_BAR = 0.38;
    private static final int POINTS_OF_A_FIT = 24;

    /** With bars, each point is a column named by its tick; without, the points of a term form a curve. */
    record Abscissa(String label, boolean bars, DoubleFunction<String> ticks) {}

    record Ordinate(String label, ToDoubleFunction<Point.Row> of) {}

    /** The same in every panel of a figure. Bars and the many states of higher shells go by L. */
    Color colour(Term term) {
        int place = problem.scheme().upToShell(2, 0).indexOf(term);
        return Style.colour(abscissa.bars() || place < 0 ? term.orbital() : place);
    }

    /** The usual name, or else the term. */
    static String name(Problem problem, Term term) {
        return problem.nameOf(term)
                .map(ParticleName::unicode)
                .orElse(problem.scheme().unicode(term));
    }

    List<ChartArea> of(List<Point> points) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(Point::value)).toList();
        List<ChartArea> panels = points.stream()
                .flatMap(point -> point.terms().stream())
                .map(problem.scheme()::shellOf)
                .distinct()
                .sorted()
                .map(shell -> panel(shell, sorted))
                .toList();
        if (panels.isEmpty()) {
            throw new BadInputException("plot", "has no bound state to draw");
        }
        return panels;
    }

    private ChartArea panel(int shell, List<Point> points) {
        Map<Term, List<double[]>> curves = new LinkedHashMap<>();
        for (Point point : points) {
            point.rows().stream()
                    .filter(level -> problem.scheme().shellOf(level.term()) == shell)
                    .forEach(level -> curves.computeIfAbsent(level.term(), term -> new ArrayList<>())
                            .add(new double[] {point.value(), ordinate.of().applyAsDouble(level)}));
        }
        XYChart chart = Style.chart("shell " + shell, abscissa.label(), ordinate.label());
        List<Labels.Label> labels = new ArrayList<>();
        double span = points.get(points.size() - 1).value() - points.get(0).value();
        double pad = abscissa.bars() || span == 0 ? 0.5 : span / 50;
        curves.forEach((term, curve) -> {
            Color colour = colour(term);
            if (abscissa.bars()) {
                drawBars(chart, term, curve, colour);
            } else {
                drawCurve(chart, term, curve, colour);
            }
            double[] end = curve.get(curve.size() - 1);
            labels.add(
                    new Labels.Label(name(problem, term), end[0] + (abscissa.bars() ? HALF_BAR : 0), end[1], colour));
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
            return new ChartArea(chart, height, names.margin(), names);
        }
        ChartArea.Decoration ticks = Axes.categories(
                chart, points.stream().map(Point::value).toList(), abscissa.ticks(), heights.getMin() - room);
        return new ChartArea(chart, height, names.margin(), (canvas, drawn) -> {
            names.paint(canvas, drawn);
            ticks.paint(canvas, drawn);
        });
    }

    private void drawCurve(XYChart chart, Term term, List<double[]> curve, Color colour) {
        double[] x = column(curve, 0);
        XYSeries series = Style.line(chart, term.toString(), x, column(curve, 1), colour, term.spin() == 0);
        Optional<LogFit> fit =
                fits.stream().filter(candidate -> candidate.term().equals(term)).findFirst();
        series.setMarker(curve.size() > 40 && fit.isEmpty() ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
        fit.ifPresent(parabola -> {
            series.setLineStyle(SeriesLines.NONE);
            double[] cutoffs = IntStream.rangeClosed(0, POINTS_OF_A_FIT)
                    .mapToDouble(
                            i -> x[0] + (x[x.length - 1] - x[0]) * StrictMath.pow((double) i / POINTS_OF_A_FIT, 1.5))
                    .toArray();
            Style.line(
                    chart,
                    term + " fit",
                    cutoffs,
                    Arrays.stream(cutoffs).map(parabola::at).toArray(),
                    colour,
                    term.spin() == 0);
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
