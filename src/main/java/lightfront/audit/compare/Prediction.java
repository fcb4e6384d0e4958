package lightfront.audit.compare;

import java.util.Optional;
import lightfront.observable.Estimate;

/** What the model gives for a quantity, with the solver's error where the method has one. NaN if it gives nothing. */
public record Prediction(double value, double error) {

    public static Prediction of(Optional<Estimate> estimate) {
        return estimate.map(found -> new Prediction(found.value(), found.error().orElse(0)))
                .orElse(new Prediction(Double.NaN, 0));
    }

    Prediction times(double factor) {
        return new Prediction(factor * value, Math.abs(factor) * error);
    }
}
