package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class AuditCommandTest {
    private static final String ON_GRID = " --alpha 0.3 --cutoff 1 --method grid --n1 5 --n2 5";

    @TempDir
    Path folder;

    @Test
    void aMismatchExitsOneAndTextFromTheFileStaysText() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "# table: =cmd|<script>[a](b) x* \u001B[2J\nterm,B,=SUM(A1)\n1^1S_0,1.06,=1+1\n");
        String audit = "audit t.csv --alpha 0.3 --cutoff 1 --method grid --n1 9 --n2 9";
        Cli text = Cli.run(folder, audit);
        assertThat(text.exit()).isEqualTo(1);
        assertThat(text.out())
                .contains("MISMATCH  1^1S_0", "ignored columns: '=SUM(A1)'")
                .doesNotContain("\u001B");
        assertThat(Cli.run(folder, audit + " --format markdown").out())
                .contains("## \\=cmd\\|&lt;script&gt;\\[a\\](b) x\\* ?\\[2J");
        assertThat(Cli.run(folder, audit + " --format json")
                        .json()
                        .getAsJsonArray("checks")
                        .get(0)
                        .getAsJsonObject()
                        .get("table")
                        .getAsString())
                .startsWith("=cmd|<script>");
        assertThat(Cli.run(folder, audit + " --table-tolerance 0.01").ok()).contains("PASS");
    }

    @Test
    void aTableWithoutItsParametersNamesTheFlags() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "term,B\n1^1S_0,1.05\n");
        Cli.run(folder, "audit t.csv").assertRefused("--alpha and --cutoff");
        Cli.run(folder, "audit t.csv --alpha 0.3").assertRefused("pass --cutoff");
        Cli.run(folder, "audit t.csv --alpha -1").assertRefused("--alpha");
        Cli.run(folder, "audit t.csv --table-tolerance 0").assertRefused("--table-tolerance");
        Cli.run(folder, "audit t.csv --columns term,X").assertRefused("--columns");
        Cli.run(folder, "audit t.csv --format text --output t.csv").assertRefused("would overwrite");
        Cli.run(folder, "audit t.csv --golden .").assertRefused("--golden");
    }

    @ParameterizedTest
    @CsvSource({
        "spectrum --method grid --n1 5 --n2 5 --compare-pt, text csv json latex",
        "spectrum --method grid --n1 5 --n2 5 --jz 1 --annihilation --two-photon --photon-mass 0.01, text csv json latex",
        "spectrum --method grid --n1 5 --n2 5 --observables --mass muon --unit GHz --loop electron --annihilation, text csv json latex",
        "spectrum --tolerance 1e-5 --observables --mass 0.5MeV, csv",
        "sweep --method grid --n1 5 --n2 5 --vary cutoff --values 1:2:1 --observables --mass electron, csv json"
    })
    void ourOwnOutputAuditsCleanFromStandardInput(String command, String formats) {
        for (String format : formats.split(" ", -1)) {
            String saved =
                    Cli.run(folder, command + " --states 2 --format " + format).ok();
            Cli audit = Cli.pipe(saved, folder, "audit - --strict");
            assertThat(audit.exit()).as(saved + audit.out() + audit.err()).isZero();
            assertThat(audit.out())
                    .startsWith("standard input")
                    .contains("\nparameters: alpha=0.3 (")
                    .contains("\nPASS: ");
        }
    }

    @Test
    void anUncheckedNumberIsNoBarePassAndFailsWhenStrict() throws Exception {
        Files.writeString(folder.resolve("t.csv"), "# table: a<b & \"c\" d\nterm,B,time\n1^1S_0,1.060373,2.5\n");
        String audit = "audit t.csv" + ON_GRID;
        assertThat(Cli.run(folder, audit).ok())
                .endsWith(
                        "INCOMPLETE: 1 reproduced, 0 erratum, 0 mismatch, 1 unchecked; 1 more in labels, parameters and errors\n");
        assertThat(Cli.run(folder, audit + " --strict").exit()).isEqualTo(1);
        assertThat(Cli.run(folder, audit + " --format json")
                        .json()
                        .getAsJsonArray("checks")
                        .get(0)
                        .getAsJsonObject()
                        .get("origins")
                        .toString())
                .startsWith("{\"alpha\":{\"value\":\"0.3\",\"from\":\"flag\"},");

        Cli.run(folder, audit + " --output report.xml").ok();
        Element suite = suite(Files.readString(folder.resolve("report.xml")));
        assertThat(List.of("name", "tests", "failures", "skipped"))
                .map(suite::getAttribute)
                .containsExactly("a<b & \"c\" d", "2", "0", "1");
        assertThat(suite.getTextContent()).contains("alpha=0.3 (flag)");
        assertThat(suite(Cli.run(folder, audit + " --format junit --strict").out())
                        .getElementsByTagName("failure")
                        .getLength())
                .isEqualTo(1);
    }

    private static Element suite(String xml) throws Exception {
        return (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getElementsByTagName("testsuite")
                .item(0);
    }

    @Test
    void aPaperIsListedAndItsTablesArePicked() throws IOException {
        Files.writeString(folder.resolve("p.tex"), """
                \\chapter{Results}
                \\begin{table}\\caption{Symbols}\\begin{tabular}{cc} x & fraction \\\\ y & 1-x \\end{tabular}\\end{table}
                \\begin{table}\\caption{For $\\alpha=0.3$, $\\Lambda=1$, $N_1=N_2=5$.}\\label{good}
                \\begin{tabular}{cc} State & $B$ \\\\ $1^1S_0$ & 1.060373 \\end{tabular}\\end{table}
                \\begin{table}\\caption{Without parameters}\\begin{tabular}{cc} State & $B$ \\\\ $1^1S_0$ & 1.06 \\end{tabular}\\end{table}
                """);
        assertThat(Cli.run(folder, "audit p.tex --list").ok())
                .contains(
                        "table 2 (good, 1.2), line 4\n  caption: For α=0.3, Λ=1, N_1=N_2=5.\n  columns: State | B\n  parameters: alpha=0.3 (caption, line 3)")
                .endsWith("3 tables, 2 with values to check\n");
        assertThat(Cli.run(folder, "audit p.tex --list --table 2 --format json")
                        .json()
                        .getAsJsonArray("tables")
                        .get(0)
                        .getAsJsonObject()
                        .get("parameters"))
                .hasToString("{\"alpha\":0.3,\"cutoff\":1,\"n1\":5,\"n2\":5}");
        for (String name : List.of("2", "good", "1.2")) {
            assertThat(Cli.run(folder, "audit p.tex --strict --table " + name).ok())
                    .contains("PASS: 1 reproduced");
        }
        Cli.run(folder, "audit p.tex").assertRefused("line 5: no alpha is given");
        Cli.run(folder, "audit p.tex --table 1").assertRefused("no header names a quantity");
        Cli.run(folder, "audit p.tex --table bad").assertRefused("--table 'bad' is neither");
        Cli.run(folder, "audit p.tex --list --table bad").assertRefused("--table 'bad' is neither");
        Cli.run(folder, "audit --list").assertRefused("--list cannot be given without a FILE");
        Cli.run(folder, "audit - -").assertRefused("only once");
        assertThat(Cli.run(folder, "audit p.tex" + ON_GRID).ok())
                .contains("note: table 1 (1.1) at line 2 was not audited: 'Symbols'");
    }

    @Test
    void theCommandOfAnExplanationPasses() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "term,B\n1^3S_1,1.015394\n");
        Cli failing = Cli.run(folder, "audit t.csv --explain" + ON_GRID);
        assertThat(failing.exit()).isEqualTo(1);
        assertThat(failing.out()).contains("explanation: jz=1 explains 1 of the 1 values");
        String command = failing.out()
                .lines()
                .filter(line -> line.startsWith("command: positronium "))
                .findFirst()
                .orElseThrow();
        assertThat(Cli.run(folder, command.substring("command: positronium ".length()))
                        .ok())
                .contains("PASS");
    }
}
