package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output that fits a screen, and flags that never act without a word. */
class PlainOutputTest {
    private static final String GRID = " --method grid --n1 5 --n2 5 --states 2";

    @TempDir
    Path folder;

    @Test
    void aWideTableGoesOnBelowItself() {
        String text =
                Cli.run(folder, "spectrum --observables --mass electron" + GRID).ok();
        assertThat(text.lines()).allMatch(line -> line.length() <= 100);
        assertThat(text).contains("Gamma_pair (MeV)", "tau (s)");
    }

    @Test
    void aSweepGivesEachWarningOnce() {
        assertThat(Cli.run(folder, "sweep --alpha 1 --vary cutoff --values 14:20" + GRID)
                        .err()
                        .lines()
                        .filter(line -> line.contains("critical")))
                .singleElement()
                .asString()
                .startsWith("warning: at cutoff = 14, 15 and 5 more values, ");
    }

    @Test
    void aRangeOfOnePointIsPointedOut() {
        assertThat(Cli.run(folder, "sweep --vary alpha --values 0.1:0.3" + GRID).err())
                .contains("0.1:0.3 of --values is one point");
    }

    @ParameterizedTest
    @CsvSource({"--photon-mass 0.01,photon's mass", "--loop 0.1,lepton loops"})
    void perturbationTheorySaysWhatItLeavesOut(String flag, String cause) {
        assertThat(Cli.run(folder, "spectrum --compare-pt " + flag + GRID).err())
                .contains(cause);
        assertThat(Cli.run(folder, "spectrum " + flag + GRID).err()).isEmpty();
    }

    @Test
    void aSweepWithoutAnyLimitIsANumericalFailureWithAPlotToo() {
        Cli run = Cli.run(folder, "sweep --cutoff inf --vary alpha --values 0.3,0.4 --states 1 --plot none.svg");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(folder.resolve("none.svg")).doesNotExist();
    }

    @Test
    void theAuditsHelpPromisesNoDefaultThatItLacks() {
        assertThat(Cli.run(folder, "audit --help").ok()).doesNotContain("Default: 0.3");
    }

    @Test
    void everyFlagReadsNumbersAlike() {
        Cli.run(folder, "spectrum --cutoff 1,000").assertRefused("ambiguous");
        Cli.run(folder, "wavefunction --state 1^1S_0 --kmax 1,000").assertRefused("ambiguous");
        assertThat(Cli.run(
                                folder,
                                "wavefunction --state 1^1S_0 --method grid --n1 3 --n2 3 --show distribution --kmax 1/4")
                        .ok())
                .isEqualTo(Cli.run(
                                folder,
                                "wavefunction --state 1^1S_0 --method grid --n1 3 --n2 3 --show distribution --kmax 0.25")
                        .ok());
    }
}
