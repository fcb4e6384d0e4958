package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import lightfront.calculation.Calculation;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.observable.Constituents;
import lightfront.observable.Units;
import lightfront.solver.Method;
import lightfront.solver.grid.DiagonalCache;
import lightfront.spectrum.Spectrum;

/**
 * Positronium, in units of the fermion mass.
 *
 * @param units empty unless the fermion's mass is given
 */
public record PositroniumProblem(Model model, Method method, Optional<Units> units) implements Problem {
    /** What a grid of this many points costs is about what the spectral method does at Λ/α = 3. */
    private static final double POINTS_PER_UNIT = 400;

    /** Other programs' errors reach about this size in B. */
    private static final double NEAR = 1e-5;

    private static final Frame FRAME = new Frame(
            "m",
            false,
            List.of("massSquared", "binding", "bindingPT"),
            List.of(
                    "decayConstant",
                    "twoPhotonWidth",
                    "pairWidth",
                    "physicalMass",
                    "bindingEnergy",
                    "physicalDecayConstant",
                    "physicalTwoPhotonWidth",
                    "physicalPairWidth",
                    "lifetime"),
            List.of(),
            Set.of("massSquaredError"));

    public PositroniumProblem(Model model, Method method) {
        this(model, method, Optional.empty());
    }

    public PositroniumProblem with(Model other) {
        return new PositroniumProblem(other, method, units);
    }

    public PositroniumProblem with(Method other) {
        return new PositroniumProblem(model, other, units);
    }

    public PositroniumProblem with(Units other) {
        return new PositroniumProblem(model, method, Optional.of(other));
    }

    /** For what only positronium has, such as a critical coupling. */
    public static PositroniumProblem required(Problem problem, String purpose) {
        AllSectors.refuse(problem, purpose);
        if (problem instanceof PositroniumProblem positronium) {
            return positronium;
        }
        throw new BadInputException("system", "must be positronium for " + purpose);
    }

    @Override
    public int jz() {
        return model.jz();
    }

    @Override
    public Problem inSector(int jz) {
        return jz == jz() ? this : with(model.withJz(jz));
    }

    @Override
    public Frame frame() {
        return FRAME;
    }

    @Override
    public Optional<Constituents> constituents() {
        return Optional.of(Constituents.positronium(model.alpha()));
    }

    @Override
    public TermScheme scheme() {
        return TermScheme.ATOMIC;
    }

    @Override
    public OptionalDouble massUnit() {
        return units.stream().mapToDouble(Units::fermionMass).findFirst();
    }

    @Override
    public void require(int states, Refinement refinement) {
        calculation(jz(), states, refinement);
    }

    /** The sectors share nothing, since the basis and the grid's counterterms depend on J_z. */
    @Override
    public List<Solution> solve(SortedMap<Integer, Integer> states, Refinement refinement) {
        return calculations(states, refinement).parallelStream()
                .map(calculation -> solution(calculation.solve()))
                .toList();
    }

    @Override
    public List<Solution> solveToCompare(
            SortedMap<Integer, Integer> states, Refinement refinement, DiagonalCache diagonals) {
        return hasFixedGrid()
                ? calculations(states, refinement).stream()
                        .map(calculation -> solution(calculation.solveWithoutEstimate(diagonals)))
                        .toList()
                : solve(states, refinement);
    }

    @Override
    public Problem asSolved() {
        return new PositroniumProblem(model.withAnnihilationStrength(method.annihilationStrength(model)), method);
    }

    /** A grid is not refined, so one run serves every quantity. */
    @Override
    public Refinement shared(Refinement refinement) {
        if (hasFixedGrid() || !refinement.ofWavefunctions()) {
            return Refinement.NONE;
        }
        return Observables.TOGETHER.goals().containsAll(refinement.goals()) ? Observables.TOGETHER : refinement;
    }

    private List<Calculation> calculations(SortedMap<Integer, Integer> states, Refinement refinement) {
        return states.entrySet().stream()
                .map(sector -> calculation(sector.getKey(), sector.getValue(), refinement))
                .toList();
    }

    private Calculation calculation(int jz, int states, Refinement refinement) {
        return new Calculation(model.withJz(jz), method, states, refinement.source());
    }

    private static Solution solution(Spectrum spectrum) {
        return new Solution(
                spectrum.states().stream().<Level>map(PositroniumLevel::new).toList(),
                spectrum.converged(),
                spectrum.warnings());
    }

    @Override
    public int mostStates() {
        return Calculation.mostStates(model, method);
    }

    @Override
    public String whyMissing() {
        return Double.isInfinite(model.cutoff())
                ? "the state has no limit as the cutoff grows"
                : "the state is not bound, or lies beyond what the grid resolves";
    }

    @Override
    public double cost() {
        return method instanceof Method.Grid grid
                ? grid.n1() * grid.n2() / POINTS_PER_UNIT
                : Math.max(1, Math.min(100, model.cutoff() / model.alpha() / 5));
    }

    @Override
    public OptionalDouble tolerance() {
        return method instanceof Method.Spectral spectral
                ? OptionalDouble.of(spectral.tolerance())
                : OptionalDouble.empty();
    }

    @Override
    public double usualTolerance() {
        return Method.DEFAULT_TOLERANCE;
    }

    @Override
    public Problem aimingAt(double tolerance) {
        double finest = Double.isInfinite(model.cutoff()) ? Method.LIMIT_TOLERANCE : 0;
        return hasFixedGrid() ? this : with(Method.spectral(Math.max(tolerance, finest)));
    }

    @Override
    public double nearMiss() {
        return NEAR / usualTolerance();
    }

    /** Between Bohr's levels. */
    @Override
    public double gapAbove(int shell) {
        return (1.0 / (shell * shell) - 1.0 / ((shell + 1) * (shell + 1))) / usualTolerance();
    }

    @Override
    public Optional<Problem> coarser() {
        return method instanceof Method.Grid grid && Math.min(grid.n1(), grid.n2()) >= 3
                ? Optional.of(with(grid.withPoints(grid.n1() - 2, grid.n2() - 2)))
                : Optional.empty();
    }
}
