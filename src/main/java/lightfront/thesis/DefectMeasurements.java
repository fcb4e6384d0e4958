package lightfront.thesis;

import static lightfront.audit.claims.Argument.MU;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.model.Binding;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.OnShellExchange;
import lightfront.model.Potential;
import lightfront.solver.Defect;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.theory.OnShell;

/** What each defect of the thesis's program does when it is switched on alone. */
final class DefectMeasurements {
    private static final Argument<Defect> DEFECT = Argument.choice("DEFECT", Defect.class);
    private static final Argument<Boolean> SWAPPED = Argument.either("swapped", "mended");
    private static final Argument<Boolean> TRANSPOSED = Argument.either("transposed", "listed");
    private static final double SAME_EIGENVALUE = 1e-9;

    static final List<Measurement> ALL = List.of(
            named("defect-shift", DEFECT, TERM)
                    .is("B with one error of the original program minus B with none, at the same annihilation strength")
                    .by((s, a) -> with(s, Set.of(a.get(DEFECT))).binding(a.get(TERM))
                            - with(s, Set.of()).binding(a.get(TERM))),
            named("largest-defect-shift", DEFECT, SHELL)
                    .is("the largest size of that shift up to a shell")
                    .by((s, a) ->
                            with(s, Set.of()).largestGapTo(with(s, Set.of(a.get(DEFECT))), a.get(SHELL), term -> true)),
            named("stray-on-shell-waves", SWAPPED, MU)
                    .is("the on-shell waves at J_z = 1 that J_z = 0 lacks, with Table F.2's diagonal or the right one")
                    .by((s, a) -> strayWaves(a.get(SWAPPED), a.get(MU))),
            named("listed-annihilation-binding", TRANSPOSED)
                    .is("the lowest B at J_z = 1 with either triangle of the annihilation table of Appendix H")
                    .by((s, a) -> listedBinding(s.model().withJz(1), s.grid(), a.get(TRANSPOSED))));

    private DefectMeasurements() {}

    private static SolvedSector with(SolvedSector sector, Set<Defect> defects) {
        return sector.with(sector.grid().withDefects(defects));
    }

    /** Rotational symmetry allows none. */
    private static double strayWaves(boolean swapped, double mu) {
        Kernel kernel = swapped ? Defect.swapDiagonal(new OnShellExchange(1)) : new OnShellExchange(1);
        double[] allowed = OnShell.eigenvalues(new OnShellExchange(0), mu);
        return Arrays.stream(OnShell.eigenvalues(kernel, mu))
                .filter(value -> Arrays.stream(allowed).noneMatch(other -> Math.abs(value - other) < SAME_EIGENVALUE))
                .count();
    }

    private static double listedBinding(Model model, Method.Grid grid, boolean transposed) {
        Potential listed = new Potential(
                Defect.potential(model, grid.defects()).singular(), Defect.listedAnnihilation(transposed));
        List<UnblockedLevel> lowest =
                UnblockedLevel.lowest(model, grid, 1, () -> new GridHamiltonian(model, grid, listed));
        return Binding.coefficient(lowest.get(0).eigenvalue(), model.alpha());
    }
}
