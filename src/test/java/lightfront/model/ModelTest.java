package lightfront.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private static final Model PLAIN = Model.of(0.3, 2);
    private static final Model FULL = PLAIN.withAnnihilation(true)
            .withAnnihilationStrength(AnnihilationStrength.DOUBLED)
            .with(new TwoPhoton())
            .with(new Subtraction())
            .withLoops(0.1);

    @Test
    void aChangeOfOneParameterKeepsAllOthers() {
        Model moved = FULL.withAlpha(0.1).withCutoff(Double.POSITIVE_INFINITY).withJz(2);
        assertThat(moved.cutoff()).isInfinite();
        assertThat(moved.parameters()).isEqualTo(new Parameters(0.1, 1000, 2, true));
        assertThat(moved.withAlpha(0.3).withCutoff(2).withJz(0)).isEqualTo(FULL).hasSameHashCodeAs(FULL);
        assertThat(FULL.withAnnihilation(false).withAnnihilation(true)).isEqualTo(FULL);
        assertThat(new double[] {FULL.alpha(), FULL.bohrMomentum(), FULL.maxMomentum()})
                .containsExactly(0.3, 0.15, 1);
    }

    @Test
    void modelsDifferInEachPart() {
        List<Model> models = List.of(
                FULL,
                FULL.withAlpha(0.2),
                FULL.withCutoff(1000),
                FULL.withCutoff(Double.POSITIVE_INFINITY),
                FULL.withJz(1),
                FULL.with(new Annihilation(), false),
                FULL.withAnnihilationStrength(AnnihilationStrength.QED),
                FULL.with(new TwoPhoton(), false),
                FULL.withLoops(),
                FULL.withLoops().withPhotonMass(1));
        assertThat(models).doesNotHaveDuplicates();
        assertThat(models.stream().map(Model::hashCode)).doesNotHaveDuplicates();
        assertThat(models.stream().map(Model::toString)).doesNotHaveDuplicates();
        assertThat(PLAIN).isNotEqualTo(PLAIN.parameters());
        assertThat(PLAIN.withAnnihilationStrength(AnnihilationStrength.DOUBLED)).isEqualTo(PLAIN);
    }

    @Test
    void termsStandOnceAndInOneOrder() {
        assertThat(FULL.with(new Subtraction())
                        .with(new Exchange())
                        .with(new Annihilation())
                        .terms())
                .containsExactly(new Exchange(), new Annihilation(), new Subtraction(), new TwoPhoton());
        assertThat(FULL.terms().stream().map(Interaction::singular)).containsExactly(true, false, false, true);
        assertThat(PLAIN.with(new Subtraction(), false).terms()).containsExactly(new Exchange());
        assertThatThrownBy(() -> PLAIN.with(new Exchange(), false)).isInstanceOf(BadInputException.class);
    }

    @Test
    void thePotentialAddsEachTermToItsOwnSum() {
        Momentum p = Momentum.polar(0.4, 0.3);
        Momentum q = Momentum.polar(0.9, -0.55);
        Potential potential = Potential.of(FULL);
        double[] singular = new Exchange().kernel(FULL).at(p, q);
        new TwoPhoton().kernel(FULL).addTo(p, q, singular);
        double[] smooth = new Annihilation().kernel(FULL).at(p, q);
        new Subtraction().kernel(FULL).addTo(p, q, smooth);
        assertThat(potential.singular().at(p, q)).containsExactly(singular);
        assertThat(potential.smooth().at(p, q)).containsExactly(smooth);
        assertThat(potential.total().at(p, q)[5]).isCloseTo(singular[5] + smooth[5], within(1e-14));
    }

    @Test
    void aTermThatIsOffIsNotEvenCalled() {
        Potential potential =
                Potential.of(PLAIN.withJz(2).withAnnihilation(true).with(new Subtraction()));
        assertThat(potential.smooth()).isSameAs(Kernel.NONE);
        assertThat(potential.total()).isSameAs(potential.singular());
    }

    @Test
    void aLoopAndAPhotonMassExcludeEachOther() {
        assertThatThrownBy(() -> FULL.withPhotonMass(0.1)).hasMessageStartingWith("loop needs a massless photon");
        assertThatThrownBy(() -> PLAIN.withPhotonMass(0.1).withLoops(1)).hasMessageStartingWith("loop needs");
        assertThat(FULL.withPhotonMass(0)).isEqualTo(FULL);
        assertThat(PLAIN.withPhotonMass(0.1).withLoops().photon().mass()).isEqualTo(0.1);
        assertThat(PLAIN.withPhotonMass(-0.0)).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 9e-10, 1.1e6, Double.NaN, Double.POSITIVE_INFINITY})
    void absurdMassesAreRefused(double mass) {
        assertThatThrownBy(() -> PLAIN.withPhotonMass(mass)).hasMessageStartingWith("photon-mass must be");
        assertThatThrownBy(() -> PLAIN.withLoops(1, mass)).hasMessageStartingWith("loop must be");
    }

    @Test
    void theLimitsThemselvesAreAllowed() {
        assertThat(PLAIN.withPhotonMass(1e-9).withPhotonMass(10).photon().mass())
                .isEqualTo(10);
        assertThat(PLAIN.withLoops(1e6, 1, 1, 2, 3, 1e-6).loops()).containsExactly(1e-6, 1.0, 1.0, 2.0, 3.0, 1e6);
        assertThatThrownBy(() -> PLAIN.withLoops(1, 2, 3, 4, 5, 6, 7)).hasMessage("loop takes 1 to 6 masses, not 7");
        assertThatThrownBy(() -> new DressedPhoton(List.of())).hasMessageStartingWith("loop takes");
    }

    @ParameterizedTest
    @CsvSource({"-1,0", "1,1.01", "1,-2", "NaN,0", "1,NaN", "Infinity,0"})
    void aPolarPointThatDoesNotExistIsRefused(double mu, double cosTheta) {
        assertThatThrownBy(() -> Momentum.polar(mu, cosTheta)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "1.2,1", "0.5,-1", "NaN,1", "0.5,Infinity"})
    void soIsALightFrontPoint(double x, double k) {
        assertThatThrownBy(() -> Momentum.lightFront(x, k)).hasMessageContaining("0 < x < 1");
    }

    @ParameterizedTest
    @CsvSource({"1,1.1,1,0.5,0.5,0.5", "1,0,1,0.5,0,1", "1,0,1,0.5,1,0", "1,0,Infinity,0.5,0.5,0.5"})
    void andOneMadeOfComponents(double mu, double cosTheta, double energy, double k, double x, double y) {
        assertThatThrownBy(() -> new Momentum(mu, cosTheta, energy, k, x, y)).isInstanceOf(BadInputException.class);
    }

    @Test
    void onlyALackOfMemorySaysHowMuchIsNeeded() {
        assertThat(BadInputException.outOfMemory("too large", 300).neededMegabytes())
                .hasValue(300);
        assertThat(new BadInputException("no file").neededMegabytes()).isEmpty();
    }
}
