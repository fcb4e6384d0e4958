package lightfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lightfront.problem.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumCommandTest {
    private static final String SMALL = "spectrum --method grid --n1 7 --n2 6 --states 4";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum --alpha 0|--alpha",
                "spectrum --alpha -1|--alpha",
                "spectrum --alpha NaN|--alpha",
                "spectrum --alpha x|--alpha",
                "spectrum --cutoff 0|--cutoff",
                "spectrum --cutoff 1001|--cutoff",
                "spectrum --alpha 1e-6 --cutoff 1000|--cutoff",
                "spectrum --jz 11|--jz",
                "spectrum --jz 0.5|--jz",
                "spectrum --states 0|--states",
                "spectrum --states 201|--states",
                "spectrum --states x|--states",
                "spectrum --method magic|--method",
                "spectrum --method grid --n1 3 --n2 3 --states 40|--states",
                "spectrum --method grid --n1 0|--n1",
                "spectrum --method grid --n2 129|--n2",
                "spectrum --n1 21|--n1",
                "spectrum --counterterm shared|--counterterm",
                "spectrum --method thesis --tolerance 1e-6|--tolerance",
                "spectrum --tolerance 0|--tolerance",
                "spectrum --tolerance NaN|--tolerance",
                "spectrum --format markdown|--format",
                "spectrum --threads 0|--threads",
                "spectrum --plot a.gif|--plot",
                "spectrum --output a.svg --plot a.svg|--output",
                "spectrum --output no/such/file|no such file or folder",
                "spectrum --output .|is a folder",
                "spectrum --colour|--colour",
                "spectra|spectra",
                "audit --alpha 0.3|--alpha",
                "audit --golden nowhere|nowhere",
                "audit nothing.csv|nothing.csv",
                "critical --alpha 0.3|--alpha",
                "gallery nothing|nothing",
                "wavefunction|--state",
                "wavefunction --state 1^3P_1|--state",
                "wavefunction --state 1^1S_0 --jz 1|--state",
                "wavefunction --state 40^1S_0|--state",
                "wavefunction --state 11S0 --method grid --mesh 9x9|--mesh",
                "wavefunction --state 11S0 --mesh 9x999|--mesh",
                "wavefunction --state 11S0 --angles 2|--angles",
                "wavefunction --state 11S0 --kmax 0|--kmax",
                "sweep --vary n --values 5|--vary",
                "sweep --vary jz --values 0.5|--values",
                "sweep --vary cutoff --values 1:2000|--values",
                "sweep --vary cutoff --values 1 --cutoff 2|--cutoff",
                "sweep --vary alpha --values 1,2,3 --fit|--fit",
                "sweep --vary alpha --values 1 --resume|--resume",
                "sweep --vary alpha --values 1 --splitting 1|--splitting"
            })
    void badInputGetsOneLineThatNamesTheCause(String arguments, String cause) {
        Cli.run(folder, arguments).assertRefused(cause);
    }

    @Test
    void whatDoesNotExistIsNull() {
        Cli run = Cli.run(folder, "spectrum --method grid --n1 7 --n2 7 --alpha 10 --jz -1 --states 1 --format json");
        JsonObject state = run.json().getAsJsonArray("states").get(0).getAsJsonObject();
        assertThat(state.get("massSquared").getAsDouble()).isNegative();
        assertThat(Stream.of("h", "binding", "error").map(state::get)).allMatch(JsonElement::isJsonNull);
        assertThat(run.err()).startsWith("warning: alpha is past the critical coupling");
        assertThat(run.exit()).isZero();
    }

    @Test
    void aToleranceOutOfReachGivesTheBestValuesAndExitThree() {
        Cli run = Cli.run(folder, "spectrum --alpha 0.01 --cutoff 0.3 --states 1 --tolerance 1e-17 --format json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("tolerance was not reached");
        assertThat(run.json()
                        .getAsJsonArray("states")
                        .get(0)
                        .getAsJsonObject()
                        .get("error")
                        .getAsDouble())
                .isBetween(1e-17, 1e-11);
    }

    @Test
    void onlyAScreenGetsUnicode() {
        assertThat(Cli.run(folder, true, SMALL).ok()).contains("1³S₁");
        assertThat(Cli.run(folder, SMALL).ok()).contains("1^3S_1").isASCII();
    }

    @Test
    void theEndingOfTheOutputChoosesTheFormat() {
        assertThat(Cli.run(folder, SMALL + " --output a.csv").ok()).isEmpty();
        assertThat(folder.resolve("a.csv"))
                .hasContent(Cli.run(folder, SMALL + " --format csv").ok());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SMALL + " --format csv",
                SMALL + " --format latex --compare-pt",
                SMALL,
                "spectrum --states 3 --jz -1 --annihilation --format csv",
                "spectrum --states 3 --tolerance 1e-3 --format latex",
                "spectrum --alpha 1/137.036 --states 2 --format csv",
                "spectrum --alpha 10 --states 9 --tolerance 1e-4 --format csv",
                "spectrum --method thesis --n1 2 --n2 2 --states 2 --counterterm shared --format latex",
                "sweep --vary n --values 5,6 --method thesis --states 2"
            })
    void ourOwnOutputAuditsClean(String arguments) throws IOException {
        Files.writeString(folder.resolve("own"), Cli.run(folder, arguments).ok());
        assertThat(Cli.run(folder, "audit own").ok()).contains("0 mismatch, 0 unchecked");
    }

    @Test
    void aFailingStdoutIsReportedUnlessTheReaderLeft() {
        assertThat(exitWhenWritingFails("Broken pipe")).isZero();
        assertThat(exitWhenWritingFails("No space left on device")).isEqualTo(2);
    }

    private int exitWhenWritingFails(String reason) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        return Main.run(
                new Terminal(
                        System.in,
                        failing,
                        new PrintStream(new ByteArrayOutputStream(), true, UTF_8),
                        false,
                        false,
                        false,
                        () -> 0,
                        folder),
                Quantities.STANDARD,
                SMALL.split(" ", -1));
    }

    @Test
    void helpVersionAndCompletionAreThere() {
        assertThat(Cli.run(folder, "--version").ok()).matches("positronium \\d+\\.\\d+\\.\\d+\\R");
        assertThat(Cli.run(folder, "completion").ok()).contains("--compare-pt", "mesonix", "thesis");
        for (String command :
                List.of("spectrum", "audit", "sweep", "critical", "wavefunction", "gallery", "mesonix", "completion")) {
            assertThat(Cli.run(folder, command + " --help").ok())
                    .startsWith("Usage: positronium " + command)
                    .isASCII();
        }
    }
}
