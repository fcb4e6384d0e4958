package lightfront.solver.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.solver.Block;
import lightfront.solver.BlockBasis;
import lightfront.solver.BlockMerge;
import lightfront.solver.Memory;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.Naming;
import lightfront.spectrum.State;
import lightfront.spectrum.Wavefunction;

/** The spectral method at one resolution, with each level's error measured against three coarser ones. */
final class SpectralRun {
    private static final double SAFETY = 2;

    /** Unlike a level, an observable does not converge from one side, and two runs may agree on it by chance. */
    static final double WAVEFUNCTION_SAFETY = 4;

    /** Relative to the kinetic and potential energies that add up to an eigenvalue. */
    private static final double ROUNDING = 64 * Math.ulp(1.0);

    /** Levels beyond those wanted that an iteration carries along. */
    private static final int GUARDS = 2;

    private final SpectralBasis basis;
    private final Resolution resolution;
    private final int states;
    private final List<RitzValue> levels = new ArrayList<>();

    /**
     * A level of one block.
     *
     * @param coarser the same level with each {@link Resolution.Part} coarsened; empty unless the level is wanted
     */
    record RitzValue(int block, Eigenpair pair, List<Eigenpair> coarser, double rounding) {
        /** The share of the error in M² that one part of the resolution has. */
        double error(Resolution.Part part) {
            return SAFETY * Math.abs(pair.value() - coarser.get(part.index()).value());
        }

        double error() {
            return rounding
                    + Resolution.Part.ALL.stream().mapToDouble(this::error).sum();
        }
    }

    /** @param shell the highest that is expected among the states */
    SpectralRun(Model model, int shell, int states, Resolution resolution) {
        this.basis = SpectralBasis.of(model, resolution);
        this.resolution = resolution;
        this.states = states;
        List<SpectralBlock> blocks = blocks(resolution.density());
        List<List<Eigenpair>> best = solveCompletely(blocks, shell);
        // Levels are paired by rank within their block, where a smaller basis can only raise each of them.
        double ceiling = BlockMerge.ceiling(best, states);
        boolean finite = model.photon().mass() > 0;
        List<Integer> counts = best.stream()
                .map(block -> (int) block.stream()
                        .filter(pair -> pair.value() <= ceiling && !(finite && pair.value() >= 0))
                        .count())
                .toList();
        Resolution less = resolution.coarser(model);
        List<List<List<Eigenpair>>> coarser = List.of(
                solveNear(best, counts, blocks, less.radial(), resolution.angular()),
                solveNear(best, counts, blocks, resolution.radial(), less.angular()),
                solveNear(best, counts, blocks(less.density()), resolution.radial(), resolution.angular()));
        for (int b = 0; b < blocks.size(); b++) {
            for (int k = 0; k < best.get(b).size(); k++) {
                Eigenpair pair = best.get(b).get(k);
                List<Eigenpair> others = new ArrayList<>();
                for (int part = 0; k < counts.get(b) && part < coarser.size(); part++) {
                    List<Eigenpair> block = coarser.get(part).get(b);
                    others.add(k < block.size() ? block.get(k) : new Eigenpair(0, new double[pair.vector().length]));
                }
                double energies = 2 * blocks.get(b).kinetic(pair.vector()) + Math.abs(pair.value());
                levels.add(new RitzValue(b, pair, others, ROUNDING * energies));
            }
        }
        levels.sort(Comparator.comparingDouble(level -> level.pair().value()));
    }

    /** The least memory that a run needs. */
    static long bytesNeeded(Model model, Resolution resolution, int states) {
        return bytesNeeded(model, resolution, states, 1);
    }

