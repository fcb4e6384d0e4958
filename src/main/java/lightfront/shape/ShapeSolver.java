package lightfront.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.problem.AllSectors;
import lightfront.problem.Definition;
import lightfront.problem.MesonProblem;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.Query;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.spectrum.Term;

/** Solves a problem for the {@link Shape} of one state. */
public interface ShapeSolver {
    /** So many steps in Q² make the usual form factor. */
    int TRANSFERS = 40;

    /** A state's shape, and the runs that it was found in. */
    record Result(Shape shape, States states) {
        /** Of a function of Q² that the state has. */
        public Curve curve(Definition definition, List<Double> q2) {
            return new Curve(
                    q2,
                    q2.stream()
                            .map(at ->
                                    new Query(definition, List.of(shape.level().term()), OptionalDouble.of(at)))
                            .map(query -> states.value(query).orElseThrow())
                            .toList());
        }
    }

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
     * @param further what any other curve of it needs
     */
    Result solve(Term term, List<Double> q2, Refinement further);

    /** Without any other curve. */
    default Result solve(Term term, List<Double> q2) {
        return solve(term, q2, Refinement.NONE);
    }

    /** The particle whose form factor {@link Shape#formFactor} is. */
    String struck();

    /** About the Q² at which the form factor of γγ* has fallen to a small value. */
    double reachOfPhotonFormFactor();

    /** About the Q² at which the state's form factor has fallen to a small value. */
    double reachOfFormFactor(Term term);

    /** Whether its shapes have an {@link Shape#expansion}. */
    boolean expands();

    /** Round values of Q² from 0 to a reach. */
    static List<Double> usualTransfers(double reach) {
        BigDecimal step = new BigDecimal(Digits.significant(reach / TRANSFERS, 1));
        return IntStream.rangeClosed(0, TRANSFERS)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toList();
    }
}
