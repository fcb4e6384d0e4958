package lightfront.solver.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lightfront.model.Model;
import lightfront.solver.Defect;
import lightfront.solver.Method;

/**
 * Remembers the square brackets on the diagonal of {@link GridHamiltonian}, which are more than half of a grid's work.
 * They do not depend on annihilation, so runs that differ only in it, or in the number of states, share them. For one
 * thread at a time.
 */
public final class DiagonalCache {
    private record Key(Model withoutAnnihilation, Method.Grid grid) {}

    private final Map<Key, double[][]> known = new HashMap<>();

    /** By point and helicity. The caller must not change them. */
    double[][] brackets(Model model, Method.Grid method, Supplier<double[][]> computation) {
        boolean swapped = Defect.swapsDiagonal(model, method.defects());
        Key key = new Key(
                model.withAnnihilation(false),
                method.withDefects(swapped ? Set.of(Defect.SWAPPED_DIAGONAL) : Set.of()));
        return known.computeIfAbsent(key, missing -> computation.get());
    }
}
