package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write is audited without a number left over. */
class SavedOutputAuditTest {
    private static final String CHARMONIUM = "--system charmonium --nmax 3 --lmax 3";
    private static final String GRID = "--method grid --n1 5 --n2 5";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum " + CHARMONIUM + " --states 24 --format text",
                "spectrum " + CHARMONIUM + " --states 24 --format csv",
                "spectrum " + CHARMONIUM + " --states 24 --format json",
                "spectrum " + CHARMONIUM + " --observables --format latex",
                "spectrum --system meson --quark-mass 4.9,1.6 --kappa 1.2 --alpha 0.4 --nmax 2 --lmax 2 --format text",
                "spectrum --system charmonium --nmax 24 --lmax 0 --jz 10 --states 29 --format csv",
                "sweep " + CHARMONIUM + " --vary jz --values 0,1 --states 2 --format json",
                "wavefunction " + CHARMONIUM + " --state J/psi --show form-factor --q2 0,1 --format csv",
                "wavefunction " + CHARMONIUM + " --state J/psi --show form-factor --q2 0,1 --mesh 3x3 --format json",
                "wavefunction " + GRID + " --state 1^1S_0 --mass muon --show form-factor --q2 0,1 --format csv",
                "sweep " + GRID + " --vary cutoff --values 1,2,3 --states 2 --fit --format json",
                "spectrum " + GRID + " --states 2 --observables --mass electron --compare-pt --format text",
                "spectrum --alpha 0.02 --tolerance 1e-3 --format text"
            })
    void itAuditsCleanly(String command) throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved"), Cli.run(folder, command).ok());
        assertThat(Cli.run(folder, "audit --strict " + file).ok()).contains("PASS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "json", "latex"})
    void soDoStatesWithTwoDigitsInJ(String format) throws IOException {
        for (String masses : List.of("1.5", "1.5,0.9")) {
            itAuditsCleanly("spectrum --system meson --kappa 1 --alpha 0.4 --nmax 11 --lmax 1 --jz 10 --states 9"
                    + " --quark-mass " + masses + " --format " + format);
        }
    }

    @Test
    void anAmplitudeThatVanishesIsLeftOutUnlessItIsAskedFor() throws IOException {
        String command = "wavefunction --system meson --quark-mass 1.5 --kappa 1 --alpha 0 --nmax 3 --lmax 2"
                + " --state 1^3D_1 --mesh 2x2 --format json";
        Cli run = Cli.run(folder, command);
        assertThat(run.err()).contains("the amplitude is left out");
        assertThat(run.json().get("amplitude").isJsonNull()).isTrue();
        itAuditsCleanly(command);
        Cli.run(folder, command + " --show amplitude").assertRefused("its decay constant vanishes");
    }

    @Test
    void aTableAtAnotherBasisIsToldThatTheDefaultsWereFittedElsewhere() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "name,M\neta_c,3.1\n");
        assertThat(Cli.run(folder, "audit " + CHARMONIUM + " " + file).ok())
                .contains("were fitted at nmax = lmax = 16");
    }

    @Test
    void aGoldenFolderMayHoldMesons() throws IOException {
        Files.createDirectory(folder.resolve("errata"));
        Files.writeString(
                Files.createDirectory(folder.resolve("published")).resolve("t.csv"),
                Cli.run(folder, "spectrum " + CHARMONIUM + " --states 2 --format csv")
                        .ok());
        assertThat(Cli.run(folder, "audit --golden " + folder).ok()).contains("PASS");
    }
}
