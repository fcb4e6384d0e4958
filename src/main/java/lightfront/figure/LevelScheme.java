package lightfront.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.fit.Fit;
import lightfront.fit.MeasuredMasses;
import lightfront.numerics.Digits;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Solution;
import lightfront.report.Notation;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Levels in columns, as bars with their names, beside measured values as points. */
public final class LevelScheme {
    private static final double HALF_BAR = 0.36;
    private static final int HEIGHT = 520;

    /** One bar, and the measured value that belongs to it. */
    private record Mark(String column, String name, Term term, double model, OptionalDouble measured) {}

    private LevelScheme() {}

    /** A meson's levels by J^PC. A state without a mass is left out. */
    public static Figure of(Configuration configuration, Solution solution, Map<Term, Double> measured) {
        List<Mark> marks = solution.levels().stream()
                .flatMap(level -> level.value(Quantity.MASS).stream()
                        .map(mass -> new Mark(
                                Notation.UNICODE.jpc(level.jpc()),
                                ShellPanels.name(configuration.problem(), level.term()),
                                level.term(),
                                mass.value(),
                                Stream.ofNullable(measured.get(level.term()))
                                        .mapToDouble(Double::doubleValue)
                                        .findFirst())))
                .toList();
        if (marks.isEmpty()) {
            throw new NumericalFailureException("no state has a mass, so there is no level to draw");
        }
        return new Figure(
                "Levels by spin, parity and charge parity",
                Style.subtitle(configuration, List.of()),
                () -> List.of(panel(
                        byQuantumNumbers(marks),
                        "total spin J, with the parities P and C",
                        "mass M (GeV)",
                        "measured (" + MeasuredMasses.CREDIT + ")")));
    }

    /** The fitted model beside the data, with a panel for each quantity. */
    public static Figure of(Fit fit) {
        Problem problem = fit.configuration().problem();
        Map<String, List<Mark>> byHeading = new LinkedHashMap<>();
        for (Fit.Row row : fit.rows()) {
            String name = row.quantity().needsState()
                    ? ShellPanels.name(problem, row.term())
                    : row.quantity().toString();
            String wave = row.quantity().isInterval()
                    ? "³S₁ − ¹S₀"
                    : problem.scheme().unicode(row.term()).replaceFirst("^[0-9]+", "");
            // Rows that differ in a parameter, as in "jz=1", each get a column.
            Mark mark = new Mark(
                    row.name().contains("=") ? row.name() : wave,
                    name,
                    row.term(),
                    row.model(),
                    OptionalDouble.of(row.measured().value()));
            byHeading.computeIfAbsent(row.heading(), first -> new ArrayList<>()).add(mark);
        }
        return new Figure(
                "The fitted model beside the data; RMS deviation " + Digits.significant(fit.rms(), 3),
                Style.subtitle(fit.configuration(), List.of()),
                () -> byHeading.entrySet().stream()
                        .map(panel -> panel(
                                byQuantumNumbers(panel.getValue()),
                                "spin, orbital and total angular momentum",
                                panel.getKey(),
                                "data"))
                        .toList());
    }

    /** Columns in the usual order: by L, singlets before triplets, then by J. */
    private static List<Mark> byQuantumNumbers(List<Mark> marks) {
        return marks.stream()
                .sorted(Comparator.comparing(
                        Mark::term,
                        Comparator.comparingInt(Term::orbital)
                                .thenComparingInt(Term::spin)
                                .thenComparingInt(Term::total)))
                .toList();
    }

    private static ChartArea panel(List<Mark> marks, String xLabel, String yLabel, String dataLabel) {
        List<String> columns = marks.stream().map(Mark::column).distinct().toList();
        XYChart chart = Style.chart("", xLabel, yLabel);
        for (Mark mark : marks) {
            double x = columns.indexOf(mark.column());
            boolean first = chart.getSeriesMap().isEmpty();
            Style.line(
                            chart,
                            first ? "model" : "bar " + chart.getSeriesMap().size(),
                            new double[] {x - HALF_BAR, x + HALF_BAR},
                            new double[] {mark.model(), mark.model()},
                            Style.colour(0),
                            false)
                    .setShowInLegend(first);
        }
        List<Mark> measured =
                marks.stream().filter(mark -> mark.measured().isPresent()).toList();
        if (!measured.isEmpty()) {
            double[] x = measured.stream()
                    .mapToDouble(mark -> columns.indexOf(mark.column()))
                    .toArray();
            double[] y = measured.stream()
                    .mapToDouble(mark -> mark.measured().getAsDouble())
                    .toArray();
            Style.line(chart, dataLabel, x, y, Style.colour(1), false)
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(SeriesMarkers.CIRCLE);
        }
        chart.getStyler().setMarkerSize(8).setLegendVisible(!measured.isEmpty());
        chart.getStyler().setLegendPosition(Styler.LegendPosition.InsideSE);
        DoubleSummaryStatistics heights = marks.stream()
                .flatMapToDouble(mark -> DoubleStream.concat(DoubleStream.of(mark.model()), mark.measured().stream()))
                .summaryStatistics();
        double room = Math.max(0.08 * (heights.getMax() - heights.getMin()), 1e-3 * Math.abs(heights.getMax()));
        Axes.range(chart, -0.6, columns.size() - 0.4, heights.getMin() - room, heights.getMax() + room);
        ChartArea.Decoration ticks = Axes.categories(
                chart,
                IntStream.range(0, columns.size()).asDoubleStream().boxed().toList(),
                x -> columns.get((int) x),
                heights.getMin() - room);
        return new ChartArea(chart, HEIGHT, 8, (canvas, drawn) -> {
            ticks.paint(canvas, drawn);
            for (int column = 0; column < columns.size(); column++) {
                String name = columns.get(column);
                name(
                        canvas,
                        drawn,
                        column,
                        marks.stream()
                                .filter(mark -> mark.column().equals(name))
                                .toList());
            }
        });
    }

    /** Above its bar, or below it where a measured point or the next bar would be in the way. */
    private static void name(Graphics2D canvas, XYChart chart, int column, List<Mark> marks) {
        canvas.setColor(Color.BLACK);
        canvas.setFont(Style.font(11));
        for (Mark mark : marks) {
            double y = chart.getScreenYFromChart(mark.model());
            boolean crowded = marks.stream()
                    .flatMapToDouble(
                            other -> DoubleStream.concat(DoubleStream.of(other.model()), other.measured().stream()))
                    .map(value -> y - chart.getScreenYFromChart(value))
                    .anyMatch(above -> above > 0 && above < Labels.SPACING + 4);
            double width = canvas.getFontMetrics().stringWidth(mark.name().replace("_", ""));
            Labels.draw(canvas, mark.name(), chart.getScreenXFromChart(column) - width / 2, y + (crowded ? 16 : -8));
        }
    }
}
