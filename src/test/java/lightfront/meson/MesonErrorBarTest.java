package lightfront.meson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import lightfront.meson.oscillator.Accuracy;
import lightfront.observable.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No error bound may be short against much finer integrals, and the tolerance must be reached. */
class MesonErrorBarTest {
    private static final Accuracy FINER = new Accuracy(42);

    @Test
    void inAFewRandomModels() {
        random(1, 10, 6, false, false);
        random(5, 4, 6, false, true);
    }

    @Test
    @Tag("long")
    void inManyRandomModels() {
        random(2, 400, 12, false, false);
        random(3, 40, 32, false, false);
    }

    @Test
    @Tag("long")
    void inRandomModelsUpToTheLimits() {
        random(4, 300, 10, true, false);
        random(6, 150, 10, true, true);
    }

    @ParameterizedTest
    @Tag("long")
    @CsvSource({
        "0.3,0.3,0.3,0,0",
        "0.3,0.3,2,0,0",
        "0.3,0.3,0.56,0.1,1",
        "5,5,0.3,0,0",
        "5,5,2,0.1,1",
        "5,0.3,0.3,0,1",
        "0.3,5,2,0.001,0"
    })
    void atTheCornersOfThePromisedRange(double mass1, double mass2, double kappa, double gluonMass, int jz) {
        Gluon gluon = Gluon.running(0.6, 4).withMass(gluonMass);
        check(new MesonCalculation(
                new Meson(mass1, mass2, kappa, gluon, OscillatorBasis.of(32), jz), XRule.CONVERGED, 1e-8, 12, true));
    }

    private static double between(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static void random(long seed, int models, int largestBasis, boolean wide, boolean fixedRule) {
        SplittableRandom random = new SplittableRandom(seed);
        double lightest = wide ? Meson.MIN_MASS : 0.3;
        double heaviest = wide ? Meson.MAX_MASS : 5;
        double lightestGluon = fixedRule ? XRule.MIN_GLUON_MASS : 0;
        for (int i = 0; i < models; i++) {
            double mass1 = between(random, lightest, heaviest);
            double mass2 = random.nextBoolean() ? mass1 : between(random, lightest, heaviest);
            double kappa = wide ? between(random, Meson.MIN_KAPPA, Meson.MAX_KAPPA) : between(random, 0.3, 2);
            double alpha = between(random, 0.15, wide ? Gluon.MAX_ALPHA : 1);
            Gluon gluon = (random.nextBoolean() ? Gluon.fixed(alpha) : Gluon.running(alpha, random.nextInt(7)))
                    .withMass(
                            random.nextInt(3) == 0
                                    ? lightestGluon
                                    : between(random, 1e-5, wide ? Gluon.MAX_MASS : 0.1));
            OscillatorBasis basis =
                    new OscillatorBasis(1 + random.nextInt(largestBasis), random.nextInt(largestBasis + 1));
            int jz = Math.min(basis.nMax(), random.nextInt(2) * random.nextInt(wide ? 11 : 4));
            Meson meson = new Meson(mass1, mass2, kappa, gluon, basis, jz);
            check(new MesonCalculation(
                    meson,
                    fixedRule ? fixedRule(random) : XRule.CONVERGED,
                    Math.pow(10, -random.nextInt(3, 9)),
                    1 + random.nextInt(30),
                    random.nextInt(3) == 0));
        }
    }

    private static XRule fixedRule(SplittableRandom random) {
        int points = (int) between(random, 2, 200);
        return random.nextBoolean() ? XRule.legendre(points) : XRule.jacobi(points);
    }

    private static void check(MesonCalculation calculation) {
        MesonSpectrum spectrum = calculation.solve();
        List<MesonState> finer = Levels.of(calculation.meson(), calculation.states(), calculation.moments(FINER))
                .named();
        String model = calculation.toString();
        assertThat(spectrum.converged()).as(model).isTrue();
        for (int i = 0; i < finer.size(); i++) {
            MesonState state = spectrum.states().get(i);
            MesonState truth = finer.get(i);
            assertThat(state.massSquared())
                    .as(model)
                    .isCloseTo(
                            truth.massSquared(), within(state.massSquaredError().orElseThrow()));
            assertThat(state.massError().orElse(0)).as(model).isLessThanOrEqualTo(calculation.tolerance());
            if (i < 4) {
                covers(
                        state.wavefunction().formFactor(1.5),
                        truth.wavefunction().formFactor(1.5),
                        model);
            }
            if (state.decayConstant().isPresent() && state.term().equals(truth.term())) {
                covers(
                        state.decayConstant().orElseThrow(),
                        truth.decayConstant().orElseThrow(),
                        model);
            }
            if (i == 0 && state.wavefunction().hasAmplitude()) {
                double x = truth.wavefunction().meanX();
                covers(
                        state.wavefunction().amplitude(x).get(0),
                        truth.wavefunction().amplitude(x).get(0),
                        model);
            }
        }
    }

    private static void covers(Estimate estimate, Estimate truth, String model) {
        assertThat(estimate.value())
                .as(model)
                .isCloseTo(truth.value(), within(estimate.error().orElseThrow()));
    }
}
