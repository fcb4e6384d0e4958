package lightfront.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lightfront.Positronium;
import lightfront.calculation.Calculation;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.model.Symmetry;
import lightfront.numerics.Householder;
import lightfront.solver.Block;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static final Model MODEL = Model.of(0.3, 1);

    static double[] bindings(Spectrum spectrum) {
        return spectrum.states().stream()
                .mapToDouble(state -> state.binding().orElseThrow())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0,7", "0,6", "1,7", "-1,6", "2,6", "3,7"})
    void theBlocksHoldTheSpectrumOfTheWholeMatrix(int jz, int n2) {
        GridHamiltonian hamiltonian =
                new GridHamiltonian(Model.of(new Parameters(0.4, 3, jz, true)), Method.grid(5, n2));
        Function<Block, DoubleStream> values = block -> {
            double[][] matrix = hamiltonian.matrix(block);
            return Arrays.stream(new Householder(matrix).eigenvalues(matrix.length));
        };
        assertThat(Block.of(jz).stream().flatMapToDouble(values).sorted().toArray())
                .containsExactly(values.apply(Block.WHOLE).toArray(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0,1", "0,5", "0,4", "1,5", "-2,4"})
    void blocksThatAreFilledTogetherAreThoseFilledAlone(int jz, int n2) {
        GridHamiltonian hamiltonian =
                new GridHamiltonian(Model.of(new Parameters(0.4, 3, jz, true)), Method.grid(3, n2));
        assertThat(hamiltonian.matrices(Block.of(jz)))
                .zipSatisfy(
                        Block.of(jz), (matrix, block) -> assertThat(matrix).isDeepEqualTo(hamiltonian.matrix(block)));
    }

    @Test
    void aLastBoundStateIsFoundBelowTheCrowdedContinuum() {
        Model model = Model.of(0.06, 0.2).withJz(2).withPhotonMass(0.006);
        Method.Grid grid = Method.grid(19, 18);
        double lowest = new Householder(new GridHamiltonian(model, grid).matrix(new Block(1, 0))).eigenvalues(1)[0];
        assertThat(Positronium.spectrum(model, grid, 5).states())
                .singleElement()
                .satisfies(state -> assertThat(state.eigenvalue()).isCloseTo(lowest, within(1e-16)));
    }

    @Test
    void theBlocksHaveTheThesisSizes() {
        assertThat(Block.of(0).stream().map(block -> GridHamiltonian.rows(MODEL, Method.grid(5, 7), block)))
                .containsExactly(35, 40, 35, 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void oppositeSectorsHaveEqualSpectraInEveryVariant(int jz) {
        for (Method method : List.of(
                Method.grid(7, 8),
                Method.thesis(7, 7),
                Method.thesis(7, 7).withCounterterm(Method.Counterterm.SHARED))) {
            Model model = Model.of(new Parameters(
                    0.25, 2, jz, jz > 1 || ((Method.Grid) method).counterterm() == Method.Counterterm.SEPARATE));
            assertThat(bindings(Positronium.spectrum(model.withJz(-jz), method, 6)))
                    .containsExactly(bindings(Positronium.spectrum(model, method, 6)), within(1e-12));
        }
    }

    @Test
    void annihilationLeavesTheSingletsAlone() {
        Spectrum without = Positronium.spectrum(MODEL, Method.thesis(9, 9), 18);
        Spectrum with = Positronium.spectrum(MODEL.withAnnihilation(true), Method.thesis(9, 9), 18);
        assertThat(without.states().stream().filter(state -> state.term().spin() == 0))
                .hasSize(6)
                .allSatisfy(state -> assertThat(
                                with.find(state.term()).orElseThrow().eigenvalue())
                        .isCloseTo(state.eigenvalue(), within(1e-14)));
    }

    @Test
    void theErrorIsTheChangeFromTheSmallerGridPairedByTerm() {
        // 3³P₁ and 3¹S₀ cross between these grids.
        Spectrum smaller = Positronium.spectrum(MODEL, Method.grid(19, 19), 18);
        Spectrum larger = Positronium.spectrum(MODEL, Method.grid(21, 21), 18);
        assertThat(larger.states().stream().map(State::term).toList())
                .isNotEqualTo(smaller.states().stream().map(State::term).toList());
        assertThat(larger.states())
                .allSatisfy(state -> assertThat(state.error().orElseThrow())
                        .isCloseTo(
                                Math.abs(state.binding().orElseThrow()
                                        - smaller.find(state.term())
                                                .orElseThrow()
                                                .binding()
                                                .orElseThrow()),
                                within(1e-13)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void everyTermUpToShellFiveIsFoundOnceWithItsParities(int jz) {
        List<Term> expected = Term.upToShell(5, jz);
        List<State> states = new Calculation(MODEL.withJz(jz), Method.grid(21, 21), expected.size())
                .solveWithoutEstimate()
                .states();
        assertThat(states.stream().map(State::term)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(states).allSatisfy(state -> {
            // This grid mixes the terms of shell 5 strongly.
            assertThat(state.weight() > 0.5 || state.term().shell() == 5).isTrue();
            assertThat(state.wavefunction().expectation(Symmetry.CHARGE_CONJUGATION))
                    .isCloseTo(state.term().chargeParity(), within(1e-9));
            assertThat(state.h())
                    .isEqualTo(jz == 0 ? OptionalInt.of(state.term().tParity()) : OptionalInt.empty());
        });
    }

    @Test
    void itApproachesTheSpectralValueLikeTheInverseCube() {
        double limit = Positronium.spectrum(MODEL, 2).state("1^3S_1").binding().orElseThrow();
        // 36×36 is large enough for the iterative eigensolver.
        double[] errors = IntStream.of(9, 18, 36)
                .mapToDouble(n ->
                        bindings(new Calculation(MODEL, Method.grid(n, n), 2).solveWithoutEstimate())[1] - limit)
                .toArray();
        assertThat(errors[0] / errors[1]).isBetween(6.0, 9.0);
        assertThat(errors[1] / errors[2]).isBetween(7.0, 9.0);
    }

    @Test
    void aGridTooSmallForTheStatesIsRefused() {
        assertThatThrownBy(() -> Positronium.spectrum(MODEL, Method.grid(3, 3), 19))
                .hasMessageContaining("states 19 is more than the 18");
        assertThat(Positronium.spectrum(MODEL, Method.grid(1, 1), 1).states())
                .singleElement()
                .satisfies(state -> assertThat(state.error()).isEmpty());
    }

    @Test
    void levelsInTheContinuumAreLeftOutWithAWarning() {
        Spectrum spectrum = Positronium.spectrum(Model.of(0.3, 20), Method.grid(4, 4), 32);
        assertThat(spectrum.states()).hasSizeLessThan(32).allMatch(state -> state.massSquared() < 4);
        assertThat(spectrum.warnings()).singleElement().asString().contains("of the 32 states asked for are bound");
    }
}
