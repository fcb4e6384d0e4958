package lightfront.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lightfront.Mesons;
import lightfront.Positronium;
import lightfront.Results;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.meson.OscillatorBasis;
import lightfront.meson.XRule;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.observable.Estimate;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultipletTest {
    private static final Meson SMALL = new Meson(1.5, 1.5, 1, Gluon.running(0.6, 4), new OscillatorBasis(4, 3), 0);
    private static final Problem ON_GRID = new PositroniumProblem(Model.of(0.3, 1), Method.grid(7, 5));

    private static Problem meson(Meson meson, double tolerance) {
        return new MesonProblem(meson, XRule.CONVERGED, tolerance, Optional.empty());
    }

    private static Tabulation multiplets(Problem sector, int count) {
        Problem all = new AllSectors(sector);
        return Tabulation.of(all, Layout.of(all, Selection.MASSES), count);
    }

    @Test
    void theMeanAndTheSpreadAreThoseOfAllSectorsSolvedOneByOne() {
        DoubleSummaryStatistics squares = IntStream.rangeClosed(-2, 2)
                .mapToDouble(jz -> Mesons.spectrum(SMALL.withJz(jz), 1e-10, 6)
                        .state("1^3P_2")
                        .massSquared())
                .summaryStatistics();
        Results results = Mesons.results(SMALL).ofMultiplets();
        Estimate mass = results.value("mass", "1^3P_2").orElseThrow();
        Estimate spread = results.value("spread", "1^3P_2").orElseThrow();

        assertThat(mass.value())
                .isCloseTo(Math.sqrt(squares.getAverage()), within(mass.error().orElseThrow()));
        assertThat(spread.value())
                .isCloseTo(
                        Math.sqrt(squares.getMax()) - Math.sqrt(squares.getMin()),
                        within(spread.error().orElseThrow()));
        assertThat(List.of(mass, spread)).allMatch(each -> each.error().orElseThrow() < 2e-6);
        assertThat(results.value("spread", "1^1S_0")).contains(new Estimate(0, OptionalDouble.of(0)));
        assertThat(results.converged()).isTrue();
    }

    /** The converged B of 1³S₁ is 1.0006868988 at J_z = 0 and 1.0002582128 at J_z = 1, by a separate calculation. */
    @Test
    void positroniumsTripletHasTheMeanOfItsSquaredMasses() {
        double central = 2 - 0.09 * 1.0006868988 / 4;
        double outer = 2 - 0.09 * 1.0002582128 / 4;
        Results results = Positronium.results(Model.of(0.3, 1)).ofMultiplets();
        double mean = Math.sqrt((central * central + 2 * outer * outer) / 3);

        assertThat(results.value("binding", "1^3S_1").orElseThrow().value())
                .isCloseTo(4 * (2 - mean) / 0.09, within(1e-8));
        assertThat(results.value("spread", "1^3S_1").orElseThrow().value()).isCloseTo(outer - central, within(3e-10));
        assertThat(results.inSector(1).value("mass", "1^3S_1").orElseThrow().value())
                .isCloseTo(outer, within(3e-10));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void noBoundIsShort(long seed) {
        Random random = new Random(seed);
        if (seed % 3 == 0) {
            Model model = Model.of(0.002 + 0.4 * Math.pow(random.nextDouble(), 3), 0.5 + random.nextDouble());
            assertBounded(
                    multiplets(new PositroniumProblem(model, Method.spectral(1e-4)), 2),
                    multiplets(new PositroniumProblem(model, Method.spectral(1e-9)), 2));
        } else {
            Meson meson = SMALL.withMasses(0.3 + 4 * random.nextDouble(), 0.3 + 2 * random.nextDouble())
                    .withKappa(0.5 + random.nextDouble());
            assertBounded(multiplets(meson(meson, 1e-3), 8), multiplets(meson(meson, 1e-10), 8));
        }
    }

    private static void assertBounded(Tabulation rough, Tabulation fine) {
        assertThat(rough.rows())
                .map(Row::term)
                .isEqualTo(fine.rows().stream().map(Row::term).toList());
        for (int i = 0; i < rough.rows().size(); i++) {
            Row truth = fine.rows().get(i);
            assertThat(truth.byField()).containsKeys("mass", "massSquared", "spread");
            rough.rows()
                    .get(i)
                    .byField()
                    .forEach((field, value) -> assertThat(value.value())
                            .as(field + " of " + truth.term())
                            .isCloseTo(
                                    truth.byField().get(field).value(),
                                    within(value.error().orElseThrow())));
        }
    }

    @Test
    void aMultipletThatLacksAMemberHasNoMeanAndSaysSo() {
        Results results =
                Mesons.results(SMALL.withBasis(new OscillatorBasis(1, 2))).ofMultiplets();
        assertThat(results.value("mass", "1^1P_1")).isEmpty();
        assertThat(results.value("spread", "1^1P_1")).isEmpty();
        assertThat(results.inSector(0).value("mass", "1^1P_1")).isPresent();
        assertThat(results.doubts("1^1P_1"))
                .containsExactly(
                        "1^1P_1 has no mean, since it lacks its member at J_z = 1: no state of this basis has that term");
        assertThat(results.doubts("1^3S_1")).isEmpty();
    }

    @Test
    void multipletsAreInOrderOfTheirMeans() {
        List<Row> rows = multiplets(meson(SMALL, 1e-6), 12).rows();
        assertThat(rows.stream().map(Row::massSquared).filter(Double::isFinite).toList())
                .hasSizeGreaterThan(8)
                .isSorted();
    }

    @Test
    void eachSectorIsSolvedOnce() {
        AtomicInteger runs = new AtomicInteger();
        SolutionCache cache = new SolutionCache(runs::incrementAndGet);
        Problem all = new AllSectors(ON_GRID);
        cache.upToShell(all, 2);
        assertThat(cache.binding(all, Term.parse("2^3P_2"))).isPositive();
        assertThat(cache.binding(ON_GRID.inSector(2), Term.parse("2^3P_2"))).isPositive();
        assertThat(cache.states(ON_GRID).level(Term.parse("9^1S_0"))).isEmpty();
        assertThat(runs).hasValue(3);
    }

    /** Light quarks under a strong confinement pay dearly for a longitudinal node. */
    @Test
    void moreStatesAreSolvedUntilATermAppears() {
        Problem problem = meson(SMALL.withMasses(0.1, 0.1).withBasis(new OscillatorBasis(6, 2)), 1e-4);
        Term term = TermScheme.OSCILLATOR.parse("1^1P_1");
        States states = States.of(problem, Refinement.NONE);
        assertThat(states.upToShell(2).terms()).doesNotContain(term);
        assertThat(states.level(term).map(Level::term)).contains(term);
        assertThat(states.level(TermScheme.OSCILLATOR.parse("9^1S_0"))).isEmpty();
    }

    @Test
    void aFieldThatCannotBeHadIsRefused() {
        Results results = Mesons.results(SMALL);
        assertThatThrownBy(() -> results.value("spread", "1^3S_1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("whole multiplet");
        assertThatThrownBy(() -> results.value("binding", "1^3S_1")).hasMessageContaining("this system has mass,");
        assertThatThrownBy(() -> results.value("mass", "1^3S_1", "1^1S_0")).hasMessageContaining("takes one term");
        assertThatThrownBy(() -> results.value("formFactor", "1^3S_1")).hasMessageContaining("needs a Q^2");
    }
}
