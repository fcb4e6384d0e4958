package lightfront.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Brent's method, with failures in this project's terms. */
public final class Roots {
    private static final int MAX_EVALUATIONS = 100;

    private Roots() {}

    /** A zero of the function between two points at which its signs differ. */
    public static double between(DoubleUnaryOperator function, double low, double high, double accuracy) {
        try {
            return new BrentSolver(accuracy).solve(MAX_EVALUATIONS, function::applyAsDouble, low, high);
        } catch (NoBracketingException | TooManyEvaluationsException failure) {
            throw new NumericalFailureException(
                    "no root was found between " + Digits.exact(low) + " and " + Digits.exact(high));
        }
    }
}
