package lightfront.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lightfront.calculation.Calculation;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.observable.Units;
import lightfront.settings.Configuration;
import lightfront.settings.ValueList;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.Term;

/**
 * One calculation at many values of a parameter. The lowest states of the first point are followed by term, whatever
 * crosses them later. Sectors of J_z hold different terms, so there each point gives its own lowest states.
 */
public record Sweep(Calculation base, Axis axis, List<Double> values, Optional<Units> units) {

    /** Hears of each point as it ends. */
    public interface Listener {
        /** All points so far, in the order of the values, and the warnings of the newest. */
        default void finished(double value, List<Point> points, List<String> warnings) {}

        /** A point that could not be computed. The sweep goes on unless this throws. */
        default void failed(double value, RuntimeException cause) {
            throw cause;
        }
    }

    public Sweep {
        values = List.copyOf(values);
        ValueList.requireLength("values", values);
        if (Set.copyOf(values).size() < values.size()) {
            throw new BadInputException("values", "lists a value twice");
        }
        for (double value : values) {
            try {
                axis.apply(base, value);
            } catch (BadInputException refusal) {
                if ("vary".equals(refusal.parameter())) {
                    throw refusal;
                }
                throw new BadInputException("values", "has " + Axis.text(value) + ", but " + refusal.getMessage());
            }
        }
    }

    public Sweep(Calculation base, Axis axis, List<Double> values) {
        this(base, axis, values, Optional.empty());
    }

    public Calculation at(double value) {
        return axis.apply(base, value);
    }

    public Configuration configuration(double value) {
        Calculation calculation = at(value);
        return new Configuration(calculation.model(), calculation.method(), units);
    }

    /** All points. The first failure ends it. */
    public List<Point> run() {
        return run(List.of(), new Listener() {});
    }

    /** Computes the points that are not finished yet, and returns them all. */
    public List<Point> run(List<Point> finished, Listener listener) {
        List<Point> points = new ArrayList<>(finished);
        Comparator<Point> inOrder = Comparator.comparingInt(point -> values.indexOf(point.value()));
        points.sort(inOrder);
        for (double value : values) {
            if (points.stream().noneMatch(point -> point.value() == value)) {
                List<Term> followed = followed(points);
                Spectrum spectrum;
                try {
                    spectrum = at(value).solveIncluding(followed);
                } catch (BadInputException | NumericalFailureException failure) {
                    listener.failed(value, failure);
                    continue;
                }
                List<String> warnings = new ArrayList<>(spectrum.warnings());
                points.add(
                        followed.isEmpty()
                                ? Point.of(value, spectrum, base.hasObservables())
                                : select(value, spectrum, followed, warnings));
                points.sort(inOrder);
                listener.finished(value, List.copyOf(points), warnings);
            }
        }
        return points;
    }

    /** The terms of the first point that had all the states asked for. */
    private List<Term> followed(List<Point> points) {
        return points.stream()
                .filter(point -> !axis.equals(Axis.JZ) && point.levels().size() == base.states())
                .findFirst()
                .map(Point::terms)
                .orElse(List.of());
    }

    private Point select(double value, Spectrum spectrum, List<Term> followed, List<String> warnings) {
        List<Point.Level> levels = new ArrayList<>();
        for (Term term : followed) {
            Optional<Point.Level> level =
                    spectrum.find(term).map(state -> Point.Level.of(state, base.hasObservables()));
            level.ifPresentOrElse(levels::add, () -> warnings.add(term + " is not among the bound states found"));
        }
        return new Point(value, spectrum.converged(), levels);
    }
}
