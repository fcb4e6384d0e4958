package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alone, because it changes the default locale. */
@Isolated
class SameBytesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum --states 4 --cutoff 3 --loop 0.1 --annihilation --observables --mass muon --format csv",
                "spectrum --method thesis --n1 9 --n2 9 --jz 1 --annihilation --format json",
                "spectrum --method grid --n1 31 --n2 31 --states 2 --format csv",
                "wavefunction --state 23P0 --mesh 5x5 --q2 0.1 --format json"
            })
    void theBytesDependOnNeitherThreadsNorLocale(String arguments) {
        String expected = Cli.run(folder, arguments + " --threads 1").ok();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Cli.run(folder, arguments + " --threads 2").ok()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
