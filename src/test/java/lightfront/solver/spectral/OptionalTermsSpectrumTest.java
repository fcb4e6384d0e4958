package lightfront.solver.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import lightfront.Positronium;
import lightfront.calculation.Calculation;
import lightfront.model.Model;
import lightfront.model.TwoPhoton;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.theory.Uehling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionalTermsSpectrumTest {
    private static final double ALPHA = 1 / 137.035999;

    @Test
    void aMassivePhotonBindsFinitelyManyStatesAndSaysSo() {
        Spectrum spectrum = Positronium.spectrum(Model.of(0.3, 1).withPhotonMass(0.02), 18);
        assertThat(spectrum.states())
                .hasSize(10)
                .allMatch(state -> state.error().orElseThrow() <= 1e-8);
        assertThat(spectrum.converged()).isTrue();
        assertThat(spectrum.warnings()).singleElement().asString().contains("10 states", "no more", "B below");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.175, 0.177, 0.178, 0.1785, 0.179})
    void aBarelyBoundStateIsFoundOrLiesBelowTheWarning(double mass) {
        Model model = Model.of(0.3, 1).withPhotonMass(mass);
        Spectrum spectrum = Positronium.spectrum(model, 1);
        List<State> deep = new SpectralRun(model, 1, 1, new Resolution(56, 4, 1.25, 3e4)).boundStates();
        double truth = deep.isEmpty() ? 0 : deep.get(0).binding().orElseThrow();
        if (spectrum.states().isEmpty()) {
            assertThat(truth)
                    .isLessThan(Double.parseDouble(spectrum.warnings().get(0).replaceAll(".* below (\\S+) .*", "$1")));
        } else {
            assertThat(spectrum.states().get(0).binding().orElseThrow()).isCloseTo(truth, within(1e-8));
        }
    }

    @Test
    void aLoopGivesTheUehlingShiftAtFirstOrder() {
        // The mass at which the loop is as far out as in true muonium, at a coupling where only first order is left.
        double alpha = ALPHA / 20;
        double mass = 1 / 206.768283 / 20;
        Model model = Model.of(alpha, 0.5);
        double shift = ground(model.withLoops(mass)) - ground(model);
        assertThat(shift).isCloseTo(Uehling.shift(alpha, mass), withinPercentage(0.01));
    }

    private static double ground(Model model) {
        return Positronium.spectrum(model, Method.spectral(1e-10), 1)
                .states()
                .get(0)
                .binding()
                .orElseThrow();
    }

    @Test
    void theGridApproachesTheSpectralValueWithEveryTerm() {
        Model base = Model.of(0.3, 1).withJz(1).withAnnihilation(true).with(new TwoPhoton());
        for (Model model : List.of(base.withPhotonMass(0.02), base.withLoops(0.05, 1))) {
            double converged = Positronium.spectrum(model, Method.spectral(1e-6), 1)
                    .states()
                    .get(0)
                    .binding()
                    .orElseThrow();
            State onGrid = new Calculation(model, Method.grid(15, 15), 1)
                    .solveWithoutEstimate()
                    .states()
                    .get(0);
            assertThat(onGrid.binding().orElseThrow()).isCloseTo(converged, within(1e-3));
        }
    }
}
