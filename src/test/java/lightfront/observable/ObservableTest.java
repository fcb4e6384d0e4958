package lightfront.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.model.Annihilation;
import lightfront.model.Interaction;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.numerics.Quadrature;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservableTest {
    private static final Model DECAYING =
            Model.of(0.3, 1).withAnnihilation(true).withLoops(0.1);
    private static final Spectrum SPECTRUM = Positronium.spectrumWithObservables(DECAYING, 18);

    @Test
    void eachBelongsToItsStatesAndReachesItsAccuracy() {
        assertThat(having(Observable.DECAY_CONSTANT))
                .containsExactlyInAnyOrder("1^1S_0", "1^3S_1", "2^1S_0", "2^3S_1", "3^1S_0", "3^3S_1", "3^3D_1");
        assertThat(having(Observable.TWO_PHOTON_WIDTH)).containsExactly("1^1S_0", "2^1S_0", "3^1S_0");
        assertThat(having(Observable.PAIR_WIDTH)).containsExactlyInAnyOrder("1^3S_1", "2^3S_1", "3^3S_1", "3^3D_1");
        assertThat(SPECTRUM.states().stream().flatMap(state -> Observable.allOf(state).values().stream()))
                .allMatch(estimate -> estimate.error().orElseThrow() <= 1e-6 * estimate.value());
    }

    private static Stream<String> having(Observable observable) {
        return SPECTRUM.states().stream()
                .filter(state -> observable.of(state).isPresent())
                .map(state -> state.term().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1})
    void thePairWidthIsTheSlopeOfTheLevelInTheStrengthOfAnnihilation(int jz) {
        record Stronger(double by) implements Interaction {
            @Override
            public Kernel kernel(Model model) {
                return Annihilation.kernel(model.jz(), by);
            }

            @Override
            public boolean singular() {
                return false;
            }
        }
        Model model = DECAYING.withJz(jz);
        Function<Model, State> triplet =
                m -> Positronium.spectrum(m, Method.grid(7, 5), 2).state("1^3S_1");
        State state = triplet.apply(model);
        double slope = (triplet.apply(model.with(new Stronger(1e-3))).eigenvalue()
                        - triplet.apply(model.with(new Stronger(-1e-3))).eigenvalue())
                / 2e-3;
        assertThat(Observable.PAIR_WIDTH.of(state).orElseThrow().value())
                .isCloseTo(
                        model.photon().absorption(0.3, state.massSquared()) * slope / Math.sqrt(state.massSquared()),
                        withinPercentage(1e-5));
    }

    @Test
    void aGridsErrorIsTheChangeFromTheGridTwoPointsSmaller() {
        IntFunction<Estimate> onGrid = n -> Observable.DECAY_CONSTANT
                .of(Positronium.spectrum(Model.of(0.3, 1), Method.grid(n, n), 1)
                        .states()
                        .get(0))
                .orElseThrow();
        assertThat(onGrid.apply(9).error().orElseThrow())
                .isCloseTo(Math.abs(onGrid.apply(9).value() - onGrid.apply(7).value()), within(1e-13));
        assertThat(onGrid.apply(2).error()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1^1S_0", "2^3P_0", "3^3D_3"})
    void theFormFactorIntegratesToOneAtZeroAndEndsAtTheCutoff(String term) {
        List<Estimate> values = FormFactor.of(SPECTRUM.state(term), List.of(0.0, 4.5, 5.0));
        assertThat(values.get(0).value()).isCloseTo(1, within(1e-8));
        assertThat(values.get(1).value()).isNotZero();
        assertThat(values.get(2).value()).isZero();
    }

    @Test
    void atWeakCouplingItIsThatOfHydrogen() {
        double alpha = 1e-3;
        List<Estimate> values = Positronium.formFactor(Model.of(alpha, 1), "1^1S_0", List.of(4 * alpha * alpha));
        assertThat(values.get(0).value()).isCloseTo(0.25, within(2e-6));
        assertThat(values.get(0).error().orElseThrow()).isLessThan(1e-6);
    }

    @Test
    void theAmplitudeIsSymmetricAndHasTheIntegralOne() {
        double half = Momentum.polar(0.5, 1).x() - 0.5;
        Quadrature rule = Quadrature.gauss(80).between(0.5 - half, 0.5 + half);
        List<Estimate> values = DistributionAmplitude.of(SPECTRUM.state("2^3S_1"), rule.nodes());
        assertThat(IntStream.range(0, 80)
                        .mapToDouble(i -> rule.weight(i) * values.get(i).value())
                        .sum())
                .isCloseTo(1, within(1e-6));
        assertThat(values.get(10).value()).isCloseTo(values.get(69).value(), within(1e-9));
        assertThatThrownBy(() -> DistributionAmplitude.of(SPECTRUM.state("2^3P_0"), 0.5))
                .hasMessageContaining("2^3P_0");
    }

    @Test
    void unitsGiveTheTextbookValuesAtLeadingOrder() {
        double alpha = 1 / 137.035999;
        assertThat(Units.of(Lepton.ELECTRON, Unit.EV).bindingEnergy(1, alpha))
                .isCloseTo(13.605693123 / 2, within(2e-8));
        assertThat(Units.of(Lepton.ELECTRON, Unit.GHZ).energy(7 * Math.pow(alpha, 4) / 12))
                .isCloseTo(204.3866, within(1e-4));
        assertThat(Units.of(Lepton.ELECTRON, Unit.EV).lifetime(Math.pow(alpha, 5) / 2))
                .isCloseTo(124.5e-12, within(5e-14));
        assertThat(Units.of(Lepton.MUON, Unit.HZ).lifetime(Math.pow(alpha, 5) / 6))
                .isCloseTo(1.81e-12, within(5e-15));
    }
}
