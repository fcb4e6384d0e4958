package lightfront.solver.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import lightfront.Positronium;
import lightfront.model.AnnihilationStrength;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralTest {
    @ParameterizedTest
    @CsvSource({
        "0,false,1^1S_0=1.0496548548 1^3S_1=1.0006868988 2^3P_0=0.2666255726 2^3P_1=0.2597585239 2^1S_0=0.2590490771 2^1P_1=0.2575153550 2^3P_2=0.2547241490 2^3S_1=0.2531678517",
        "1,false,1^3S_1=1.0002582128 2^3P_1=0.2596469933 2^1P_1=0.2574946742 2^3P_2=0.2547190127 2^3S_1=0.2531291966",
        "0,true,1^1S_0=1.0496548548 1^3S_1=0.9361286389 2^3P_0=0.2666255726 2^3P_1=0.2597585239 2^1S_0=0.2590490771 2^1P_1=0.2575153550 2^3P_2=0.2547241490 2^3S_1=0.2448837437",
        "-1,true,1^3S_1=0.9358247074 2^3P_1=0.2596469933 2^1P_1=0.2574921227 2^3P_2=0.2547190127 2^3S_1=0.2448554289",
        "2,false,2^3P_2=0.2547036267"
    })
    void itGivesTheConvergedValuesOfAnIndependentCalculation(int jz, boolean annihilation, String values) {
        assertValues(
                Model.of(new Parameters(0.3, 1, jz, annihilation))
                        .withAnnihilationStrength(AnnihilationStrength.DOUBLED),
                1e-10,
                values,
                2e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "1.8,false,1e-10,1^1S_0=1.164722977 1^3S_1=1.068753797,1e-9",
        "18,false,1e-7,1^1S_0=1.4329052 1^3S_1=1.1364977,1e-7",
        "18,true,1e-7,1^1S_0=1.4329052 1^3S_1=0.9678146,1e-7"
    })
    void itDoesSoAtLargerCutoffs(
            double cutoff, boolean annihilation, double tolerance, String values, double accuracy) {
        assertValues(
                Model.of(new Parameters(0.3, cutoff, 0, annihilation))
                        .withAnnihilationStrength(AnnihilationStrength.DOUBLED),
                tolerance,
                values,
                accuracy);
    }

    private static void assertValues(Model model, double tolerance, String values, double accuracy) {
        String[] pairs = values.split(" ", -1);
        Spectrum spectrum = Positronium.spectrum(model, Method.spectral(tolerance), pairs.length);
        assertThat(spectrum.converged()).isTrue();
        for (int i = 0; i < pairs.length; i++) {
            State state = spectrum.states().get(i);
            assertThat(state.term()).hasToString(pairs[i].substring(0, 6));
            assertThat(state.binding().orElseThrow())
                    .isCloseTo(Double.parseDouble(pairs[i].substring(7)), within(accuracy));
            assertThat(state.error().orElseThrow()).isLessThanOrEqualTo(tolerance);
        }
    }

    @Test
    void weakCouplingTendsToPerturbationTheoryPlusOneSpinIndependentTerm() {
        Map<String, Double> expected = Map.of(
                "1^1S_0", 2.259363, "1^3S_1", 0.952450, "2^3P_0", 0.165383, "2^3P_1", 0.102870, "2^1P_1", 0.082034,
                "2^3P_2", 0.052866);
        Model model = Model.of(1 / 137.035999, 1);
        Spectrum spectrum = Positronium.spectrum(model, Method.spectral(1e-11), 8);
        expected.forEach((term, value) ->
                assertThat(fineStructure(spectrum.state(term), model.alpha())).isCloseTo(value, within(2e-6)));

        Model annihilating = model.withAnnihilation(true).withAnnihilationStrength(AnnihilationStrength.DOUBLED);
        assertThat(fineStructure(
                        Positronium.spectrum(annihilating, Method.spectral(1e-11), 2)
                                .state("1^3S_1"),
                        model.alpha()))
                .isCloseTo(-1.003889, within(2e-6));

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
        double shift = Positronium.spectrum(model, Method.spectral(1e-11), 2)
                        .state("1^3S_1")
                        .binding()
                        .orElseThrow()
                - Positronium.spectrum(model.withAnnihilation(false), Method.spectral(1e-11), 2)
                        .state("1^3S_1")
                        .binding()
                        .orElseThrow();
        double expected = Perturbation.binding(Term.TRIPLET, model)
                - Perturbation.binding(Term.TRIPLET, model.withAnnihilation(false));
        assertThat(shift / expected).isCloseTo(1, within(0.005));
    }

    private static double fineStructure(State state, double alpha) {
        return (state.binding().orElseThrow() - 1 / Math.pow(state.term().shell(), 2)) / (alpha * alpha);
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
