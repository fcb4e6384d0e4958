package lightfront.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lightfront.figure.ShellPanels.Abscissa;
import lightfront.figure.ShellPanels.Ordinate;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Measures;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Row;
import lightfront.problem.Selection;
import lightfront.problem.Tabulation;
import lightfront.settings.Axis;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;

/** Figures of spectra. */
public final class LevelFigures {
    static final String MINUS_B = "−B = (M − 2m) in units of mα²/4";

    /** Below this coupling M² is too near 4 to label an axis. */
    private static final double WEAK = 0.1;

    private LevelFigures() {}

    /** The level diagram of one sector. */
    public static Figure of(Configuration configuration, Tabulation table) {
        int jz = configuration.problem().jz();
        Sweep sweep = new Sweep(configuration, 1, Axis.of(SharedSettings.JZ), List.of((double) jz));
        return of(sweep, List.of(Point.of(jz, table)), List.of());
    }

    /** A level diagram across J_z, or curves against any other parameter with the given fits through them. */
    public static Figure of(Sweep sweep, List<Point> points, List<LogFit> fits) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(Point::value)).toList();
        boolean sectors = sweep.crossesSectors();
        Abscissa abscissa = new Abscissa(sweep.axis().label(), sectors, x -> Digits.significant(x, 6));
        Ordinate ordinate = ordinate(sweep.values().stream().map(sweep::at).toList(), points, !fits.isEmpty());
        ShellPanels levels = new ShellPanels(sweep.base().problem(), abscissa, ordinate, fits);
        return new Figure(
                sectors
                        ? "Levels by Jz"
                        : "Spectrum against " + sweep.axis().label().replaceFirst(" \\(\\w+\\)$", ""),
                Style.subtitle(sweep.base(), sweep.varied())
                        + (fits.isEmpty() ? "" : "; lines: quadratic fits in log₁₀ Λ"),
                () -> Stream.concat(
                                levels.of(sorted).stream(),
                                ObservableFigures.of(sweep, sorted, levels::colour).stream())
                        .toList());
    }

    /** Levels beside those of O(α⁴) perturbation theory, for which the table has a column. */
    public static Figure besideTheory(Configuration configuration, Tabulation table) {
        Problem problem = configuration.problem();
        Column binding = table.layout().find(Measures.BINDING).orElseThrow();
        Column perturbative = table.layout().columns().stream()
                .filter(column -> column.quantity().kind() == Quantity.Kind.THEORY)
                .findFirst()
                .orElseThrow();
        List<Row> theory = new ArrayList<>();
        for (Row row : table.rows()) {
            Estimate value = row.in(perturbative).orElseThrow();
            Estimate massSquared = Estimate.exact(binding.definition().massSquared(problem, value.value()));
            theory.add(new Row(row.term(), Map.of(binding.field(), value, Measures.MASS_SQUARED.field(), massSquared)));
        }
        List<Point> points = List.of(Point.of(0, table), new Point(1, true, theory));
        Abscissa abscissa = new Abscissa("calculation", true, x -> x == 0 ? "model" : "O(α⁴) theory");
        return new Figure(
                "Levels beside perturbation theory",
                Style.subtitle(configuration, List.of()),
                () -> new ShellPanels(problem, abscissa, ordinate(List.of(configuration), points, false), List.of())
                        .of(points));
    }

    /** ΔM² between two sweeps that differ in J_z, for the terms that both hold. */
    public static Figure splitting(Sweep sweep, List<Point> points, int otherJz, List<Point> others) {
        List<Point> differences = points.stream()
                .sorted(Comparator.comparingDouble(Point::value))
                .map(point -> difference(point, others))
                .toList();
        List<Setting<?>> varied = new ArrayList<>(sweep.varied());
        varied.add(SharedSettings.JZ);
        Problem problem = sweep.base().problem();
        Ordinate ordinate = new Ordinate("ΔM² (10⁻⁶ " + problem.frame().unit() + "²)", row -> 1e6 * row.massSquared());
        return new Figure(
                "Splitting ΔM² = M²(Jz = " + problem.jz() + ") − M²(Jz = " + otherJz + ")",
                Style.subtitle(sweep.base(), varied),
                () -> new ShellPanels(problem, new Abscissa(sweep.axis().label(), false, x -> ""), ordinate, List.of())
                        .of(differences));
    }

    private static Point difference(Point point, List<Point> others) {
        Optional<Point> other =
                others.stream().filter(each -> each.value() == point.value()).findFirst();
        List<Row> rows = new ArrayList<>();
        for (Row row : point.rows()) {
            other.flatMap(same -> same.find(row.term()))
                    .map(partner -> Estimate.exact(row.massSquared() - partner.massSquared()))
                    .ifPresent(gap -> rows.add(new Row(row.term(), Map.of(Measures.MASS_SQUARED.field(), gap))));
        }
        return new Point(point.value(), true, rows);
    }

    /** M in a physical unit, −B at weak coupling, and else M², which every level has and which fits are of. */
    private static Ordinate ordinate(List<Configuration> configurations, List<Point> points, boolean fitted) {
        Layout layout = Layout.of(configurations.get(0).problem(), Selection.MASSES);
        boolean weak = configurations.stream()
                .allMatch(
                        each -> each.value(SharedSettings.ALPHA).orElseThrow() instanceof Double alpha && alpha < WEAK);
        Predicate<Column> usable = column -> !fitted
                && points.stream()
                        .flatMap(point -> point.rows().stream())
                        .allMatch(row -> row.in(column).isPresent() || Double.isNaN(row.massSquared()));
        return massColumn(layout)
                .filter(usable.and(any -> layout.frame().hasPhysicalUnit()))
                .map(mass -> new Ordinate(mass.heading(), row -> row.valueIn(mass)))
                .or(() -> layout.find(Measures.BINDING)
                        .filter(usable.and(any -> weak))
                        .map(binding -> new Ordinate(MINUS_B, row -> -row.valueIn(binding))))
                .orElse(new Ordinate("M² (" + layout.frame().unit() + "²)", Row::massSquared));
    }

    /** In the unit that was chosen, if one was. */
    static Optional<Column> massColumn(Layout layout) {
        return layout.columns().stream()
                .filter(column -> column.quantity().equals(Measures.MASS))
                .reduce((own, chosen) -> chosen);
    }
}
