package lightfront.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.fit.Fit;
import lightfront.meson.MeasuredMasses;
import lightfront.numerics.Digits;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Vectors;
import lightfront.problem.Column;
import lightfront.problem.Level;
import lightfront.problem.Measures;
import lightfront.problem.Multiplet;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.problem.Tabulation;
import lightfront.report.Notation;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;

/** Levels in columns, as bars with their names, beside measured values as points. A multiplet is a box around its mean. */
public final class LevelScheme {
    private static final double HALF_BAR = 0.36;
    private static final int HEIGHT = 520;
    private static final String WAVES = "spin, orbital and total angular momentum";
    private static final Color BOX = new Color(0xB3D5E8);

    /** The usual order of the columns: by L, singlets before triplets, then by J. */
    private static final Comparator<Term> ORDER =
            Comparator.comparingInt(Term::orbital).thenComparingInt(Term::spin).thenComparingInt(Term::total);

    /**
     * One bar, and the measured value that belongs to it.
     *
     * @param members those of a multiplet; empty for any other level
     */
    private record Mark(
            String column, String name, Term term, double model, List<Double> members, Optional<Double> measured) {
        DoubleStream heights() {
            return Stream.of(List.of(model, measured.orElse(model)), members)
                    .flatMap(List::stream)
                    .mapToDouble(y -> y);
        }
    }

    private LevelScheme() {}

    /** A meson's levels by J^PC, or an atom's multiplets shell by shell. A level without a mass is left out. */
    public static Figure of(Configuration configuration, Tabulation table, Map<Term, Double> measured) {
        Problem problem = configuration.problem();
        boolean atom = !problem.frame().namesParticles();
        Column height =
                table.layout().find(atom ? Measures.BINDING : Measures.MASS).orElseThrow();
        ToDoubleFunction<Row> ordinate = row -> atom ? -row.valueIn(height) : row.valueIn(height);
        SortedMap<Integer, List<Mark>> panels = new TreeMap<>();
        for (int i = 0; i < table.rows().size(); i++) {
            Level level = table.levels().get(i);
            Term term = level.term();
            Mark mark = new Mark(
                    atom ? wave(problem, term) : Notation.UNICODE.jpc(level.jpc()),
                    ShellPanels.name(problem, term),
                    term,
                    ordinate.applyAsDouble(table.rows().get(i)),
                    members(table, level).map(ordinate::applyAsDouble).toList(),
                    Optional.ofNullable(measured.get(term)));
            if (mark.heights().allMatch(Double::isFinite)) {
                panels.computeIfAbsent(atom ? term.shell() : 0, first -> new ArrayList<>())
                        .add(mark);
            }
        }
        if (panels.isEmpty()) {
            throw new NumericalFailureException("no state has a mass, so there is no level to draw");
        }
        return new Figure(
                problem.isOfMultiplets()
                        ? "Multiplets: the mean, in a box from the lowest member to the highest"
                        : "Levels by spin, parity and charge parity",
                Style.subtitle(configuration, List.of()),
                () -> panels.values().stream()
                        .map(marks -> panel(
                                marks,
                                atom ? WAVES : "total spin J, with the parities P and C",
                                atom ? "−B = (M − 2m) in units of mα²/4" : "mass M (GeV)",
                                "measured (" + MeasuredMasses.CREDIT + ")"))
                        .toList());
    }

    private static Stream<Row> members(Tabulation table, Level level) {
        return level instanceof Multiplet multiplet
                ? multiplet.members().keySet().stream().sorted().map(jz -> table.member(multiplet, jz))
                : Stream.empty();
    }

    /** The term without its number. */
    private static String wave(Problem problem, Term term) {
        return problem.scheme().unicode(term).replaceFirst("^[0-9]+", "");
    }

    /** The fitted model beside the data, with a panel for each quantity. */
    public static Figure of(Fit fit) {
        Problem problem = fit.configuration().problem();
        Map<String, List<Mark>> byHeading = new LinkedHashMap<>();
        for (Fit.Row row : fit.rows()) {
            String name = row.quantity().needsState()
                    ? ShellPanels.name(problem, row.states())
                    : row.quantity().toString();
            boolean ofOneState = row.quantity().needsState() || row.quantity().isBindingCoefficient();
            String wave =
                    ofOneState ? wave(problem, row.term()) : row.quantity().title();
            // Rows that differ in a parameter, as in "jz=1", each get a column.
            String column = row.name().contains("=") ? row.name() : wave;
            Mark mark = new Mark(
                    column,
                    name,
                    row.term(),
                    row.model(),
                    List.of(),
                    Optional.of(row.measured().value()));
            byHeading.computeIfAbsent(row.heading(), first -> new ArrayList<>()).add(mark);
        }
        return new Figure(
                "The fitted model beside the data; " + (fit.relative() ? "relative " : "") + "RMS deviation "
                        + Digits.significant(fit.rms(), 3),
                Style.subtitle(fit.configuration(), List.of()),
                () -> byHeading.entrySet().stream()
                        .map(panel -> panel(panel.getValue(), WAVES, panel.getKey(), "data"))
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
            String model = mark.members().isEmpty() ? "model" : "model: mean";
            box(chart, x, mark.members());
            boolean first = !chart.getSeriesMap().containsKey(model);
            Style.bar(
                            chart,
                            first ? model : "bar " + chart.getSeriesMap().size(),
                            x,
                            HALF_BAR,
                            mark.model(),
                            Style.colour(0),
                            false)
                    .setShowInLegend(first);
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
        // An atom's multiplets are far narrower than that part of their height.
        double least = marks.get(0).members().isEmpty() ? 1e-3 : 1e-7;
        double room = Math.max(0.08 * (heights.getMax() - heights.getMin()), least * Math.abs(heights.getMax()));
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

    private static void box(XYChart chart, int x, List<Double> members) {
        if (members.size() < 2) {
            return;
        }
        double low = Collections.min(members);
        double high = Collections.max(members);
        String range = "model: all Jz";
        boolean first = !chart.getSeriesMap().containsKey(range);
        double[] corners = {x - HALF_BAR, x + HALF_BAR, x + HALF_BAR, x - HALF_BAR, x - HALF_BAR};
        XYSeries box = Style.line(
                chart,
                first ? range : "box " + chart.getSeriesMap().size(),
                corners,
                new double[] {low, low, high, high, low},
                BOX,
                false);
        box.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea).setFillColor(BOX);
        box.setShowInLegend(first);
    }

    /** Above its bar, or below it where a measured point or the next bar would be in the way. */
    private static void name(Graphics2D canvas, XYChart chart, int column, List<Mark> marks) {
        canvas.setColor(Color.BLACK);
        canvas.setFont(Style.font(11));
        for (Mark mark : marks) {
            DoubleSummaryStatistics own = DoubleStream.concat(
                            DoubleStream.of(mark.model()),
                            mark.members().stream().mapToDouble(each -> each))
                    .map(chart::getScreenYFromChart)
                    .summaryStatistics();
            double y = own.getMin();
            boolean crowded = marks.stream()
                    .flatMapToDouble(Mark::heights)
                    .map(value -> y - chart.getScreenYFromChart(value))
                    .anyMatch(above -> above > 0 && above < Labels.SPACING + 4);
            double width = canvas.getFontMetrics().stringWidth(mark.name().replace("_", ""));
            Labels.draw(
                    canvas,
                    mark.name(),
                    chart.getScreenXFromChart(column) - width / 2,
                    crowded ? own.getMax() + 16 : y - 8);
        }
    }
}
