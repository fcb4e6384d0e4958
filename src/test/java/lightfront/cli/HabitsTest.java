package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import lightfront.numerics.NumericalFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every command does with a slip of the user's, or of its own. */
class HabitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} suggests {1}")
    @CsvSource({
        "spectrm,spectrum",
        "Audit,audit",
        "swepe --vary cutoff,sweep",
        "wave,wavefunction",
        "--spectrum,spectrum",
        "help,--help",
        "--verison,--version",
        "spectrum --alhpa 0.3,--alpha",
        "spectrum --lpha=0.3,--alpha",
        "spectrum -alpha 0.3,--alpha",
        "spectrum alpha 0.3,--alpha",
        "spectrum --cut-off 2,--cutoff",
        "spectrum --Jz 1,--jz",
        "spectrum --tol 1e-3,--tolerance",
        "spectrum --anihilation,--annihilation",
        "sweep --vray cutoff --values 1,--vary",
        "audit --colums term,--columns"
    })
    void aTypoGetsASuggestion(String arguments, String meant) {
        Cli.run(folder, arguments).assertRefused("did you mean '" + meant + "'?");
    }

    @Test
    void whatResemblesNothingGetsNoGuess() {
        Cli.run(folder, "spectrum --zzzzzz").assertRefused("'--zzzzzz'; see 'positronium spectrum --help'");
        Cli.run(folder, "frobnicate").assertRefused("Unknown command: 'frobnicate'; see 'positronium --help'");
        Cli.run(folder, "--alpha 0.3").assertRefused("as in 'positronium spectrum --alpha'");
    }

    @Test
    void noArgumentsGiveTheHelp() {
        Cli run = Cli.run(folder, "");
        assertThat(run.err()).isEqualTo(Cli.run(folder, "--help").ok());
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void aBugSaysSoAndHasACodeOfItsOwn() {
        IllegalStateException bug = new IllegalStateException("oops");
        assertThat(Main.message(bug)).contains("a bug in positronium", "oops", "HabitsTest.java");
        assertThat(Main.exitCode(bug)).isEqualTo(4);
        assertThat(Main.exitCode(new StackOverflowError())).isEqualTo(4);
        assertThat(Main.exitCode(new NumericalFailureException("no root"))).isEqualTo(3);
        assertThat(Main.exitCode(new OutOfMemoryError())).isEqualTo(2);
        assertThat(Main.exitCode(new InvalidPathException("a", "b"))).isEqualTo(2);
    }

    @Test
    void aNameThatJavaCouldNotDecodeIsNotWritten() {
        Cli.run(folder, "spectrum --output caf\uFFFD.csv").assertRefused("'caf?.csv' has letters outside the locale's");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest(name = "the progress bar fits {0} columns")
    @ValueSource(ints = {2, 12, 40, 100})
    void theProgressBarFitsTheScreen(int columns) {
        Cli run =
                Cli.run("", folder, columns, "sweep --vary cutoff --values 1,2 --states 1 --method grid --n1 3 --n2 3");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()
                        .replace(Progress.WIPE, "")
                        .lines()
                        .mapToInt(String::length)
                        .max())
                .hasValue(columns - 1);
    }
}
