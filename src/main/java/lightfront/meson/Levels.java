package lightfront.meson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Hamiltonian;
import lightfront.meson.oscillator.Moments;
import lightfront.meson.oscillator.Sector;
import lightfront.meson.oscillator.SymmetryBlock;
import lightfront.numerics.Davidson;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.LowestEigenpairs;
import lightfront.numerics.Vectors;

/**
 * The lowest eigenpairs of a meson's Hamiltonian, ascending, before they have names.
 *
 * <p>The error of a pair (λ, v) is the length of (H − λ)v, where H has coarser integrals. An eigenvalue of that H lies
 * within this distance, and its vector within this distance over the gap to the next. Unlike the difference of two
 * eigenvalues, a length hardly vanishes by chance. In a tiny block it still might, so the error at which the coarser
 * integrals aim is added.
 */
record Levels(Meson meson, List<Level> levels) {
    /** Sums keep about so much of the largest entry of the matrix. */
    private static final double ROUNDING = 2e-14;

    private static final int SPARE = 2;

    /**
     * One eigenpair, with M² counted from {@link Sector#ground}.
     *
     * @param gap the distance to the nearest other eigenvalue of the block
     */
    record Level(SymmetryBlock block, Eigenpair pair, double gap, OptionalDouble error) {}

    /** Each block is first asked for its share of the states and a few more, which is nearly always enough. */
    static Levels of(Meson meson, int states, Moments moments) {
        Hamiltonian hamiltonian = new Hamiltonian(meson.sector(), moments);
        List<SymmetryBlock> blocks = SymmetryBlock.of(meson.sector());
        int count = Math.min(states + 1, 5 * states / (4 * blocks.size()) + SPARE);
        while (true) {
            List<List<Level>> byBlock = solve(meson, hamiltonian, blocks, count, moments.accuracy());
            List<Level> lowest = byBlock.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingDouble(level -> level.pair().value()))
                    .limit(states)
                    .toList();
            if (byBlock.stream().allMatch(found -> reachesPast(found, lowest))) {
                return new Levels(meson, lowest);
            }
            count = states + 1;
        }
    }

    private static List<List<Level>> solve(
            Meson meson, Hamiltonian hamiltonian, List<SymmetryBlock> blocks, int count, Accuracy accuracy) {
        List<double[][]> matrices = hamiltonian.matrices(blocks);
        double largest = largest(meson.sector());
        double residual = Math.max(meson.kappa() * meson.kappa() * accuracy.error(), ROUNDING * largest);
        Davidson.Accuracy goal = (rank, value) -> residual / Math.sqrt(Math.abs(value) * (largest + Math.abs(value)));
        return IntStream.range(0, blocks.size())
                .parallel()
                .mapToObj(b -> inBlock(blocks.get(b), LowestEigenpairs.of(matrices.get(b), count, goal)))
                .toList();
    }

    /** Whether a block can hold no other of the lowest levels, and each of those has its gap. */
    private static boolean reachesPast(List<Level> found, List<Level> lowest) {
        Level last = found.get(found.size() - 1);
        return found.size() == last.block().size() || !lowest.contains(last);
    }

    static long bytesNeeded(Meson meson, int states) {
        long bytes = Moments.bytesNeeded(meson.sector());
        for (SymmetryBlock block : SymmetryBlock.of(meson.sector())) {
            bytes += LowestEigenpairs.bytesNeeded(block.size(), Math.min(block.size(), states + 1));
        }
        return bytes;
    }

    private static double largest(Sector sector) {
        return sector.excitation(0, sector.nMax(), sector.lMax());
    }

    private static List<Level> inBlock(SymmetryBlock block, List<Eigenpair> pairs) {
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            double value = pairs.get(i).value();
            double below = i > 0 ? value - pairs.get(i - 1).value() : Double.POSITIVE_INFINITY;
            double above = i + 1 < pairs.size() ? pairs.get(i + 1).value() - value : Double.POSITIVE_INFINITY;
            levels.add(new Level(block, pairs.get(i), Math.min(below, above), OptionalDouble.empty()));
        }
        return levels;
    }

    /** With errors, from coarser integrals. */
    Levels comparedWith(Moments coarser) {
        List<SymmetryBlock> blocks =
                levels.stream().map(Level::block).distinct().toList();
        List<double[][]> matrices = new Hamiltonian(meson.sector(), coarser).matrices(blocks);
        List<Level> compared = levels.parallelStream()
                .map(level -> {
                    double error = error(level, matrices.get(blocks.indexOf(level.block())), coarser.accuracy());
                    return new Level(level.block(), level.pair(), level.gap(), OptionalDouble.of(error));
                })
                .toList();
        return new Levels(meson, compared);
    }

    private double error(Level level, double[][] matrix, Accuracy accuracy) {
        double value = level.pair().value();
        double[] vector = level.pair().vector();
        double[] residual = Vectors.combine(vector, matrix);
        Vectors.addScaled(residual, -value, vector);
        // (H₀ − λ)v, which is as long as the exchange makes v.
        double[] exchange = level.block().excitations();
        Vectors.multiply(exchange, exchange, vector);
        Vectors.addScaled(exchange, -value, vector);
        return Vectors.norm(residual)
                + accuracy.error() * Vectors.norm(exchange)
                + ROUNDING * (largest(meson.sector()) + meson.sector().ground() + Math.abs(value));
    }

    List<MesonState> named() {
        return new MesonNaming(meson).name(levels);
    }
}
