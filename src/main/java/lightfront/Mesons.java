package lightfront;

import java.util.Optional;
import lightfront.meson.Meson;
import lightfront.meson.MesonCalculation;
import lightfront.meson.MesonSpectrum;
import lightfront.meson.XRule;
import lightfront.problem.MesonProblem;

/**
 * Quark–antiquark states from the same exchange kernel, with confinement, in an oscillator basis. Units are GeV.
 *
 * <pre>{@code
 * MesonSpectrum charmonium = Mesons.spectrum(Quarkonium.CHARMONIUM.meson(), 8);
 * System.out.println(charmonium.state("1^3P_1").mass().orElseThrow());
 *
 * Meson bc = new Meson(4.894, 1.57, 1.2, Gluon.running(0.6, 4), new OscillatorBasis(8, 8), 0);
 * MesonState lowest = Mesons.spectrumWithObservables(bc, 1).states().get(0);
 * System.out.println(lowest.decayConstant().orElseThrow() + " " + lowest.wavefunction().formFactor(0.5));
 * }</pre>
 *
 * The same arguments give the same bits on any machine and with any number of threads. Arguments that cannot be used
 * raise {@link lightfront.model.BadInputException}.
 */
public final class Mesons {
    private Mesons() {}

    /** The lowest states, with masses good to 1e-6 GeV in the meson's basis. */
    public static MesonSpectrum spectrum(Meson meson, int states) {
        return MesonCalculation.of(meson, states).solve();
    }

    /** The same to another tolerance, in GeV. */
    public static MesonSpectrum spectrum(Meson meson, double tolerance, int states) {
        return new MesonCalculation(meson, XRule.CONVERGED, tolerance, states, false).solve();
    }

    /** The lowest states, refined until their decay constants and form factors are good to 1e-6 too. */
    public static MesonSpectrum spectrumWithObservables(Meson meson, int states) {
        return spectrumWithObservables(meson, XRule.CONVERGED, states);
    }

    /** The lowest states under a rule in x, such as {@code XRule.legendre(64)}, which is then part of the model. */
    public static MesonSpectrum spectrum(Meson meson, XRule rule, int states) {
        return new MesonCalculation(meson, rule, MesonCalculation.DEFAULT_TOLERANCE, states, false).solve();
    }

    /** The same with decay constants and form factors. */
    public static MesonSpectrum spectrumWithObservables(Meson meson, XRule rule, int states) {
        return new MesonCalculation(meson, rule, MesonCalculation.DEFAULT_TOLERANCE, states, true).solve();
    }

    /** Any of its numbers by name, those of whole multiplets too, with masses good to 1e-6 GeV. */
    public static Results results(Meson meson) {
        return results(meson, XRule.CONVERGED);
    }

    /** The same under a rule in x. */
    public static Results results(Meson meson, XRule rule) {
        return new Results(new MesonProblem(meson, rule, MesonCalculation.DEFAULT_TOLERANCE, Optional.empty()));
    }
}
