package lightfront.audit.search;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.printed;
import static lightfront.audit.Fixture.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.audit.AuditOptions;
import lightfront.audit.Explanation;
import lightfront.audit.Findings;
import lightfront.audit.Fixture;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.numerics.Digits;
import lightfront.observable.Observable;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.SAME_THREAD)
class ExplainerTest {
    private static final String ON_GRID = "alpha=0.3; cutoff=1; method=grid; n1=5; n2=5";
    private static final AuditOptions EXPLAIN = AuditOptions.NONE.withExplanations();
    /** The searches of all tests share their grids. */
    private static final SolutionCache SPECTRA = new SolutionCache();

    private static double binding(String change, String term) {
        PositroniumProblem run = Fixture.positronium(Choices.parse(change).over(Choices.parse(ON_GRID)));
        return SPECTRA.binding(run, Term.parse(term));
    }

    /** Three triplets of the grid with a change. */
    private static String rows(String change) {
        return Stream.of("1^3S_1", "2^3S_1", "2^3P_1")
                .map(term -> term + "," + printed(binding(change, term)) + "\n")
                .collect(Collectors.joining("", "term,B\n", ""));
    }

    private static Findings audit(String table, AuditOptions options) {
        return Fixture.audit(new Source("my table.csv", table), options, SPECTRA);
    }

    private static Explanation explain(String table) {
        return audit(table, EXPLAIN).sections().get(0).explanation().orElseThrow();
    }

    /** A second size keeps the search for grids, which is slow, away from a table. */
    private static String onTwoGrids(String change, double shift) {
        return HEAD + "n1,B_s,B_t\n"
                + Stream.of("5", "6")
                        .map(n1 -> n1 + "," + printed(binding("n1=" + n1 + change, "1^1S_0") + shift) + ","
                                + printed(binding("n1=" + n1 + change, "1^3S_1") + shift) + "\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "jz=1,jz=1,--jz 1",
        "annihilation=true,annihilation=true,--annihilation",
        "annihilation=true; annihilation-strength=doubled,annihilation=true with annihilation-strength=doubled,--annihilation --annihilation-strength doubled",
        "two-photon=true,two-photon=true,--two-photon"
    })
    void aSwitchOrChoiceIsFound(String change, String words, String flags) {
        Explanation found = explain(HEAD + rows(change));
        assertThat(found).hasToString(words + " explains 3 of the 3 values");
        assertThat(found.command()).isEqualTo("positronium audit 'my table.csv' " + flags);
        assertThat(found.tried()).noneMatch(kind -> kind.startsWith("grids") || kind.startsWith("other values"));
    }

    @Test
    void itChangesNoVerdictAndIsSilentOnATableThatHolds() {
        String table = HEAD + rows("jz=1");
        assertThat(audit(table, EXPLAIN).checks())
                .isEqualTo(audit(table, AuditOptions.NONE).checks());
        assertThat(audit(table, AuditOptions.NONE).sections().get(0).explanation())
                .isEmpty();
        assertThat(audit(HEAD + rows(""), EXPLAIN).sections().get(0).explanation())
                .isEmpty();
        assertThat(explain(HEAD + "term,C,B\n1^3S_1,+1," + printed(binding("", "1^3S_1"))))
                .hasToString(
                        "no single change makes the table reproduce; tried nothing, since the values that need the solver reproduce");
    }

    @Test
    void aTermThatTheTableLacksIsSwitchedOff() {
        assertThat(explain(HEAD + "# photon-mass: 0.01\n" + rows("")).command()).endsWith("csv' --photon-mass 0");
        assertThat(explain(HEAD + "# subtraction: on\n" + rows("")).command()).endsWith("csv' --no-subtraction");
    }

    @Test
    void theCommandKeepsTheOtherOptionsAndNoFlagBeatsAHeading() {
        String table = HEAD + rows("jz=1") + "\nterm,E\n1^1S_0,1\n\nterm,B_s\n";
        AuditOptions options =
                EXPLAIN.with("alpha", 0.3).withTables("1").withColumns("term,B").withTableTolerance(1e-6);
        assertThat(audit(table, options)
                        .sections()
                        .get(0)
                        .explanation()
                        .orElseThrow()
                        .command())
                .endsWith("' --table 1 --alpha 0.3 --jz 1 --columns=term,B --table-tolerance 1e-6");
        Explanation found = explain(HEAD + rows("jz=1").replace("term,B", "term,B(jz=0)"));
        assertThat(found.change()).isEqualTo("jz=1, in place of what the heading says,");
        assertThat(found.command()).isEmpty();
    }

