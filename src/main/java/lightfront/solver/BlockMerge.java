package lightfront.solver;

import java.util.Comparator;
import java.util.List;
import lightfront.numerics.Eigenpair;
import lightfront.spectrum.Naming;
import lightfront.spectrum.State;

/** Merges the levels of the symmetry blocks into the lowest named states of a sector. */
public final class BlockMerge {
    /** How many levels each block computes beyond the last state asked for, so that mixtures are seen whole. */
    public static final int SPARE = 2;

    private BlockMerge() {}

    /** The eigenvalue of the last state asked for. */
    public static double ceiling(List<List<Eigenpair>> blocks, int states) {
        return blocks.stream()
                .flatMap(List::stream)
                .mapToDouble(Eigenpair::value)
                .sorted()
                .limit(states)
                .max()
                .orElse(0);
    }

    /** Whether every block was computed far enough. At low cutoffs the shells are no guide to that. */
    public static boolean complete(List<List<Eigenpair>> blocks, int[] rows, int states) {
        double ceiling = Math.min(ceiling(blocks, states), 0);
        for (int b = 0; b < rows.length; b++) {
            List<Eigenpair> block = blocks.get(b);
            if (block.size() < rows[b] && block.get(block.size() - SPARE).value() <= ceiling) {
                return false;
            }
        }
        return true;
    }

    /** Levels at or above M² = 4 belong to the continuum and are dropped. */
    public static List<State> nameBound(List<Naming.Eigenstate> levels, int lastOrbital) {
        List<Naming.Eigenstate> bound = levels.stream()
                .filter(level -> level.eigenvalue() < 0)
                .sorted(Comparator.comparingDouble(Naming.Eigenstate::eigenvalue))
                .toList();
        return bound.isEmpty() ? List.of() : Naming.name(bound, lastOrbital);
    }
}
