package lightfront.audit.golden;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightfront.audit.Errata;
import lightfront.cli.Cli;
import lightfront.gate.Posix;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.thesis.Thesis;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of other authors and of version 1.0.0, through the command line. */
class GoldenFolderTest {
    private static final String HEAD = "# alpha: 0.3\n# cutoff: 1\n# method: grid\n# n1: 5\n# n2: 5\n";
    private static final String COLUMNS = "# kind: claims\nclaim,quantity,printed,tolerance,measure,at,reason\n";
    private static final String CLAIMS = "# table: Text\n" + HEAD + COLUMNS;
    private static final String TWO_STATES = "two states,count,2,,shell-size 1,,A count.\n";
    private static final Path FIRST_RELEASE = Path.of("src/test/resources/stored/1.0.0/thesis-golden");

    @TempDir
    Path folder;

    @BeforeEach
    void publishOneClaim() throws IOException {
        write("published/a.csv", CLAIMS + TWO_STATES);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, UTF_8);
    }

    private Cli audit(String format) {
        return Cli.run(folder, "audit --golden . --format " + format);
    }

    private static String erratum(String grade, String certainty, String row) {
        return "# title: Wrong.\n" + (grade.isEmpty() ? "" : "# grade: " + grade + "\n") + "# where: w\n# cause: c\n"
                + "# certainty: " + certainty + "\n# evidence: e\ntable,row,quantity,printed,right,tolerance\n" + row;
    }

    private static String triplet(AnnihilationStrength strength) {
        Model model = Model.of(0.3, 1).withAnnihilation(true).withAnnihilationStrength(strength);
        return Digits.fixed(
                new SolutionCache().binding(new PositroniumProblem(model, Method.grid(5, 5)), Term.TRIPLET), 6);
    }

    private void publishTriplet(AnnihilationStrength strength) throws IOException {
        String value = triplet(strength);
        write("published/b.csv", "# table: Levels\n# annihilation: true\n" + HEAD + "term,B\n1^3S_1," + value + "\n");
        write(
                "published/c.csv",
                "# table: More\n" + HEAD + COLUMNS + "t,B," + value + ",,binding 1^3S_1,annihilation=true,Plain.\n");
    }

    @Test
    void aFolderWithOnlyClaimsGetsAReportOfItsOwn() {
        for (String format : List.of("text", "markdown", "json")) {
            assertThat(audit(format).ok()).doesNotContainIgnoringCase("NaN", "thesis", "Trittmann", "defect");
        }
        assertThat(audit("markdown").ok())
                .startsWith("# Audit\n")
                .contains("| statements | 1 | 0 | 0 | 0 |")
                .doesNotContain("Errata", "converged", "Not checked", "Reference values");
    }

    @Test
    void titleAndConclusionsComeFromTheFolderAndAFailureWithholdsTheConclusions() throws IOException {
        write("about.txt", "On <b>*levels*\r\n\r\nAll is\r\nwell.\n \nTruly.\n");
        assertThat(audit("markdown").ok()).startsWith("# On &lt;b&gt;\\*levels\\*\n\nAll is well.\n\nTruly.\n");
        assertThat(audit("json").json().get("title").getAsString()).isEqualTo("On <b>*levels*");
        write("published/a.csv", CLAIMS + TWO_STATES.replace(",2,", ",3,"));
        assertThat(audit("markdown").out())
                .contains("do not all agree", "MISMATCH")
                .doesNotContain("All is well");
        write("about.txt", "\n\n");
        audit("text").assertRefused("about.txt");
    }

    @Test
    void theGravestErrataLeadAndAStatementInBothPlacesGetsAWord() throws IOException {
        write("published/a.csv", CLAIMS + TWO_STATES + "two states,one,1,,shell-size 1,,r\nb,c,4,,shell-size 1,,r\n");
        write("errata/1.csv", erratum("remark", "likely", "Text,two states,one,1,2,\n"));
        write("errata/2.csv", erratum("changes a result", "proven", "Text,b,c,4,2,\n"));
        assertThat(audit("markdown").ok())
                .containsSubsequence(
                        "## Errata that change a result",
                        "### 2: Wrong.",
                        "| [1](#erratum-1) | remark | w | Wrong. | likely |",
                        "### Erratum 1",
                        "| source | place | the statement requires | right |",
                        "too: two states.",
                        "Another part or reading of it fails: 1.");
        assertThat(audit("text").ok())
                .contains("publication: 2.", "  2  Wrong.")
                .doesNotContain("Text", "remark");
        assertThat(audit("text --details").ok()).contains("Text ", "Erratum 1 (remark, cause likely)");
        JsonObject json = audit("json").json();
        assertThat(json.getAsJsonArray("errata").toString()).contains("\"grade\":\"remark\"");
        assertThat(json.getAsJsonArray("kinds").toString()).contains("\"statements\",\"reproduced\":1,\"erratum\":2");
        write("errata/1.csv", erratum("grave", "likely", "Text,two states,one,1,2,\n"));
        audit("text").assertRefused("the grade must be");
    }

    @Test
    void ourOwnChecksAreCountedApartAndShownWithTheirErratum() throws IOException {
        write("published/a.csv", CLAIMS + "b,c,4,,shell-size 1,,r\n");
        write(
                "published/b.csv",
                CLAIMS.replace("Text", "Ours").replace("claims", "evidence") + "e1,why,2,,shell-size 1,,r\n"
                        + TWO_STATES);
        write(
                "errata/e1.csv",
                erratum("remark", "unknown", "Text,b,c,4,2,,A doubt.\n").replace("tolerance", "tolerance,note"));
        assertThat(audit("markdown").ok())
                .contains("| statements | 0 | 1 | 0 | 0 |", "| our own checks | 2 | 0 | 0 | 0 |")
                .containsSubsequence(
                        "Cause (unknown)",
                        "| 4 | 2 | A doubt. |",
                        "| why | 2 |",
                        "### Our own checks",
                        "| two states: count | 2 |")
                .doesNotContain("Statements that hold", "| printed |");
    }

    @Test
    void aCellThatRestsOnAWrongOneIsAnErratumOnlyIfItIsRecorded() throws IOException {
        String level = Digits.fixed(
                new SolutionCache().binding(new PositroniumProblem(Model.of(0.3, 1), Method.grid(5, 5)), Term.SINGLET),
                2);
        assertThat(level).isEqualTo("1.06");
        write(
                "published/a.csv",
                "# table: T\n" + HEAD + "# columns: term,B_PT,B,difference(2-3)\n1^1S_0,1.50,1.06,0.44\n");
        String operand = "T,1^1S_0,B_PT,1.50,1.12,\n";
        write("errata/1.csv", erratum("misprint", "proven", operand));
        assertThat(audit("text").ok()).contains("PASS: 2 reproduced, 1 erratum");
        write("errata/1.csv", erratum("misprint", "proven", operand + "T,1^1S_0,difference,0.44,0.06,\n"));
        assertThat(audit("text").ok()).contains("PASS: 1 reproduced, 2 erratum");
        write("errata/1.csv", erratum("misprint", "proven", operand + "T,1^1S_0,difference,0.44,0.16,\n"));
        assertThat(audit("text").out()).contains("MISMATCH T, 1^1S_0, difference");
    }

    @Test
    void aPublishedTableOfMesonsIsCountedAndHasNoConvergedValues() throws IOException {
        write("published/a.csv", "# table: M\n# system: charmonium\n# nmax: 4\n# lmax: 4\nterm,M\n1^1S_0,3\n");
        assertThat(audit("markdown").out())
                .contains("in the tables: 1.")
                .doesNotContain("converged", "looking things up");
    }

    @Test
    void aReportShowsOnlyPicturesThatLieBesideIt() throws IOException {
        write("published/a.csv", "# figure: plot\n" + CLAIMS + TWO_STATES);
        Cli.run(folder, "audit --golden . --output r.md").ok();
        assertThat(folder.resolve("r.md"))
                .content(UTF_8)
                .contains("[Statements](#statements)", "\n## Statements\n")
                .doesNotContain(".png");
        assertThat(folder.resolve("r")).doesNotExist();
        write("gallery/plot.png", "");
        Cli.run(folder, "audit --golden . --output r.md").ok();
        assertThat(folder.resolve("r.md")).content(UTF_8).contains("![plot](gallery/plot.png)");
        assertThat(audit("markdown").ok()).doesNotContain(".png");
    }

    @Test
    void pagesReplaceOnlyPagesOfOurOwn() throws IOException {
        String command = "audit --golden . --pages --output r(1).md";
        Cli.run(folder, command).ok();
        Cli.run(folder, command).ok();
        assertThat(folder.resolve("r(1).md"))
                .content(UTF_8)
                .contains("](r%281%29/statements.md)")
                .doesNotContain("two states");
        assertThat(folder.resolve("r(1)/statements.md")).content(UTF_8).contains("](../r%281%29.md)", "two states");
        write("r(1)/errata.md", "My notes");
        Cli.run(folder, command).assertRefused("would overwrite");
        assertThat(folder.resolve("r(1)/errata.md")).hasContent("My notes");
        write("s", "A file");
        Cli.run(folder, "audit --golden . --pages --output s.md").assertRefused("is a file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --format markdown", " --output r.json", " --format markdown --output r"})
    void pagesNeedAMarkdownFile(String flags) {
        Cli.run(folder, "audit --golden . --pages" + flags).assertRefused("--pages needs a report in Markdown");
    }

    @ParameterizedTest
    @CsvSource({"≃1,0", "~4,0", "≈2.5,0", "≃0.99,1", "≃4.1,1", "≃-2,1", "≃0,2"})
    void aHedgedNumberHoldsWithinAFactorOfTwo(String printed, int exit) throws IOException {
        write("published/a.csv", CLAIMS + "c,q," + printed + ",,shell-size 1,,Hedged.\n");
        assertThat(audit("text").exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shell-size 1,jz=2; photon-mass=1",
                "pairs-out-of-pt-order 1,jz=2",
                "states-against-printed-c 1,jz=2"
            })
    void anEmptySpectrumSatisfiesNoCount(String measurementAndSettings) throws IOException {
        write("published/a.csv", CLAIMS + "c,q,0,," + measurementAndSettings + ",A count.\n");
        assertThat(audit("text").exit()).isEqualTo(1);
    }

    @Test
    void aMissedReferenceValueStopsTheCostlyFiles() throws IOException {
        write("published/b.csv", "# table: Costly\n# alpha: 0.3\n# cutoff: 1\nterm,B\n1^1S_0,1.04\n");
        write("errata/1.csv", erratum("misprint", "proven", "Costly,1^1S_0,B,1.04,1.05,\n"));
        String reference = "# table: Other program\n" + HEAD + COLUMNS + TWO_STATES.replace(",2,", ",3,");
        write("reference/r.csv", reference);
        audit("text").assertRefused("'# source: ...' is missing");
        write("reference/r.csv", "# source: Elsewhere\n" + reference);
        assertThat(audit("text").out())
                .contains("Costly: not run, because the solver misses the reference values of Other program")
                .endsWith("FAIL: 1 reproduced, 0 erratum, 1 mismatch, 1 unchecked\n");
        assertThat(audit("markdown").out()).contains("| Other program | 0 | 0 | 1 | 0 | Elsewhere |");
    }

    @Test
    void aNewFolderGetsTheStrengthOfQed() throws IOException {
        publishTriplet(AnnihilationStrength.QED);
        assertThat(audit("text").ok()).doesNotContain("1.0.0");
        publishTriplet(AnnihilationStrength.DOUBLED);
        assertThat(audit("text").out()).endsWith("2 mismatch, 0 unchecked\n");
    }

    @Test
    void aFolderWithUngradedErrataMayHaveTheStrengthOfTheFirstRelease() throws IOException {
        write("published/a.csv", CLAIMS + "b,c,4,,shell-size 1,,r\n");
        write("errata/1.csv", erratum("", "proven", "Text,b,c,4,2,\n"));
        publishTriplet(AnnihilationStrength.QED);
        assertThat(audit("text").ok()).doesNotContain("1.0.0");
        publishTriplet(AnnihilationStrength.DOUBLED);
        assertThat(audit("text").ok())
                .contains("Levels: read as a file of version 1.0.0", "More: read as a file of version 1.0.0");
        write("errata/1.csv", erratum("remark", "proven", "Text,b,c,4,2,\n"));
        assertThat(audit("text").exit()).isEqualTo(1);
        write("errata/1.csv", erratum("", "proven", "Text,b,c,4,2,\n"));
        write("about.txt", "A later folder");
        assertThat(audit("text").exit()).isEqualTo(1);
    }

    @Test
    void aFileThatFailsAtEitherStrengthIsNotCalledOld() throws IOException {
        write("published/a.csv", CLAIMS + "b,c,4,,shell-size 1,,r\nb,d,5,,shell-size 1,,r\n");
        write("errata/1.csv", erratum("", "proven", "Text,b,c,4,2,\n"));
        assertThat(audit("text").out()).doesNotContain("1.0.0").endsWith("1 mismatch, 0 unchecked\n");
    }

    @Test
    void everyFileOfTheFirstReleasesFolderIsRead() {
        Golden golden = Golden.read(FIRST_RELEASE);
        PendingFile.Reader reader =
                new PendingFile.Reader(Thesis.fileKinds(), new Errata(golden.errata()), new SolutionCache());
        assertThat(golden.hasFormatOfFirstRelease()).isTrue();
        assertThat(golden.published())
                .map(source -> reader.read(source, false, Choices.NONE).name())
                .hasSize(11)
                .contains("Table 4.3", "Chapter 4");
    }

    @Test
    void aClaimOfTheThesisMethodKeepsItsStrengthUnderAnotherMethod() throws IOException {
        write(
                "published/a.csv",
                CLAIMS.replace("grid", "thesis") + "t,B," + triplet(AnnihilationStrength.DOUBLED)
                        + ",,binding 1^3S_1,annihilation=true; method=grid,Plain.\nt,QED,"
                        + triplet(AnnihilationStrength.QED)
                        + ",,binding 1^3S_1,annihilation=true; method=grid; annihilation-strength=qed,Plain.\n");
        assertThat(audit("text").ok()).contains("PASS: 2 reproduced");
    }

    @Test
    @Tag("long")
    void theFirstReleasesFolderKeepsItsVerdicts() {
        assertThat(Cli.run(FIRST_RELEASE, "audit --golden .").ok())
                .endsWith("PASS: 856 reproduced, 125 erratum, 0 mismatch, 8 unchecked\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "references/b.csv",
                "b.csv",
                "approved/deep/b.txt",
                ".old/b.csv",
                "published/.b.csv",
                "published/README.csv",
                "published/b.csv~"
            })
    void aGoldenFileThatWouldNotBeReadIsRefusedByName(String name) throws IOException {
        write(name, "\uFEFFsep=,\n\n# table: B\n" + HEAD + "term,B\n1^1S_0,1.5\n");
        audit("text").assertRefused(Path.of(name) + " looks like a golden file");
    }

    @Test
    void soAreAnErratumAFileInUtf16AndABareTableInAMisnamedFolder() throws IOException {
        write("erratum/1.csv", erratum("remark", "likely", "Text,b,c,4,2,\n"));
        write("refs/bare.csv", HEAD + "term,B\n1^1S_0,1.5\n");
        Files.writeString(folder.resolve("wide.csv"), CLAIMS, UTF_16);
        audit("text").assertRefused(Path.of("erratum/1.csv") + ", " + Path.of("refs/bare.csv") + ", wide.csv look");
    }

    @Test
    void otherFilesAreLeftAlone() throws IOException {
        write("README.md", "# Tables: how to add one\n\nWrite\n\n# table: T\n# rows: 1\n");
        write("raw/data.csv", "# source: a scan\n" + HEAD + "term,B\n1^1S_0,1.5\n");
        write("published/a.csv~", CLAIMS);
        write(".svn/pristine/a", CLAIMS);
        write("build/a.csv", CLAIMS + TWO_STATES);
        Files.write(folder.resolve("plot.png"), new byte[] {-119, 'P', 0, '#', 10});
        assertThat(audit("text").ok()).contains("PASS: 1 reproduced");
    }

    @Test
    @Posix
    void linksAreFollowedOnceAndABrokenOneIsNoAbsentPart() throws IOException {
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        audit("text").ok();
        Files.createSymbolicLink(folder.resolve("reference"), folder.resolve("gone"));
        audit("text").assertRefused("reference: no such file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "term,B | 1^1S_0,1.06 | 1^3S_1,",
                "term,B | 1^1S_0,1.06 | 1^3S_1",
                "term,B | 1^1S_0,1.06 | 1^3S_1,\"\"",
                "term,M2,B | 1^1S_0,3.905,1.06 | 1^3S_1,,",
                "term,B,error | 1^1S_0,1.06,0.01 | 1^3S_1,,0.01",
                "term,C,B | 1^1S_0,+1,1.06 | 1^3S_1,-1,",
                "term,B,PDG | 1^1S_0,1.06,1.1 | 1^3S_1,,1.0",
                "jz,B_t | 0,1.02 | 1,"
            })
    void aRowThatHasLostItsValueIsAMismatch(String header, String whole, String blank) throws IOException {
        for (String rows : List.of(whole + "\n" + blank, blank + "\n" + whole)) {
            write("published/a.csv", "# table: T\n" + HEAD + header + "\n" + rows + "\n");
            Cli run = audit("text");
            assertThat(run.out()).as(run.err()).contains("the row has no value", " 1 mismatch");
            assertThat(run.exit()).isEqualTo(1);
        }
    }

    @Test
    void aDashAndASecondTableOfOtherThingsAreCounted() throws IOException {
        String table = "# table: T\n" + HEAD + "term,B\n1^1S_0,1.06\n";
        write("published/a.csv", table + "1^3S_1,---\n");
        assertThat(audit("text").ok()).endsWith("1 reproduced, 0 erratum, 0 mismatch, 1 unchecked\n");
        write(
                "published/a.csv",
                HEAD.replace('#', '%') + "\\begin{tabular}{cc} term & B \\\\ 1^1S_0 & 1.06 \\end{tabular}\n"
                        + "\\begin{tabular}{cc} run & seconds \\\\ a & 1.5 \\end{tabular}\n");
        assertThat(audit("text").ok()).endsWith("1 reproduced, 0 erratum, 0 mismatch, 1 unchecked\n");
    }
}
