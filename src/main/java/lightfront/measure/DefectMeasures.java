package lightfront.measure;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import lightfront.model.Binding;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.OnShellExchange;
import lightfront.model.Potential;
import lightfront.numerics.LowestEigenpairs;
import lightfront.solver.Block;
import lightfront.solver.Defect;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.Term;
import lightfront.theory.OnShell;

/** What each defect does when it is switched on alone. */
final class DefectMeasures {
    private static final double SAME_EIGENVALUE = 1e-9;

    private DefectMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.of(
                "defect-shift", p -> shift(p, p.term(1)),
                "largest-defect-shift", p -> largestShift(p, p.whole(1)),
                "stray-on-shell-waves", p -> strayWaves(p.word(0).equals("swapped"), p.number(1)),
                "listed-annihilation-binding", p -> listedBinding(p, p.word(0).equals("transposed")));
    }

    private static Probe mended(Probe probe) {
        return probe.with(probe.grid().withDefects(Set.of()));
    }

    private static Probe defective(Probe probe) {
        return probe.with(probe.grid().withDefects(Set.of(probe.choice(0, Defect.class))));
    }

    private static double shift(Probe probe, Term term) {
        return defective(probe).binding(term) - mended(probe).binding(term);
    }

    private static double largestShift(Probe probe, int shell) {
        defective(probe).upToShell(shell);
        return mended(probe).upToShell(shell).stream()
                .mapToDouble(state -> Math.abs(shift(probe, state.term())))
                .max()
                .orElse(Double.NaN);
    }

    /** The on-shell eigenvalues at J_z = 1 that J_z = 0 lacks. Rotational symmetry allows none. */
    private static double strayWaves(boolean swapped, double mu) {
        Kernel kernel = swapped ? Defect.swapDiagonal(new OnShellExchange(1)) : new OnShellExchange(1);
        double[] allowed = OnShell.eigenvalues(new OnShellExchange(0), mu);
        return Arrays.stream(OnShell.eigenvalues(kernel, mu))
                .filter(value -> Arrays.stream(allowed).noneMatch(other -> Math.abs(value - other) < SAME_EIGENVALUE))
                .count();
    }

    /** The lowest B at J_z = 1 with the annihilation table of the listing. */
    private static double listedBinding(Probe probe, boolean transposed) {
        Model model = probe.model().withJz(1);
        double[][] matrix = new GridHamiltonian(
                        model,
                        probe.grid(),
                        new Potential(
                                Defect.potential(model, probe.grid().defects()).singular(),
                                Defect.listedAnnihilation(transposed)))
                .matrix(Block.WHOLE);
        return Binding.coefficient(
                LowestEigenpairs.of(matrix, 1).get(0).value(), probe.model().alpha());
    }
}
