package lightfront.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lightfront.fit.Residuals.Evaluation;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Vectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Finds the least squares. One {@link Descent} is usually enough. More are made with the other assignments of levels
 * that mix, and from the system's usual values if the given start is a poor one.
 */
final class Minimum {
    /** The most descents from one start. */
    private static final int MAX_ASSIGNMENTS = 8;

    /** It takes residuals so much shorter to overrule the names of the levels, or the given start. */
    private static final double FAR_BETTER = 0.5;

    /** Another assignment is worth a descent if its slopes promise residuals shorter than this part of the best. */
    private static final double PROMISING = 0.95;

    /** A row is no outlier if it can be met to this part of the typical residual. */
    private static final double OUTLIER = 0.1;

    private static final int REWEIGHTINGS = 20;

    /** A start is far from the usual value if it differs by more than this factor. */
    private static final double FAR = 3;

    /** Where a parameter moves nothing, it is tried at these sizes. In a system's own units, its physics lies among them. */
    private static final List<Double> SIZES = List.of(1e-3, 1e-2, 0.1, 1.0, 10.0);

    private final Residuals residuals;
    private final List<Endpoint> ends = new ArrayList<>();

    private Minimum(Residuals residuals) {
        this.residuals = residuals;
    }

    /**
     * The best minimum. Failing that, where the descent from the given start ended.
     *
     * @throws BadInputException if the model has no values at any start
     */
    static Endpoint of(Residuals residuals) {
        FreeParameters free = residuals.free();
        Optional<Endpoint> own = Optional.empty();
        RuntimeException lack = null;
        try {
            own = Optional.of(from(residuals, residuals.at(Vectors.of(free.start()), Assignment.BY_NAME)));
        } catch (BadInputException | NumericalFailureException noValues) {
            lack = noValues;
        }
        Optional<Endpoint> found = own.filter(end -> end.fault().isEmpty());
        boolean enough = found.isPresent()
                && (!isFarFromUsual(free) || isExact(residuals, found.get().at()));
        Optional<Endpoint> usual = enough || free.usual().equals(free.start())
                ? Optional.empty()
                : residuals
                        .ifAny(Vectors.of(free.usual()), Assignment.BY_NAME)
                        .map(start -> from(residuals, start))
                        .filter(end -> end.fault().isEmpty())
                        .filter(end -> found.isEmpty() || isBetter(residuals, end, found.get(), FAR_BETTER));
        if (usual.isEmpty() && lack != null) {
            throw lack;
        }
        return usual.isPresent() ? usual.get() : own.orElseThrow();
    }

    private static boolean isFarFromUsual(FreeParameters free) {
        return IntStream.range(0, free.start().size()).anyMatch(j -> {
            double ratio =
                    Slopes.size(free.start().get(j)) / Slopes.size(free.usual().get(j));
            return ratio > FAR || ratio < 1 / FAR;
        });
    }

    /** Whether it meets the data to their digits, so that nothing can be better. */
    private static boolean isExact(Residuals residuals, Evaluation at) {
        return at.length() <= residuals.rounding() + at.significant();
    }

    private static boolean isBetter(Residuals residuals, Endpoint one, Endpoint other, double factor) {
        return !isExact(residuals, other.at())
                && one.at().length() + one.at().significant()
                        < factor * other.at().length();
    }

    private static Endpoint from(Residuals residuals, Evaluation start) {
        return new Minimum(residuals).search(lifted(residuals, start));
    }

    /** No slope leads away from a value at which a parameter moves nothing, such as a tiny mass of the gluon. */
    private static Evaluation lifted(Residuals residuals, Evaluation start) {
        Slopes slopes = Slopes.after(null, residuals, start);
        Evaluation best = start;
        for (int j = 0; j < start.point().size(); j++) {
            if (slopes.isIdle(j)) {
                best = resized(residuals, best, j);
            }
        }
        return best;
    }

    /** The best of the sizes at which a parameter has an effect. */
    private static Evaluation resized(Residuals residuals, Evaluation start, int index) {
        return SIZES.stream()
                .flatMap(size -> {
                    double[] point = start.parameters();
                    point[index] = size;
                    return residuals.ifAny(point, Assignment.BY_NAME).stream();
                })
                .filter(there -> there.residuals().getDistance(start.residuals()) > 100 * start.significant())
                .min(Comparator.comparingDouble(Evaluation::length))
                .orElse(start);
    }

