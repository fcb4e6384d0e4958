package lightfront.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lightfront.fit.Fit;
import lightfront.fit.MeasuredMasses;
import lightfront.numerics.Digits;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Vectors;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Solution;
import lightfront.report.Notation;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;

/** Levels in columns, as bars with their names, beside measured values as points. */
public final class LevelScheme {
    private static final double HALF_BAR = 0.36;
    private static final int HEIGHT = 520;

    /** The usual order of the columns: by L, singlets before triplets, then by J. */
    private static final Comparator<Term> ORDER =
            Comparator.comparingInt(Term::orbital).thenComparingInt(Term::spin).thenComparingInt(Term::total);

    /** One bar, and the measured value that belongs to it. */
    private record Mark(String column, String name, Term term, double model, Optional<Double> measured) {
        DoubleStream heights() {
            return DoubleStream.of(model, measured.orElse(model));
        }
    }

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
                                Optional.ofNullable(measured.get(level.term())))))
                .toList();
        if (marks.isEmpty()) {
            throw new NumericalFailureException("no state has a mass, so there is no level to draw");
        }
        return new Figure(
                "Levels by spin, parity and charge parity",
                Style.subtitle(configuration, List.of()),
                () -> List.of(panel(
                        marks,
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
            String column = row.name().contains("=") ? row.name() : wave;
            Mark mark = new Mark(
                    column,
                    name,
                    row.term(),
                    row.model(),
                    Optional.of(row.measured().value()));
            byHeading.computeIfAbsent(row.heading(), first -> new ArrayList<>()).add(mark);
        }
        return new Figure(
                "The fitted model beside the data; RMS deviation " + Digits.significant(fit.rms(), 3),
                Style.subtitle(fit.configuration(), List.of()),
                () -> byHeading.entrySet().stream()
                        .map(panel -> panel(
                                panel.getValue(), "spin, orbital and total angular momentum", panel.getKey(), "data"))
                        .toList());
    }

    private static ChartArea panel(List<Mark> unsorted, String xLabel, String yLabel, String dataLabel) {
        List<Mark> marks = unsorted.stream()
                .sorted(Comparator.comparing(Mark::term, ORDER))
                .toList();
        List<String> columns = marks.stream().map(Mark::column).distinct().toList();
        XYChart chart = Style.chart("", xLabel, yLabel);
        List<Integer> places = new ArrayList<>();
        List<Double> measured = new ArrayList<>();
        for (Mark mark : marks) {
            int x = columns.indexOf(mark.column());
            int drawn = chart.getSeriesMap().size();
            Style.bar(chart, drawn == 0 ? "model" : "bar " + drawn, x, HALF_BAR, mark.model(), Style.colour(0), false)
                    .setShowInLegend(drawn == 0);
            if (mark.measured().isPresent()) {
                places.add(x);
                measured.add(mark.measured().get());
            }
        }
        if (!measured.isEmpty()) {
            Style.points(chart, dataLabel, Vectors.of(places), Vectors.of(measured), Style.colour(1));
        }
        chart.getStyler().setMarkerSize(8).setLegendVisible(!measured.isEmpty());
        chart.getStyler().setLegendPosition(Styler.LegendPosition.InsideSE);
        DoubleSummaryStatistics heights =
                marks.stream().flatMapToDouble(Mark::heights).summaryStatistics();
        double room = Math.max(0.08 * (heights.getMax() - heights.getMin()), 1e-3 * Math.abs(heights.getMax()));
        Axes.range(chart, -0.6, columns.size() - 0.4, heights.getMin() - room, heights.getMax() + room);
        List<Double> centres =
                IntStream.range(0, columns.size()).asDoubleStream().boxed().toList();
        ChartArea.Decoration ticks =
                Axes.categories(chart, centres, x -> columns.get((int) x), heights.getMin() - room);
        Map<String, List<Mark>> byColumn =
                marks.stream().collect(Collectors.groupingBy(Mark::column, LinkedHashMap::new, Collectors.toList()));
        return new ChartArea(chart, HEIGHT, 8, (canvas, drawn) -> {
            ticks.paint(canvas, drawn);
            byColumn.forEach((column, its) -> name(canvas, drawn, columns.indexOf(column), its));
        });
    }

    /** Above its bar, or below it where a measured point or the next bar would be in the way. */
    private static void name(Graphics2D canvas, XYChart chart, int column, List<Mark> marks) {
        canvas.setColor(Color.BLACK);
        canvas.setFont(Style.font(11));
        for (Mark mark : marks) {
            double y = chart.getScreenYFromChart(mark.model());
            boolean crowded = marks.stream()
                    .flatMapToDouble(Mark::heights)
                    .map(value -> y - chart.getScreenYFromChart(value))
                    .anyMatch(above -> above > 0 && above < Labels.SPACING + 4);
            double width = canvas.getFontMetrics().stringWidth(mark.name().replace("_", ""));
            Labels.draw(canvas, mark.name(), chart.getScreenXFromChart(column) - width / 2, y + (crowded ? 16 : -8));
        }
    }
}
