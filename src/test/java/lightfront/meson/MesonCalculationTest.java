package lightfront.meson;

import static lightfront.meson.Models.A;
import static lightfront.meson.Models.B;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lightfront.Mesons;
import lightfront.benchmark.MesonBaseline;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Hamiltonian;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MesonCalculationTest {
    private static final Meson SMALL = B.withBasis(new OscillatorBasis(5, 4));

    private static double[] squares(MesonSpectrum spectrum) {
        return spectrum.states().stream().mapToDouble(MesonState::massSquared).toArray();
    }

    private static List<MesonTerm> terms(MesonSpectrum spectrum) {
        return spectrum.states().stream().map(MesonState::term).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, -2})
    void withoutTheGluonTheLevelsAreThoseOfTheOscillator(int jz) {
        Meson free = SMALL.withGluon(Gluon.fixed(0)).withJz(jz);
        double threshold = Math.pow(4.894 + 1.57, 2);
        double[] expected = free.functions().stream()
                .mapToDouble(f -> threshold
                        + 2 * 1.44 * (2 * f.n() + f.m() + f.l() + 1.5)
                        + 1.44 * 1.44 * f.l() * (f.l() + 1) / threshold)
                .sorted()
                .toArray();
        MesonSpectrum spectrum = Mesons.spectrumWithObservables(free, free.size());
        assertThat(squares(spectrum)).containsExactly(expected, within(1e-12));
        assertThat(spectrum.warnings()).isEmpty();
    }

    /** The plain method shares neither the Gaussians nor the brackets nor the ladders. */
    @ParameterizedTest
    @ValueSource(ints = {0, -1, 2})
    void everyEntryIsTheQuadratureOfTheKernelInFourVariables(int jz) {
        Meson meson = new Meson(2.1, 1.3, 0.9, Gluon.fixed(0.5).withMass(0.3), new OscillatorBasis(4, 1), jz);
        double[][] plain = new MesonBaseline(meson, new MesonBaseline.Points(30, 20, 36, 28)).matrix();
        Hamiltonian hamiltonian = meson.hamiltonian(new Accuracy(20));
        List<BasisFunction> functions = meson.functions();
        for (int i = 0; i < plain.length; i++) {
            BasisFunction row = functions.get(i);
            assertThat(functions.stream()
                            .mapToDouble(f ->
                                    hamiltonian.entry(row.helicity(), row.n(), row.l(), f.helicity(), f.n(), f.l()))
                            .toArray())
                    .containsExactly(plain[i], within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void exchangingTheMassesChangesNoLevel(int jz) {
        MesonSpectrum first = Mesons.spectrum(SMALL.withJz(jz), 1e-9, 12);
        MesonSpectrum second = Mesons.spectrum(SMALL.withJz(jz).withMasses(1.57, 4.894), 1e-9, 12);
        assertThat(squares(second)).containsExactly(squares(first), within(1e-9));
        assertThat(terms(second)).isEqualTo(terms(first));
        assertThat(first.states().get(0).wavefunction().meanX()
                        + second.states().get(0).wavefunction().meanX())
                .isCloseTo(1, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void oppositeJzAgree(int jz) {
        for (Meson meson : List.of(SMALL, SMALL.withMasses(1.5, 1.5))) {
            MesonSpectrum up = Mesons.spectrum(meson.withJz(jz), 5);
            MesonSpectrum down = Mesons.spectrum(meson.withJz(-jz), 5);
            assertThat(squares(down)).containsExactly(squares(up), within(1e-12));
            assertThat(terms(down)).isEqualTo(terms(up)).allMatch(term -> term.occursAt(jz));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theBlocksOfEqualMassesLoseNoLevel(int jz) {
        Meson equal = SMALL.withMasses(1.5, 1.5).withJz(jz);
        MesonSpectrum blocks = Mesons.spectrum(equal, equal.size());
        MesonSpectrum whole = Mesons.spectrum(equal.withMasses(1.5, Math.nextUp(1.5)), equal.size());
        assertThat(squares(blocks)).containsExactly(squares(whole), within(1e-7));
        assertThat(whole.states())
                .allMatch(state -> state.c().isEmpty() && state.h().isPresent() == (jz == 0));
        assertThat(blocks.states()).allSatisfy(state -> {
            assertThat(state.c()).hasValue(state.term().chargeParity());
            assertThat(state.h())
                    .isEqualTo(jz == 0 ? OptionalInt.of(state.term().toTerm().tParity()) : OptionalInt.empty());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "A1", "B", "B-2"})
    void aTermDependsOnNoHigherStateAndIsGivenOnce(String model) {
        Meson meson = Models.named(model);
        List<MesonTerm> all = terms(Mesons.spectrum(meson, meson.size()));
        assertThat(all).doesNotHaveDuplicates();
        for (int count : new int[] {1, 4, 23}) {
            assertThat(terms(Mesons.spectrum(meson, count))).isEqualTo(all.subList(0, count));
        }
    }

    @Test
    void theNamedSystemsHaveTheirShellsInTurn() {
        for (Quarkonium system : Quarkonium.values()) {
            assertThat(Mesons.spectrum(system.meson(), 16).states())
                    .map(state -> 2 * state.term().radial() + state.term().orbital())
                    .containsExactly(2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5);
        }
    }

    @Test
    void aStateThatWasNotComputedIsRefused() {
        MesonSpectrum spectrum = MesonCalculation.of(A, 1).solve();
        assertThatThrownBy(() -> spectrum.state("5^1S_0")).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void theBitsDoNotDependOnTheThreads() throws Exception {
        Meson meson = B.withJz(1).withBasis(new OscillatorBasis(10, 12));
        assertThat(bits(meson, 1)).isEqualTo(bits(meson, 2));
    }

    private static List<Object> bits(MesonSpectrum spectrum) {
        return spectrum.states().stream()
                .<Object>map(state -> List.of(
                        state.massSquared(),
                        state.massSquaredError(),
                        state.weight(),
                        state.wavefunction().coefficients()))
                .toList();
    }

    private static List<Object> bits(Meson meson, int threads) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> bits(Mesons.spectrum(meson, 1))).get();
        } finally {
            pool.shutdown();
        }
    }

    /** The finer tolerance takes a second pass. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-13})
    void sectorsSolvedTogetherHaveTheBitsOfEachAlone(double tolerance) {
        List<MesonCalculation> sectors = Stream.of(2, 0, -1)
                .map(jz -> new MesonCalculation(SMALL.withJz(jz), XRule.CONVERGED, tolerance, 4 + jz, true))
                .toList();

        assertThat(MesonCalculation.solveTogether(sectors))
                .map(MesonCalculationTest::bits)
                .isEqualTo(sectors.stream().map(each -> bits(each.solve())).toList());
        assertThat(MesonCalculation.solveTogetherWithoutEstimate(sectors))
                .map(MesonCalculationTest::bits)
                .isEqualTo(sectors.stream()
                        .map(each -> bits(each.solveWithoutEstimate()))
                        .toList());
    }

    @Test
    void onlySectorsOfOneMesonAreSolvedTogether() {
        List<MesonCalculation> two = List.of(MesonCalculation.of(A, 1), MesonCalculation.of(B, 1));

        assertThatThrownBy(() -> MesonCalculation.solveTogether(two)).hasMessageContaining("differ only in jz");
        assertThat(MesonCalculation.solveTogether(List.of())).isEmpty();
    }

    /** In these models one block holds more than its share of the lowest states. */
    @Test
    void fewerStatesAreTheLowestOfMore() {
        for (Meson meson : List.of(A.withBasis(new OscillatorBasis(9, 0)), A.withGluon(Gluon.fixed(4)))) {
            double[] all = squares(Mesons.spectrum(meson, 1e-11, 20));
            for (int count : new int[] {3, 7, 12}) {
                assertThat(squares(Mesons.spectrum(meson, 1e-11, count)))
                        .containsExactly(Arrays.copyOf(all, count), within(1e-9));
            }
        }
    }

    @Test
    void onePassIsSmoothEnoughForFiniteDifferences() {
        MesonCalculation calculation = MesonCalculation.of(A, 8);
        MesonSpectrum once = calculation.solveWithoutEstimate();
        assertThat(squares(once)).containsExactly(squares(Mesons.spectrum(A, 1e-11, 8)), within(6e-9));
        assertThat(once.states().get(0).massError()).isEmpty();
        assertThat(once.states().get(0).decayConstant().orElseThrow().error()).isEmpty();
        assertThat(slope(1e-6)).isCloseTo(slope(1e-4), within(1e-5));
    }

    private static double slope(double step) {
        double[] up = squares(MesonCalculation.of(A.withKappa(1 + step), 1).solveWithoutEstimate());
        double[] down = squares(MesonCalculation.of(A.withKappa(1 - step), 1).solveWithoutEstimate());
        return (up[0] - down[0]) / (2 * step);
    }

    @Test
    void whatAUserMustKnowIsAWarning() {
        Meson tiny = A.withBasis(new OscillatorBasis(1, 1));
        MesonSpectrum all = Mesons.spectrum(tiny, 10);
        assertThat(all.states()).hasSize(4);
        assertThat(all.warnings()).containsExactly("this basis has only 4 states at J_z = 0");

        MesonSpectrum collapsed = Mesons.spectrum(SMALL.withGluon(Gluon.fixed(8)), 1);
        assertThat(collapsed.converged()).isTrue();
        assertThat(collapsed.states().get(0).massSquared()).isNegative();
        assertThat(collapsed.states().get(0).mass()).isEmpty();
        assertThat(collapsed.states().get(0).massError()).isEmpty();
        assertThat(collapsed.warnings()).singleElement().asString().contains("is negative");

        MesonSpectrum tooFine = Mesons.spectrum(tiny, 1e-16, 1);
        assertThat(tooFine.converged()).isFalse();
        assertThat(tooFine.warnings()).singleElement().asString().contains("did not reach the tolerance");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                refusal("quark-mass", () -> A.withMasses(0.04, 1)),
                refusal("quark-mass", () -> A.withMasses(1, Double.NaN)),
                refusal("kappa", () -> A.withKappa(0)),
                refusal("alpha", () -> Gluon.fixed(-0.1)),
                refusal("alpha", () -> Gluon.running(0.1184, 4)),
                refusal("flavours", () -> Gluon.running(0.6, 7)),
                refusal("flavours", () -> Gluon.fixed(0.6).lambda()),
                refusal("gluon-mass", () -> A.gluon().withMass(-1)),
                refusal("alpha-z", () -> A.gluon().withAlphaZ(0)),
                refusal("nmax", () -> new OscillatorBasis(0, 0)),
                refusal("lmax", () -> new OscillatorBasis(1, 65)),
                refusal("jz", () -> A.withJz(Integer.MIN_VALUE)),
                refusal("jz", () -> A.withJz(-9)),
                refusal("x-points", () -> XRule.legendre(1)),
                refusal("x-points", () -> XRule.jacobi(1025)),
                refusal("x-points", () -> Mesons.spectrum(A.withGluon(A.gluon().withMass(0)), XRule.jacobi(8), 1)),
                refusal("tolerance", () -> new MesonCalculation(A, XRule.CONVERGED, 0, 1, false)),
                refusal("states", () -> MesonCalculation.of(A, 201)));
    }

    private static Arguments refusal(String name, Supplier<Object> input) {
        return Arguments.of(name, input);
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("refusals")
    void whatIsPastALimitIsRefusedByName(String name, Supplier<Object> input) {
        assertThatThrownBy(input::get)
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.parameter()).isEqualTo(name));
    }

    @Test
    void anEntryOutsideTheBasisIsRefused() {
        BasisFunction inside = new BasisFunction(Helicity.UU, 3, 1, 8);
        assertThatThrownBy(() -> A.hamiltonian(inside, new BasisFunction(Helicity.UU, 4, 1, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("n=4");
        assertThat(Models.C.size()).isEqualTo(2112);
    }
}
