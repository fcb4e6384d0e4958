package lightfront.calculation;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.solver.Goal;
import lightfront.solver.Method;
import lightfront.solver.Outcome;
import lightfront.solver.grid.DiagonalCache;
import lightfront.solver.grid.GridSolver;
import lightfront.solver.spectral.SpectralSolver;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/**
 * The lowest states of one sector by one method. Its model has the annihilation strength settled.
 *
 * @param goals what the spectral method refines besides the masses
 */
public record Calculation(Model model, Method method, int states, Goal.Source goals) {
    public static final int MAX_STATES = 200;

    /** Beyond this Λ/α, the rounding of the largest kinetic energies swamps the spectral method's eigenvectors. */
    private static final double WIDEST_RANGE = 1.000001e8;

    static final String OUT_OF_REACH =
            "the tolerance was not reached within the limits of the solver; the errors given are the real ones";

    public Calculation {
        if (states < 1 || states > MAX_STATES) {
            throw new BadInputException("states", "must be between 1 and " + MAX_STATES + ", not " + states);
        }
        boolean infinite = Double.isInfinite(model.cutoff());
        if (method instanceof Method.Spectral && !infinite && model.cutoff() > WIDEST_RANGE * model.alpha()) {
            throw new BadInputException("cutoff", "must be at most 1e8 times alpha with the spectral method");
        }
        if (infinite && !goals.equals(Goal.NONE)) {
            throw new BadInputException("cutoff", "must be finite for observables, since only masses are extrapolated");
        }
        model = model.withAnnihilationStrength(method.annihilationStrength(model));
    }

    public Calculation(Model model, Method method, int states) {
        this(model, method, states, Goal.NONE);
    }

    /** The same states of another model, or by another method. */
    public Calculation with(Model otherModel, Method otherMethod) {
        return new Calculation(otherModel, otherMethod, states, goals);
    }

    public Calculation with(Goal.Source otherGoals) {
        return new Calculation(model, method, states, otherGoals);
    }

    /** All states up to a shell, or as many of them as the method and the limit allow. */
    public static Calculation upToShell(Model model, Method method, int shell) {
        int states = Term.upToShell(shell, model.jz()).size();
        return new Calculation(model, method, Math.max(1, Math.min(states, mostStates(model, method))));
    }

    /** The limit on states, or the fewer that a grid resolves. */
    public static int mostStates(Model model, Method method) {
        return method instanceof Method.Grid grid
                ? Math.min(
                        MAX_STATES,
                        Term.upToShell(GridSolver.lastShell(grid, model.jz()), model.jz())
                                .size())
                : MAX_STATES;
    }

    /**
     * Solves it, on the threads of the calling fork-join pool or else the common one.
     *
     * @throws BadInputException if the grid is too small for the states, or the Java heap for the matrices
     */
    public Spectrum solve() {
        if (Double.isInfinite(model.cutoff())) {
            Outcome limit = new InfiniteCutoff(this).solve();
            return new Spectrum(model.parameters(), limit.states(), limit.converged(), limit.remarks());
        }
        return spectrum(
                method instanceof Method.Spectral spectral
                        ? new SpectralSolver(model, spectral, states, goals).solve()
                        : new Outcome(gridSolver().solveWithErrors(), true, List.of()));
    }

    /** Saves the second, smaller grid that the error estimate of the grid methods needs. */
    public Spectrum solveWithoutEstimate() {
        return solveWithoutEstimate(new DiagonalCache());
    }

    /** The same, with counterterms that other runs may have computed. */
    public Spectrum solveWithoutEstimate(DiagonalCache diagonals) {
        return method instanceof Method.Grid && Double.isFinite(model.cutoff())
                ? spectrum(new Outcome(gridSolver().solve(diagonals), true, List.of()))
                : solve();
    }

    private GridSolver gridSolver() {
        Method.Grid grid = (Method.Grid) method;
        int most = mostStates(model, grid);
        if (states > most) {
            throw new BadInputException(
                    "states",
                    states + " is more than the " + most + " that a " + grid.n1() + "x" + grid.n2()
                            + " grid resolves at this J_z; raise n1 and n2");
        }
        return new GridSolver(model, grid, states);
    }

    private Spectrum spectrum(Outcome outcome) {
        List<State> found = outcome.states();
        List<String> warnings = new ArrayList<>(outcome.remarks());
        if (found.size() < states && warnings.isEmpty()) {
            warnings.add("only " + found.size() + " of the " + states
                    + " states asked for are bound at this cutoff and resolution; levels in the continuum are left out"
                    + (model.photon().mass() > 0
                            ? "; a grid may miss a state whose B is below its error, or bind one too many"
                            : ""));
        }
        long collapsed =
                found.stream().filter(state -> state.binding().isEmpty()).count();
        if (collapsed > 0) {
            warnings.add("alpha is past the critical coupling for this cutoff: M^2 is negative for " + collapsed
                    + (collapsed == 1 ? " state, which has" : " states, which have") + " no binding coefficient");
        }
        if (!outcome.converged()) {
            warnings.add(OUT_OF_REACH);
        }
        return new Spectrum(model.parameters(), found, outcome.converged(), warnings);
    }
}
