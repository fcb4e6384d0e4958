package lightfront.mesonix;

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
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/** Every eigenvalue of the thesis's matrix, continuum included, and the lowest eigenfunctions, block by block. */
record Solution(Mesh mesh, List<Part> blocks) {
    /** How many eigenfunctions Mesonix stores when it uses no symmetry. */
    static final int STORED_STATES = 6;

    /** The eigenvalues are M² − 4, ascending. */
    record Part(Block block, List<Double> eigenvalues, List<Wavefunction> lowest) {}

    static Solution of(Input input) {
        List<Block> blocks = GridHamiltonian.blocks(Model.of(input.parameters()), input.method());
        long rows = blocks.stream()
                .mapToInt(block -> GridHamiltonian.rows(Model.of(input.parameters()), input.method(), block))
                .max()
                .orElseThrow();
        Memory.require(2 * rows * rows * Double.BYTES, "the grid N1 = " + input.n1() + ", N2 = " + input.n2());
        GridHamiltonian hamiltonian = new GridHamiltonian(Model.of(input.parameters()), input.method());
        return new Solution(
                hamiltonian.mesh(),
                blocks.stream().map(block -> solve(hamiltonian, block)).toList());
    }

    private static Part solve(GridHamiltonian hamiltonian, Block block) {
        double[][] matrix = hamiltonian.matrix(block);
        if (matrix.length == 0) {
            return new Part(block, List.of(), List.of());
        }
        Householder reduced = new Householder(matrix);
        List<double[]> vectors = reduced.eigenpairs(Math.min(STORED_STATES, matrix.length)).stream()
                .map(Eigenpair::vector)
                .map(Solution::largestEntryPositive)
                .toList();
        return new Part(
                block,
                Arrays.stream(reduced.eigenvalues(matrix.length)).boxed().toList(),
                hamiltonian.wavefunctions(block, vectors));
    }

    private static double[] largestEntryPositive(double[] vector) {
        double largest = Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        return Arrays.stream(vector).map(entry -> largest < 0 ? -entry : entry).toArray();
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
        record Level(double eigenvalue, Wavefunction wavefunction) {}
        List<Level> levels = new ArrayList<>();
        for (Part part : blocks) {
            IntStream.range(0, part.lowest().size())
                    .forEach(i -> levels.add(
                            new Level(part.eigenvalues().get(i), part.lowest().get(i))));
        }
        return levels.stream()
                .sorted(Comparator.comparingDouble(Level::eigenvalue))
                .limit(STORED_STATES)
                .map(Level::wavefunction)
                .toList();
    }
}
