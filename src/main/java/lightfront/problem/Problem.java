package lightfront.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import lightfront.calculation.Calculation;
import lightfront.model.Parameters;
import lightfront.observable.Constituents;
import lightfront.observable.Estimate;
import lightfront.observable.Units;
import lightfront.solver.grid.DiagonalCache;
import lightfront.spectrum.Term;

/**
 * One sector of one system, or {@link AllSectors}, with the method that solves it. It knows no quantity: {@link States}
 * solves it, and a {@link Definition} says what follows. A problem is a value: equal problems have equal solutions.
 */
public interface Problem {

    /** The most states that one run gives. */
    int MAX_STATES = Calculation.MAX_STATES;

    int MAX_JZ = Parameters.MAX_JZ;

    /** For multiplets it is 0, the sector in which all terms occur. */
    int jz();

    /** The same model and method in one sector. Refuses one that the model does not have. */
    Problem inSector(int jz);

    /** The largest J_z that it has. */
    default int lastSector() {
        return MAX_JZ;
    }

    /** Whether its levels are whole multiplets. */
    default boolean isOfMultiplets() {
        return false;
    }

    /** Itself, or the sector J_z = 0 of multiplets. This has the type of its system. */
    default Problem sector() {
        return this;
    }

    TermScheme scheme();

    /** The usual name of a state, if it has one. */
    default Optional<ParticleName> nameOf(Term term) {
        return Optional.empty();
    }

    /** The unit of its masses, in eV, if that is known. */
    OptionalDouble massUnit();

    /** The physical unit in which output repeats its energies, if one is chosen. */
    Optional<Units> units();

    Frame frame();

    /** What a photon sees of its two particles. Empty if their charges are not known. */
    Optional<Constituents> constituents();

    /** The masses that stand in its widths in the place of the model's, in its unit of mass. */
    default Map<Term, Double> measuredMasses() {
        return Map.of();
    }

    /** Refuses at once what {@link #solve} would refuse to begin. */
    void require(int states, Refinement refinement);

    /**
     * The lowest states of some sectors, on the threads of the calling fork-join pool or else the common one.
     *
     * @param states how many, by J_z
     */
    List<Solution> solve(SortedMap<Integer, Integer> states, Refinement refinement);

    /** The same for comparing with printed values. A fixed grid leaves out its errors, which bound nothing. */
    default List<Solution> solveToCompare(
            SortedMap<Integer, Integer> states, Refinement refinement, DiagonalCache diagonals) {
        return solve(states, refinement);
    }

    /** The same for a step of a search, which may leave out the errors where the levels are known to be good enough. */
    default List<Solution> solveInPassing(
            SortedMap<Integer, Integer> states, Refinement refinement, DiagonalCache diagonals) {
        return solveToCompare(states, refinement, diagonals);
    }

    /** Without what only its output depends on, so that problems which differ in no more share their runs. */
    default Problem asSolved() {
        return this;
    }

    /** What a symmetry makes zero comes out as noise within its error. A fixed grid's errors bound nothing. */
    default boolean tellsFromZero(Estimate result) {
        return Math.abs(result.value()) > (hasFixedGrid() ? 0 : result.error().orElse(0));
    }

    /** A refinement that includes this one, and lets one run serve several columns of a table. */
    Refinement shared(Refinement refinement);

    /** The most states that its method can give. */
    int mostStates();

    /** Why a state that occurs in its sector may be missing from a solution. */
    String whyMissing();

    /** A rough measure, 1 for a default run, by which cheap work goes first and searches are bounded without a clock. */
    double cost();

    /** The error that its solver refines itself to, in B for positronium and in M for a meson. Empty on a fixed grid. */
    OptionalDouble tolerance();

    /** Whether it is not refined at all. Its values are then exact for that grid, and its errors bound nothing. */
    default boolean hasFixedGrid() {
        return tolerance().isEmpty();
    }

    /** The tolerance that its system has unless another is chosen. */
    double usualTolerance();

    /** With this tolerance, or the nearest that it can hope to reach. A method without a tolerance stays as it is. */
    Problem aimingAt(double tolerance);

    /** How far the levels of other programs are known to be off, in usual tolerances. */
    double nearMiss();

    /** About how far the next shell lies from this one, in usual tolerances. */
    double gapAbove(int shell);

    /** The calculation from which the error of a fixed grid is estimated. */
    default Optional<Problem> coarser() {
        return Optional.empty();
    }

    /** As many states as the shells up to the given one hold, or as many as can be had. */
    default int statesUpTo(int shell) {
        return Math.max(1, Math.min(statesWithin(shell), mostStates()));
    }

    /** How many states the shells up to the given one hold in its sector. */
    default int statesWithin(int shell) {
        return scheme().upToShell(shell, jz()).size();
    }

    /** Whether a term occurs in its sector, and within the states that can be had. */
    default boolean reaches(Term term) {
        return term.occursAt(jz()) && statesWithin(scheme().shellOf(term)) <= mostStates();
    }
}
