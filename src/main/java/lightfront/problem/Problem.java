package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import lightfront.calculation.Calculation;
import lightfront.spectrum.Term;

/**
 * One sector of one system, with the method that solves it. Commands, sweeps, fits, audits and reports know no more of
 * the physics than this. A problem is a value: equal problems have equal solutions.
 */
public interface Problem {
    /** The most states that one run gives. */
    int MAX_STATES = Calculation.MAX_STATES;

    int jz();

    TermScheme scheme();

    /** The usual name of a state, if it has one. */
    default Optional<ParticleName> nameOf(Term term) {
        return Optional.empty();
    }

    /** The unit of its masses, in eV, if that is known. */
    OptionalDouble massUnit();

    Layout layout(Refinement refinement);

    /** That of the masses alone. */
    default Layout layout() {
        return layout(Refinement.NONE);
    }

    /** Whether its states can have this quantity. */
    boolean knows(Quantity quantity);

    /** Refuses at once what {@link #solve} would refuse to begin. */
    void require(int states, Refinement refinement);

    /** The lowest states with their errors, on the threads of the calling fork-join pool or else the common one. */
    Solution solve(int states, Refinement refinement);

    /** The same through a cache, for comparing with printed values. It may leave out errors that bound nothing. */
    Solution solve(int states, Refinement refinement, SolutionCache cache);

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

    /** How finely a quantity that follows from eigenvalues is told at the usual tolerance, in the quantity's own unit. */
    double resolution(Quantity level);

    /** How far the values of other programs are known to be off, as a multiple of the {@link #resolution}. */
    double nearMiss();

    /** About how far the next shell lies from this one, as a multiple of the {@link #resolution}. */
    double gapAbove(int shell);

    /** M² of a state for which a quantity that {@link Quantity#isMassOfRow is its mass} has this value. */
    double massSquared(Quantity quantity, double value);

    /** The calculation from which the error of a fixed grid is estimated. */
    default Optional<Problem> coarser() {
        return Optional.empty();
    }

    /** What perturbation theory to an order in α gives for a quantity; empty where no formula is known. */
    default OptionalDouble perturbative(Quantity quantity, Term term, int order) {
        return OptionalDouble.empty();
    }

    /** Why {@link #perturbative} describes another model than this one, if it does. */
    default Optional<String> beyondPerturbationTheory() {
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

    /** Solves for more states until the terms are among them or no more can be had, since shells may overlap. */
    default Solution including(List<Term> terms, int states, IntFunction<Solution> solver) {
        Solution solution = solver.apply(states);
        int more = statesUpTo(scheme().shellHolding(states + 1, jz()));
        boolean worthMore =
                !solution.terms().containsAll(terms) && solution.levels().size() == states && more > states;
        return worthMore ? including(terms, more, solver) : solution;
    }
}
