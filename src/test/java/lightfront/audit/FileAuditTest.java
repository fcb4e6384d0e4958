package lightfront.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import lightfront.document.Source;
import lightfront.problem.Quantities;
import lightfront.report.TableListing;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.heading.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of a paper's tables are audited, and what is said of the rest. */
class FileAuditTest {
    private static final String PAPER = """
            \\begin{tabular}{lc} Symbol & Meaning \\\\ $B$ & binding \\end{tabular}

            \\begin{table}\\caption{First.}\\begin{tabular}{lc} State & $B$ \\\\ $1^1S_0$ & 1.1 \\end{tabular}
            \\end{table}
            \\begin{table}\\caption{Second.}\\begin{tabular}{lc} State & $B$ \\\\ $1^3S_1$ & 1.2 \\end{tabular}
            $2^3S_1$ & 0.251
            \\end{table}
            """;

    private static Findings audit(String... tables) {
        return Fixture.audit(
                Fixture.HEAD.replace("# table: T\n", "") + PAPER,
                AuditOptions.NONE.forCommandLine().withTables(tables));
    }

    private static List<Integer> lines(Findings findings) {
        return findings.checks().stream().map(check -> check.place().line() - 5).toList();
    }

    @Test
    void aNumberIsThePlaceInTheFileAndWarnsOfThePapersOwn() {
        Findings findings = audit("2");
        assertThat(lines(findings)).containsExactly(3);
        assertThat(findings.sections().get(0).warnings())
                .first()
                .isEqualTo(
                        "table 2 of the file is the paper's Table 1; the paper's Table 2 is table 3 here, and --table \"Table 2\" picks it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Table 2", "Table II", "tab. 2"})
    void aNameIsThePapersNumberAndTakesTheLostRowsOfItsFloat(String name) {
        Findings findings = audit(name);
        assertThat(lines(findings)).containsExactly(5, 6);
        assertThat(findings.sections().get(0).warnings()).noneMatch(warning -> warning.contains("paper"));
    }

    @Test
    void theListingShowsBothNumbers() {
        Table table = new TableFile(
                        new Source("t", PAPER),
                        Optional.empty(),
                        Wording.FLAGS,
                        new Lexicon(Quantities.STANDARD),
                        List.of())
                .describe(3, false);
        TableListing listing = new TableListing(List.of(table));
        assertThat(listing.text()).startsWith("t, table 3, line 5\n  in the paper: Table 2\n");
        assertThat(listing.json()).contains("\"paperNumber\": \"2\"");
    }

    @Test
    void aBrokenTableInAPhysicalUnitStopsThePaperOnlyIfItsScaleIsGiven() {
        String paper = Fixture.HEAD + """
                \\begin{tabular}{lc} State & $B$ \\\\ $1^1S_0$ & 1.1 \\end{tabular}

                \\begin{tabular}{lc} State & $M$ (MeV) \\\\ $1^1S_0$ & 1.1.2 \\\\ $1^3S_1$ & 1.2 \\end{tabular}
                """;
        assertThat(Fixture.audit(paper).checks())
                .map(Check::note)
                .anyMatch(note -> note.contains("its table cannot be read"));
        assertThatThrownBy(() -> Fixture.audit(paper, AuditOptions.NONE.with("mass", "electron")))
                .hasMessageContaining("1.1.2");
    }
}
