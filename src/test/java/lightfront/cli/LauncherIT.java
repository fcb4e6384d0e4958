package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import lightfront.gate.Posix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script ./positronium, reached through a link, in a checkout whose path has a space. */
@Posix
class LauncherIT {
    private static final String SMALL = " --method grid --n1 3 --n2 3";
    private static final String STAND_INS = "export JAVA_HOME=\"$PWD/jdk\" PATH=\"$PWD/jdk/bin:$PATH\"; ";

    @TempDir
    Path folder;

    private Path home;
    private Processes processes;

    @BeforeEach
    void checkOut() throws IOException {
        processes = new Processes(folder);
        home = folder.resolve("a b");
        for (String part : List.of("src/main", "examples", "golden/reference", "golden/approved", "target")) {
            Files.createDirectories(home.resolve(part));
        }
        Files.writeString(home.resolve("pom.xml"), "");
        Files.copy(Path.of("positronium"), home.resolve("positronium"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(Processes.BUILT_JAR, home.resolve(Processes.BUILT_JAR));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a b", "positronium"));
    }

    /** One test, since making the archive of classes takes seconds. */
    @Test
    void itStartsJavaWhateverTheLocaleOrTheOptions() throws Exception {
        Cli ascii = processes.run(
                "name=$(printf 'caf\\303\\251 1.csv'); LC_ALL=C ./link wavefunction" + SMALL
                        + " --state \"$(printf '1\\302\\263S\\342\\202\\201')\" --output \"$name\" && cat \"$name\" && rm \"$name\"");
        assertThat(ascii.ok()).contains("term: 1^3S_1");
        assertThat(ascii.err()).isEmpty();

        Cli shared = processes.run("JAVA_OPTS='-Xshare:on -XX:+PrintCommandLineFlags' ./link --version");
        assertThat(shared.ok() + shared.err()).contains("SharedArchiveFile=");
        assertThat(processes
                        .run("_JAVA_OPTIONS=-XX:+UseParallelGC ./link --version")
                        .ok())
                .startsWith("positronium");
        processes.run("JAVA_OPTS=-XX:+UseTypo ./link --version").assertRefused("Unrecognized VM option 'UseTypo'");
        processes
                .run("JAVA_OPTS=-Xmx64m ./link spectrum --method grid --n1 66 --n2 66")
                .assertRefused("MB; set JAVA_OPTS=-Xmx");
    }

    @Test
    void theArchiveIsMadeAgainAfterAMoveOrWithAnotherJdk() throws Exception {
        useStandIns();
        processes.run(STAND_INS + "./link; ./link").ok();
        assertThat(calls("-Xshare:dump")).isEqualTo(1);
        processes
                .run(STAND_INS + "mv 'a b' moved; moved/positronium; moved/positronium")
                .ok();
        assertThat(calls("-Xshare:dump")).isEqualTo(2);
        processes
                .run(STAND_INS + "echo 25 >jdk/release; moved/positronium; moved/positronium")
                .ok();
        assertThat(calls("-Xshare:dump")).isEqualTo(3);
    }

    @ParameterizedTest(name = "a change of {0} causes {1} builds")
    @CsvSource({
        "src/main/A.java,1",
        "golden/about.txt,1",
        "examples/a.csv,1",
        "golden/reference/a.csv,1",
        "golden/approved/a.txt,0"
    })
    void whatGoesIntoTheJarMakesItStale(String file, int builds) throws Exception {
        useStandIns();
        Files.setLastModifiedTime(
                Files.writeString(home.resolve(file), ""),
                FileTime.from(Instant.now().plusSeconds(60)));
        processes.run(STAND_INS + "./link").ok();
        assertThat(calls("package")).isEqualTo(builds);
    }

    /** A java and a mvn that only record their arguments. */
    private void useStandIns() throws IOException {
        Path bin = Files.createDirectories(folder.resolve("jdk/bin"));
        Files.writeString(bin.resolveSibling("release"), "17");
        for (String tool : List.of("java", "mvn")) {
            Path script = Files.writeString(bin.resolve(tool), """
                    #!/bin/sh
                    echo "$@" >>"$JAVA_HOME/calls"
                    for word; do case $word in
                        -XX:DumpLoadedClassList=* | -XX:SharedArchiveFile=*) echo classes >>"${word#*=}"; sleep 0.02 ;;
                    esac; done
                    """);
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
    }

    private long calls(String argument) throws IOException {
        return Files.readAllLines(folder.resolve("jdk/calls")).stream()
                .filter(call -> call.contains(argument))
                .count();
    }
}
