package lightfront.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lightfront.model.Binding;
import lightfront.model.Exchange;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Potential;
import lightfront.numerics.LowestEigenpairs;
import lightfront.solver.Block;
import lightfront.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountertermsTest {
    @Test
    void theyHaveTheirCheckValues() {
        Model model = Model.of(0.3, 1).withJz(1);
        assertThat(new Counterterms(
                                model, new Exchange().kernel(Model.of(0.3, 1).withJz(1)), Counterterms.density(model))
                        .at(Momentum.polar(0.3, 0.2)))
                .containsExactly(
                        new double[] {-1.039152566950, -0.688422769181, -0.685606699392, -0.509369205428},
                        within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "0.3,0.1,0",
        "0.3,1,0",
        "0.3,5,1",
        "0.3,20,0",
        "0.3,20,1",
        "0.45,20,0",
        "0.45,3,0",
        "0.0073,20,0",
        "0.0073,1,1",
        "0.3,20,6"
    })
    void theyAreConvergedAtEveryCutoff(double alpha, double cutoff, int jz) {
        Model model = Model.of(alpha, cutoff).withJz(jz);
        assertThat(bindings(model, Counterterms.density(model))).containsExactly(bindings(model, 3), within(1e-9));
    }

    private static double[] bindings(Model model, double density) {
        GridHamiltonian hamiltonian = new GridHamiltonian(model, Method.grid(21, 11), Potential.of(model), density);
        return Block.of(model.jz()).stream()
                .flatMap(block -> LowestEigenpairs.of(hamiltonian.matrix(block), 4).stream())
                .mapToDouble(pair -> Binding.coefficient(pair.value(), model.alpha()))
                .toArray();
    }
}
