package lightfront.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.Selection;
import lightfront.problem.Solution;
import lightfront.problem.States;
import lightfront.problem.Tabulation;
import lightfront.settings.Axis;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.settings.ValueList;
import lightfront.spectrum.Term;

/**
 * One problem at many values of a parameter. The lowest states of the first point are followed by term, whatever
 * crosses them later. Sectors of J_z hold different terms, so there each point gives its own lowest states.
 */
public record Sweep(Configuration base, int states, Selection selection, Axis axis, List<Double> values) {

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
        if (!base.applies(axis.settings().get(0))) {
            throw new BadInputException(
                    "vary",
                    axis + " applies only with " + axis.settings().get(0).needs());
        }
        Layout layout = Layout.of(base.problem(), selection);
        for (double value : values) {
            try {
                Problem problem = base.with(axis.at(value)).problem();
                problem.require(states, Refinement.NONE);
                problem.require(states, layout.refinement(problem, 1));
            } catch (BadInputException refusal) {
                throw "states".equals(refusal.parameter())
                        ? refusal
                        : new BadInputException(
                                "values", "has " + Numbers.text(value) + ", but " + refusal.getMessage());
            }
        }
    }

    /** Of the masses alone. */
    public Sweep(Configuration base, int states, Axis axis, List<Double> values) {
        this(base, states, Selection.MASSES, axis, values);
    }

    public Configuration at(double value) {
        return base.with(axis.at(value));
    }

    public Sweep with(Choices change) {
        return new Sweep(base.with(change), states, selection, axis, values);
    }

    /** The masses of the same shells in another sector. */
    public Sweep inSector(int jz) {
        Problem own = base.problem();
        Configuration other = base.with(Choices.NONE.with(SharedSettings.JZ, Integer.toString(jz)));
        return new Sweep(other, other.problem().statesUpTo(own.scheme().shellHolding(states, own.jz())), axis, values);
    }

    /** The saved settings that differ from point to point, or would with more values. */
    public List<Setting<?>> varied() {
        Configuration first = at(values.get(0));
        Configuration last = at(values.get(values.size() - 1));
        return base.catalogue().settings().stream()
                .filter(setting -> axis.moves(setting)
                        || (first.applies(setting)
                                && last.applies(setting)
                                && !first.text(setting).equals(last.text(setting))))
                .toList();
    }

    public boolean crossesSectors() {
        return axis.moves(SharedSettings.JZ);
    }

    /** The columns of its rows, which are the same at every value. */
    public Layout layout() {
        return Layout.of(base.problem(), selection);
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
            if (points.stream().anyMatch(point -> point.value() == value)) {
                continue;
            }
            List<String> warnings = new ArrayList<>();
            try {
                points.add(point(value, followed(points), warnings));
            } catch (BadInputException | NumericalFailureException failure) {
                listener.failed(value, failure);
                continue;
            }
            points.sort(inOrder);
            listener.finished(value, List.copyOf(points), warnings);
        }
        return points;
    }

    /** The terms of the first point that had all the states asked for. */
    private List<Term> followed(List<Point> points) {
        return points.stream()
                .filter(point -> !crossesSectors() && point.rows().size() == states)
                .findFirst()
                .map(Point::terms)
                .orElse(List.of());
    }

    private Point point(double value, List<Term> followed, List<String> warnings) {
        Problem problem = at(value).problem();
        Layout layout = Layout.of(problem, selection);
        States solved = States.of(problem, layout.refinement(problem, states));
        Solution solution = followed.isEmpty() ? solved.lowest(states) : solved.following(followed);
        Tabulation table = layout.fill(solved, solution);
        warnings.addAll(table.warnings());
        followed.stream()
                .filter(term -> solution.find(term).isEmpty())
                .forEach(term -> warnings.add(problem.scheme().text(term) + " is not among the bound states found"));
        return Point.of(value, table);
    }
}
