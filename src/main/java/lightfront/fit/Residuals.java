package lightfront.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Prediction;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Refinement;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The weighted differences between the model and the data as a function of the free parameters, and their derivatives. */
final class Residuals {
    /** The step of a central difference, over the size of its parameter. */
    private static final double STEP = 1e-3;

    /** A step whose effect drowns in the solver's errors is repeated this many times wider. */
    private static final double WIDER = 30;

    /** The size of a parameter that is zero. */
    private static final double SMALL = 0.01;

    /** A value without an error of the solver's is still rounded, to about this part of its resolution. */
    private static final double ROUNDING = 1e-3;

    private final List<Comparison> values;
    private final double[] weights;
    private final FreeParameters free;
    private final Runnable afterEachRun;
    private final Map<Choices, List<Prediction>> known = new HashMap<>();

    /** @param weights by which each difference of printed numbers is multiplied */
    Residuals(List<Comparison> values, double[] weights, FreeParameters free, Runnable afterEachRun) {
        this.values = values;
        this.weights = weights.clone();
        this.free = free;
        this.afterEachRun = afterEachRun;
    }

    /**
     * In the units of the printed numbers.
     *
     * @throws BadInputException if the point is outside the limits of the parameters, or the model lacks a value there
     */
    List<Prediction> predictions(double[] point) {
        return known.computeIfAbsent(free.at(point), this::predict);
    }

    private List<Prediction> predict(Choices change) {
        List<Comparison> moved = values.stream()
                .map(value -> value.with(value.run().with(change)))
                .toList();
        SolutionCache cache = new SolutionCache(afterEachRun);
        Comparison.solveAll(moved, cache);
        List<Prediction> predictions = new ArrayList<>();
        for (Comparison value : moved) {
            Prediction predicted = value.predicted(cache);
            if (!Double.isFinite(predicted.value())) {
                throw new BadInputException("the model gives no " + value.quantity() + " for "
                        + value.entry().row() + " at " + change);
            }
            if (!cache.upToShell(value.problem(), value.shell()).converged()) {
                throw new NumericalFailureException(
                        "the solver does not reach its tolerance at " + change + "; a looser --tolerance may help");
            }
            predictions.add(predicted);
        }
        return predictions;
    }

    /** Model minus data. */
    RealVector at(double[] point) {
        List<Prediction> predicted = predictions(point);
        return weighted(i -> predicted.get(i).value() - values.get(i).printed());
    }

    /** The length of the solver's errors, below which no change of the residuals can be told. */
    double noise(double[] point) {
        List<Prediction> predicted = predictions(point);
        return weighted(i -> Math.max(
                        predicted.get(i).error(), ROUNDING * values.get(i).resolution()))
                .getNorm();
    }

    private RealVector weighted(IntToDoubleFunction printed) {
        return new ArrayRealVector(IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * printed.applyAsDouble(i))
                .toArray());
    }

    /** How the residuals change over a short step in one parameter. */
    record Change(RealVector difference, double width) {}

    List<Change> changes(double[] point) {
        List<Change> changes = new ArrayList<>();
        for (int j = 0; j < point.length; j++) {
            double step = STEP * size(point[j]);
            Change narrow = change(point, j, step);
            changes.add(narrow.difference().getNorm() > WIDER * noise(point) ? narrow : change(point, j, WIDER * step));
        }
        return changes;
    }

    static double size(double parameter) {
        return Math.abs(parameter) < 1e-9 ? SMALL : Math.abs(parameter);
    }

    private Change change(double[] point, int index, double step) {
        double[] above = shifted(point, index, step);
        double[] below = shifted(point, index, -step);
        return new Change(at(above).subtract(at(below)), Math.max(Double.MIN_NORMAL, above[index] - below[index]));
    }

    /** At a limit of the parameter, the difference is one-sided. */
    private double[] shifted(double[] point, int index, double step) {
        double[] shifted = point.clone();
        shifted[index] += step;
        return obstacleAt(shifted).isEmpty() ? shifted : point;
    }

    /** Why a point is outside the limits of the parameters, if it is. Nothing is solved. */
    Optional<String> refusalOf(double[] point) {
        return refusal(() -> values.get(0).run().with(free.at(point)).problem().require(1, Refinement.NONE));
    }

    /** Why the model cannot be computed at a point, if it cannot. */
    Optional<String> obstacleAt(double[] point) {
        return refusal(() -> predictions(point));
    }

    private static Optional<String> refusal(Runnable attempt) {
        try {
            attempt.run();
            return Optional.empty();
        } catch (BadInputException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    RealMatrix jacobian(double[] point) {
        return asColumns(
                changes(point).stream().map(change -> change.difference().mapDivide(change.width())));
    }

    static RealMatrix asColumns(Stream<RealVector> vectors) {
        return MatrixUtils.createRealMatrix(vectors.map(RealVector::toArray).toArray(double[][]::new))
                .transpose();
    }
}