    @Test
    void otherLabelsAreFound() {
        String singlet = printed(binding("", "1^1S_0"));
        String triplet = printed(binding("", "1^3S_1"));
        Explanation swapped = explain(HEAD + "term,B\n1^3S_1," + singlet + "\n1^1S_0," + triplet);
        assertThat(swapped).hasToString("other labels (1^3S_1 as 1^1S_0, 1^1S_0 as 1^3S_1) explains 2 of the 2 values");
        assertThat(swapped.command()).endsWith("--columns=row,B");
        assertThat(swapped.tried()).containsExactly("other labels");
        Explanation skipping =
                explain(HEAD + "term,B\n1^3S_1," + triplet + "\n1^1S_0," + printed(binding("", "2^3P_1")));
        assertThat(skipping).hasToString("other labels (1^1S_0 as 2^3P_1) explains 2 of the 2 values");
        assertThat(skipping.command()).isEmpty();
    }

    @Test
    void aLabelMayBelongToTheNextShellAndOnlySixAreNamed() {
        String text = HEAD + "term,B\n1^1S_0," + printed(binding("", "2^3P_1"));
        // The shared spectra hold that shell already.
        assertThat(new Explainer(table(text), Instructions.NONE, new SolutionCache(), new GridSearch.Size(3, 3))
                        .explain()
                        .change())
                .isEqualTo("other labels (1^1S_0 as 2^3P_1)");
        assertThat(eachRowWithTheNextLabel(6)).doesNotContain("...");
        assertThat(eachRowWithTheNextLabel(7)).endsWith(", ...)");
    }

    private static String eachRowWithTheNextLabel(int rows) {
        List<Term> terms = Term.upToShell(2, 0);
        return explain(IntStream.range(0, rows)
                        .mapToObj(i -> terms.get(i + 1) + ","
                                + printed(binding("", terms.get(i).toString())) + "\n")
                        .collect(Collectors.joining("", HEAD + "term,B\n", "")))
                .change();
    }

    @Test
    void theCommandKeepsTheSolversTolerance() {
        assertThat(ShellCommand.of(
                        table(HEAD + "B_t\n1"), Instructions.NONE.withSolverTolerance(OptionalDouble.of(1e-4))))
                .isEqualTo("positronium audit t --tolerance 1e-4");
    }

    @ParameterizedTest
    @CsvSource({"cutoff=1.7", "alpha=0.2537", "photon-mass=0.03"})
    void theValueOfANumberIsFound(String change) {
        assertThat(explain(onTwoGrids("; " + change, 0))).hasToString(change + " explains 4 of the 4 values");
    }

    @Test
    void aChangeThatComesCloseGetsTheToleranceThatItNeeds() {
        Explanation found = explain(onTwoGrids("; subtraction=true", 2.4e-6));
        assertThat(found)
                .hasToString(
                        "subtraction=true, within 3e-6 (0 to the table's own tolerance), explains 4 of the 4 values");
        assertThat(found.command()).endsWith("--subtraction --table-tolerance 3e-6");
    }

    @Test
    void ifNothingFitsItSaysWhatItTried() {
        Explanation none = explain(onTwoGrids("; subtraction=true", 5e-5));
        assertThat(none.change()).isEmpty();
        assertThat(none.explained()).isZero();
        assertThat(none.toString())
                .startsWith(
                        "no single change makes the table reproduce; tried other labels, annihilation true, method spectral/thesis,")
                .contains("annihilation-strength qed/doubled", "jz 1/2/3", "other values of cutoff")
                .doesNotContain("grids", "limit");
    }

    @Test
    void eachKindOfChangeIsTriedOnceAndNoneThatTheTableVaries() {
        assertThat(explain(onTwoGrids("", 0.3)).tried()).doesNotHaveDuplicates();
        assertThat(onSmallGrids(HEAD + "jz,B_t\n0,9.0\n1,9.0\n", Instructions.NONE)
                        .tried())
                .contains("annihilation true")
                .noneMatch(kind -> kind.startsWith("jz"));
    }

