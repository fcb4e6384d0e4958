package lightfront.solver.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lightfront.model.Model;
import lightfront.solver.Goal;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.solver.Outcome;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.State;

/** Refines the radial basis, the angular basis and the quadrature, each until its share of the tolerance is met. */
public final class SpectralSolver {
    private static final int MAX_ROUNDS = 8;

    /** Near the critical coupling δB = 2 δM²/(Mα²) grows without bound; refinement stops following it at this M. */
    private static final double LIGHTEST_MASS = 0.05;

    /** No resolution within the limits gains so many digits, so a kernel that leaves such an error is given up at once. */
    private static final double HOPELESS_ERROR = 1e-2;

    private final Model model;
    private final double tolerance;
    private final int states;
    private final Goal.Source goals;
    private final Screening screening;

    /** The errors of one number from each part of the resolution, in units of what is allowed. */
    private record Shortfall(List<Double> parts, double rounding, boolean promised) {
        double total() {
            return rounding + parts.stream().mapToDouble(part -> part).sum();
        }

        /** Whether this part matters to a number that misses its goal, and is more than rounding. */
        boolean isHeldBackBy(Resolution.Part part) {
            double share = parts.get(part.index());
            return total() > 1 && share >= total() / 8 && share > 4 * rounding;
        }
    }

    public SpectralSolver(Model model, Method.Spectral method, int states, Goal.Source goals) {
        this.model = model;
        this.tolerance = method.tolerance();
        this.states = states;
        this.goals = goals;
        this.screening = new Screening(model, states);
    }

    /** The best states within the limits. */
    public Outcome solve() {
        Resolution resolution = guess(screening.extent());
        Memory.require(SpectralRun.bytesNeeded(model, resolution, states), "the spectral method at this tolerance");
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            SpectralRun run = new SpectralRun(model, screening.shell(), states, resolution);
            List<State> found = run.boundStates();
            List<Shortfall> shortfalls = shortfalls(run, found);
            double worst =
                    shortfalls.stream().mapToDouble(Shortfall::total).max().orElse(0);
            double extent = screening.extentFor(found, resolution.extent());
            boolean wider = extent > resolution.extent();
            Resolution next = wider ? guess(extent) : resolution.finer(model, holdingBack(shortfalls));
            // When a finer run is hardly better, rounding or a rough kernel rules, and more rounds would only cost
            // time.
            boolean stuck = !next.exceeds(resolution) || worst > previous / 2 || isHopeless(found);
            if ((stuck && !wider)
                    || next.isTooCostly()
                    || round == MAX_ROUNDS
                    || !Memory.fits(SpectralRun.bytesNeeded(model, next, states))) {
                return outcome(run, found, shortfalls.stream().allMatch(each -> each.total() <= 1 || !each.promised()));
            }
            resolution = next;
            previous = wider ? Double.POSITIVE_INFINITY : worst;
        }
    }

    private Resolution guess(double extent) {
        // An observable has the error of the wavefunction, and a level only its square.
        return Resolution.guess(
                model, screening.shell(), extent, goals.equals(Goal.NONE) ? tolerance : Math.min(tolerance, 1e-10));
    }

    private boolean isHopeless(List<State> found) {
        return tolerance <= 1e-6
                && found.stream()
                        .allMatch(state ->
                                state.massSquaredError().orElseThrow() > HOPELESS_ERROR * Math.abs(state.eigenvalue()));
    }

    private static Set<Resolution.Part> holdingBack(List<Shortfall> shortfalls) {
        return Resolution.Part.ALL.stream()
                .filter(part -> shortfalls.stream().anyMatch(shortfall -> shortfall.isHeldBackBy(part)))
                .collect(Collectors.toSet());
    }

    private List<Shortfall> shortfalls(SpectralRun run, List<State> found) {
        List<Shortfall> shortfalls = new ArrayList<>();
        for (SpectralRun.RitzValue level : run.wanted()) {
            double allowed = allowedError(level.pair().value());
            shortfalls.add(new Shortfall(
                    Resolution.Part.ALL.stream()
                            .map(part -> level.error(part) / allowed)
                            .toList(),
                    level.rounding() / allowed,
                    true));
        }
        for (State state : found) {
            List<Goal> wanted = goals.of(state);
            List<Approximation> rougher =
                    wanted.isEmpty() ? List.of() : state.wavefunction().rougher();
            shortfalls.addAll(wanted.parallelStream()
                    .map(goal -> shortfall(goal, state, rougher))
                    .toList());
        }
        return shortfalls;
    }

    private static Shortfall shortfall(Goal goal, State state, List<Approximation> rougher) {
        double value = goal.value().applyAsDouble(Approximation.of(state));
        double allowed = 0.98 * Math.max(goal.relative() * Math.abs(value), goal.absolute()) + Double.MIN_NORMAL;
        return new Shortfall(
                rougher.stream()
                        .map(other -> SpectralRun.WAVEFUNCTION_SAFETY
                                * Math.abs(goal.value().applyAsDouble(other) - value)
                                / allowed)
                        .toList(),
                0,
                goal.promised());
    }

    /** The tolerance in M². A state without B gets that of a state with M = 1, or a wider one if it lies deeper. */
    private double allowedError(double eigenvalue) {
        double massSquared = 4 + eigenvalue;
        double mass = Math.max(Math.sqrt(Math.abs(massSquared)), massSquared < 0 ? 1 : LIGHTEST_MASS);
        return 0.99 * tolerance * model.alpha() * model.alpha() * mass / 2;
    }

    private Outcome outcome(SpectralRun run, List<State> found, boolean goalsMet) {
        boolean accurate =
                goalsMet && found.stream().allMatch(state -> state.error().orElse(0) <= tolerance);
        if (found.size() < states && screening.isScreened()) {
            return new Outcome(found, accurate, List.of(screening.noMore(found.size(), run.softestMode())));
        }
        // Without a photon mass every term is bound at every cutoff, so a missing state is the basis's fault.
        return new Outcome(found, accurate && found.size() == states, List.of());
    }
}
