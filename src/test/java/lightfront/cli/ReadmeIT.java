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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the page on observables show. */
class ReadmeIT {
    private static final String PROGRAM = "./positronium ";

    @TempDir
    Path folder;

    private static List<String> blocks(String language) throws IOException {
        return blocks(Path.of("README.md"), language);
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** All but the audit of the golden data, which ThesisIT computes. */
    static Stream<String> commands() throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : List.of(Path.of("README.md"), Path.of("docs", "observables.md"))) {
            if (Files.exists(page)) {
                blocks.addAll(blocks(page, "(?:sh|text)"));
            }
        }
        return blocks.stream()
                .flatMap(block -> block.replaceAll(" *\\\\\n *", " ").lines())
                .map(line -> line.replaceFirst("^\\$ ", "").replaceFirst(" +#.*", ""))
                .filter(line -> line.startsWith(PROGRAM) && !line.equals(PROGRAM + "audit"))
                .distinct();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void theCommandRuns(String command) throws IOException {
        Files.writeString(folder.resolve("mine.csv"), blocks("csv").get(0));
        Cli run = Cli.run(
                folder, command.substring(PROGRAM.length()).replace("'", "").replaceAll(" +", " "));
        assertThat(run.ok().isEmpty()).isEqualTo(command.contains("--output"));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theSampleIsWhatATerminalShows() throws IOException {
        List<String> sample = blocks("text").get(0).lines().toList();
        assertThat(Cli.run(folder, true, sample.get(0).substring("$ ./positronium ".length()))
                        .ok()
                        .lines())
                .containsSequence(sample.subList(1, sample.size()));
    }

    @Posix
    @Test
    void theJavaExampleCompilesAndPrintsWhatItSays() throws Exception {
        String example = blocks("java").get(0);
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
