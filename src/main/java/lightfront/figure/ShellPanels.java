package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.model.BadInputException;
import lightfront.problem.ParticleName;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Track;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws an atom's levels one panel to a shell, so that the fine structure shows. A meson's have no such shells, and share
 * one panel. Singlets are dashed.
 *
 * @param fits a term that has one is drawn as its points, with the fit through them
 */
record ShellPanels(Problem problem, ShellPanels.Abscissa abscissa, ShellPanels.Ordinate ordinate, List<LogFit> fits) {
    private static final double HALF_BAR = 0.38;
    private static final int TALL = 520;
    private static final int POINTS_OF_A_FIT = 24;

    /** With bars, each point is a column named by its tick; without, the points of a term form a curve. */
    record Abscissa(String label, boolean bars, DoubleFunction<String> ticks) {}

    record Ordinate(String label, ToDoubleFunction<Row> of) {}

    /** The same in every panel of a figure. Bars, mesons and the many states of higher shells go by L. */
    Color colour(Term term) {
        int place = problem.scheme().upToShell(2, 0).indexOf(term);
        return Style.colour(abscissa.bars() || !hasShells() || place < 0 ? term.orbital() : place);
    }

    /** The usual name, or else the term. */
    static String name(Problem problem, Term term) {
        return problem.nameOf(term)
                .map(ParticleName::unicode)
                .orElse(problem.scheme().unicode(term));
    }

    /** That of a state, or of a transition between two. */
    static String name(Problem problem, List<Term> states) {
        return states.stream().map(term -> name(problem, term)).collect(Collectors.joining(" → "));
    }

    /** @param points by ascending value */
    List<ChartArea> of(List<Point> points) {
        List<ChartArea> panels = points.stream()
                .flatMap(point -> point.rows().stream())
                .filter(row -> !Double.isNaN(row.massSquared()))
                .map(row -> shellOf(row))
                .distinct()
                .sorted()
                .map(shell -> panel(shell, points))
                .toList();
        if (panels.isEmpty()) {
            throw new BadInputException("plot", "has no bound state to draw");
        }
        return panels;
    }

    private boolean hasShells() {
        return !problem.frame().namesParticles();
    }

    private int shellOf(Row row) {
        return hasShells() ? problem.scheme().shellOf(row.term()) : 0;
    }

    private ChartArea panel(int shell, List<Point> points) {
        List<Track> tracks = Track.of(points, row -> shellOf(row) == shell, ordinate.of());
        XYChart chart = Style.chart(hasShells() ? "shell " + shell : "", abscissa.label(), ordinate.label());
        List<Labels.Label> labels = new ArrayList<>();
        for (Track track : tracks) {
            if (abscissa.bars()) {
                drawBars(chart, track);
            } else {
                drawCurve(chart, track);
            }
            int last = track.x().length - 1;
            double end = track.x()[last] + (abscissa.bars() ? HALF_BAR : 0);
            labels.add(new Labels.Label(name(problem, track.term()), end, track.y()[last], colour(track.term())));
        }
        double first = points.get(0).value();
        double last = points.get(points.size() - 1).value();
        double pad = abscissa.bars() || last == first ? 0.5 : (last - first) / 50;
        DoubleSummaryStatistics heights = Track.range(tracks);
        double room =
                Math.max(0.04 * (heights.getMax() - heights.getMin()), 1e-7 * Math.max(1, Math.abs(heights.getMax())));
        Axes.range(chart, first - pad, last + pad, heights.getMin() - room, heights.getMax() + room);
        Labels names = new Labels(labels, last + pad, heights.getMin() - room, heights.getMax() + room);
        int height = hasShells() ? names.height() : Math.max(TALL, names.height());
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

    private void drawCurve(XYChart chart, Track track) {
        Term term = track.term();
        double[] x = track.x();
        XYSeries series = Style.line(chart, term.toString(), x, track.y(), colour(term), term.spin() == 0);
        Optional<LogFit> fit =
                fits.stream().filter(candidate -> candidate.term().equals(term)).findFirst();
        series.setMarker(x.length > 40 && fit.isEmpty() ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
        fit.ifPresent(parabola -> {
            series.setLineStyle(SeriesLines.NONE);
            double[] cutoffs = IntStream.rangeClosed(0, POINTS_OF_A_FIT)
                    .mapToDouble(
                            i -> x[0] + (x[x.length - 1] - x[0]) * StrictMath.pow((double) i / POINTS_OF_A_FIT, 1.5))
                    .toArray();
            double[] fitted = Arrays.stream(cutoffs).map(parabola::at).toArray();
            Style.line(chart, term + " fit", cutoffs, fitted, colour(term), term.spin() == 0);
        });
    }

    /** A bar in each column, joined to the next by a thin line. */
    private void drawBars(XYChart chart, Track track) {
        Term term = track.term();
        double[] x = track.x();
        for (int i = 0; i < x.length; i++) {
            Style.bar(chart, term + " bar " + i, x[i], HALF_BAR, track.y()[i], colour(term), term.spin() == 0);
            if (i > 0) {
                double[] gap = {x[i - 1] + HALF_BAR, x[i] - HALF_BAR};
                double[] heights = {track.y()[i - 1], track.y()[i]};
                Style.line(chart, term + " link " + i, gap, heights, Color.LIGHT_GRAY, false)
                        .setLineStyle(new BasicStroke(0.8f));
            }
        }
    }
}
