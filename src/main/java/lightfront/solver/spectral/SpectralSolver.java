package lightfront.solver.spectral;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lightfront.model.Model;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** Refines the radial basis, the angular basis and the quadrature, each until its share of the tolerance is met. */
public final class SpectralSolver {
    private static final int MAX_ROUNDS = 8;
    /** Near the critical coupling δB = 2 δM²/(Mα²) grows without bound; refinement stops following it at this M. */
    private static final double LIGHTEST_MASS = 0.05;

    private final Model model;
    private final double tolerance;
    private final int states;
    private final int shell;

    public SpectralSolver(Model model, Method.Spectral method, int states) {
        this.model = model;
        this.tolerance = method.tolerance();
        this.states = states;
        this.shell = Term.shellHolding(states, model.jz());
    }

    /** The best states within the limits. Their errors say whether that is good enough. */
    public List<State> solve() {
        Resolution resolution = Resolution.guess(model, shell, tolerance);
        Memory.require(SpectralRun.bytesNeeded(model, resolution, states), "the spectral method at this tolerance");
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            SpectralRun run = new SpectralRun(model, shell, states, resolution);
            Resolution finer = resolution.finer(
                    model,
                    holdsBack(run, SpectralRun.RitzValue::radial),
                    holdsBack(run, SpectralRun.RitzValue::angular),
                    holdsBack(run, SpectralRun.RitzValue::quadrature));
            double shortfall = shortfall(run);
            // When a finer run is no better, rounding has taken over and further rounds would only cost time.
            if (!finer.exceeds(resolution)
                    || shortfall >= previous
                    || finer.isTooCostly()
                    || round == MAX_ROUNDS
                    || !Memory.fits(SpectralRun.bytesNeeded(model, finer, states))) {
                return run.boundStates();
            }
            resolution = finer;
            previous = shortfall;
        }
    }

    /** The worst error in units of the tolerance. */
    private double shortfall(SpectralRun run) {
        return run.wanted().stream()
                .mapToDouble(level -> level.error() / allowedError(level.pair().value()))
                .max()
                .orElse(0);
    }

    /** Whether this part of the error matters to a level that misses the tolerance, and is more than rounding. */
    private boolean holdsBack(SpectralRun run, ToDoubleFunction<SpectralRun.RitzValue> part) {
        return run.wanted().stream().anyMatch(level -> {
            double share = part.applyAsDouble(level);
            return level.error() > allowedError(level.pair().value())
                    && share >= level.error() / 8
                    && share > 4 * level.rounding();
        });
    }

    /** The tolerance in M². A state without B gets that of a state with M = 1, or a wider one if it lies deeper. */
    double allowedError(double eigenvalue) {
        double massSquared = 4 + eigenvalue;
        double mass = Math.max(Math.sqrt(Math.abs(massSquared)), massSquared < 0 ? 1 : LIGHTEST_MASS);
        return 0.99 * tolerance * model.alpha() * model.alpha() * mass / 2;
    }

    public boolean meetsTolerance(State state) {
        return state.error().isPresent()
                ? state.error().getAsDouble() <= tolerance
                : state.massSquaredError().orElseThrow() <= allowedError(state.eigenvalue());
    }
}
