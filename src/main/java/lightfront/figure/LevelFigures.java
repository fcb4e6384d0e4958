package lightfront.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lightfront.figure.ShellPanels.Abscissa;
import lightfront.figure.ShellPanels.Ordinate;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Solution;
import lightfront.settings.Axis;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;

/** Figures of spectra. */
public final class LevelFigures {
    /** Below this coupling M² is too near 4 to label an axis. */
    private static final double WEAK = 0.1;

    private LevelFigures() {}

    /** The level diagram of one sector. */
    public static Figure of(Configuration configuration, Solution solution) {
        int jz = configuration.problem().jz();
        Sweep sweep = new Sweep(configuration, 1, Axis.of(PositroniumCatalogue.JZ), List.of((double) jz));
        return of(sweep, List.of(Point.of(jz, solution.levels(), true, sweep.layout())), List.of());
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

    /** The levels of one sector beside those of O(α⁴) perturbation theory. */
    public static Figure besideTheory(Configuration configuration, Solution solution) {
        Problem problem = configuration.problem();
        Layout layout = problem.layout();
        String field = layout.find(Quantity.BINDING).orElseThrow().field();
        List<Point.Row> theory = new ArrayList<>();
        for (Term term : solution.terms()) {
            double binding = problem.perturbative(Quantity.BINDING, term, 4).orElseThrow();
            double massSquared = problem.massSquared(Quantity.BINDING, binding);
            theory.add(new Point.Row(term, Map.of(field, exact(binding), Column.MASS_SQUARED, exact(massSquared))));
        }
        List<Point> points = List.of(Point.of(0, solution.levels(), true, layout), new Point(1, true, theory));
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
        varied.add(PositroniumCatalogue.JZ);
        Problem problem = sweep.base().problem();
        Ordinate ordinate = new Ordinate("ΔM² (10⁻⁶ " + sweep.layout().unit() + "²)", row -> 1e6 * row.massSquared());
        return new Figure(
                "Splitting ΔM² = M²(Jz = " + problem.jz() + ") − M²(Jz = " + otherJz + ")",
                Style.subtitle(sweep.base(), varied),
                () -> new ShellPanels(problem, new Abscissa(sweep.axis().label(), false, x -> ""), ordinate, List.of())
                        .of(differences));
    }

    private static Point difference(Point point, List<Point> others) {
        Optional<Point> other =
                others.stream().filter(each -> each.value() == point.value()).findFirst();
        List<Point.Row> rows = new ArrayList<>();
        for (Point.Row row : point.rows()) {
            other.flatMap(same -> same.find(row.term()))
                    .map(partner -> exact(row.massSquared() - partner.massSquared()))
                    .ifPresent(gap -> rows.add(new Point.Row(row.term(), Map.of(Column.MASS_SQUARED, gap))));
        }
        return new Point(point.value(), true, rows);
    }

    private static Estimate exact(double value) {
        return new Estimate(value, OptionalDouble.empty());
    }

    /** M where the output has it, −B at weak coupling, and else M², which every level has and which fits are of. */
    private static Ordinate ordinate(List<Configuration> configurations, List<Point> points, boolean fitted) {
        Layout layout = configurations.get(0).problem().layout();
        boolean weak = configurations.stream()
                .allMatch(each ->
                        each.value(PositroniumCatalogue.ALPHA).orElseThrow() instanceof Double alpha && alpha < WEAK);
        Predicate<Column> usable = column -> !fitted
                && points.stream()
                        .flatMap(point -> point.rows().stream())
                        .allMatch(row -> row.in(column).isPresent());
        return layout.find(Quantity.MASS)
                .filter(usable)
                .map(mass -> new Ordinate(
                        mass.heading(), row -> row.in(mass).orElseThrow().value()))
                .or(() -> layout.find(Quantity.BINDING)
                        .filter(usable.and(any -> weak))
                        .map(binding -> new Ordinate(
                                "−B = (M − 2m) in units of mα²/4",
                                row -> -row.in(binding).orElseThrow().value())))
                .orElse(new Ordinate("M² (" + layout.unit() + "²)", Point.Row::massSquared));
    }
}
