package lightfront.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import lightfront.model.BadInputException;
import lightfront.observable.Constituents;
import lightfront.observable.Units;
import lightfront.solver.grid.DiagonalCache;
import lightfront.spectrum.Term;

/**
 * A problem at every J_z, whose levels are {@link Multiplet}s. In all else it is its sector J_z = 0.
 *
 * @param sector that at J_z = 0
 */
public record AllSectors(@Override Problem sector) implements Problem {

    /** The lowest multiplets need about so many sectors. */
    private static final int USUAL_SECTORS = 3;

    public AllSectors {
        sector = sector.inSector(0);
    }

    /** Refuses multiplets for what only one sector has, such as a wavefunction. */
    public static void refuse(Problem problem, String purpose) {
        if (problem.isOfMultiplets()) {
            throw new BadInputException("jz", "must be a number for " + purpose + ", which belongs to one sector");
        }
    }

    @Override
    public boolean isOfMultiplets() {
        return true;
    }

    @Override
    public double cost() {
        return USUAL_SECTORS * sector.cost();
    }

    @Override
    public Problem aimingAt(double tolerance) {
        return new AllSectors(sector.aimingAt(tolerance));
    }

    @Override
    public Optional<Problem> coarser() {
        return sector.coarser().map(AllSectors::new);
    }

    /** J_z = 1 has fewer symmetries, and so the largest matrices. */
    @Override
    public void require(int states, Refinement refinement) {
        sector.require(states, refinement);
        Problem next = inSector(1);
        next.require(Math.min(states, next.mostStates()), refinement);
    }

    @Override
    public int jz() {
        return sector.jz();
    }

    @Override
    public Problem inSector(int jz) {
        return sector.inSector(jz);
    }

    @Override
    public int lastSector() {
        return sector.lastSector();
    }

    @Override
    public TermScheme scheme() {
        return sector.scheme();
    }

    @Override
    public Optional<ParticleName> nameOf(Term term) {
        return sector.nameOf(term);
    }

    @Override
    public OptionalDouble massUnit() {
        return sector.massUnit();
    }

    @Override
    public Optional<Units> units() {
        return sector.units();
    }

    @Override
    public Frame frame() {
        return sector.frame();
    }

    @Override
    public List<Solution> solve(SortedMap<Integer, Integer> states, Refinement refinement) {
        return sector.solve(states, refinement);
    }

    @Override
    public List<Solution> solveToCompare(
            SortedMap<Integer, Integer> states, Refinement refinement, DiagonalCache diagonals) {
        return sector.solveToCompare(states, refinement, diagonals);
    }

    @Override
    public List<Solution> solveInPassing(
            SortedMap<Integer, Integer> states, Refinement refinement, DiagonalCache diagonals) {
        return sector.solveInPassing(states, refinement, diagonals);
    }

    @Override
    public Refinement shared(Refinement refinement) {
        return sector.shared(refinement);
    }

    @Override
    public int mostStates() {
        return sector.mostStates();
    }

    @Override
    public String whyMissing() {
        return sector.whyMissing();
    }

    @Override
    public OptionalDouble tolerance() {
        return sector.tolerance();
    }

    @Override
    public double usualTolerance() {
        return sector.usualTolerance();
    }

    @Override
    public double nearMiss() {
        return sector.nearMiss();
    }

    @Override
    public double gapAbove(int shell) {
        return sector.gapAbove(shell);
    }

    @Override
    public boolean reaches(Term term) {
        return sector.reaches(term);
    }

    @Override
    public Optional<Constituents> constituents() {
        return sector.constituents();
    }

    @Override
    public Map<Term, Double> measuredMasses() {
        return sector.measuredMasses();
    }
}