    private static TestBench trials(String text) {
        return new TestBench(
                table(text),
                Instructions.NONE,
                new ComparisonPlan(table(text), Instructions.NONE, Choices.NONE).all(),
                SPECTRA);
    }

    private static Explanation onSmallGrids(String text, Instructions instructions) {
        Explainer explainer = new Explainer(table(text), instructions, SPECTRA, new GridSearch.Size(12, 7));
        Cause cause = explainer.explain();
        return new Explanation(
                cause.change(), cause.explained(), explainer.values(), cause.command(), explainer.tried());
    }

    @ParameterizedTest
    @CsvSource({"8,4", "3,3", "12,7", "9,5"})
    void theSizeOfAGridIsFound(int n1, int n2) {
        Explanation found = onSmallGrids(HEAD + rows("n1=" + n1 + "; n2=" + n2), Instructions.NONE);
        assertThat(found).hasToString("a " + n1 + "x" + n2 + " grid explains 3 of the 3 values");
        assertThat(found.command()).isEqualTo("positronium audit t --n1 " + n1 + " --n2 " + n2);
        assertThat(found.tried()).endsWith("grids up to 12x7");
    }

    @Test
    void theSearchForAGridStopsAtOneThatIsGoodEnough() {
        String text = HEAD + rows("n1=9; n2=5");
        TestBench early = trials(text);
        TestBench late = trials(text);
        new GridSearch(early, Choices.NONE, Trial::fits, new GridSearch.Size(12, 7)).search();
        new GridSearch(late, Choices.NONE, trial -> false, new GridSearch.Size(12, 7)).search();
        assertThat(early.knows(Choices.parse("n1=7; n2=3"))).as("the centre").isTrue();
        assertThat(List.of(early, late))
                .map(trials -> trials.knows(Choices.parse("n1=8; n2=5")))
                .containsExactly(false, true);
        assertThat(early.spent()).isPositive().isLessThan(late.spent() / 2);
    }

    @Test
    void aTableHeldToConvergedValuesMayComeFromAGrid() {
        String head = "# alpha: 0.3\n# cutoff: 1\n";
        Explanation found = onSmallGrids(
                head + "B_t\n" + printed(binding("n1=9; n2=5", "1^3S_1")),
                Instructions.NONE.withSolverTolerance(OptionalDouble.of(1e-1)));
        assertThat(found.change()).isEqualTo("a 9x5 grid with method=grid");
        assertThat(found.command()).isEqualTo("positronium audit t --method grid --n1 9 --n2 5");
        assertThat(found.tried()).contains("other values of alpha").endsWith("grids up to 12x7 with the method grid");
        for (String sector : List.of("# jz: 1\n", "# annihilation: on\n")) {
            assertThat(Explainer.gridMethods(trials(head + sector + "B_t\n9")))
                    .map(Choices::toString)
                    .containsExactly("method=grid", "method=thesis");
        }
        assertThat(Explainer.gridMethods(trials(HEAD + "n2,B_t\n5,9\n6,9"))).isEmpty();
    }

    @Test
    void aChangeThatExplainsOnlySomeValuesIsKeptAndTheSearchGoesOn() {
        Explanation found = onSmallGrids(HEAD + rows("jz=1") + "2^3P_2,0.9\n", Instructions.NONE);
        assertThat(found).hasToString("jz=1 explains 3 of the 4 values");
        assertThat(found.tried()).contains("grids up to 12x7", "other values of loop");
    }

    @Test
    void observablesCountAndRowsOfTheoryDoNot() {
        State state = Fixture.state(Fixture.MODEL.withAnnihilation(true), Term.TRIPLET);
        String constant =
                printed(Observable.DECAY_CONSTANT.of(state).orElseThrow().value());
        assertThat(explain(HEAD + "cutoff,term,B,f\nETPT,1^3S_1,0.998125,\n1,1^3S_1,," + constant))
                .hasToString("annihilation=true explains 1 of the 1 values");
    }

