package lightfront.solver.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lightfront.Positronium;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Parameters;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;
import lightfront.solver.Method;
import lightfront.solver.Ring;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralTest {
    @Test
    void weakCouplingTendsToPerturbationTheoryPlusOneSpinIndependentTerm() {
        for (Model weak : List.of(Model.of(1e-3, 1), Model.of(new Parameters(1e-3, 1, 1, false)))) {
            for (State state : Positronium.spectrum(
                            weak,
                            Method.spectral(1e-11),
                            Term.upToShell(3, weak.jz()).size())
                    .states()) {
                Term term = state.term();
                double missing = 1.0 / (Math.pow(term.shell(), 3) * (2 * term.orbital() + 1));
                double excess = (state.binding().orElseThrow() - Perturbation.binding(term, weak)) / 1e-6;
                // S states approach the limit like α.
                assertThat(excess).as("%s", term).isCloseTo(missing, within(term.orbital() == 0 ? 1e-2 : 2e-5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void atWeakCouplingAnnihilationIsThatOfPerturbationTheory(int jz) {
        Model model = Model.of(new Parameters(1e-3, 1, jz, true));
        double shift = Positronium.spectrum(model, Method.spectral(1e-9), 2)
                        .state("1^3S_1")
                        .binding()
                        .orElseThrow()
                - Positronium.spectrum(model.withAnnihilation(false), Method.spectral(1e-9), 2)
                        .state("1^3S_1")
                        .binding()
                        .orElseThrow();
        double expected = Perturbation.binding(Term.TRIPLET, model)
                - Perturbation.binding(Term.TRIPLET, model.withAnnihilation(false));
        assertThat(shift / expected).isCloseTo(1, within(0.005));
    }

    @Test
    void theMixtureInShellTwoHasItsWeight() {
        assertThat(Positronium.spectrum(Model.of(0.3, 1), 8).state("2^1S_0").weight())
                .isCloseTo(0.82, within(0.005));
    }

    @Test
    void termsHoldWhereALowCutoffReordersTheShells() {
        List<State> states = Positronium.spectrum(Model.of(0.45, 0.1), 22).states();
        assertThat(states).allMatch(state -> state.weight() > 0.99 && state.massSquared() < 4);
        assertThat(states.subList(16, 22).stream().map(state -> state.term().toString()))
                .containsExactly("4^3F_2", "4^3F_3", "4^1F_3", "4^3F_4", "3^1S_0", "3^3S_1");
    }

    @Test
    void pastTheCriticalCouplingThereIsNoBindingButAWarning() {
        Spectrum spectrum = Positronium.spectrum(Model.of(0.5, 20), Method.spectral(1e-3), 3);
        State ground = spectrum.states().get(0);
        assertThat(ground.term()).isEqualTo(Term.SINGLET);
        assertThat(ground.massSquared()).isNegative();
        assertThat(ground.binding()).isEmpty();
        assertThat(ground.error()).isEmpty();
        assertThat(spectrum.warnings()).singleElement().asString().contains("critical coupling");
    }

    @Test
    void theRapidityAngleIsConsistent() {
        Ring ring = new Ring(9);
        Momentum p = ring.at(0.7);
        double rapidity = Math.log(p.x() / p.y()) / 2;
        assertThat(Math.tanh(rapidity / 4) / Math.tanh(Hyperbolic.asinh(9) / 4)).isCloseTo(0.7, within(1e-13));
        assertThat(Math.hypot(p.k(), p.z())).isCloseTo(9, within(1e-13));
        assertThat(ring.angleOf(p.cosTheta())).isCloseTo(0.7, within(1e-13));
        assertThat(Quadrature.gaussSymmetric(40).integrate(ring::slope)).isCloseTo(2, within(1e-12));
    }
}
