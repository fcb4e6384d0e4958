package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lightfront.gate.Posix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationTest {
    private static final String SMALL = " --method grid --n1 3 --n2 3";
    private static final String SWEEP = "sweep --vary cutoff --values 1,2 --states 1" + SMALL;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {SWEEP, "spectrum --states 1" + SMALL, "wavefunction --state 11S0" + SMALL})
    void aDashIsStandardOutput(String command) {
        assertThat(Cli.run(folder, command + " --output -").ok())
                .isEqualTo(Cli.run(folder, command).ok());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileCanStillBeNamedDash() {
        assertThat(Cli.run(folder, SWEEP + " --output ./-").ok()).isEmpty();
        assertThat(folder.resolve("-")).content().startsWith("alpha,");
    }

    @Posix
    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/fd/1"})
    void aSweepToStandardOutputIsWrittenOnceAndCannotResume(String name) {
        assertThat(Cli.run(folder, SWEEP + " --output " + name).ok()).hasLineCount(3);
        Cli.run(folder, SWEEP + " --resume --output " + name).assertRefused("--resume needs");
    }

    @ParameterizedTest(name = "{0} refuses a file that ends in {1}")
    @CsvSource({
        "sweep --vary cutoff --values 1,.tex",
        "spectrum,.pdf",
        "spectrum,.XLSX",
        "critical,.csv",
        "wavefunction --state 11S0,.png",
        "audit,.tex"
    })
    void anEndingThatPromisesAnotherFormatIsRefused(String command, String ending) throws IOException {
        Path file = Files.writeString(folder.resolve("paper" + ending), "mine");
        Cli.run(folder, command + " --output paper" + ending).assertRefused("but this command writes");
        assertThat(file).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.dat", "a.txt", "a", "a.tex --format csv"})
    void anyOtherEndingOrANamedFormatIsWritten(String output) {
        Cli.run(folder, SWEEP + " --output " + output).ok();
        assertThat(folder.resolve(output.split(" ", 2)[0])).content().startsWith("alpha,");
    }

    @Test
    void aNameThatEndsInASlashMakesNoFile() {
        Cli.run(folder, SWEEP + " --output results/").assertRefused("'results/' names no file");
        assertThat(folder).isEmptyDirectory();
    }

    @Posix
    @Test
    void theFigureCannotReplaceTheResultsThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("a.svg"), Path.of("a.csv"));
        Cli.run(folder, SWEEP + " --output a.csv --plot a.svg").assertRefused("would overwrite");
    }
}
