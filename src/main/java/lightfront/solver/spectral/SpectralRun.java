package lightfront.solver.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.solver.Block;
import lightfront.solver.BlockMerge;
import lightfront.solver.Memory;
import lightfront.spectrum.Naming;
import lightfront.spectrum.State;
import lightfront.spectrum.Wavefunction;

/** The spectral method at one resolution, with each level's error measured against three coarser ones. */
final class SpectralRun {
    private static final double SAFETY = 2;
    /** Relative to the kinetic and potential energies that add up to an eigenvalue. */
    private static final double ROUNDING = 64 * Math.ulp(1.0);

    private final SpectralBasis basis;
    private final Resolution resolution;
    private final int states;
    private final List<RitzValue> levels = new ArrayList<>();

    /** A level with the change of M² when each part of the resolution is coarsened, times the safety factor. */
    record RitzValue(int block, Eigenpair pair, double radial, double angular, double quadrature, double rounding) {
        double error() {
            return radial + angular + quadrature + rounding;
        }
    }

    SpectralRun(Model model, int shell, int states, Resolution resolution) {
        this.basis = SpectralBasis.of(model, shell, resolution.radial(), resolution.angular());
        this.resolution = resolution;
        this.states = states;
        Resolution coarser = resolution.coarser(model);
        List<SpectralBlock> blocks = blocks(resolution.density());
        int[] rows = IntStream.range(0, blocks.size())
                .map(b -> resolution.rows(model))
                .toArray();
        List<List<Eigenpair>> best;
        int reach = shell;
        do {
            int last = reach;
            best = solve(
                    blocks,
                    Block.of(model.jz()).stream()
                            .map(b -> b.levelsUpTo(last, model.jz()))
                            .toList(),
                    resolution);
            reach += 2;
        } while (!BlockMerge.complete(best, rows, states));

        List<Integer> counts = best.stream().map(List::size).toList();
        List<List<Eigenpair>> radial = solve(blocks, counts, new Resolution(coarser.radial(), resolution.angular(), 0));
        List<List<Eigenpair>> angular =
                solve(blocks, counts, new Resolution(resolution.radial(), coarser.angular(), 0));
        List<List<Eigenpair>> quadrature = solve(blocks(coarser.density()), counts, resolution);
        for (int b = 0; b < blocks.size(); b++) {
            for (int k = 0; k < counts.get(b); k++) {
                Eigenpair pair = best.get(b).get(k);
                levels.add(new RitzValue(
                        b,
                        pair,
                        change(pair, radial.get(b), k),
                        change(pair, angular.get(b), k),
                        change(pair, quadrature.get(b), k),
                        ROUNDING * (2 * blocks.get(b).kinetic(pair.vector()) + Math.abs(pair.value()))));
            }
        }
        levels.sort(Comparator.comparingDouble(level -> level.pair().value()));
    }

    /** Two potential matrices for every block, and the copies that the eigensolver makes of those it works on. */
    static long bytesNeeded(Model model, Resolution resolution, int states) {
        long rows = resolution.rows(model);
        long blocks = Block.of(model.jz()).size();
        long matrices = blocks * rows * (2 * rows + PotentialMatrix.BATCH * rows / resolution.radial());
        long copies = 2 * rows * rows * (sideBySide(model, resolution) ? blocks : 1);
        long wavefunctions = 12L * (2L * states + 16) * (resolution.radial() + 16) * (resolution.angular() + 28);
        return (matrices + copies + wavefunctions) * Double.BYTES;
    }

    private static boolean sideBySide(Model model, Resolution resolution) {
        long rows = resolution.rows(model);
        return Memory.fits(5L * Block.of(model.jz()).size() * rows * rows * Double.BYTES);
    }

    private List<SpectralBlock> blocks(double density) {
        List<double[][]> potentials = new PotentialMatrix(basis, density).assemble();
        return IntStream.range(0, potentials.size())
                .mapToObj(b -> new SpectralBlock(basis.radial(), basis.blocks().get(b), potentials.get(b)))
                .toList();
    }

    private List<List<Eigenpair>> solve(List<SpectralBlock> blocks, List<Integer> counts, Resolution part) {
        Stream<Integer> indices = IntStream.range(0, blocks.size()).boxed();
        return (sideBySide(basis.model(), resolution) ? indices.parallel() : indices)
                .map(b -> blocks.get(b).lowest(counts.get(b), part.radial(), part.angular()))
                .toList();
    }

    /** Levels are paired by rank within their block, where a smaller basis can only raise each of them. */
    private static double change(Eigenpair pair, List<Eigenpair> coarser, int rank) {
        double other = rank < coarser.size() ? coarser.get(rank).value() : 0;
        return SAFETY * Math.abs(pair.value() - other);
    }

    /** The levels asked for, ascending. */
    List<RitzValue> wanted() {
        return levels.subList(0, Math.min(states, levels.size()));
    }

    List<State> boundStates() {
        List<Wavefunction> wavefunctions = basis.wavefunctions(levels.stream()
                .map(level ->
                        basis.blocks().get(level.block()).expand(level.pair().vector()))
                .toList());
        List<Naming.Eigenstate> named = IntStream.range(0, levels.size())
                .mapToObj(i -> new Naming.Eigenstate(
                        levels.get(i).pair().value(),
                        OptionalDouble.of(levels.get(i).error()),
                        wavefunctions.get(i)))
                .toList();
        return BlockMerge.nameBound(named, basis.angular().degree()).stream()
                .limit(states)
                .toList();
    }
}
