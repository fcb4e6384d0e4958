package lightfront.audit.search;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lightfront.audit.Fixture;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.solver.Method;
import org.junit.jupiter.api.Test;

/** The parts of an explanation: what is probed, what that may cost, and how a search moves. */
class SearchesTest {
    private final AtomicInteger runs = new AtomicInteger();
    private final SolutionCache spectra = new SolutionCache(runs::incrementAndGet);

    private static List<Comparison> values(String text) {
        return new ComparisonPlan(table(text), Instructions.NONE, Choices.NONE).all();
    }

    private TestBench trials(String text) {
        return new TestBench(table(text), Instructions.NONE, values(text), spectra);
    }

    private static String triplet(Model model, int n1, int n2) {
        return Digits.fixed(Fixture.binding(model, Method.grid(n1, n2), "1^3S_1"), 9);
    }

    @Test
    void aTrialSolvesEachRunOnceAndMeasuresInNearMisses() {
        double massSquared = Math.pow(2 - 0.09 * Fixture.binding("1^1S_0") / 4, 2);
        Trial trial = Trial.of(
                Choices.NONE, values(HEAD + "term,M2\n1^1S_0," + (massSquared - 0.009) + "\n2^3P_0,4\n"), spectra);
        assertThat(runs).hasValue(1);
        assertThat(trial.misses().get(0)).isCloseTo(0.1 / 1e-5, within(1e-7));
    }

    @Test
    void theProbeIsTheLowShellsOfTheCheapestRunThatFails() {
        TestBench trials = trials(HEAD + "n1,term,B\n4,1^3S_1," + triplet(Fixture.MODEL, 4, 5)
                + "\n6,1^3S_1,9\n5,2^3P_0,9\n5,2^3P_1,9\n5,3^3P_0,9\n");
        assertThat(trials.configuration()).isEqualTo(Configuration.of(Fixture.MODEL, Fixture.GRID));
        assertThat(trials.onProbe(Choices.NONE).orElseThrow().misses()).hasSize(2);
    }

    @Test
    void aSearchAtItsLimitGetsOnlyWhatIsKnown() {
        TestBench trials = trials(HEAD + "B_t\n9");
        assertThat(trials.onProbe(Choices.parse("jz=1"), Fixture.GRID_COST)).isPresent();
        assertThat(trials.onProbe(Choices.parse("jz=1"), Fixture.GRID_COST)).isPresent();
        assertThat(trials.onProbe(Choices.parse("jz=-1"), Fixture.GRID_COST)).isEmpty();
        assertThat(trials.onProbe(Choices.parse("jz=-1"))).isPresent();
    }

    @Test
    void allSearchesShareOneBudget() {
        // These have no limit, which is known without solving, and are charged as the costliest runs.
        TestBench trials = trials("# alpha: 0.3\n# cutoff: inf\nB_t\n9");
        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToObj(i -> trials.onProbe(Choices.parse("alpha=0.3" + i), 1e9)
                                        .isPresent() + " " + trials.exhausted()))
                .containsExactly("true false", "true false", "true false", "true false", "true true", "false true");
        assertThat(new GridSearch(trials, Choices.parse("method=grid"), Trial::fits, new GridSearch.Size(5, 5))
                        .predictedMiss(new GridSearch.Size(5, 5), new GridSearch.Size(3, 3)))
                .isInfinite();
    }

    @Test
    void aRowAndAColumnOfGridsPredictTheOthers() {
        GridSearch search = new GridSearch(
                trials(HEAD + "B_t\n" + triplet(Fixture.MODEL, 7, 4)),
                Choices.NONE,
                Trial::fits,
                new GridSearch.Size(8, 6));
        GridSearch.Size centre = new GridSearch.Size(6, 5);
        assertThat(search.predictedMiss(new GridSearch.Size(7, 4), centre))
                .isLessThan(search.predictedMiss(centre, centre) / 5);
        assertThat(search.bestThrough(centre, 1)).isEqualTo(new GridSearch.Size(7, 4));
    }

    @Test
    void aMissThatKeepsShrinkingIsTriedAtInfiniteCutoff() {
        Model model = Model.of(0.05, Double.POSITIVE_INFINITY).withJz(1);
        double limit = Fixture.binding(model, Fixture.GRID, "1^3S_1");
        double start = Fixture.binding(model.withCutoff(1), Fixture.GRID, "1^3S_1");
        assertThat(cutoffFor(limit)).contains("cutoff=inf");
        assertThat(cutoffFor(limit + (limit - start))).as("too far beyond").isEmpty();
    }

    private Optional<String> cutoffFor(double binding) {
        TestBench trials = trials(HEAD.replace("0.3", "0.05") + "# jz: 1\nB_t\n" + Digits.fixed(binding, 9));
        return new ValueSearch(
                        trials,
                        PositroniumCatalogue.CUTOFF,
                        trials.onProbe(Choices.NONE).orElseThrow())
                .search()
                .map(trial -> trial.change().toString());
    }

    @Test
    void theSecantsStopOnceTheyStandStill() {
        TestBench trials = trials(HEAD + "B_t\n" + triplet(Fixture.MODEL.withCutoff(1.1), 5, 5));
        assertThat(new ValueSearch(
                                trials,
                                PositroniumCatalogue.CUTOFF,
                                trials.onProbe(Choices.NONE).orElseThrow())
                        .search())
                .hasValueSatisfying(trial -> assertThat(trial.change()).hasToString("cutoff=1.1"));
        assertThat(runs).hasValueLessThanOrEqualTo(10);
    }
}
