package lightfront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Vectors;
import lightfront.settings.Choices;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ParameterValidator;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.Pair;

/**
 * Finds the least squares by the method of Levenberg and Marquardt, and refuses to call anything else a minimum. The
 * optimiser moves u = asinh(p/s), with s a tenth of the start: levels follow ln Λ more nearly than Λ, and unlike a
 * logarithm this reaches zero.
 */
final class Minimum implements ValueAndJacobianFunction, ParameterValidator {
    private static final int MAX_STEPS = 40;

    /** So many halvings find the limit of a parameter. */
    private static final int HALVINGS = 50;

    /** At a minimum, one more step would move the residuals by less than this part of their length. */
    private static final double SETTLED = 1e-3;

    /** A change of the residuals counts once it is this many times the solver's errors. */
    private static final double SIGNIFICANT = 3;

    /** Parameters whose effects differ by less than this part cannot be told apart by differences. */
    private static final double ALIKE = 1e-5;

    private final Residuals residuals;
    private final FreeParameters free;
    private final double[] scales;
    private double[] best;

    /** Why the last step that had to be shortened could not be taken. */
    private Optional<String> obstacle = Optional.empty();

    private Minimum(Residuals residuals, FreeParameters free) {
        this.residuals = residuals;
        this.free = free;
        this.best = Vectors.of(free.start());
        this.scales =
                Arrays.stream(best).map(start -> Residuals.size(start) / 10).toArray();
    }

    /** @throws NumericalFailureException with the reason why there is none */
    static double[] of(Residuals residuals, FreeParameters free) {
        return new Minimum(residuals, free).find();
    }

    private double[] find() {
        int values = residuals.at(best).getDimension();
        requireFixed();
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.5)
                    .withCostRelativeTolerance(1e-10)
                    .withParameterRelativeTolerance(1e-8)
                    .withOrthoTolerance(1e-6)
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .target(new double[values])
                            .start(coordinates(best))
                            .parameterValidator(this)
                            .lazyEvaluation(true)
                            .maxEvaluations(MAX_STEPS)
                            .maxIterations(MAX_STEPS)
                            .build());
        } catch (MathIllegalStateException gaveUp) {
            // It also gives up where only the solver's errors are left, so its best point is judged below in any case.
        }
        requireFixed();
        requireSettled();
        return best;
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
        double[] allowed = best.clone();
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
        double[] point = point(coordinates);
        Optional<String> lack = residuals.obstacleAt(point);
        RealVector atBest = residuals.at(best);
        if (lack.isPresent()) {
            obstacle = lack;
            return atBest.mapMultiply(10);
        }
        RealVector here = residuals.at(point);
        best = here.getNorm() < atBest.getNorm() ? point : best;
        return here;
    }

    @Override
    public RealMatrix computeJacobian(double[] coordinates) {
        double[] slopes = IntStream.range(0, coordinates.length)
                .mapToDouble(j -> scales[j] * StrictMath.cosh(coordinates[j]))
                .toArray();
        return residuals.jacobian(point(coordinates)).multiply(MatrixUtils.createRealDiagonalMatrix(slopes));
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    /** Each parameter must move the values, and in a way that no combination of the others does. */
    private void requireFixed() {
        List<RealVector> changes = residuals.changes(best).stream()
                .map(Residuals.Change::difference)
                .toList();
        double noise = SIGNIFICANT * residuals.noise(best);
        for (int j = 0; j < changes.size(); j++) {
            if (changes.get(j).getNorm() <= noise) {
                throw new NumericalFailureException("the data do not fix " + free.name(j) + ": near " + rounded()
                        + ", it moves no value by more than the solver's error");
            }
        }
        SingularValueDecomposition directions = new SingularValueDecomposition(
                Residuals.asColumns(changes.stream().map(RealVector::unitVector)));
        int last = changes.size() - 1;
        if (directions.getSingularValues()[last] <= ALIKE) {
            String alike = IntStream.rangeClosed(0, last)
                    .filter(j -> Math.abs(directions.getV().getEntry(j, last)) > 0.1)
                    .mapToObj(free::name)
                    .collect(Collectors.joining(" and "));
            throw new NumericalFailureException("the data do not fix " + alike
                    + " separately, since they move the values alike; free fewer parameters");
        }
    }

    private void requireSettled() {
        RealMatrix jacobian = residuals.jacobian(best);
        RealVector left = residuals.at(best);
        RealVector step = new QRDecomposition(jacobian).getSolver().solve(left);
        if (jacobian.operate(step).getNorm() <= SETTLED * left.getNorm() + SIGNIFICANT * residuals.noise(best)) {
            return;
        }
        boolean blocked = obstacle.isPresent()
                && residuals
                        .obstacleAt(new ArrayRealVector(best).subtract(step).toArray())
                        .isPresent();
        throw new NumericalFailureException(
                blocked
                        ? "the fit has no result, because the data lead out of the allowed range: "
                                + obstacle.get().replaceFirst(", not [^ ]+$", "")
                        : "the fit did not converge within " + MAX_STEPS
                                + " steps; try other starting values, or fewer free parameters");
    }

    private Choices rounded() {
        return free.at(
                Arrays.stream(best).map(value -> Digits.rounded(value, 2)).toArray());
    }
}
