package lightfront;

import lightfront.calculation.Calculation;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;

/**
 * Bound states of the light-front positronium equation.
 *
 * <pre>{@code
 * Parameters model = Parameters.of(0.3, 1.0);
 * Spectrum spectrum = Positronium.spectrum(model, 8);
 * System.out.println(spectrum.state("1^3S_1").binding().orElseThrow());
 * }</pre>
 *
 * The same arguments give the same bits on any machine and with any number of threads. Arguments that cannot be used
 * raise {@link lightfront.model.BadInputException}.
 */
public final class Positronium {
    private Positronium() {}

    /** The lowest states, converged to 1e-8 in the binding coefficient. */
    public static Spectrum spectrum(Parameters parameters, int states) {
        return spectrum(parameters, Method.spectral(Method.DEFAULT_TOLERANCE), states);
    }

    /** The lowest states by the given method. Annihilation has QED's strength, but the doubled one with the thesis's. */
    public static Spectrum spectrum(Parameters parameters, Method method, int states) {
        return spectrum(Model.of(parameters), method, states);
    }

    /** The lowest states of a model with any terms, converged to 1e-8 in the binding coefficient. */
    public static Spectrum spectrum(Model model, int states) {
        return spectrum(model, Method.spectral(Method.DEFAULT_TOLERANCE), states);
    }

    /** The lowest states of a model with any terms, by the given method. */
    public static Spectrum spectrum(Model model, Method method, int states) {
        return new Calculation(model, method, states).solve();
    }
}
