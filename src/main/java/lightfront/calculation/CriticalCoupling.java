package lightfront.calculation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lightfront.model.Model;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Roots;
import lightfront.solver.Block;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/**
 * The coupling α_c at which the lowest M² of a sector passes through zero.
 *
 * @param error from the root-finding and, with the spectral method, the solver; a grid's own error is not in it
 * @param term the state that becomes massless
 */
public record CriticalCoupling(double alpha, double error, Term term) {
    private static final double ACCURACY = 1e-7;
    private static final double FIRST_TRY = 0.25;
    private static final double CLOSED_FORM = 1e-12;
    private static final double STRONGEST = 10;

    /** The coupling in the model plays no part. */
    public static CriticalCoupling find(Model sector, Method method) {
        if (Double.isInfinite(sector.cutoff())) {
            return atInfiniteCutoff(sector);
        }
        Search search = new Search(sector, method, new HashMap<>());
        double low = FIRST_TRY;
        while (search.massSquared(low) <= 0) {
            low /= 2;
        }
        double high = 2 * low;
        while (search.massSquared(high) > 0) {
            if (high >= STRONGEST) {
                throw new NumericalFailureException("M^2 stays positive up to alpha = 10 at this cutoff");
            }
            low = high;
            high = Math.min(2 * high, STRONGEST);
        }
        double alpha = Roots.between(search::massSquared, low, high, ACCURACY);
        State state = search.lowest(alpha)
                .orElseThrow(() -> new NumericalFailureException("no state is bound at alpha = " + alpha));
        // M² is concave in α, so the chord from below is less steep than the curve at the root.
        double slope = search.massSquared(low) / Math.max(alpha - low, ACCURACY);
        double miss = Math.abs(state.massSquared()) + state.massSquaredError().orElse(0);
        return new CriticalCoupling(alpha, ACCURACY + miss / slope, state.term());
    }

    /** The coupling past which the lowest state of the sector has no limit. It is the same for every method. */
    private static CriticalCoupling atInfiniteCutoff(Model sector) {
        Term lowest =
                Term.upToShell(Term.shellHolding(1, sector.jz()), sector.jz()).get(0);
        Ultraviolet ultraviolet = new Ultraviolet(sector);
        ultraviolet
                .obstacleAtAnyCoupling(new Block(lowest.chargeParity(), sector.jz() == 0 ? lowest.tParity() : 0))
                .ifPresent(reason -> {
                    throw new NumericalFailureException(
                            lowest + " has no limit at infinite cutoff at any coupling: " + reason);
                });
        return new CriticalCoupling(ultraviolet.criticalCoupling(), CLOSED_FORM, lowest);
    }

    private record Search(Model sector, Method method, Map<Double, Spectrum> known) {
        Optional<State> lowest(double alpha) {
            return known
                    .computeIfAbsent(
                            alpha,
                            first -> Calculation.upToShell(sector.withAlpha(alpha), method, 1)
                                    .solveWithoutEstimate())
                    .states()
                    .stream()
                    .findFirst();
        }

        double massSquared(double alpha) {
            // With a massive photon, a weak coupling binds nothing, and the lowest M² is the threshold.
            return lowest(alpha).map(State::massSquared).orElse(4.0);
        }
    }
}