    @Test
    void oneValueIsExplainedByARoundNumberOnly() {
        assertThat(fitted("cutoff=1.7", "1^1S_0")).contains("cutoff=1.7");
        assertThat(fitted("cutoff=1.73", "1^1S_0")).isEmpty();
        assertThat(fitted("cutoff=1.234567", "1^1S_0", "1^3S_1")).contains("cutoff=1.234567");
        assertThat(fitted("cutoff=0.3", "1^1S_0")).contains("cutoff=0.3");
        assertThat(fitted("cutoff=9", "1^1S_0", "1^3S_1"))
                .as("beyond four times the value")
                .isEmpty();
    }

    private static Optional<String> fitted(String change, String... terms) {
        TestBench trials = trials(HEAD
                + Stream.of(terms)
                        .map(term -> term + "," + Digits.fixed(binding(change, term), 9) + "\n")
                        .collect(Collectors.joining("", "term,B\n", "")));
        Optional<Trial> found = new ValueSearch(
                        trials,
                        PositroniumCatalogue.CUTOFF,
                        trials.onProbe(Choices.NONE).orElseThrow())
                .search();
        assertThat(trials.spent() / Fixture.GRID_COST).as("runs").isLessThan(19);
        return found.filter(Trial::fits).map(trial -> trial.change().toString());
    }

    @Test
    void aSettingThatIsOffIsSearchedOverAllSizes() {
        TestBench trials = trials(HEAD + "# loop: none\n" + rows("loop=0.3"));
        assertThat(new ValueSearch(
                                trials,
                                PositroniumCatalogue.LOOP,
                                trials.onProbe(Choices.NONE).orElseThrow())
                        .search()
                        .orElseThrow()
                        .change())
                .hasToString("loop=0.3");
    }

    private static Trial trial(String change, int reproduced, Double... misses) {
        return new Trial(
                Choices.parse(change),
                reproduced,
                Stream.of(misses).map(inB -> inB / 1e-5).toList());
    }

    @Test
    void trialsAreRankedByWhatTheyReproduceAndThenByHowNearTheyCome() {
        Trial before = trial("", 1, 3e-4, -3e-4, 0.0);
        Trial same = trial("jz=1", 1, 2e-4, 2e-4, 0.0);
        Trial near = trial("jz=2", 0, 9e-6, 9e-6, 9e-6);
        Trial nearer = trial("jz=3", 0, 1e-7, 1e-7, 1e-7);
        Trial more = trial("jz=4", 2, 1.0, 0.0, 0.0);
        Trial fits = trial("jz=5", 3, 2e-9, 2e-9, 2e-9);
        Trial fitsToo = trial("jz=6", 3, 1e-9, 1e-9, 1e-9);
        assertThat(before.bestOf(List.of(same, near))).containsExactly(near);
        assertThat(before.bestOf(List.of(near, nearer, more))).containsExactly(more, nearer);
        assertThat(before.bestOf(List.of(more, fits, fitsToo))).containsExactly(fits, fitsToo);
        assertThat(List.of(near, nearer))
                .map(trial -> trial.isFarCloserThan(before))
                .containsExactly(false, true);
        assertThat(trial("", 0, 2e-6).isCloserThan(trial("", 0, 3e-5))).isFalse();
        assertThat(trial("", 0, 1e-5).isCloserThan(trial("", 0, 1.0))
                        || trial("", 0, 1e-5).isFarCloserThan(trial("", 0, 1.0)))
                .isFalse();
        assertThat(trial("", 0, 1.0, 2.0, Double.NaN, 4.0, -3.0, 0.0).typicalMiss())
                .isEqualTo(4.0 / 1e-5);
        assertThat(trial("", 0).fits()).isFalse();
        assertThat(trial("", 0, -1e-5, 2e-6, 1.0).toleranceNeeded(List.of(2.1e-5, 1e-5, 1e-5)))
                .isEqualTo(3e-5);
    }

    @Test
    void aToleranceIsNotFittedToOneValue() {
        assertThat(onSmallGrids(HEAD + "B_t\n" + printed(binding("jz=1", "1^3S_1") + 1e-6), Instructions.NONE)
                        .change())
                .isEmpty();
    }

    @Test
    @Tag("long")
    void soIsOneOfTheUsualSizeBehindAConvergedTable() {
        assertThat(explain("# alpha: 0.3\n# cutoff: 1\n" + rows("n1=25; n2=9")))
                .hasToString("a 25x9 grid with method=grid explains 3 of the 3 values");
    }
}
