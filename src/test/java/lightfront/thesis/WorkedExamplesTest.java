package lightfront.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.solver.Defect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkedExamplesTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 20, 300})
    void theSelfMassIntegralHasItsClosedForm(double cutoff) {
        assertThat(SelfMass.integral(cutoff)).isCloseTo(SelfMass.closedForm(cutoff), withinPercentage(1e-8));
        assertThat(SelfMass.integralOfFirstTerm(cutoff))
                .isCloseTo(2 * Math.log1p(cutoff * cutoff), withinPercentage(1e-8));
    }

    @Test
    void theCoulombTrickGivesHydrogen() {
        assertThat(CoulombSWave.counterterm(0.3)).isCloseTo(-1.09, within(1e-10));
        assertThat(CoulombSWave.energy(2, 64, 1)).isCloseTo(-0.25, within(1e-4));
        assertThat(CoulombSWave.energyWithoutTrick(2, 64)).isGreaterThan(-0.2);
    }

    @Test
    void onlyAWiderDampingMakesTheCoulombGroundStateATest() {
        assertThat(CoulombSWave.energy(1, 1, 1)).isCloseTo(-1, within(1e-14));
        assertThat(CoulombSWave.energy(1, 1, 2)).isLessThan(-1.1);
        assertThat(CoulombSWave.energy(1, 64, 2)).isCloseTo(-1, within(1e-4));
    }

    @Test
    void theThesisMethodUsesTableF3WithTheSignOfTheRow() {
        Model model = Model.of(0.3, 1)
                .withJz(1)
                .withAnnihilation(true)
                .withAnnihilationStrength(AnnihilationStrength.DOUBLED);
        Kernel solver = Defect.potential(model, Set.of(Defect.NON_HERMITIAN_ANNIHILATION))
                .smooth();
        // The larger μ comes first, which is the triangle that is read.
        Momentum p = Momentum.polar(0.7, 0.2);
        Momentum q = Momentum.polar(0.3, -0.6);
        assertThat(new AnnihilationTable(1, AnnihilationTable.Reading.SIGN_OF_ROW).at(p, q))
                .containsExactly(solver.at(p, q), within(1e-13));
        assertThat(new AnnihilationTable(1, AnnihilationTable.Reading.FIXED_SIGN)
                        .at(p, q)[Kernel.entry(Helicity.DU, Helicity.UU)])
                .isCloseTo(-solver.at(p, q)[Kernel.entry(Helicity.DU, Helicity.UU)], within(1e-13));
    }
}
