package lightfront.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The terms that came after the thesis, each against its definition. */
class OptionalTermsTest {
    private static final Model MODEL = Model.of(0.3, 2);
    private static final Momentum P = Momentum.polar(0.4, 0.3);
    private static final Momentum Q = Momentum.polar(0.9, -0.55);

    private static double integral(UnivariateFunction function, double from, double to, int panels) {
        var rules = new GaussIntegratorFactory();
        double width = (to - from) / panels;
        return IntStream.range(0, panels)
                .mapToDouble(i -> rules.legendre(16, from + i * width, from + (i + 1) * width)
                        .integrate(function))
                .sum();
    }

    @Test
    void theSubtractionCancelsWhatTheExchangeLeavesAtLargeMomenta() {
        Momentum far = Momentum.polar(1e8, 0.4);
        double[] exchange = new Exchange().kernel(MODEL).at(far, Q);
        double[] both = Potential.of(MODEL.with(new Subtraction())).total().at(far, Q);
        assertThat(exchange[Kernel.entry(Helicity.UD, Helicity.UD)]).isLessThan(-3);
        assertThat(both).containsExactly(new double[Kernel.SIZE], within(1e-6));
        assertThat(new Subtraction().kernel(MODEL.withJz(1))).isSameAs(Kernel.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,0.9,-0.55",
        "1,0.3,0.9,-0.55",
        "-2,0,0.41,0.31",
        "10,0,0.5,0.2",
        "10,0,0.9,-0.9",
        "-4,0,0.001,0",
        "3,0,2,1"
    })
    void theTwoPhotonTermIsItsAzimuthalIntegral(int jz, double mass, double mu, double cosTheta) {
        Momentum q = Momentum.polar(mu, cosTheta);
        double d = Exchange.transferSquared(P, q) + mass * mass;
        double[] expected = new double[Kernel.SIZE];
        for (Helicity h : Helicity.ALL) {
            double mean = integral(
                            phi -> Math.cos(h.orbital(jz) * phi)
                                    / Math.sqrt(d + 2 * P.k() * q.k() * (1 - Math.cos(phi))),
                            0,
                            Math.PI,
                            200)
                    / Math.PI;
            expected[Kernel.entry(h, h)] = Math.PI * 0.3 / 2 * mean / Math.sqrt(P.x() * q.x() * P.y() * q.y());
        }
        assertThat(new TwoPhoton().kernel(MODEL.withJz(jz).withPhotonMass(mass)).at(P, q))
                .containsExactly(expected, within(2e-12));
    }

    @Test
    void aMassiveOrDressedPhotonChangesTheAzimuthalIntegralsOfTheExchange() {
        double kk = P.k() * Q.k();
        double d = Exchange.transferSquared(P, Q);
        for (Model model : List.of(MODEL.withPhotonMass(0.7), MODEL.withLoops(0.2))) {
            List<Photon.Pole> poles = model.photon().poles(model);
            double[] integrals = IntStream.rangeClosed(1, 3)
                    .mapToDouble(j -> -integral(
                                    phi -> Math.cos(j * phi) * propagator(poles, d + 2 * kk * (1 - Math.cos(phi))),
                                    0,
                                    Math.PI,
                                    8)
                            / Math.PI)
                    .toArray();
            double[] expected = new double[Kernel.SIZE];
            Exchange.addTo(P, Q, integrals[0], integrals[1], integrals[2], expected);
            assertThat(new Exchange().kernel(model.withJz(2)).at(P, Q)).containsExactly(expected, within(1e-12));
        }
        assertThat(new MassivePhoton(0.5).poles(MODEL)).containsExactly(new Photon.Pole(1, 0.25));
    }

    private static double propagator(List<Photon.Pole> poles, double q2) {
        return poles.stream()
                .mapToDouble(pole -> pole.residue() / (q2 + pole.massSquared()))
                .sum();
    }

