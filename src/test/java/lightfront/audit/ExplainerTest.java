package lightfront.audit;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.printed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.calculation.SpectrumCache;
import lightfront.document.Source;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import lightfront.table.Table;
import lightfront.table.Tables;
import lightfront.table.Wording;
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
    private static final SpectrumCache SPECTRA = new SpectrumCache();

    private static double binding(String change, String term) {
        Configuration run = Choices.parse(change).over(Choices.parse(ON_GRID)).resolve();
        return SPECTRA.binding(run.model(), run.method(), Term.parse(term));
    }

    /** Three triplets of the grid with a change. */
    private static String rows(String change) {
        return Stream.of("1^3S_1", "2^3S_1", "2^3P_1")
                .map(term -> term + "," + printed(binding(change, term)) + "\n")
                .collect(Collectors.joining("", "term,B\n", ""));
    }

    private static Findings audit(String table, AuditOptions options) {
        return new Audit(SPECTRA).of(List.of(new Source("my table.csv", table)), options);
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
                        "no single change makes the table reproduce; tried other labels, jz 1/2/3, annihilation true, method spectral/thesis,")
                .contains("annihilation-strength qed/doubled", "other values of cutoff")
                .doesNotContain("grids", "limit");
    }

    @Test
    void theSizeOfAGridIsFound() {
        Table table =
                new Tables(new Source("t", HEAD + rows("n1=8; n2=4")), Optional.empty(), Wording.OPTIONS).get(1, true);
        Trials trials = new Trials(table, EXPLAIN, new Comparisons(table, EXPLAIN, Choices.NONE).all(), SPECTRA);
        assertThat(new GridSearch(trials, Choices.NONE, Trial::fits, new GridSearch.Size(12, 7))
                        .search()
                        .get(0)
                        .change())
                .hasToString("n1=8; n2=4");
    }

    @Test
    @Tag("long")
    void soIsOneOfTheUsualSizeBehindAConvergedTable() {
        assertThat(explain("# alpha: 0.3\n# cutoff: 1\n" + rows("n1=25; n2=9")))
                .hasToString("a 25x9 grid with method=grid explains 3 of the 3 values");
    }
}
