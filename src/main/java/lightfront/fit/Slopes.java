package lightfront.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.fit.Residuals.Evaluation;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of the residuals at a point, by differences, which take most of a fit's runs.
 *
 * <pre>
 * r' = (r(p + h) − r(p))/h − h r''/2
 * </pre>
 *
 * Far from the minimum r'' does not matter. Near it, a second run at p − h measures r'', which then serves all later
 * steps.
 *
 * @param curvedAt the point at which r'' was measured, if it was
 */
record Slopes(Evaluation at, List<Slope> slopes, Optional<Evaluation> curvedAt) {
    /** The step of a difference, over the size of its parameter. */
    private static final double STEP = 1e-3;

    /** A step whose effect drowns in the solver's errors is repeated this many times wider. */
    private static final double WIDER = 30;

    /** The size of a parameter that is zero. */
    private static final double SMALL = 0.01;

    /** Within this part of each parameter, r'' is taken to be the same. */
    private static final double NEAR = 0.01;

    /** Within this part of each parameter, so is r'. */
    private static final double SAME = 1e-6;

    /**
     * By one parameter.
     *
     * @param second zero unless it was measured
     * @param width of the step that shows the first
     */
    record Slope(RealVector first, RealVector second, double width) {
        /** The length of the change over that step. */
        double effect() {
            return first.getNorm() * width;
        }
    }

    /** As exactly as the way from the last ones deserves. */
    static Slopes after(@Nullable Slopes last, Residuals residuals, Evaluation at) {
        return last != null && areWithin(NEAR, last.at, at) ? exact(last, residuals, at) : of(residuals, at, false);
    }

    /** With r'', from the last ones where those have it. */
    static Slopes exact(Slopes last, Residuals residuals, Evaluation at) {
        if (last.curvedAt.filter(there -> areWithin(NEAR, there, at)).isEmpty()) {
            return of(residuals, at, true);
        }
        if (areWithin(SAME, last.at, at)) {
            return last;
        }
        List<Slope> slopes = IntStream.range(0, last.slopes.size())
                .mapToObj(j -> slope(residuals, at, j, false, last.slopes.get(j).second))
                .toList();
        return new Slopes(at, slopes, last.curvedAt);
    }

    private static Slopes of(Residuals residuals, Evaluation at, boolean central) {
        RealVector straight = at.residuals().mapMultiply(0);
        List<Slope> slopes = IntStream.range(0, at.point().size())
                .mapToObj(j -> slope(residuals, at, j, central, straight))
                .toList();
        return new Slopes(at, slopes, Optional.of(at).filter(any -> central));
    }

    private static boolean areWithin(double part, Evaluation one, Evaluation other) {
        return one.assignment().ranks().equals(other.assignment().ranks())
                && IntStream.range(0, one.point().size())
                        .allMatch(
                                j -> Math.abs(one.point().get(j) - other.point().get(j))
                                        <= part * size(one.point().get(j)));
    }

    static double size(double parameter) {
        return Math.abs(parameter) < 1e-9 ? SMALL : Math.abs(parameter);
    }

    private static Slope slope(Residuals residuals, Evaluation at, int index, boolean central, RealVector second) {
        double step = STEP * size(at.point().get(index));
        Slope narrow = slope(residuals, at, index, step, central, second);
        return narrow.effect() > WIDER * at.noise()
                ? narrow
                : slope(residuals, at, index, WIDER * step, central, second);
    }

    /** At a limit of the parameter, the difference is taken on the other side. */
    private static Slope slope(
            Residuals residuals, Evaluation at, int index, double step, boolean central, RealVector second) {
        Optional<RealVector> above = quotient(residuals, at, index, step);
        Optional<RealVector> below =
                central || above.isEmpty() ? quotient(residuals, at, index, -step) : Optional.empty();
        if (above.isPresent() && below.isPresent()) {
            return new Slope(
                    above.get().add(below.get()).mapDivide(2),
                    above.get().subtract(below.get()).mapDivide(step),
                    2 * step);
        }
        RealVector first = above.map(quotient -> quotient.combine(1, -step / 2, second))
                .or(() -> below.map(quotient -> quotient.combine(1, step / 2, second)))
                .orElse(second.mapMultiply(0));
        return new Slope(first, second, 2 * step);
    }

    private static Optional<RealVector> quotient(Residuals residuals, Evaluation at, int index, double step) {
        double[] shifted = at.parameters();
        shifted[index] += step;
        return residuals
                .ifAny(shifted, at.assignment())
                .map(there -> there.residuals().subtract(at.residuals()).mapDivide(step));
    }

    /** Whether a parameter moves nothing here. */
    boolean isIdle(int index) {
        return slopes.get(index).effect() <= at.significant();
    }

    RealMatrix jacobian() {
        return asColumns(slopes.stream().map(Slope::first));
    }

    /** The change of the parameters that would remove most of some residuals, if these were linear in them. */
    RealVector stepAgainst(RealVector residuals) {
        RealVector lengths = MatrixUtils.createRealVector(slopes.stream()
                .mapToDouble(slope -> Math.max(Double.MIN_NORMAL, slope.first.getNorm()))
                .toArray());
        return directions().getSolver().solve(residuals).ebeDivide(lengths).mapMultiply(-1);
    }

    /** Of the directions in which the parameters move the residuals. */
    SingularValueDecomposition directions() {
        return new SingularValueDecomposition(asColumns(slopes.stream()
                .map(slope -> slope.first.mapDivide(Math.max(Double.MIN_NORMAL, slope.first.getNorm())))));
    }

    private static RealMatrix asColumns(Stream<RealVector> vectors) {
        return MatrixUtils.createRealMatrix(vectors.map(RealVector::toArray).toArray(double[][]::new))
                .transpose();
    }
}
