package lightfront.solver.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.LowestEigenpairs;
import lightfront.solver.Block;
import lightfront.solver.BlockMerge;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.spectrum.Naming;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;

/** The grid and thesis methods. */
public final class GridSolver {
    /** Below this, all matrices of a run are held at once and solved side by side. */
    private static final long SIDE_BY_SIDE_BYTES = 160L << 20;

    private final Model model;
    private final Method.Grid method;
    private final int states;
    private final int firstShell;
    private final List<Block> blocks;
    private final int[] rows;

    public GridSolver(Model model, Method.Grid method, int states) {
        this.model = model;
        this.method = method;
        this.states = states;
        this.firstShell = Term.shellHolding(states, model.jz());
        this.blocks = GridHamiltonian.blocks(model, method).stream()
                .filter(block -> GridHamiltonian.rows(model, method, block) > 0)
                .toList();
        this.rows = blocks.stream()
                .mapToInt(block -> GridHamiltonian.rows(model, method, block))
                .toArray();
    }

    /** The highest shell whose states a grid can represent: L needs L + 1 angles, and n radial nodes n + 1 rings. */
    public static int lastShell(Method.Grid method, int jz) {
        return Math.min(method.n2(), method.n1() + Math.max(0, Math.abs(jz) - 1));
    }

    /** The states with the thesis's error estimate: the change from the grid two points smaller, paired by term. */
    public List<State> solveWithErrors() {
        requireMemory(firstShell);
        if (method.n1() <= 2 || method.n2() <= Math.max(2, Math.abs(model.jz()) + 1)) {
            return solve(new DiagonalCache());
        }
        // Whole shells and more, so that levels that cross between the two grids still find their partners.
        int partners = Term.upToShell(firstShell, model.jz()).size();
        GridSolver smaller = new GridSolver(model, method.withPoints(method.n1() - 2, method.n2() - 2), partners);
        Stream<GridSolver> both = Stream.of(this, smaller);
        List<List<State>> results = (sideBySide(firstShell) ? both.parallel() : both)
                .map(solver -> solver.solveWithSpare(new DiagonalCache()))
                .toList();
        return results.get(0).stream()
                .limit(states)
                .map(state -> results.get(1).stream()
                        .filter(partner -> partner.term().equals(state.term()))
                        .findFirst()
                        .map(state::withErrorFrom)
                        .orElse(state))
                .toList();
    }

    public List<State> solve(DiagonalCache diagonals) {
        return solveWithSpare(diagonals).stream().limit(states).toList();
    }

    private List<State> solveWithSpare(DiagonalCache diagonals) {
        requireMemory(firstShell);
        GridHamiltonian hamiltonian = new GridHamiltonian(model, method, diagonals);
        for (int shell = firstShell; ; shell += 2) {
            requireMemory(shell);
            List<List<Eigenpair>> pairs = solveBlocks(hamiltonian, shell);
            if (BlockMerge.complete(pairs, rows, states)) {
                return BlockMerge.nameBound(levels(hamiltonian, pairs), Math.min(method.n2() - 1, 2 * shell + 2));
            }
        }
    }

    private List<List<Eigenpair>> solveBlocks(GridHamiltonian hamiltonian, int shell) {
        if (!sideBySide(shell)) {
            return blocks.stream()
                    .map(block -> lowest(hamiltonian.matrix(block), block, shell))
                    .toList();
        }
        List<double[][]> matrices = hamiltonian.matrices(blocks);
        return IntStream.range(0, blocks.size())
                .parallel()
                .mapToObj(b -> lowest(matrices.get(b), blocks.get(b), shell))
                .toList();
    }

    private List<Eigenpair> lowest(double[][] matrix, Block block, int shell) {
        return LowestEigenpairs.belowZero(matrix, block.levelsUpTo(shell, model.jz()), BlockMerge.SPARE);
    }

    private List<Naming.Eigenstate> levels(GridHamiltonian hamiltonian, List<List<Eigenpair>> pairs) {
        List<Naming.Eigenstate> levels = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            List<Eigenpair> block = pairs.get(b);
            List<Wavefunction> wavefunctions = hamiltonian.wavefunctions(
                    blocks.get(b), block.stream().map(Eigenpair::vector).toList());
            for (int k = 0; k < block.size(); k++) {
                levels.add(new Naming.Eigenstate(block.get(k).value(), OptionalDouble.empty(), wavefunctions.get(k)));
            }
        }
        return levels;
    }

    private boolean sideBySide(int shell) {
        long bothGrids = 2
                * IntStream.range(0, rows.length)
                        .mapToLong(b -> bytes(b, shell))
                        .sum();
        return bothGrids <= SIDE_BY_SIDE_BYTES && Memory.fits(bothGrids);
    }

    private void requireMemory(int shell) {
        long matrix = IntStream.range(0, rows.length)
                .mapToLong(b -> bytes(b, shell))
                .max()
                .orElse(0);
        long levels = Block.WHOLE.levelsUpTo(shell + 1, model.jz());
        long wavefunctions = 6 * levels * IntStream.of(rows).sum() * Double.BYTES;
        Memory.require(matrix + wavefunctions, "the grid of " + method.n1() + "x" + method.n2() + " points");
    }

    private long bytes(int block, int shell) {
        return LowestEigenpairs.bytesNeeded(rows[block], blocks.get(block).levelsUpTo(shell, model.jz()));
    }
}
