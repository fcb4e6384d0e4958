package lightfront.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import lightfront.model.Model;
import lightfront.model.OnShellExchange;
import lightfront.model.Parameters;
import lightfront.solver.Defect;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryTest {
    @Test
    void onShellTheWavesOfASectorRecurInThoseNearerToZero() {
        assertThat(OnShell.eigenvalues(new OnShellExchange(0), 0.8))
                .containsExactly(
                        new double[] {-9.1155501339, -5.7038822475, -5.1175018296, -1.7058339432}, within(1e-10));
        Random random = new Random(5);
        for (int jz = -3; jz <= 3; jz++) {
            double mu = random.nextDouble(0.2, 1);
            double[] all = OnShell.eigenvalues(new OnShellExchange(0), mu);
            double[] waves = OnShell.eigenvalues(new OnShellExchange(jz), mu);
            assertThat(waves).hasSize(jz == 0 ? 4 : Math.abs(jz) == 1 ? 2 : 0);
            assertThat(Arrays.stream(waves))
                    .allMatch(wave -> Arrays.stream(all).anyMatch(other -> Math.abs(wave - other) < 1e-9));
        }
        assertThat(OnShell.eigenvalues(Defect.swapDiagonal(new OnShellExchange(1)), 0.8))
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({
        "1^1S_0,false,1.118125",
        "1^3S_1,false,0.998125",
        "1^3S_1,true,0.908125",
        "2^3P_0,false,0.26113281",
        "2^3P_1,false,0.25550781",
        "2^3P_2,false,0.25100781",
        "3^3D_1,false,0.11223611",
        "4^3F_2,true,0.06276723"
    })
    void perturbationTheoryHasItsKnownLevels(String term, boolean annihilation, double binding) {
        assertThat(Perturbation.binding(Term.parse(term), Model.of(new Parameters(0.3, 1, 0, annihilation))))
                .isCloseTo(binding, within(5e-9));
    }
}
