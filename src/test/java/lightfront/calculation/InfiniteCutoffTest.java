package lightfront.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.model.Model;
import lightfront.model.Subtraction;
import lightfront.numerics.SequenceLimit;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InfiniteCutoffTest {
    private static final Model SUBTRACTED =
            Model.of(0.1, Double.POSITIVE_INFINITY).with(new Subtraction());

    static Stream<Model> withoutLimit() {
        return Stream.of(
                SUBTRACTED.withAlpha(0.23),
                SUBTRACTED.withAlpha(0.3).withJz(-1),
                SUBTRACTED.withAlpha(0.64).withJz(2),
                SUBTRACTED.withLoops(1),
                Model.of(1e-4, Double.POSITIVE_INFINITY),
                Model.of(0.1, Double.POSITIVE_INFINITY).withAnnihilation(true));
    }

    @ParameterizedTest
    @MethodSource("withoutLimit")
    void noNumberIsGivenWhereThereIsNoLimit(Model model) {
        for (Method method : List.of(Method.spectral(1e-6), Method.thesis(9, 9))) {
            Spectrum spectrum = Positronium.spectrum(model, method, 2);
            assertThat(spectrum.states()).isEmpty();
            assertThat(spectrum.converged()).isFalse();
            assertThat(spectrum.warnings()).singleElement().asString().contains("has a limit");
        }
    }

    @Test
    void annihilationTakesTheLimitFromTheTripletAlone() {
        Spectrum spectrum = Positronium.spectrum(SUBTRACTED.withAnnihilation(true), Method.grid(11, 5), 2);
        assertThat(spectrum.states()).extracting(State::term).containsExactly(Term.SINGLET);
        assertThat(spectrum.converged()).isFalse();
        assertThat(spectrum.warnings()).singleElement().asString().contains("1^3S_1", "annihilation");
    }

    @Test
    void theLimitLiesBeyondEveryFiniteCutoffByWhatThePowerLawLeaves() {
        State limit = Positronium.spectrum(SUBTRACTED, Method.spectral(1e-4), 1)
                .states()
                .get(0);
        double atThousand = 1.013459396;
        double remainder = (atThousand - 1.013459078) / (Math.pow(4, 1.6) - 1);
        assertThat(limit.error().orElseThrow()).isLessThan(1e-6);
        assertThat(limit.binding().orElseThrow())
                .isCloseTo(atThousand + remainder, within(limit.error().orElseThrow()));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"0.2,0", "0.2,1", "0.15,0"})
    void itReachesAMillionth(double alpha, int jz) {
        Spectrum spectrum = Positronium.spectrum(SUBTRACTED.withAlpha(alpha).withJz(jz), 2);
        assertThat(spectrum.converged()).isTrue();
        assertThat(spectrum.states()).hasSize(2).allMatch(state -> state.error().orElseThrow() <= 1e-6);
    }

    @Test
    void theEnclosureHoldsTheLimitOfAContinuumOfPowers() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double ratio = random.nextDouble(0.25, 0.9);
            double[] ratios = random.doubles(20, 0, ratio).toArray();
            double[] terms = IntStream.range(3, 3 + SequenceLimit.TERMS)
                    .mapToDouble(n ->
                            1 - Arrays.stream(ratios).map(z -> Math.pow(z, n)).sum())
                    .toArray();
            double[] errors = new double[terms.length];
            Arrays.fill(errors, 1e-15);
            SequenceLimit rough = SequenceLimit.rough(terms, errors, ratio);
            SequenceLimit enclosed = SequenceLimit.enclosed(terms, errors, ratio);
            assertThat(rough.value()).isCloseTo(1, within(rough.error()));
            assertThat(enclosed.value()).isCloseTo(1, within(enclosed.error()));
            assertThat(enclosed.error()).isLessThan(rough.error());
        }
    }

    @Test
    void theExponentRunsFromTwoToZero() {
        assertThat(new Ultraviolet(SUBTRACTED.withAlpha(1e-4)).exponent()).isCloseTo(2, within(1e-3));
        assertThat(new Ultraviolet(SUBTRACTED.withAlpha(0.22847)).exponent()).isBetween(0.0, 0.02);
        assertThat(new Ultraviolet(SUBTRACTED.withJz(2)).exponent()).isEqualTo(2);
        assertThat(new Ultraviolet(SUBTRACTED.withJz(-2)).criticalCoupling()).isCloseTo(2 / Math.PI, within(1e-12));
    }
}
