package lightfront.cli;

import static lightfront.cli.Processes.jar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lightfront.gate.Posix;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the jar by itself, the heap, signals, pipes, descriptors and locales. */
@Posix
class ProcessIT {
    private static final String SMALL = " --method grid --n1 5 --n2 5 --states 2";

    @TempDir
    Path folder;

    private Processes processes;

    @BeforeEach
    void copyTheJar() throws IOException {
        processes = new Processes(folder);
    }

    /** The jar keeps only the classes that it seems to need, so each command and each library runs once. */
    @Test
    void theJarAloneRunsEachCommandAndReadsEachFormat() throws Exception {
        List<String> commands = new ArrayList<>(List.of(
                "spectrum --states 2 --tolerance 1e-3 --plot a.png",
                "sweep --vary cutoff --values 1:3 --fit --plot a.svg" + SMALL,
                "critical --method grid --n1 3 --n2 3 --cutoff 5",
                "wavefunction --state 11S0 --method grid --n1 3 --n2 3 --plot b.svg",
                "gallery toy-matrix --svg",
                "completion"));
        for (String file : List.of("a.csv", "a.json", "a.tex")) {
            commands.addAll(List.of("spectrum --output " + file + SMALL, "audit " + file));
        }
        Files.writeString(folder.resolve("a.md"), "| term | B |\n| --- | --- |\n| 1^1S_0 | 1.06037 |\n");
        Files.writeString(folder.resolve("a.yaml"), """
                independent_variables: [{header: {name: State}, values: [{value: 1^1S_0}]}]
                dependent_variables: [{header: {name: B}, values: [{value: 1.06037}]}]
                """);
        for (String file : List.of("a.md", "a.yaml --format junit")) {
            commands.add("audit " + file + " --alpha 0.3 --cutoff 1 --method grid --n1 5 --n2 5");
        }
        String batch = "-cp 'positronium.jar:"
                + Path.of("target", "test-classes").toAbsolutePath() + "' " + Batch.class.getName();
        Cli run = processes.run(Processes.java(batch + " '" + String.join("' '", commands) + "'"));
        assertThat(run.ok().lines()).filteredOn(line -> line.startsWith("PASS")).hasSize(4);
        assertThat(run.out()).contains("<testcase");
    }

    @Test
    void aChangedDigitMakesTheAuditExitOneAndNameTheRow() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("golden/published")).resolve("t.csv"),
                "# alpha: 0.3\n# cutoff: 1\n# method: grid\n# n1: 5\n# n2: 5\nterm,B\n1^1S_0,1.06037\n1^3S_1,1.01853\n");
        Cli run = processes.run(jar("", "audit --golden golden"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out().lines())
                .filteredOn(line -> line.startsWith("MISMATCH"))
                .singleElement()
                .asString()
                .contains("1^3S_1", "1.01853");
    }

    @Test
    void runsOfMesonixSideBySideAllReachTheLog() throws Exception {
        Files.writeString(
                folder.resolve("Input_mes.dat"),
                "fermion_mass= 1 cut-off= 1 coupling= 0.3 test= 0 J_z= 0 Anni= 0 N1= 3 N2= 3 number_EV= 2 trix= 0 default_directory= ./ special_id= _ print_EF= 0"
                        .replaceAll("(= \\S+) ", "$1\n"));
        Cli.run(folder, "mesonix").ok();
        long lines = Files.readAllLines(folder.resolve("mesonix.log")).size();
        // Through a second name, it shows whether the log was added to or replaced.
        Files.createLink(folder.resolve("same.log"), folder.resolve("mesonix.log"));
        processes
                .run("for i in 1 2; do (" + jar("", "mesonix") + ") & done; wait")
                .ok();
        assertThat(Files.readAllLines(folder.resolve("same.log"))).hasSize((int) (3 * lines));
    }

    @ParameterizedTest(name = "--output {0} adds to the log")
    @ValueSource(strings = {"link-to-stderr 2>>log", "/dev/fd/3 3>>log"})
    void theFileBehindADescriptorIsAddedTo(String output) throws Exception {
        String sweep = "sweep --vary cutoff --values 1,2" + SMALL;
        Files.writeString(folder.resolve("log"), "earlier\n");
        Files.createSymbolicLink(folder.resolve("link-to-stderr"), Path.of("/dev/stderr"));
        processes.run(jar("", sweep + " --output " + output)).ok();
        assertThat(folder.resolve("log"))
                .hasContent("earlier\n" + Cli.run(folder, sweep).ok());
    }

    @Test
    void aDescriptorThatIsOpenForReadingIsRefused() throws Exception {
        Files.writeString(folder.resolve("mine"), "mine");
        processes.run(jar("", "spectrum --output /dev/stdin <mine" + SMALL)).assertRefused("cannot write");
        assertThat(folder.resolve("mine")).hasContent("mine");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void inAnAsciiLocaleTheMessageNamesTheLocale() throws Exception {
        processes
                .run("export LC_ALL=C; " + jar("", "audit \"$(printf 'caf\\303\\251.csv')\""))
                .assertRefused("set LC_ALL=C.UTF-8");
    }

    @Tag("long")
    @Test
    void aSmallHeapRunsWhatFits() throws Exception {
        assertThat(processes
                        .run(jar(
                                "-Xmx256m -XX:TieredStopAtLevel=4",
                                "spectrum --method thesis --jz 1 --annihilation --states 35"))
                        .ok())
                .contains("5^3P_2");
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"--cutoff 20 --states 100", "--method grid --n1 33 --n2 33 --jz 1 --states 150"})
    void theHeapThatARefusalNamesIsEnough(String flags) throws Exception {
        String refusal = processes.run(jar("-Xmx48m", "spectrum " + flags)).err();
        String heap = refusal.replaceAll("(?s).*(-Xmx[0-9]+m).*", "$1");
        assertThat(heap).startsWith("-Xmx");
        assertThat(processes
                        .run(jar(heap + " -XX:TieredStopAtLevel=4", "spectrum " + flags))
                        .ok())
                .contains("5^3P_2");
    }

    @Test
    void aSmallHeapRefusesTheRestWithTheAmount() throws Exception {
        processes
                .run(jar("-Xmx256m", "spectrum --method grid --n1 66 --n2 66 --jz 1"))
                .assertRefused("MB; run java -Xmx");
        processes
                .run(jar("-Xmx256m", "sweep --vary cutoff --values 1:1000 --states 200"))
                .assertRefused("MB of memory");
        processes
                .run(jar("-Xmx64m", "spectrum --cutoff 20 --jz 2 --states 150"))
                .assertRefused("MB of memory");
    }

    @Test
    void aClosedPipeIsSilentAndAFullDeviceIsOneLine() throws Exception {
        assertThat(processes.run("(" + jar("", "spectrum" + SMALL) + ") | true").err())
                .isEmpty();
        Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        processes.run(jar("", "spectrum" + SMALL + " > /dev/full")).assertRefused("cannot write");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileWhole() throws Exception {
        Files.writeString(folder.resolve("out.csv"), "old");
        processes
                .run("ulimit -f 8; "
                        + jar(
                                "-XX:-UsePerfData",
                                "wavefunction --state 11S0 --method grid --n1 11 --n2 11 --output out.csv"))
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
