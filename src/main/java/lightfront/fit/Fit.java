package lightfront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Mentions;
import lightfront.audit.compare.Prediction;
import lightfront.fit.Residuals.Evaluation;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Vectors;
import lightfront.observable.Estimate;
import lightfront.problem.Quantity;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The parameters that bring the model closest to a table, by least squares.
 *
 * <pre>
 * χ² = Σ (w_i r_i)²        covariance = s² (JᵀJ)⁻¹        J_ij = w_i ∂r_i/∂p_j
 * </pre>
 *
 * r is model minus data. Unweighted, s² = χ²/(values − parameters), so the errors come from the scatter, and w is 1 for
 * one quantity and 1/|data| for several.
 * Weighted, w is 1 over the table's error and s = 1.
 *
 * @param configuration that of the first row, with the fitted parameters
 * @param correlation between the parameters, in their order
 * @param chiSquared empty unless the fit is weighted
 * @param rms the root mean square of the residuals, in the unit of the first row unless they are relative
 * @param relative whether the rows have several quantities, so that each residual is divided by its datum
 * @param warnings what a user should know before quoting it, one sentence each
 */
public record Fit(
        Configuration configuration,
        List<Parameter> parameters,
        List<List<Double>> correlation,
        List<Row> rows,
        OptionalDouble chiSquared,
        double rms,
        boolean relative,
        List<String> warnings) {
    /** More would only show the path that the optimiser took. */
    private static final int DIGITS = 8;

    /** A fitted value. It has no error if there are only as many values as parameters, and so no scatter. */
    public record Parameter(Setting<?> setting, Estimate estimate) {}

    /**
     * One value. A meson's are in GeV, and others as the table prints them.
     *
     * @param name as in the table
     * @param heading the quantity, with its unit
     */
    public record Row(
            String name, List<Term> states, Quantity quantity, String heading, Estimate measured, double model) {
        /** The only state, or the initial one. */
        public Term term() {
            return states.get(0);
        }

        public double residual() {
            return model - measured.value();
        }
    }

    /**
     * Fits the data, starting from the parameters that they come with.
     *
     * @param free the names of the parameters to vary
     * @throws BadInputException if the data cannot be fitted so
     * @throws NumericalFailureException if no minimum is found, or the data do not fix it
     */
    public static Fit of(FitData data, List<String> free, boolean weighted, Runnable afterEachRun) {
        FreeParameters varied = FreeParameters.named(
                free, data.values().stream().map(Comparison::run).distinct().toList());
        int count = data.values().size();
        if (count < varied.settings().size()) {
            throw new BadInputException("the table has " + count + (count == 1 ? " value" : " values")
                    + " to fit, which is fewer than the " + varied.settings().size() + " free parameters");
        }
        List<Comparison> values = data.values();
        Labels.requireSettled(values);
        data.ofModel().ifPresent(table -> Mentions.requireSettled(table, values, varied.settings()));
        double[] alike = Weights.alike(values, values.get(0).factor() * scale(values.get(0)));
        Residuals residuals = new Residuals(values, weighted ? Weights.byErrors(values) : alike, varied, afterEachRun);
        Endpoint end = Minimum.of(residuals);
        end.fault().ifPresent(fault -> {
            throw new NumericalFailureException(fault);
        });
        double[] point = end.at().parameters();
        double squares = end.at().length() * end.at().length();
        double variance = weighted ? 1 : count > point.length ? squares / (count - point.length) : Double.NaN;
        RealMatrix covariance = end.covariance();
        double[] rounded =
                Arrays.stream(point).map(value -> Digits.rounded(value, DIGITS)).toArray();
        List<Parameter> parameters = IntStream.range(0, point.length)
                .mapToObj(j -> parameter(
                        varied.settings().get(j), rounded[j], Math.sqrt(variance * covariance.getEntry(j, j))))
                .toList();
        Evaluation fitted = residuals.checkedAt(rounded, end.at().assignment());
        Labels.requireDistinct(fitted.values());
        double[] deviations = IntStream.range(0, count)
                .mapToDouble(i -> alike[i]
                        * (fitted.predictions().get(i).value() - values.get(i).printed()))
                .toArray();
        return new Fit(
                fitted.values().get(0).setup().configuration().with(varied.at(rounded)),
                parameters,
                correlation(covariance),
                IntStream.range(0, count)
                        .mapToObj(i ->
                                row(fitted.values().get(i), fitted.predictions().get(i)))
                        .toList(),
                weighted ? OptionalDouble.of(squares) : OptionalDouble.empty(),
                Vectors.norm(deviations) / Math.sqrt(count),
                Weights.areRelative(values),
                fitted.assignment().warnings());
    }

    /** Those that were fitted. */
    public List<Setting<?>> settings() {
        return parameters.stream().<Setting<?>>map(Parameter::setting).toList();
    }

    /** From a printed number to the reported one: a system whose output has a physical unit keeps to that. */
    private static double scale(Comparison value) {
        return inOwnUnit(value) ? 1 / value.factor() : 1;
    }

    private static Parameter parameter(Setting<?> setting, double value, double error) {
        if (error > Math.abs(value)) {
            throw new NumericalFailureException("the data do not fix " + setting + ": its standard error, "
                    + Digits.significant(error, 2) + ", is larger than its value at the minimum found, "
                    + Digits.significant(value, 2));
        }
        return new Parameter(
                setting, new Estimate(value, Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error)));
    }

    private static List<List<Double>> correlation(RealMatrix covariance) {
        double[][] c = covariance.getData();
        return IntStream.range(0, c.length)
                .mapToObj(i -> IntStream.range(0, c.length)
                        .mapToObj(j -> i == j ? 1 : c[i][j] / Math.sqrt(c[i][i] * c[j][j]))
                        .toList())
                .toList();
    }

    private static Row row(Comparison value, Prediction predicted) {
        double scale = scale(value);
        Estimate measured =
                new Estimate(value.printed(), value.entry().printed().error()).times(scale);
        // In decimal, so that 3096.9 MeV is 3.0969 GeV to the last bit.
        measured = new Estimate(Digits.rounded(measured.value(), 15), measured.error());
        Term term = Objects.requireNonNull(value.term());
        return new Row(
                value.entry().row(),
                value.statesFrom(term),
                value.quantity(),
                heading(value),
                measured,
                scale * predicted.value());
    }

    private static boolean inOwnUnit(Comparison value) {
        return value.problem().frame().hasPhysicalUnit()
                && value.quantity().unit().isEmpty();
    }

    private static String heading(Comparison value) {
        String unit = value.problem().frame().unitOf(value.quantity());
        return inOwnUnit(value)
                ? value.quantity() + (unit.isEmpty() ? "" : " (" + unit + ")")
                : value.setup().headingOf(value.entry());
    }
}
