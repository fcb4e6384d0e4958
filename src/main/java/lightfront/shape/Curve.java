package lightfront.shape;

import java.util.Arrays;
import java.util.List;
import lightfront.observable.Estimate;

/** A function of x or of Q², with its errors, as it is written out and drawn. */
public record Curve(List<Double> arguments, List<Estimate> values) {
    static Curve of(double[] arguments, List<Estimate> values) {
        return new Curve(Arrays.stream(arguments).boxed().toList(), values);
    }
}
