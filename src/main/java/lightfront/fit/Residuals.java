package lightfront.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Prediction;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Vectors;
import lightfront.problem.Refinement;
import lightfront.problem.SolutionCache;
import lightfront.problem.States;
import lightfront.settings.Choices;
import lightfront.spectrum.Term;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** The weighted differences between the model and the data, as a function of the free parameters. */
final class Residuals {
    /** A value without an error of the solver's is still rounded, to about this part of its resolution. */
    private static final double ROUNDING = 1e-3;

    private final List<Comparison> values;
    private final double[] weights;
    private final FreeParameters free;
    private final Runnable afterEachRun;

    /** The points at which only one assignment is possible. */
    private final Map<Choices, Evaluation> known = new HashMap<>();
    /** The runs of the latest other points, in which a further assignment costs nothing. */
    private final Map<Choices, SolutionCache> recent = new LinkedHashMap<>();

    /**
     * The model at one point.
     *
     * @param values the data, each with the problem of this point and the term that it has there
     * @param predictions in the units of the printed numbers
     * @param residuals model minus data, weighted
     * @param noise the length of the solver's errors, below which no change of the residuals can be told
     */
    record Evaluation(
            List<Double> point,
            Assignment assignment,
            List<Comparison> values,
            List<Prediction> predictions,
            RealVector residuals,
            double noise) {
        double[] parameters() {
            return Vectors.of(point);
        }

        /** The least change of the residuals that counts. */
        double significant() {
            return 3 * noise;
        }

        double length() {
            return residuals.getNorm();
        }
    }

    /** @param weights by which each difference of printed numbers is multiplied */
    Residuals(List<Comparison> values, double[] weights, FreeParameters free, Runnable afterEachRun) {
        this.values = values;
        this.weights = weights.clone();
        this.free = free;
        this.afterEachRun = afterEachRun;
    }

    FreeParameters free() {
        return free;
    }

    /** The length of the residuals that the rounding of the data alone could cause. */
    double rounding() {
        return weighted(i -> values.get(i).digits()).getNorm();
    }

    /**
     * @param from the levels to follow
     * @throws BadInputException if the point is outside the limits of the parameters, or the model lacks a value there
     * @throws NumericalFailureException if the solver falls short there
     */
    Evaluation at(double[] point, Assignment from) {
        Choices change = free.at(point);
        Evaluation earlier = known.get(change);
        if (earlier != null) {
            return earlier;
        }
        SolutionCache cache =
                Optional.ofNullable(recent.remove(change)).orElseGet(() -> SolutionCache.inPassing(afterEachRun));
        Evaluation followed = evaluate(point, from, cache);
        Evaluation here = followed.assignment.hasClash() ? evaluate(point, Assignment.BY_NAME, cache) : followed;
        if (here.assignment.isInDoubt()) {
            recent.put(change, cache);
            if (recent.size() > 2 * point.length + 4) {
                recent.remove(recent.keySet().iterator().next());
            }
        } else {
            known.put(change, here);
        }
        return here;
    }

    /** For the result, with a run that also shows that the solver reaches its tolerance. */
    Evaluation checkedAt(double[] point, Assignment from) {
        return evaluate(point, from, new SolutionCache(afterEachRun));
    }

    private Evaluation evaluate(double[] point, Assignment from, SolutionCache cache) {
        Choices change = free.at(point);
        List<Comparison> moved = values.stream()
                .map(value -> value.with(value.run().with(change)))
                .toList();
        Comparison.solveAll(moved, cache);
        Map<Assignment.Key, Assignment.Place> found = new LinkedHashMap<>();
        List<Comparison> named = new ArrayList<>();
        List<Prediction> predictions = new ArrayList<>();
        for (int i = 0; i < moved.size(); i++) {
            Comparison value = moved.get(i);
            // A row that goes by the order of mass has no name to lose.
            Prediction predicted = value.predicted(
                    value.rank() >= 0
                            ? cache
                            : cache.choosing(from.following(values.get(i).problem(), found)));
            if (!Double.isFinite(predicted.value())) {
                throw new BadInputException("line " + value.line() + ": the model gives no " + value.quantity()
                        + " for " + value.entry().row() + " at " + change + whyNone(value, cache));
            }
            if (!cache.upToShell(value.problem(), value.shell()).converged()) {
                throw new NumericalFailureException(
                        "the solver does not reach its tolerance at " + change + "; a looser --tolerance may help");
            }
            named.add(value.with(value.state(cache)));
            predictions.add(predicted);
        }
        return new Evaluation(
                IntStream.range(0, point.length).mapToObj(j -> point[j]).toList(),
                new Assignment(Collections.unmodifiableMap(found)),
                named,
                predictions,
                weighted(i -> predictions.get(i).value() - values.get(i).printed()),
                weighted(i -> Math.max(
                                predictions.get(i).error(),
                                ROUNDING * values.get(i).resolution()))
                        .getNorm());
    }

    private static String whyNone(Comparison value, SolutionCache cache) {
        Term term = value.state(cache);
        States states = cache.states(value.problem());
        if (term == null
                || value.statesFrom(term).stream()
                        .anyMatch(each -> states.eigenstate(each).isEmpty())) {
            return ": " + value.problem().whyMissing();
        }
        if (states.eigenstate(term).orElseThrow().massSquared() < 0) {
            return ": its M^2 is negative there";
        }
        return value.statesFrom(term).stream()
                .flatMap(each -> states.multiplet(each).stream())
                .flatMap(multiplet -> multiplet.whyNoMean(value.problem()).stream())
                .findFirst()
                .map(reason -> ": " + reason)
                .orElse("");
    }

    private RealVector weighted(IntToDoubleFunction printed) {
        return new ArrayRealVector(IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * printed.applyAsDouble(i))
                .toArray());
    }

    /** Empty where the model has no values, or the solver falls short. */
    Optional<Evaluation> ifAny(double[] point, Assignment from) {
        try {
            return Optional.of(at(point, from));
        } catch (BadInputException | NumericalFailureException none) {
            return Optional.empty();
        }
    }

    /** Why a point is outside the limits of the parameters, if it is. Nothing is solved. */
    Optional<String> refusalOf(double[] point) {
        try {
            values.get(0).run().with(free.at(point)).problem().require(1, Refinement.NONE);
            return Optional.empty();
        } catch (BadInputException refusal) {
            return Optional.of(String.valueOf(refusal.getMessage()));
        }
    }
}
