package lightfront.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.model.Potential;
import lightfront.numerics.LowestEigenpairs;
import lightfront.problem.PositroniumProblem;
import lightfront.settings.Choices;
import lightfront.solver.Block;
import lightfront.solver.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountertermsTest {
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
        assertThat(bindings(model, Counterterms.density(model))).containsExactly(bindings(model, 2.5), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-photon=true; jz=1",
                "photon-mass=0.02",
                "photon-mass=1e-4; two-photon=true; cutoff=10",
                "loop=0.002,1; cutoff=5; jz=1"
            })
    void andWithEverySingularTerm(String choices) {
        Model model = ((PositroniumProblem) Choices.parse(choices).resolve().problem()).model();
        assertThat(bindings(model, Counterterms.density(model))).containsExactly(bindings(model, 2.5), within(1e-9));
    }

    private static double[] bindings(Model model, double density) {
        GridHamiltonian hamiltonian = new GridHamiltonian(model, Method.grid(21, 11), Potential.of(model), density);
        return Block.of(model.jz()).stream()
                .flatMap(block -> LowestEigenpairs.of(hamiltonian.matrix(block), 4).stream())
                .mapToDouble(pair -> Binding.coefficient(pair.value(), model.alpha()))
                .toArray();
    }
}
