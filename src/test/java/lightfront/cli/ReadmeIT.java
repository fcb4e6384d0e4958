package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.gate.Posix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README, the tutorial and the pages on the physics show. */
class ReadmeIT {
    private static final String PROGRAM = "./positronium ";

    private static final Path TUTORIAL = Path.of("docs", "tutorial.md");
    private static final List<Path> PAGES = List.of(
            Path.of("README.md"),
            TUTORIAL,
            Path.of("docs", "observables.md"),
            Path.of("docs", "mesons.md"),
            Path.of("docs", "decays.md"),
            Path.of("docs", "multiplets.md"));

    @TempDir
    Path folder;

    @BeforeEach
    void layOutTheFilesThatThePagesName() throws IOException {
        Files.writeString(folder.resolve("mine.csv"), blocks(TUTORIAL, "csv").get(0));
        Files.writeString(folder.resolve("paper.tex"), blocks(TUTORIAL, "latex").get(0));
        Files.createDirectory(folder.resolve("examples"));
        Files.copy(Path.of("examples", "charmonium.csv"), folder.resolve("examples/charmonium.csv"));
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static Stream<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : PAGES) {
            blocks.addAll(blocks(page, language));
        }
        return blocks.stream();
    }

    /** All but the audit of the golden data, which ThesisIT computes. */
    static Stream<String> commands() throws IOException {
        return blocks("sh")
                .flatMap(String::lines)
                .map(line -> line.replaceFirst(" +#.*", ""))
                .filter(line -> line.startsWith(PROGRAM) && !line.equals(PROGRAM + "audit"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void theCommandRuns(String command) {
        Cli run = Cli.run(folder, command.substring(PROGRAM.length()));
        assertThat(run.ok().isEmpty()).isEqualTo(command.contains("--output"));
        assertThat(run.err().lines()).allMatch(line -> line.startsWith("note: "));
        assertFigureOf(command);
    }

    static Stream<Arguments> samples() throws IOException {
        return blocks("text")
                .filter(block -> block.startsWith("$ " + PROGRAM))
                .map(block -> block.lines().toList())
                .map(lines ->
                        Arguments.of(lines.get(0).substring(2 + PROGRAM.length()), lines.subList(1, lines.size())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void theSampleIsWhatATerminalShows(String command, List<String> sample) {
        Cli run = Cli.run(folder, true, command);
        assertThat(run.out().lines()).containsSequence(sample);
        assertThat(run.exit()).isEqualTo(sample.get(sample.size() - 1).startsWith("FAIL") ? 1 : 0);
        assertFigureOf(command);
    }

    private void assertFigureOf(String command) {
        Pattern.compile("--plot (\\S+)")
                .matcher(command)
                .results()
                .forEach(plot -> assertThat(folder.resolve(plot.group(1))).isNotEmptyFile());
    }

    @Test
    void theTutorialsTablePassesOnceItIsMended() throws IOException {
        String mended = blocks(TUTORIAL, "csv").get(0).replace("0.266266", "0.266626");
        assertThat(Cli.pipe(mended, folder, "audit - --strict").ok()).contains("PASS: 4 reproduced");
    }

    @Posix
    @Test
    void theJavaExampleCompilesAndPrintsWhatItSays() throws Exception {
        String example = blocks(Path.of("docs", "java-api.md"), "java").get(0);
        String source = example.replaceFirst(
                "(?s)((?:import [^;]*;\\s*)*)(.*)",
                "$1class Example { public static void main(String[] arguments) {\n$2\n}}");
        Files.writeString(folder.resolve("Example.java"), source);
        assertThat(new Processes(folder)
                        .run("\"$JAVA\" -XX:TieredStopAtLevel=1 -cp positronium.jar Example.java")
                        .ok())
                .startsWith(example.replaceFirst("(?s).*// ([0-9.]+[0-9]).*", "$1"));
    }

    @Test
    void everyLinkInTheDocsLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("./README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
            }
        }
    }
}
