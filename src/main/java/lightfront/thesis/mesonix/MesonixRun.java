package lightfront.thesis.mesonix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.Householder;
import lightfront.solver.Block;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/** Every eigenvalue of the thesis's matrix, continuum included, and the lowest eigenfunctions, block by block. */
record MesonixRun(Mesh mesh, List<SolvedBlock> blocks) {
    /** How many eigenfunctions Mesonix stores when it uses no symmetry. */
    static final int STORED_STATES = 6;

    /** The eigenvalues are M² − 4, ascending. */
    record SolvedBlock(Block block, List<Double> eigenvalues, List<Wavefunction> lowest) {}

    static MesonixRun of(Model model, Method.Grid grid) {
        List<Block> blocks = GridHamiltonian.blocks(model, grid);
        long rows = blocks.stream()
                .mapToInt(block -> GridHamiltonian.rows(model, grid, block))
                .max()
                .orElseThrow();
        Memory.require(rows * rows * Double.BYTES, "the grid N1 = " + grid.n1() + ", N2 = " + grid.n2());
        GridHamiltonian hamiltonian = new GridHamiltonian(model, grid);
        return new MesonixRun(
                hamiltonian.mesh(),
                blocks.stream().map(block -> solve(hamiltonian, block)).toList());
    }

    private static SolvedBlock solve(GridHamiltonian hamiltonian, Block block) {
        double[][] matrix = hamiltonian.matrix(block);
        if (matrix.length == 0) {
            return new SolvedBlock(block, List.of(), List.of());
        }
        Householder reduced = new Householder(matrix);
        List<double[]> vectors = reduced.eigenpairs(Math.min(STORED_STATES, matrix.length)).stream()
                .map(Eigenpair::vector)
                .toList();
        return new SolvedBlock(
                block,
                Arrays.stream(reduced.eigenvalues(matrix.length)).boxed().toList(),
                hamiltonian.wavefunctions(block, vectors));
    }

    /** Of all blocks together, ascending. */
    List<Double> eigenvalues() {
        return blocks.stream()
                .flatMap(part -> part.eigenvalues().stream())
                .sorted()
                .toList();
    }

    /** The lowest eigenfunctions of all blocks together. */
    List<Wavefunction> lowest() {
        record Eigenstate(double eigenvalue, Wavefunction wavefunction) {}
        List<Eigenstate> levels = new ArrayList<>();
        for (SolvedBlock part : blocks) {
            IntStream.range(0, part.lowest().size())
                    .forEach(i -> levels.add(new Eigenstate(
                            part.eigenvalues().get(i), part.lowest().get(i))));
        }
        return levels.stream()
                .sorted(Comparator.comparingDouble(Eigenstate::eigenvalue))
                .limit(STORED_STATES)
                .map(Eigenstate::wavefunction)
                .toList();
    }
}