    /** Π(s) in Feynman's parameter, which shares nothing with the spectral form. */
    private static double polarisation(double mass, double s) {
        UnivariateFunction integrand = t -> {
            double z = Math.exp(-t);
            return z * z * (1 - z) * Math.log1p(-z * (1 - z) * s / (mass * mass));
        };
        return 4 * 0.3 / Math.PI * integral(integrand, Math.log(2), 30, 120);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 0.0048, 0.1, 1, 4, 3477})
    void thePolesOfALoopAddUpToTheRunningCoupling(double mass) {
        List<Photon.Pole> poles = new DressedPhoton(List.of(mass)).poles(MODEL);
        assertThat(poles.get(0)).isEqualTo(new Photon.Pole(1, 0));
        assertThat(poles).hasSizeLessThan((int) (10 + 4 * Math.log(1 + 10 / mass)));
        for (double q2 : new double[] {1e-3, 0.3, 5}) {
            assertThat(q2 * propagator(poles.subList(1, poles.size()), q2))
                    .isCloseTo(polarisation(mass, -q2), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.05, 2, 4.1, 4.2, 3477})
    void belowItsThresholdALoopWeakensAnnihilation(double mass) {
        Model model = MODEL.withLoops(mass);
        assertThat(model.photon().dispersion(0.3, 4)).isCloseTo(polarisation(mass, 4), withinPercentage(1e-9));
        assertThat(model.photon().absorption(0.3, 4)).isZero();
        assertThat(Annihilation.strength(model.withAnnihilationStrength(AnnihilationStrength.DOUBLED)))
                .isCloseTo(2 * (1 + polarisation(mass, 4)), within(1e-12));
    }

    @Test
    void aboveItALoopAbsorbs() {
        // β = 0.8.
        Photon photon = MODEL.withLoops(0.6).photon();
        assertThat(photon.absorption(0.3, 4)).isCloseTo(0.3 / 3 * 0.8 * (1 + 2 * 0.36 / 4), within(1e-15));
        double principal = integral(
                u -> {
                    // The logarithm is singular at z = 0.1, so each side is crowded on it.
                    double left = 0.1 - 0.1 * Math.pow(u, 8);
                    double right = 0.1 + 0.4 * Math.pow(u, 8);
                    return 8
                            * Math.pow(u, 7)
                            * (0.1 * left * (1 - left) * Math.log(0.1 * Math.pow(u, 8) * (0.9 - left) / 0.09)
                                    + 0.4
                                            * right
                                            * (1 - right)
                                            * Math.log(0.4 * Math.pow(u, 8) * (0.9 - right) / 0.09));
                },
                0,
                1,
                20);
        assertThat(photon.dispersion(0.3, 4)).isCloseTo(4 * 0.3 / Math.PI * principal, within(1e-12));
        assertThat(MODEL.withLoops(1).photon().dispersion(0.3, 4)).isCloseTo(-8 * 0.3 / 9 / Math.PI, within(1e-15));
    }

    @Test
    void loopsAdd() {
        Photon first = MODEL.withLoops(0.1).photon();
        Photon second = MODEL.withLoops(0.5).photon();
        Photon both = MODEL.withLoops(0.5, 0.1).photon();
        assertThat(both.dispersion(0.3, 4))
                .isCloseTo(first.dispersion(0.3, 4) + second.dispersion(0.3, 4), within(1e-15));
        assertThat(both.absorption(0.3, 4))
                .isCloseTo(first.absorption(0.3, 4) + second.absorption(0.3, 4), within(1e-15));
        assertThat(propagator(both.poles(MODEL), 1))
                .isCloseTo(propagator(first.poles(MODEL), 1) + propagator(second.poles(MODEL), 1) - 1, within(1e-13));
        assertThat(both.finestScale()).isEqualTo(0.2);
        assertThat(both.mass()).isZero();
    }

    @Test
    void aBareOrMassivePhotonDoesNotDecay() {
        assertThat(MODEL.photon().finestScale()).isInfinite();
        Photon massive = new MassivePhoton(0.5);
        assertThat(new double[] {massive.finestScale(), massive.dispersion(0.3, 4), massive.absorption(0.3, 4)})
                .containsExactly(0.5, 0, 0);
    }
}
