package lightfront.audit;

import lightfront.calculation.SpectrumCache;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;

/** One run of the solver. */
public record SolverRun(Model model, Method method) {
    /** What a grid of this many points costs is about what the spectral method does at Λ/α = 3. */
    private static final double POINTS_PER_UNIT = 400;

    Spectrum upToShell(SpectrumCache spectra, int shell) {
        return spectra.upToShell(model, method, shell);
    }

    /** A rough measure, 1 for the default run, by which cheap work goes first and searches are bounded without a clock. */
    double cost() {
        return method instanceof Method.Grid grid
                ? grid.n1() * grid.n2() / POINTS_PER_UNIT
                : Math.max(1, Math.min(100, model.cutoff() / model.alpha() / 5));
    }
}
