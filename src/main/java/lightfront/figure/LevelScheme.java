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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    /** The room for the axis, and for each letter of a column's widest name. */
    private static final int AXIS_WIDTH = 100;

    private static final int LETTER_WIDTH = 8;
    private static final int WIDEST = 3000;
    private static final int NAME_HEIGHT = 13;
    private static final Pattern UNIT = Pattern.compile(" \\((.+)\\)$");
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
                (atom ? table.layout().find(Measures.BINDING) : LevelFigures.massColumn(table.layout())).orElseThrow();
        double perGev = problem.units()
                .filter(any -> !atom)
                .map(units -> units.energy(1))
                .orElse(1.0);
        boolean hasC = table.levels().stream().anyMatch(level -> level.c().isPresent());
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
                    Optional.ofNullable(measured.get(term)).map(mass -> mass * perGev));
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
                        : hasC ? "Levels by spin, parity and charge parity" : "Levels by spin and parity",
                Style.subtitle(configuration, List.of()),
                () -> panels.values().stream()
                        .map(marks -> panel(
                                marks,
                                atom ? WAVES : "total spin J, with the " + (hasC ? "parities P and C" : "parity P"),
                                atom ? LevelFigures.MINUS_B : "mass " + height.heading(),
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
                        + Digits.significant(fit.rms(), 3)
                        + (fit.relative() ? "" : unitOf(fit.rows().get(0).heading())),
                Style.subtitle(fit.configuration(), List.of()),
                () -> byHeading.entrySet().stream()
                        .map(panel ->
                                panel(panel.getValue(), WAVES, panel.getKey().replace("_", ""), "data"))
                        .toList());
    }

    /** " GeV" for "M (GeV)", and " in B" for a heading without a unit. */
    private static String unitOf(String heading) {
        Matcher unit = UNIT.matcher(heading);
        return (unit.find() ? " " + unit.group(1) : " in " + heading).replace("^2", "²");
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
        int letters = marks.stream()
                .flatMap(mark -> Stream.of(mark.name(), mark.column()))
                .mapToInt(text -> text.replace("_", "").length())
                .reduce(0, Math::max);
        int levels = byColumn.values().stream().mapToInt(List::size).reduce(0, Math::max);
        int width = Math.min(WIDEST, AXIS_WIDTH + LETTER_WIDTH * letters * columns.size());
        return new ChartArea(chart, width, Math.max(HEIGHT, 6 * NAME_HEIGHT * levels), 8, (canvas, drawn) -> {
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

    /** Each name stands as near to its level as the bars, boxes, points and other names of its column allow, above if it can. */
    private static void name(Graphics2D canvas, XYChart chart, int column, List<Mark> marks) {
        canvas.setColor(Color.BLACK);
        canvas.setFont(Style.font(11));
        List<Span> taken = new ArrayList<>();
        for (Mark mark : marks) {
            taken.add(span(mark, chart));
            mark.measured().map(chart::getScreenYFromChart).ifPresent(y -> taken.add(new Span(y - 4, y + 4)));
        }
        for (Mark mark : marks) {
            Span own = span(mark, chart);
            List<Span> places = IntStream.range(0, 3 * NAME_HEIGHT)
                    .boxed()
                    .flatMap(gap -> Stream.of(own.top() - 2 - gap - NAME_HEIGHT, own.bottom() + 2 + gap))
                    .map(top -> new Span(top, top + NAME_HEIGHT))
                    .toList();
            Span place = places.stream()
                    .filter(free -> taken.stream().noneMatch(free::overlaps))
                    .findFirst()
                    .orElse(places.get(0));
            taken.add(place);
            Labels.drawCentred(canvas, mark.name(), chart.getScreenXFromChart(column), place.bottom() - 3);
        }
    }

    /** A range of heights on the screen, where y grows downwards. */
    private record Span(double top, double bottom) {
        boolean overlaps(Span other) {
            return top < other.bottom && other.top < bottom;
        }
    }

    /** That of a level's bar and box. */
    private static Span span(Mark mark, XYChart chart) {
        DoubleSummaryStatistics heights = Stream.concat(Stream.of(mark.model()), mark.members().stream())
                .mapToDouble(chart::getScreenYFromChart)
                .summaryStatistics();
        return new Span(heights.getMin() - 1, heights.getMax() + 1);
    }
}
