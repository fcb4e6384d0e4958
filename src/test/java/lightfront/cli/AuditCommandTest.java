package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    @TempDir
    Path folder;

    @Test
    void aMismatchExitsOneAndTextFromTheFileStaysText() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "# table: =cmd|<script>[a](b) *x* \u001B[2J\nterm,B,=SUM(A1)\n1^1S_0,1.06,=1+1\n");
        String audit = "audit t.csv --alpha 0.3 --cutoff 1 --method grid --n1 9 --n2 9";
        Cli text = Cli.run(folder, audit);
        assertThat(text.exit()).isEqualTo(1);
        assertThat(text.out())
                .contains("MISMATCH  1^1S_0", "ignored columns: '=SUM(A1)'")
                .doesNotContain("\u001B");
        assertThat(Cli.run(folder, audit + " --format markdown").out())
                .contains("## \\=cmd\\|&lt;script&gt;\\[a\\](b) \\*x\\* ?\\[2J");
        assertThat(Cli.run(folder, audit + " --format json")
                        .json()
                        .getAsJsonArray("checks")
                        .get(0)
                        .getAsJsonObject()
                        .get("table")
                        .getAsString())
                .startsWith("=cmd|<script>");
        assertThat(Cli.run(folder, audit + " --table-tolerance 0.1").ok()).contains("PASS");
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
}
