package lightfront;

import java.util.List;
import java.util.NoSuchElementException;
import lightfront.calculation.Calculation;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.observable.Estimate;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.problem.Level;
import lightfront.problem.PositroniumLevel;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.Term;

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

    /** The lowest states of a model with any terms, to 1e-8 in the binding coefficient, or 1e-6 at infinite cutoff. */
    public static Spectrum spectrum(Model model, int states) {
        return spectrum(model, usualMethod(model), states);
    }

    private static Method usualMethod(Model model) {
        return Method.spectral(Double.isInfinite(model.cutoff()) ? Method.LIMIT_TOLERANCE : Method.DEFAULT_TOLERANCE);
    }

    /** The lowest states of a model with any terms, by the given method. */
    public static Spectrum spectrum(Model model, Method method, int states) {
        return new Calculation(model, method, states).solve();
    }

    /** The lowest states, refined until each {@link Observable} is good to 1e-6 of its value too. */
    public static Spectrum spectrumWithObservables(Model model, int states) {
        return spectrumWithObservables(model, Method.spectral(Method.DEFAULT_TOLERANCE), states);
    }

    /** The same by the given method. A grid is not refined. */
    public static Spectrum spectrumWithObservables(Model model, Method method, int states) {
        return new Calculation(model, method, states, Observable.GOALS).solve();
    }

    /**
     * The {@link FormFactor} of a state such as {@code 1^1S_0} at each Q², refined to 1e-6.
     *
     * @throws NoSuchElementException if the state is not bound in this sector
     */
    public static List<Estimate> formFactor(Model model, String term, List<Double> q2) {
        Term wanted = Term.parse(term);
        Problem problem = new PositroniumProblem(model, Method.spectral(Method.DEFAULT_TOLERANCE));
        Refinement refinement = Refinement.of(FormFactor.goals(wanted, q2));
        problem.require(1, refinement);
        Level level = States.of(problem, refinement)
                .level(wanted)
                .orElseThrow(() -> new NoSuchElementException(term + " is not among the states computed"));
        return FormFactor.of(PositroniumLevel.stateOf(level), q2);
    }

    /** Any number of a model by name, those of whole multiplets too, with levels as good as those of a spectrum. */
    public static Results results(Model model) {
        return results(model, usualMethod(model));
    }

    /** The same by the given method. */
    public static Results results(Model model, Method method) {
        return new Results(new PositroniumProblem(model, method));
    }
}