    private Endpoint search(Evaluation start) {
        Deque<Evaluation> open = new ArrayDeque<>(List.of(start));
        Set<List<Integer>> done = new HashSet<>();
        while (!open.isEmpty() && ends.size() < MAX_ASSIGNMENTS) {
            Evaluation next = open.remove();
            if (ends.isEmpty() || done.add(next.assignment().ranks())) {
                Endpoint end = Descent.from(residuals, next);
                ends.add(end);
                done.add(end.at().assignment().ranks());
                open.addAll(otherAssignments(end));
            }
        }
        return best();
    }

    /** At the same point, the most promising first. */
    private List<Evaluation> otherAssignments(Endpoint end) {
        Evaluation at = end.at();
        Endpoint best = best();
        boolean found = best.fault().isEmpty();
        if (found && best.at().assignment().isByName() && isExact(residuals, best.at())) {
            return List.of();
        }
        List<Evaluation> others = new ArrayList<>();
        if (!at.assignment().isByName()) {
            residuals.ifAny(at.parameters(), Assignment.BY_NAME).ifPresent(others::add);
        }
        if (at.assignment().isInDoubt()) {
            withoutOutliers(end).ifPresent(others::add);
        }
        record Option(Evaluation start, double promise) {}
        at.assignment().exchanges().stream()
                .flatMap(exchange -> residuals.ifAny(at.parameters(), exchange).stream())
                .map(start -> new Option(start, promise(start)))
                .filter(option ->
                        !found || option.promise() < PROMISING * best.at().length())
                .sorted(Comparator.comparingDouble(Option::promise))
                .forEach(option -> others.add(option.start()));
        return others;
    }

    /**
     * Where many levels mix, no single exchange may mend their names. Rows on wrong levels then stand out, and the others
     * show where to begin again. Weights of 1/|r| lead to the least sum of |r|, which few outliers do not move.
     */
    private Optional<Evaluation> withoutOutliers(Endpoint end) {
        RealMatrix jacobian = end.slopes().jacobian();
        RealVector left = end.at().residuals();
        RealVector step = new ArrayRealVector(jacobian.getColumnDimension());
        double floor = 1e-4 * end.at().length() + Double.MIN_NORMAL;
        for (int round = 0; round < REWEIGHTINGS; round++) {
            RealMatrix roots = new DiagonalMatrix(
                    left.map(r -> 1 / Math.sqrt(Math.abs(r) + floor)).toArray());
            step = new SingularValueDecomposition(roots.multiply(jacobian))
                    .getSolver()
                    .solve(roots.operate(end.at().residuals()));
            left = end.at().residuals().subtract(jacobian.operate(step));
        }
        double outlier = OUTLIER * end.at().length() / Math.sqrt(left.getDimension());
        long met =
                Arrays.stream(left.toArray()).filter(r -> Math.abs(r) < outlier).count();
        double[] point =
                new ArrayRealVector(end.at().parameters()).subtract(step).toArray();
        // As many rows as there are parameters can always be met.
        return met > point.length && 2 * met >= left.getDimension()
                ? residuals.ifAny(point, Assignment.BY_NAME)
                : Optional.empty();
    }

    /** The length of the residuals after the best step, if they were linear. The runs for it have been made. */
    private double promise(Evaluation start) {
        Slopes slopes = Slopes.after(null, residuals, start);
        RealVector step = slopes.stepAgainst(start.residuals());
        return start.residuals().add(slopes.jacobian().operate(step)).getNorm();
    }

    /** Levels keep their names unless the data are clearly against them. Without a minimum, it is the first end. */
    private Endpoint best() {
        Optional<Endpoint> named = shortest(true);
        return shortest(false)
                .filter(other -> named.isEmpty() || isBetter(residuals, other, named.get(), FAR_BETTER))
                .or(() -> named)
                .orElse(ends.get(0));
    }

    private Optional<Endpoint> shortest(boolean byName) {
        return ends.stream()
                .filter(end -> end.at().assignment().isByName() == byName
                        && end.fault().isEmpty())
                .reduce((first, later) -> isBetter(residuals, later, first, 1) ? later : first);
    }
}
