package lightfront.sweep;

import java.util.List;
import java.util.Set;
import lightfront.model.BadInputException;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.Selection;
import lightfront.settings.Axis;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.settings.ValueList;

/**
 * One problem at many values of a parameter. The lowest states of the first point are followed by term, whatever
 * crosses them later. Sectors of J_z hold different terms, so there each point gives its own lowest states.
 */
public record Sweep(Configuration base, int states, Selection selection, Axis axis, List<Double> values) {

    /** Hears of each point as it ends. */
    public interface Listener {
        /** All points so far, in the order of the values, and the warnings of the newest. */
        default void finished(double value, List<Point> points, List<String> warnings) {}

        /** Terms that pass to other levels between two neighbouring values. */
        default void jumped(double from, double to, String what) {}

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

    public Sweep with(Selection other) {
        return new Sweep(base, states, other, axis, values);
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

    /** The weight of a row's term, which every point has after its other columns. */
    public Column weight() {
        return Layout.column(base.problem(), "weight");
    }

    /** All points. The first failure ends it. */
    public List<Point> run() {
        return run(List.of(), new Listener() {});
    }

    /** Computes the points that are not finished yet, and returns them all. */
    public List<Point> run(List<Point> finished, Listener listener) {
        return new SweepRun(this, finished, listener).all();
    }
}
