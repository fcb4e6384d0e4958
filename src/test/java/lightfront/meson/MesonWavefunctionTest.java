package lightfront.meson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import lightfront.Mesons;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;

/** The closed forms against plain integrals of ψ. */
class MesonWavefunctionTest {
    private static final Meson MESON = new Meson(2, 1.2, 1.1, Gluon.running(0.6, 4), new OscillatorBasis(6, 4), 0);
    private static final MesonSpectrum SPECTRUM = Mesons.spectrumWithObservables(MESON, 8);
    private static final Quadrature X = Quadrature.gauss(40);
    private static final Quadrature RHO = Quadrature.gauss(32).between(0, 9);

    /** ∫ k dk at one x. */
    private static double overK(double x, DoubleBinaryOperator function) {
        double root = Math.sqrt(x * (1 - x));
        return RHO.integrate(rho -> root * root * rho * function.applyAsDouble(x, root * rho));
    }

    private static double overAll(DoubleBinaryOperator function) {
        return X.integrate(x -> overK(x, function));
    }

    private static double density(MesonWavefunction psi, double x, double k) {
        return Vectors.dot(psi.at(x, k), psi.at(x, k));
    }

    @Test
    void meansAndTheDistribution() {
        MesonWavefunction psi = SPECTRUM.state("13P1").wavefunction();
        assertThat(overAll((x, k) -> density(psi, x, k))).isCloseTo(1, within(1e-9));
        assertThat(psi.meanX()).isCloseTo(overAll((x, k) -> x * density(psi, x, k)), within(1e-9));
        assertThat(psi.meanKPerpSquared()).isCloseTo(overAll((x, k) -> k * k * density(psi, x, k)), within(1e-9));
        assertThat(psi.distribution(0, 0.6, 1))
                .containsExactly(new double[] {0, overK(0.6, (x, k) -> density(psi, x, k)), 0}, within(1e-9));
        for (Helicity h : Helicity.ALL) {
            assertThat(psi.probability(h))
                    .isCloseTo(overAll((x, k) -> Math.pow(psi.at(x, k)[h.index()], 2)), within(1e-9));
        }
    }

    @Test
    void theAmplitudeIsTheIntegrandOfTheDecayConstant() {
        MesonState state = SPECTRUM.state("23S1");
        MesonWavefunction psi = state.wavefunction();
        DoubleBinaryOperator triplet = (x, k) -> psi.at(x, k)[1] + psi.at(x, k)[2];
        double whole = overAll(triplet);
        assertThat(state.decayConstant().orElseThrow().value())
                .isCloseTo(Math.sqrt(1.5) * Math.abs(whole) / Math.PI, within(1e-8));
        assertThat(state.decayConstant().orElseThrow().error().orElseThrow()).isLessThan(1e-6);
        assertThat(psi.amplitude(0.45).get(0).value()).isCloseTo(overK(0.45, triplet) / whole, within(1e-7));
        assertThat(SPECTRUM.state("13P0").decayConstant()).isEmpty();
        assertThatThrownBy(() -> SPECTRUM.state("13P0").wavefunction().amplitude(0.5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("1^3P_0 has no distribution amplitude");
    }

    @Test
    void theFormFactorIsTheOverlapWithAShiftedCopy() {
        MesonWavefunction psi =
                Mesons.spectrum(MESON.withJz(2), 1).states().get(0).wavefunction();
        double q = 1.3;
        int azimuths = 12;
        double plain = overAll((x, k) -> {
            double[] here = psi.at(x, k);
            double sum = 0;
            for (int i = 0; i < azimuths; i++) {
                double phi = Math.PI * (i + 0.5) / azimuths;
                double along = k * Math.cos(phi) + (1 - x) * q;
                double across = k * Math.sin(phi);
                double[] there = psi.at(x, Math.hypot(along, across));
                for (Helicity h : Helicity.ALL) {
                    sum += here[h.index()]
                            * there[h.index()]
                            * Math.cos(h.orbital(2) * (phi - Math.atan2(across, along)));
                }
            }
            return sum / azimuths;
        });
        assertThat(psi.formFactor(q * q).value()).isCloseTo(plain, within(1e-8));
        assertThat(psi.formFactor(0).value()).isCloseTo(1, within(1e-13));
        assertThat(psi.formFactor(1e300).value()).isCloseTo(0, within(1e-13));
        assertThatThrownBy(() -> psi.formFactor(List.of(-1.0))).isInstanceOf(BadInputException.class);
    }

    /** Rebuilds ψ from the coefficients with the textbook polynomials, as a reader of the manual would. */
    @Test
    void theCoefficientsHaveTheDocumentedConventions() {
        MesonWavefunction psi = Mesons.spectrum(MESON.withBasis(new OscillatorBasis(4, 1)), 1)
                .states()
                .get(0)
                .wavefunction();
        double x = 0.55;
        double y = 0.45;
        double k = 0.4;
        double a = 2 * 1.2 * 3.2 / 1.21;
        double b = 2 * 2 * 3.2 / 1.21;
        double u = k * k / (x * y * 1.21);
        double ground = Math.pow(x, b / 2) * Math.pow(y, a / 2) * Math.exp(-Beta.logBeta(a + 1, b + 1) / 2);
        double[] chi = {ground, ground * ((a + 1) * x - (b + 1) * y) * Math.sqrt((a + b + 3) / ((a + 1) * (b + 1)))};
        double[] expected = new double[4];
        for (MesonWavefunction.Coefficient c : psi.coefficients()) {
            double laguerre = c.n() == 0 ? 1 : (1 + c.m() - u) / Math.sqrt(1 + c.m());
            double phi = Math.sqrt(2) * Math.pow(u, c.m() / 2.0) * Math.exp(-u / 2) * laguerre / 1.1;
            expected[c.helicity().index()] += c.value() * phi * chi[c.l()] / Math.sqrt(x * y);
        }
        assertThat(psi.at(x, k)).containsExactly(expected, within(1e-12));
    }

    @Test
    void anSWaveIsPositiveAtTheOrigin() {
        for (String term : List.of("11S0", "13S1", "21S0", "23S1")) {
            assertThat(SPECTRUM.state(term).wavefunction().at(2 / 3.2, 0)[Helicity.UD.index()])
                    .isPositive();
        }
    }
}
