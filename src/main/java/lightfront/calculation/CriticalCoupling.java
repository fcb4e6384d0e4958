package lightfront.calculation;

import lightfront.model.Model;
import lightfront.numerics.NumericalFailureException;
import lightfront.numerics.Roots;
import lightfront.solver.Method;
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
    private static final double STRONGEST = 10;

    /** The coupling in the model plays no part. */
    public static CriticalCoupling find(Model sector, Method method, SpectrumCache spectra) {
        Search search = new Search(sector, method, spectra);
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
        State state = search.lowest(alpha);
        // M² is concave in α, so the chord from below is less steep than the curve at the root.
        double slope = search.massSquared(low) / Math.max(alpha - low, ACCURACY);
        double miss = Math.abs(state.massSquared()) + state.massSquaredError().orElse(0);
        return new CriticalCoupling(alpha, ACCURACY + miss / slope, state.term());
    }

    private record Search(Model sector, Method method, SpectrumCache spectra) {
        State lowest(double alpha) {
            return spectra.upToShell(sector.withAlpha(alpha), method, 1).states().stream()
                    .findFirst()
                    .orElseThrow(() -> new NumericalFailureException("no state is bound at alpha = " + alpha));
        }

        double massSquared(double alpha) {
            return lowest(alpha).massSquared();
        }
    }
}
