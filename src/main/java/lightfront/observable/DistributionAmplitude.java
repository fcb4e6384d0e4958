package lightfront.observable;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;

/**
 * The distribution amplitude of a state that has a decay constant. Its integral over x is 1.
 *
 * <pre>
 * φ(x) ∝ ∫ k dk (ψ_ud ∓ ψ_du)
 * </pre>
 */
public final class DistributionAmplitude {
    private DistributionAmplitude() {}

    /**
     * φ at each given x, which is zero where the cutoff leaves no k.
     *
     * @throws BadInputException if the state has no {@link Observable#DECAY_CONSTANT}
     */
    public static List<Estimate> of(State state, double... fractions) {
        requireFor(state.term(), state.jz());
        List<double[]> all = Stream.concat(
                        Stream.of(state.wavefunction()),
                        state.wavefunction().rougher().stream().map(Approximation::wavefunction))
                .parallel()
                .map(psi -> values(state.term(), psi, fractions))
                .toList();
        return IntStream.range(0, fractions.length)
                .mapToObj(i -> Estimate.of(
                        state, all.get(0)[i], all.stream().skip(1).mapToDouble(other -> other[i] - all.get(0)[i])))
                .toList();
    }

    /** Refuses a state that has no amplitude. */
    public static void requireFor(Term term, int jz) {
        requireFor(term, jz, term.toString());
    }

    /**
     * The same, for a system that writes its terms another way.
     *
     * @hidden
     */
    public static void requireFor(Term term, int jz, String written) {
        if (!Observable.couplesToCurrent(term, jz)) {
            throw new BadInputException(
                    "state",
                    written + " has no distribution amplitude here; ^1S_0, ^3S_1 and ^3D_1 have one at J_z = 0");
        }
    }

    private static double[] values(Term term, Wavefunction psi, double[] fractions) {
        double whole = Observable.atOrigin(term, psi);
        int sign = LeptonPair.pairSign(term);
        return psi.integrateOverK(
                components -> (components[Helicity.UD.index()] + sign * components[Helicity.DU.index()]) / whole,
                fractions);
    }
}
