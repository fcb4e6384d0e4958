package lightfront.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lightfront.calculation.Calculation;
import lightfront.figure.ShellPanels.Abscissa;
import lightfront.figure.ShellPanels.Ordinate;
import lightfront.model.Binding;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.spectrum.Spectrum;
import lightfront.sweep.Axis;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;
import lightfront.theory.Perturbation;

/** Figures of spectra. */
public final class LevelFigures {
    /** Below this coupling M² is too near 4 to label an axis. */
    private static final double WEAK = 0.1;

    private LevelFigures() {}

    /** The level diagram of one sector. */
    public static Figure of(Calculation calculation, Spectrum spectrum) {
        int jz = calculation.model().jz();
        return of(new Sweep(calculation, Axis.JZ, List.of((double) jz)), List.of(Point.of(jz, spectrum, false)));
    }

    /** A level diagram across J_z, or curves against any other parameter. */
    public static Figure of(Sweep sweep, List<Point> points) {
        Calculation base = sweep.base();
        boolean sectors = sweep.axis().equals(Axis.JZ);
        Abscissa abscissa = new Abscissa(sweep.axis().label(), sectors, x -> Digits.significant(x, 6));
        double alpha = sweep.axis().equals(Axis.ALPHA)
                ? sweep.values().stream().max(Double::compare).orElseThrow()
                : base.model().alpha();
        return new Figure(
                sectors
                        ? "Levels by Jz"
                        : "Spectrum against " + sweep.axis().label().replace(" (m)", ""),
                Style.subtitle(base.model(), base.method(), sweep.axis().settings()),
                () -> Stream.concat(
                                ShellPanels.of(points, abscissa, ordinate(points, alpha)).stream(),
                                ObservableFigures.of(sweep, points).stream())
                        .toList());
    }

    /** The levels of one sector beside those of O(α⁴) perturbation theory. */
    public static Figure besideTheory(Calculation calculation, Spectrum spectrum) {
        double alpha = calculation.model().alpha();
        List<Point.Level> theory = spectrum.states().stream()
                .map(state -> {
                    double binding = Perturbation.binding(state.term(), calculation.model());
                    double mass = Binding.mass(binding, alpha);
                    return new Point.Level(
                            state.term(), mass * mass, OptionalDouble.of(binding), OptionalDouble.empty());
                })
                .toList();
        List<Point> points = List.of(Point.of(0, spectrum, false), new Point(1, true, theory));
        Abscissa abscissa = new Abscissa("calculation", true, x -> x == 0 ? "model" : "O(α⁴) theory");
        return new Figure(
                "Levels beside perturbation theory",
                Style.subtitle(calculation.model(), calculation.method(), List.of()),
                () -> ShellPanels.of(points, abscissa, ordinate(points, alpha)));
    }

    /** ΔM² between two sweeps that differ in J_z, for the terms that both hold. */
    public static Figure splitting(Sweep sweep, List<Point> points, int otherJz, List<Point> others) {
        List<Point> differences = new ArrayList<>();
        for (Point point : points) {
            List<Point.Level> levels = new ArrayList<>();
            others.stream().filter(other -> other.value() == point.value()).forEach(other -> {
                for (Point.Level level : point.levels()) {
                    other.find(level.term())
                            .ifPresent(partner -> levels.add(new Point.Level(
                                    level.term(),
                                    level.massSquared() - partner.massSquared(),
                                    OptionalDouble.empty(),
                                    OptionalDouble.empty())));
                }
            });
            differences.add(new Point(point.value(), true, levels));
        }
        Calculation base = sweep.base();
        return new Figure(
                "Splitting ΔM² = M²(Jz = " + base.model().jz() + ") − M²(Jz = " + otherJz + ")",
                Style.subtitle(
                        base.model(),
                        base.method(),
                        Stream.concat(sweep.axis().settings().stream(), Stream.of(Catalogue.JZ))
                                .toList()),
                () -> ShellPanels.of(
                        differences,
                        new Abscissa(sweep.axis().label(), false, x -> ""),
                        new Ordinate("ΔM² (10⁻⁶ m²)", level -> 1e6 * level.massSquared())));
    }

    private static Ordinate ordinate(List<Point> points, double alpha) {
        boolean allBound = points.stream()
                .flatMap(point -> point.levels().stream())
                .allMatch(level -> level.binding().isPresent());
        return alpha < WEAK && allBound
                ? new Ordinate(
                        "−B = (M − 2m) in units of mα²/4",
                        level -> -level.binding().orElseThrow())
                : new Ordinate("M² (m²)", Point.Level::massSquared);
    }
}
