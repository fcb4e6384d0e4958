package lightfront.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.fit.Residuals.Evaluation;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.NumericalFailureException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ParameterValidator;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The way down from one start, by the method of Levenberg and Marquardt. The optimiser moves u = asinh(p/s), with s a
 * tenth of the start: levels follow ln Λ more nearly than Λ, and unlike a logarithm this reaches zero.
 */
final class Descent implements ValueAndJacobianFunction, ParameterValidator {
    static final int MAX_STEPS = 40;

    /** A step that leads uphill is tried again shorter, on average at most so often. */
    private static final int TRIALS = 3;

    /** So many halvings find the limit of a parameter. */
    private static final int HALVINGS = 50;

    private final Residuals residuals;
    private final double[] scales;
    private Evaluation best;
    private @Nullable Slopes slopes;
    private Optional<String> obstacle = Optional.empty();
    private boolean exhausted;

    private Descent(Residuals residuals, Evaluation start) {
        this.residuals = residuals;
        this.best = start;
        this.scales = Arrays.stream(start.parameters())
                .map(value -> Slopes.size(value) / 10)
                .toArray();
    }

    /** Where it ends, which need not be a minimum. */
    static Endpoint from(Residuals residuals, Evaluation start) {
        return new Descent(residuals, start).run();
    }

    private Endpoint run() {
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.5)
                    .withCostRelativeTolerance(1e-10)
                    .withParameterRelativeTolerance(1e-8)
                    .withOrthoTolerance(1e-6)
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .target(new double[best.residuals().getDimension()])
                            .start(coordinates(best.parameters()))
                            .parameterValidator(this)
                            .lazyEvaluation(true)
                            .maxIterations(MAX_STEPS)
                            .maxEvaluations(TRIALS * MAX_STEPS)
                            .build());
        } catch (MathIllegalStateException gaveUp) {
            // It also gives up where only the solver's errors are left, so its best point is judged in any case.
            exhausted = gaveUp instanceof TooManyIterationsException;
        }
        Slopes last = slopes != null ? slopes : Slopes.after(null, residuals, best);
        return new Endpoint(residuals, best, Slopes.exact(last, residuals, best), obstacle, exhausted);
    }

    private double[] coordinates(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> Hyperbolic.asinh(point[j] / scales[j]))
                .toArray();
    }

    /** Rounded, so that the way there and back leads to the same point. */
    private double[] point(double[] coordinates) {
        return IntStream.range(0, coordinates.length)
                .mapToDouble(j -> Math.max(-1e12, Math.min(1e12, scales[j] * StrictMath.sinh(coordinates[j]))))
                .map(value -> Digits.rounded(value, 13))
                .toArray();
    }

    /** A parameter that would pass one of its limits stops at it. */
    @Override
    public RealVector validate(RealVector coordinates) {
        double[] wanted = point(coordinates.toArray());
        double[] allowed = best.parameters();
        for (int j = 0; j < wanted.length; j++) {
            double[] outside = allowed.clone();
            outside[j] = wanted[j];
            Optional<String> refusal = residuals.refusalOf(outside);
            obstacle = refusal.or(() -> obstacle);
            allowed[j] = refusal.isEmpty() ? wanted[j] : limit(allowed, j, wanted[j]);
        }
        return new ArrayRealVector(coordinates(allowed));
    }

    private double limit(double[] inside, int index, double beyond) {
        double[] trial = inside.clone();
        double good = inside[index];
        double bad = beyond;
        for (int i = 0; i < HALVINGS; i++) {
            trial[index] = Digits.rounded((good + bad) / 2, 9);
            if (residuals.refusalOf(trial).isEmpty()) {
                good = trial[index];
            } else {
                bad = trial[index];
            }
        }
        return good;
    }

    /** Where the model lacks a value, as at a negative M², a large residual makes the optimiser step back. */
    @Override
    public RealVector computeValue(double[] coordinates) {
        try {
            Evaluation here = at(coordinates);
            best = here.length() < best.length() ? here : best;
            return here.residuals();
        } catch (BadInputException | NumericalFailureException lack) {
            obstacle = Optional.ofNullable(lack.getMessage());
            return best.residuals().mapMultiply(10);
        }
    }

    /** The start has more digits than the way through the coordinates keeps, and is not computed again. */
    private Evaluation at(double[] coordinates) {
        double[] point = point(coordinates);
        return Arrays.equals(point, point(coordinates(best.parameters())))
                ? best
                : residuals.at(point, best.assignment());
    }

    @Override
    public RealMatrix computeJacobian(double[] coordinates) {
        Slopes here = Slopes.after(slopes, residuals, at(coordinates));
        slopes = here;
        double[] stretch = IntStream.range(0, coordinates.length)
                .mapToDouble(j -> scales[j] * StrictMath.cosh(coordinates[j]))
                .toArray();
        return here.jacobian().multiply(MatrixUtils.createRealDiagonalMatrix(stretch));
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
}
