package lightfront.measure;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import lightfront.solver.Block;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.Term;

/** How the sectors of J_z compare. */
final class RotationMeasures {
    private RotationMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.of(
                "mirror-gap", p -> mirrorGap(p, p.whole(0)),
                "splitting", p -> splitting(p, p.term(0)),
                "splitting-ratio", p -> Math.abs(splitting(p, p.term(0)) / splitting(p, p.term(1))),
                "annihilation-splitting-ratio",
                        p -> Math.abs(splitting(p.annihilating(true), p.term(0))
                                / splitting(p.annihilating(false), p.term(0))),
                "cutoff-splitting-ratio",
                        p -> Math.abs(splitting(p.atCutoff(p.number(2)), p.term(0))
                                / splitting(p.atCutoff(p.number(1)), p.term(0))),
                "splittings-above-estimates", p -> splittingsAboveEstimates(p, p.whole(0)),
                "block-saving", RotationMeasures::blockSaving);
    }

    /** The largest difference in B between the sectors J_z and −J_z. */
    private static double mirrorGap(Probe probe, int shell) {
        Probe mirrored = probe.atJz(-probe.model().jz());
        mirrored.upToShell(shell);
        return probe.upToShell(shell).stream()
                .mapToDouble(state -> Math.abs(probe.binding(state.term()) - mirrored.binding(state.term())))
                .max()
                .orElse(Double.NaN);
    }

    /** ΔM² = M²(J_z = 0) − M²(J_z = 1). */
    private static double splitting(Probe probe, Term term) {
        return probe.atJz(0).massSquared(term) - probe.atJz(1).massSquared(term);
    }

    /** The states whose two sectors lie further apart than their two error estimates together. */
    private static double splittingsAboveEstimates(Probe probe, int shell) {
        Probe zero = probe.atJz(0);
        Probe one = probe.atJz(1);
        return one.upToShell(shell).stream()
                .filter(state -> Math.abs(zero.binding(state.term()) - one.binding(state.term()))
                        > ConvergenceMeasures.estimate(zero, state.term())
                                + ConvergenceMeasures.estimate(one, state.term()))
                .count();
    }

    /** The work of diagonalising the whole matrix over that of its blocks, each taken as the cube of the size. */
    private static double blockSaving(Probe probe) {
        ToDoubleFunction<Block> work =
                block -> StrictMath.pow(GridHamiltonian.rows(probe.model(), probe.grid(), block), 3);
        return work.applyAsDouble(Block.WHOLE)
                / Block.of(probe.model().jz()).stream().mapToDouble(work).sum();
    }
}
