package lightfront.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.problem.AllSectors;
import lightfront.problem.MesonProblem;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.States;
import lightfront.spectrum.Term;

/** Solves a problem for the {@link Shape} of one state. */
public interface ShapeSolver {
    /** So many steps in Q² make the usual form factor. */
    int TRANSFERS = 40;

    /** A state's shape, and the runs that it was found in. */
    record Result(Shape shape, States states) {}

    /** The one place that tells the systems apart, since wavefunctions are the one thing that a problem does not give. */
    static ShapeSolver of(Problem problem) {
        AllSectors.refuse(problem, "a wavefunction");
        return problem instanceof MesonProblem meson
                ? new MesonShape.Solver(meson)
                : new PositroniumShape.Solver((PositroniumProblem) problem);
    }

    /**
     * Refuses a state that is missing.
     *
     * @param q2 where its form factor is wanted; may be empty
     */
    Result solve(Term term, List<Double> q2);

    /** About the Q² at which the state's form factor has fallen to a small value. */
    double reachOfFormFactor(Term term);

    /** Whether its shapes have an {@link Shape#expansion}. */
    boolean expands();

    /** Round values of Q² from 0 to that reach. */
    default List<Double> usualTransfers(Term term) {
        BigDecimal step = new BigDecimal(Digits.significant(reachOfFormFactor(term) / TRANSFERS, 1));
        return IntStream.rangeClosed(0, TRANSFERS)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toList();
    }
}
