package lightfront.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.fit.Residuals.Evaluation;
import lightfront.numerics.Digits;
import lightfront.settings.Choices;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Where a {@link Descent} ended. It refuses to call anything a minimum that the data do not fix, or from which a step
 * would still lead down.
 *
 * @param obstacle why the last step that had to be shortened could not be taken
 * @param exhausted whether the steps ran out
 */
record Endpoint(Residuals residuals, Evaluation at, Slopes slopes, Optional<String> obstacle, boolean exhausted) {

    /** At a minimum, one more step would move the residuals by less than this part of their length. */
    private static final double SETTLED = 1e-3;

    /** Parameters whose effects differ by less than this part cannot be told apart by differences. */
    private static final double ALIKE = 1e-5;

    private static final String NO_MINIMUM = "the fit found no minimum from this start: ";
    private static final String ADVICE = "; try other starting values, or fewer free parameters";

    /** Why it is no result, if it is none. */
    Optional<String> fault() {
        return idle().or(this::alike).or(this::unsettled);
    }

    /** (JᵀJ)⁻¹, for one without a fault. */
    RealMatrix covariance() {
        RealMatrix inverse = new QRDecomposition(slopes.jacobian()).getSolver().getInverse();
        return inverse.multiply(inverse.transpose());
    }

    private Optional<String> idle() {
        return IntStream.range(0, slopes.slopes().size())
                .filter(j -> slopes.isIdle(j))
                .mapToObj(j -> "the data do not fix " + residuals.free().name(j) + " near " + place()
                        + ", where it moves no value by more than the solver's error" + ADVICE)
                .findFirst();
    }

    private Optional<String> alike() {
        SingularValueDecomposition directions = slopes.directions();
        int last = slopes.slopes().size() - 1;
        if (directions.getSingularValues()[last] > ALIKE) {
            return Optional.empty();
        }
        String names = IntStream.rangeClosed(0, last)
                .filter(j -> Math.abs(directions.getV().getEntry(j, last)) > 0.1)
                .mapToObj(residuals.free()::name)
                .collect(Collectors.joining(" and "));
        return Optional.of("the data do not fix " + names + " separately near " + place()
                + ", where they move the values alike" + ADVICE);
    }

    private Optional<String> unsettled() {
        RealVector step = slopes.stepAgainst(at.residuals());
        if (slopes.jacobian().operate(step).getNorm() <= SETTLED * at.length() + at.significant()) {
            return Optional.empty();
        }
        if (exhausted) {
            return Optional.of(NO_MINIMUM + "after " + Descent.MAX_STEPS + " steps it is near " + place() + ADVICE);
        }
        double[] next = step.add(new ArrayRealVector(at.parameters())).toArray();
        Optional<String> blocked = obstacle.filter(
                        any -> residuals.ifAny(next, at.assignment()).isEmpty())
                .map(reason -> reason.replaceFirst(", not [^ ]+$", ""));
        return Optional.of(NO_MINIMUM + "near " + place() + ", "
                + blocked.map(reason -> "its steps lead out of the allowed range: " + reason)
                        .orElse("no step leads further down")
                + ADVICE);
    }

    Choices place() {
        return residuals
                .free()
                .at(Arrays.stream(at.parameters())
                        .map(value -> Digits.rounded(value, 3))
                        .toArray());
    }
}
