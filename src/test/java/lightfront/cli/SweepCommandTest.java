package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
    private static final String SWEEP = "sweep --method grid --n1 5 --n2 5 --states 3 --vary cutoff";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.json"})
    void resumingGivesTheBytesOfAnUnbrokenRun(String name) throws IOException {
        Cli.run(folder, SWEEP + " --values 1,2,3 --fit --output whole-" + name).ok();
        Cli.run(folder, SWEEP + " --values 1,3 --resume --output " + name).ok();
        Cli.run(folder, SWEEP + " --values 1,2,3 --fit --resume --output " + name)
                .ok();
        assertThat(folder.resolve(name)).hasSameBinaryContentAs(folder.resolve("whole-" + name));
        Cli.run(folder, SWEEP + " --values 1,2,3 --fit --resume --output " + name)
                .ok();
        assertThat(Files.readString(folder.resolve(name)))
                .contains("fit")
                .isEqualTo(Files.readString(folder.resolve("whole-" + name)));
    }

    @Test
    void emptyRowsAndWholeNumbersWithAPointDoNotStopAResume() throws IOException {
        String whole = Cli.run(folder, SWEEP + " --values 1,2").ok();
        Files.writeString(folder.resolve("out.csv"), whole.replace(",3,cutoff", ",3.0,cutoff") + "  \n,,,\n");
        Cli.run(folder, SWEEP + " --values 1,2 --resume --output out.csv").ok();
        assertThat(folder.resolve("out.csv")).hasContent(whole);
    }

    @Test
    void finishedPointsAreKeptAndAPartOfOneIsNot() throws IOException {
        String whole = Cli.run(folder, SWEEP + " --values 1,2").ok();
        String marked = whole.replaceFirst("1\\^1S_0,3\\.9", "1^1S_0,3.8");
        Files.writeString(folder.resolve("out.csv"), marked.substring(0, marked.length() - 20));
        Cli.run(folder, SWEEP + " --values 1,2 --resume --output out.csv").ok();
        assertThat(folder.resolve("out.csv"))
                .content()
                .matches("(?s).*1\\^1S_0,3\\.8.*")
                .endsWith(whole.substring(whole.length() - 200));
    }

    @ParameterizedTest
    @CsvSource({
        "--values 1 --alpha 0.30000000000000004,alpha",
        "--values 1 --annihilation,annihilation",
        "--values 1 --counterterm shared,counterterm",
        "--values 1.0000001,not among the values",
        "--values 1 --jz 1,jz"
    })
    void aFileMadeWithOtherParametersIsRefusedAndKept(String changed, String cause) throws IOException {
        Cli.run(folder, SWEEP + " --values 1 --output out.csv").ok();
        String before = Files.readString(folder.resolve("out.csv"));
        Cli.run(folder, SWEEP + " " + changed + " --resume --output out.csv").assertRefused(cause);
        assertThat(folder.resolve("out.csv")).hasContent(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "my notes",
                "my notes\n",
                "a,b\n1,2\n",
                "{\"rows\": [",
                "{}",
                "{\"rows\": [{}]}",
                "{\"rows\": [1]}"
            })
    void aFileThatIsNoSweepIsRefusedAndKept(String content) throws IOException {
        Files.writeString(folder.resolve("out.csv"), content);
        Cli.run(folder, SWEEP + " --values 1 --resume --output out.csv").assertRefused("--resume refuses");
        assertThat(folder.resolve("out.csv")).hasContent(content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep-1.0.0.csv", "sweep-1.0.0.json"})
    void theFilesOfEveryReleaseResume(String name) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/stored/" + name)) {
            Files.copy(stored, folder.resolve(name));
        }
        Cli.run(folder, SWEEP + " --values 1,2 --resume --output " + name).ok();
        assertThat(Files.readString(folder.resolve(name)).split("1\\^1S_0", -1)).hasSize(3);
    }

    @Test
    void aFailingPointIsReportedAndTheOthersAreWritten() {
        Cli run = Cli.run(folder, "sweep --method grid --states 3 --vary n --values 5,1,7");
        assertThat(run.out()).hasLineCount(7);
        assertThat(run.err()).startsWith("error: at n = 1, --states").hasLineCount(1);
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void progressShowsOnATerminalOnly() {
        assertThat(Cli.run(folder, SWEEP + " --values 1:3").err()).isEmpty();
        assertThat(Cli.run(folder, true, SWEEP + " --values 1:3").err())
                .contains("cutoff", "/3")
                .endsWith(Progress.WIPE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.json"})
    void theStoredColumnsDecideWhatAResumedSweepComputes(String name) throws IOException {
        String sweep = "sweep --system charmonium --nmax 2 --lmax 2 --states 2 --vary kappa --unit MeV --output ";
        String fields = " --quantities decayConstant,formFactor(0.5)";
        Cli.run(folder, sweep + "whole-" + name + fields + " --values 1,2").ok();
        for (String asked : List.of("", " --observables")) {
            Cli.run(folder, sweep + name + fields + " --values 1").ok();
            Cli run = Cli.run(folder, sweep + name + asked + " --values 1,2 --resume");
            run.ok();
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(folder.resolve("whole-" + name));
            assertThat(run.err().contains("goes on without quarkRadius")).isEqualTo(!asked.isEmpty());
        }
    }

    @Test
    void noColumnIsLostAndNoneThatIsAskedForIsPassedOver() throws IOException {
        String resume = SWEEP + " --values 1,2 --resume --output out.csv";
        String stored = Cli.run(folder, SWEEP + " --values 1").ok();
        Files.writeString(folder.resolve("out.csv"), stored);
        Cli.run(folder, resume + " --observables").assertRefused("made without observables");
        Cli.run(folder, resume + " --quantities pairWidth").assertRefused("made without pairWidth");
        Files.writeString(folder.resolve("out.csv"), stored.replace("\n", ",mine\n"));
        Cli.run(folder, resume).assertRefused("a column 'mine' that this sweep does not write");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "all"})
    void aTermThatJumpsIsNamedOnceWithItsTwoValuesAlsoAcrossAResume(String jz) throws IOException {
        String sweep = "sweep --system meson --nmax 8 --lmax 8 --flavours 3 --alpha 0.6 --kappa 0.6 --states 16"
                + " --vary quark-mass --resume --output out.csv --jz " + jz + " --values ";
        Cli.run(folder, sweep + "0.6").ok();
        Cli run = Cli.run(folder, sweep + "0.6,0.66,0.67");
        assertThat(run.err().lines())
                .filteredOn(line -> line.contains("jump"))
                .singleElement()
                .asString()
                .contains("between quark-mass = 0.6 and 0.66", "2^3P_1", "1^1D_2");
        assertThat(Files.readAllLines(folder.resolve("out.csv")).get(0)).endsWith(",weight");
    }

    @Test
    void levelsThatCrossWithoutMixingGetNoWarning() {
        assertThat(Cli.run(folder, "sweep --method grid --n1 11 --n2 7 --states 8 --vary cutoff --values 1,4,18")
                        .err())
                .isEmpty();
    }
}
