package lightfront.meson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Hamiltonian;
import lightfront.meson.oscillator.Sector;
import lightfront.meson.oscillator.SymmetryBlock;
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

    /**
     * One eigenpair, with M² counted from {@link Sector#ground}.
     *
     * @param gap the distance to the nearest other eigenvalue of the block
     */
    record Level(SymmetryBlock block, Eigenpair pair, double gap, OptionalDouble error) {}

    static Levels of(Meson meson, int states, Accuracy accuracy) {
        Hamiltonian hamiltonian = meson.hamiltonian(accuracy);
        double largest = largest(meson.sector());
        double residual = Math.max(meson.kappa() * meson.kappa() * accuracy.error(), ROUNDING * largest);
        List<Level> levels = new ArrayList<>();
        SymmetryBlock.of(meson.sector()).parallelStream()
                .map(block -> inBlock(
                        block,
                        LowestEigenpairs.of(
                                hamiltonian.matrix(block),
                                states + 1,
                                (rank, value) -> residual / Math.sqrt(Math.abs(value) * (largest + Math.abs(value))))))
                .forEachOrdered(levels::addAll);
        levels.sort(Comparator.comparingDouble(level -> level.pair().value()));
        return new Levels(meson, List.copyOf(levels.subList(0, Math.min(states, levels.size()))));
    }

    static long bytesNeeded(Meson meson, int states) {
        long bytes = Hamiltonian.bytesNeeded(meson.sector());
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
    Levels comparedWith(Accuracy coarser) {
        Hamiltonian hamiltonian = meson.hamiltonian(coarser);
        Level[] compared = new Level[levels.size()];
        levels.stream().map(Level::block).distinct().toList().parallelStream().forEach(block -> {
            double[][] matrix = hamiltonian.matrix(block);
            for (int i = 0; i < compared.length; i++) {
                Level level = levels.get(i);
                if (level.block().equals(block)) {
                    double error = error(level, matrix, coarser);
                    compared[i] = new Level(block, level.pair(), level.gap(), OptionalDouble.of(error));
                }
            }
        });
        return new Levels(meson, List.of(compared));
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