    /** Two potential matrices for every block, and a copy of each that the eigensolver works on at once. */
    private static long bytesNeeded(Model model, Resolution resolution, int states, int copies) {
        long rows = resolution.rows(model);
        long blocks = Block.of(model.jz()).size();
        long matrices = blocks * rows * (2 * rows + PotentialMatrix.BATCH * rows / resolution.radial());
        long wavefunctions = 12L * (2L * states + 16) * (resolution.radial() + 16) * (resolution.angular() + 28);
        return (matrices + copies * rows * rows + wavefunctions) * Double.BYTES;
    }

    private List<SpectralBlock> blocks(double density) {
        List<double[][]> potentials = new PotentialMatrix(basis, density).assemble();
        return IntStream.range(0, potentials.size())
                .mapToObj(b -> new SpectralBlock(
                        basis.radial(), basis.angular().blocks().get(b), potentials.get(b)))
                .toList();
    }

    /** Each block as far as the lowest states of the sector reach into it. */
    private List<List<Eigenpair>> solveCompletely(List<SpectralBlock> blocks, int shell) {
        int jz = basis.model().jz();
        int[] rows = new int[blocks.size()];
        Arrays.fill(rows, resolution.rows(basis.model()));
        for (int reach = shell; ; reach += 2) {
            int last = reach;
            // The orbital waves of these shells give every level nearly, at a fraction of the cost.
            int few = 2 * ((reach - Math.max(1, Math.abs(jz)) + 5) / 2);
            List<List<Eigenpair>> pairs = eachBlock(b -> {
                int count = Block.of(jz).get(b).levelsUpTo(last, jz);
                SpectralBlock block = blocks.get(b);
                return 3 * few > 2 * resolution.angular()
                        ? block.lowest(count, resolution.radial(), resolution.angular())
                        : block.lowest(
                                count,
                                resolution.radial(),
                                resolution.angular(),
                                block.lowest(count + GUARDS, resolution.radial(), few));
            });
            if (BlockMerge.complete(pairs, rows, states)) {
                return pairs;
            }
        }
    }

    private List<List<Eigenpair>> solveNear(
            List<List<Eigenpair>> best, List<Integer> counts, List<SpectralBlock> blocks, int radial, int angular) {
        return eachBlock(b -> blocks.get(b).lowest(counts.get(b), radial, angular, best.get(b)));
    }

    private List<List<Eigenpair>> eachBlock(IntFunction<List<Eigenpair>> solve) {
        int blocks = basis.angular().blocks().size();
        IntStream indices = IntStream.range(0, blocks);
        return (Memory.fits(bytesNeeded(basis.model(), resolution, states, blocks)) ? indices.parallel() : indices)
                .mapToObj(solve)
                .toList();
    }

    /** The levels asked for, ascending. With a massive photon, only the bound ones among them. */
    List<RitzValue> wanted() {
        return levels.stream()
                .limit(states)
                .filter(level -> !level.coarser().isEmpty())
                .toList();
    }

    /** The least kinetic energy 4μ² that the basis can describe. */
    double softestMode() {
        return basis.radial().kineticModes(resolution.radial()).get(0).value();
    }

    List<State> boundStates() {
        Function<double[], Wavefunction> sampler = basis.sampler();
        List<Naming.Eigenstate> bound = levels.parallelStream()
                .filter(level -> level.pair().value() < 0)
                .map(level -> eigenstate(level, basis.angular().blocks().get(level.block()), sampler))
                .toList();
        return BlockMerge.nameBound(bound, basis.angular().degree()).stream()
                .limit(states)
                .toList();
    }

    private static Naming.Eigenstate eigenstate(
            RitzValue level, BlockBasis block, Function<double[], Wavefunction> sampler) {
        Wavefunction psi = sampler.apply(block.expand(level.pair().vector()));
        return new Naming.Eigenstate(
                level.pair().value(),
                level.coarser().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(level.error()),
                psi.comparedWith(
                        WAVEFUNCTION_SAFETY,
                        () -> level.coarser().stream()
                                .map(pair ->
                                        new Approximation(pair.value(), sampler.apply(block.expand(pair.vector()))))
                                .toList()));
    }
}
