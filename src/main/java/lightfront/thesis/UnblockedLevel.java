package lightfront.thesis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.LowestEigenpairs;
import lightfront.solver.Block;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.Wavefunction;

/**
 * An eigenvalue M² − 4 and its wavefunction from the whole matrix of a grid. The solver builds C and H into its blocks
 * and into the names of its states; here neither is imposed, so they can be found to fail.
 */
record UnblockedLevel(double eigenvalue, Wavefunction wavefunction) {

    static List<UnblockedLevel> lowest(Model model, Method.Grid grid, int count) {
        return lowest(model, grid, count, () -> new GridHamiltonian(model, grid));
    }

    /** With a matrix of other terms, which is built only if it fits into the memory. */
    static List<UnblockedLevel> lowest(Model model, Method.Grid grid, int count, Supplier<GridHamiltonian> build) {
        Memory.require(
                LowestEigenpairs.bytesNeeded(GridHamiltonian.rows(model, grid, Block.WHOLE), count),
                "a grid of " + grid.n1() + "x" + grid.n2() + " points without blocks");
        GridHamiltonian hamiltonian = build.get();
        List<Eigenpair> pairs = LowestEigenpairs.of(hamiltonian.matrix(Block.WHOLE), count);
        List<Wavefunction> wavefunctions = hamiltonian.wavefunctions(
                Block.WHOLE, pairs.stream().map(Eigenpair::vector).toList());
        return IntStream.range(0, pairs.size())
                .mapToObj(i -> new UnblockedLevel(pairs.get(i).value(), wavefunctions.get(i)))
                .toList();
    }
}
