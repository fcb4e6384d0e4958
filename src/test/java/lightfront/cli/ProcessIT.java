package lightfront.cli;

import static lightfront.cli.Processes.jar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the jar by itself, the heap, signals, pipes and the launcher. */
class ProcessIT {
    private static final String SMALL = " --method grid --n1 5 --n2 5 --states 2";

    @TempDir
    Path folder;

    private Processes processes;

    @BeforeEach
    void copyTheJar() throws IOException {
        processes = new Processes(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "critical --method grid --n1 3 --n2 3 --cutoff 5",
                "gallery toy-matrix --svg",
                "completion",
                "mesonix",
                "--version"
            })
    void theJarAloneRunsTheCommandsThatTheReadmeDoesNot(String arguments) throws Exception {
        Files.writeString(
                folder.resolve("Input_mes.dat"),
                "fermion_mass= 1 cut-off= 1 coupling= 0.3 test= 0 J_z= 0 Anni= 0 N1= 3 N2= 3 number_EV= 2 trix= 0 default_directory= ./ special_id= _ print_EF= 0"
                        .replaceAll("(= \\S+) ", "$1\n"));
        assertThat(processes.run(jar("", arguments)).ok()).isNotEmpty();
    }

    @Test
    void aChangedDigitMakesTheAuditExitOneAndNameTheRow() throws Exception {
        Path published = Files.createDirectories(folder.resolve("golden/published"));
        Files.writeString(
                published.resolve("t.csv"),
                Files.readString(Path.of("golden/published/4-table-4.2.csv"))
                        .replace("0.96603457", "0.96604457")
                        .replaceAll("(?m)^(# rows|1[0-8]\\.).*\n", ""));
        Cli run = processes.run(jar("", "audit --golden golden"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("MISMATCH Table 4.2, cutoff=9, B_t");
    }

    @Test
    void aSmallHeapRunsWhatFitsAndRefusesTheRestWithTheAmount() throws Exception {
        assertThat(processes
                        .run(jar("-Xmx256m", "spectrum --method thesis --jz 1 --annihilation --states 35"))
                        .ok())
                .contains("5^3P_2");
        processes
                .run(jar("-Xmx256m", "spectrum --method grid --n1 66 --n2 66 --jz 1"))
                .assertRefused("MB of memory");
        processes
                .run(jar("-Xmx256m", "sweep --vary cutoff --values 1:1000 --states 200"))
                .assertRefused("MB of memory");
        processes
                .run(jar("-Xmx64m", "spectrum --cutoff 20 --jz 2 --states 150"))
                .assertRefused("MB of memory");
    }

    @Test
    void aClosedPipeIsSilentAndAFullDeviceIsOneLine() throws Exception {
        assertThat(processes
                        .run("(" + jar("", "wavefunction --state 11S0 --mesh 99x99") + ") | head -n 1")
                        .err())
                .isEmpty();
        Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        processes.run(jar("", "spectrum" + SMALL + " > /dev/full")).assertRefused("cannot write");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileWhole() throws Exception {
        Files.writeString(folder.resolve("out.csv"), "old");
        processes
                .run("ulimit -f 8; "
                        + jar("-XX:-UsePerfData", "wavefunction --state 11S0 --method grid --output out.csv"))
                .assertRefused("cannot write");
        assertThat(folder.resolve("out.csv")).hasContent("old");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".positronium"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void finishedPointsSurviveASignalAndResume(boolean kill) throws Exception {
        String sweep = "sweep --vary cutoff --values 1:1000 --output out.csv" + SMALL;
        Process process = processes.start(jar("", sweep));
        while (process.isAlive() && !Files.exists(folder.resolve("out.csv"))) {
            Thread.sleep(10);
        }
        if (kill) {
            process.destroyForcibly();
        } else {
            process.destroy();
        }
        assertThat(process.waitFor()).isGreaterThan(128);
        assertThat(folder.resolve("stderr")).isEmptyFile();
        int points = (Files.readAllLines(folder.resolve("out.csv")).size() - 1) / 2;
        String shorter = "sweep --vary cutoff --values 1:" + (points + 2) + SMALL;
        Cli.run(folder, shorter + " --resume --output out.csv").ok();
        assertThat(folder.resolve("out.csv"))
                .hasContent(Cli.run(folder, shorter).ok());
    }

    @Test
    void withoutFontsTheNumbersStillComeOut() throws Exception {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"));
        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        Cli run = processes.run("export FONTCONFIG_FILE=\"$PWD/fonts.conf\"; "
                + jar("-Duser.home=. -Dsun.awt.fontconfig=none", "spectrum --plot a.png" + SMALL));
        assertThat(run.out()).contains("1^3S_1");
        assertThat(run.err()).contains("install fontconfig").hasLineCount(1);
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void theLauncherWorksThroughALinkFromAPathWithSpaces() throws Exception {
        Path home = folder.resolve("a b");
        for (String part : List.of("src/main", "golden/published", "golden/errata", "target")) {
            Files.createDirectories(home.resolve(part));
        }
        Files.writeString(home.resolve("pom.xml"), "");
        Files.copy(Path.of("positronium"), home.resolve("positronium"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(Processes.BUILT_JAR, home.resolve(Processes.BUILT_JAR));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a b", "positronium"));
        Cli run = processes.run("./link spectrum --output 'c d.csv'" + SMALL);
        assertThat(run.ok() + run.err()).isEmpty();
        assertThat(folder.resolve("c d.csv")).content().contains("1^3S_1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum --format csv --cutoff 2 --jz 1 --states 5",
                "spectrum --format json --method thesis --n1 13 --n2 13 --jz 1 --annihilation"
            })
    void anotherJdkGivesTheSameBytes(String arguments) throws Exception {
        Assumptions.assumeTrue(System.getenv("OTHER_JAVA_HOME") != null, "set OTHER_JAVA_HOME to a second JDK");
        assertThat(processes
                        .run("JAVA=\"$OTHER_JAVA_HOME/bin/java\"; " + jar("", arguments))
                        .ok())
                .isEqualTo(Cli.run(folder, arguments).ok());
    }
}
