package lightfront.observable;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.numerics.Hyperbolic;
import lightfront.spectrum.Samples;
import lightfront.spectrum.State;

/** A function of x or of Q², with its errors, as it is written out and drawn. */
public record Curve(List<Double> arguments, List<Estimate> values) {
    private static final int FRACTIONS = 201;
    private static final int TRANSFERS = 40;

    /** The distribution amplitude over all x that momenta up to the given one reach, closest where it peaks. */
    public static Curve amplitude(State state, double maxMomentum) {
        Model model = state.wavefunction().model();
        double halfWidth = new Samples.Window(Math.min(maxMomentum, model.maxMomentum())).halfWidth();
        double peak = Math.min(halfWidth, model.bohrMomentum() / state.term().shell() / 2);
        double range = Hyperbolic.asinh(halfWidth / peak);
        double[] x = IntStream.range(0, FRACTIONS)
                .mapToDouble(i -> 0.5 + peak * StrictMath.sinh(range * (2 * i + 1 - FRACTIONS) / FRACTIONS))
                .toArray();
        return new Curve(Arrays.stream(x).boxed().toList(), DistributionAmplitude.of(state, x));
    }

    public static Curve formFactor(State state, List<Double> q2) {
        return new Curve(q2, FormFactor.of(state, q2));
    }

    /** Round values of Q² over which the form factor of a shell falls from 1 to nearly 0. */
    public static List<Double> usualTransfers(Model model, int shell) {
        double momentum = 6 * model.alpha() / (shell * shell);
        BigDecimal step = new BigDecimal(
                Digits.significant(Math.min(momentum * momentum, FormFactor.reach(model) / 2) / TRANSFERS, 1));
        return IntStream.rangeClosed(0, TRANSFERS)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toList();
    }
}
