package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.model.Model;
import lightfront.model.Symmetry;
import lightfront.numerics.NumericalFailureException;
import lightfront.solver.Block;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;

/** C and H of the states (Section 2.3), measured on a grid by a solve that knows nothing of them. */
final class SymmetryMeasurements {
    private static final double SAME_EIGENVALUE = 1e-9;
    private static final double SHARP = 1e-4;

    private record Solve(Model model, Method.Grid grid, int count) {}

    /** Several claims read the same solve. */
    private final Map<Solve, List<UnblockedLevel>> solved = new ConcurrentHashMap<>();

    private SymmetryMeasurements() {}

    static List<Measurement> all() {
        SymmetryMeasurements states = new SymmetryMeasurements();
        return List.of(
                named("states-against-printed-c", SHELL)
                        .is("the states up to a shell whose C is not (−1)^(L+1); on a grid, C and H are not imposed")
                        .by((s, a) -> states.exceptions(s, a.get(SHELL), SymmetryMeasurements::hasPrintedC)),
                named("states-against-printed-h", SHELL)
                        .is("the same for H = (−1)^(J+L+1)")
                        .by((s, a) -> states.exceptions(s, a.get(SHELL), SymmetryMeasurements::hasTParity)),
                named("states-against-parities-of-term", SHELL)
                        .is("the same for C = (−1)^(L+S) and that H together")
                        .by((s, a) -> states.exceptions(s, a.get(SHELL), SymmetryMeasurements::hasBothParities)),
                named("block-saving")
                        .is("the cubed size of a grid's matrix over the sum of those of its blocks of equal C and H")
                        .by((s, a) -> work(s, Block.WHOLE)
                                / Block.of(s.model().jz()).stream()
                                        .mapToDouble(block -> work(s, block))
                                        .sum()));
    }

    /** Each named state is represented by the unblocked level of its rank, which must also have its mass. */
    private double exceptions(SolvedSector sector, int shell, BiPredicate<Term, Wavefunction> rule) {
        List<State> named = sector.spectrum(shell).states();
        List<Integer> ranks = IntStream.range(0, named.size())
                .filter(rank -> named.get(rank).term().shell() <= shell)
                .boxed()
                .toList();
        if (ranks.isEmpty()) {
            throw new NumericalFailureException("no state was found up to shell " + shell);
        }
        List<UnblockedLevel> levels = sector.method() instanceof Method.Grid grid
                ? solved.computeIfAbsent(
                        new Solve(sector.model(), grid, ranks.get(ranks.size() - 1) + 1),
                        solve -> UnblockedLevel.lowest(solve.model(), solve.grid(), solve.count()))
                : named.stream()
                        .map(state -> new UnblockedLevel(state.eigenvalue(), state.wavefunction()))
                        .toList();
        return ranks.stream()
                .filter(rank -> !obeys(named.get(rank), levels.get(rank), rule))
                .count();
    }

    private static boolean obeys(State state, UnblockedLevel level, BiPredicate<Term, Wavefunction> rule) {
        boolean otherMass = Math.abs(level.eigenvalue() - state.eigenvalue()) > SAME_EIGENVALUE;
        return !otherMass && rule.test(state.term(), level.wavefunction());
    }

    private static boolean hasPrintedC(Term term, Wavefunction psi) {
        return has(psi, Symmetry.CHARGE_CONJUGATION, term.orbital() + 1);
    }

    private static boolean hasBothParities(Term term, Wavefunction psi) {
        return has(psi, Symmetry.CHARGE_CONJUGATION, term.orbital() + term.spin()) && hasTParity(term, psi);
    }

    private static boolean hasTParity(Term term, Wavefunction psi) {
        return psi.model().jz() == 0 && has(psi, Symmetry.T_PARITY, term.total() + term.orbital() + 1);
    }

    /** Whether the expectation value is (−1)^exponent. */
    private static boolean has(Wavefunction psi, Symmetry symmetry, int exponent) {
        return Math.abs(psi.expectation(symmetry) - (exponent % 2 == 0 ? 1 : -1)) < SHARP;
    }

    private static double work(SolvedSector sector, Block block) {
        return StrictMath.pow(GridHamiltonian.rows(sector.model(), sector.grid(), block), 3);
    }
}
