package lightfront.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that was written against a release finds its flags, exit codes and fields. New fields come last. */
class ReleasedCommandsTest {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--?[A-Za-z][a-z0-9-]*=?");

    @TempDir
    Path folder;

    static Stream<Arguments> flags() {
        return Release.each(release -> release.lines("flags.txt").stream().map(line -> line.split(": ", 2)));
    }

    /** A flag that takes a value ends in "=", as in the help. */
    @ParameterizedTest(name = "{0}: the flags of {1}")
    @MethodSource
    void flags(Release release, String command, String flags) {
        String help = Cli.run(folder, (command + " --help").replaceFirst("positronium ", ""))
                .ok();
        assertThat(help.lines()
                        .filter(line -> line.matches(" {2,6}-.*"))
                        .map(line -> line.replaceAll("--\\[no-](\\S+)", "--$1 --no-$1"))
                        .flatMap(line -> FLAG.matcher(line).results())
                        .map(MatchResult::group))
                .contains(flags.split(" ", -1));
    }

    static Stream<Arguments> runs() {
        return Release.each(release -> release.lines("runs.txt").stream().map(line -> line.split(" +", 3)));
    }

    @ParameterizedTest(name = "{0}: {3} exits {1}")
    @MethodSource
    void runs(Release release, int exit, String output, String arguments) throws IOException {
        for (String input : release.namesIn("inputs")) {
            Files.copy(release.folder().resolve("inputs").resolve(input), folder.resolve(input));
        }
        Cli run = Cli.run(folder, arguments);
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        if (output.equals("-")) {
            return;
        }
        String released = Files.readString(release.folder().resolve("outputs").resolve(output));
        if (output.endsWith(".json")) {
            assertSameFields("", JsonParser.parseString(released), run.json());
        } else {
            assertThat(columns(run.out())).startsWith(columns(released));
            assertThat(keys(run.out())).containsSubsequence(keys(released));
        }
    }

    private static void assertSameFields(String path, JsonElement released, JsonElement now) {
        assertThat(kind(now)).as(path).isEqualTo(kind(released));
        if (released.isJsonObject()) {
            List<String> names = List.copyOf(released.getAsJsonObject().keySet());
            assertThat(List.copyOf(now.getAsJsonObject().keySet())).as(path).startsWith(names.toArray(String[]::new));
            for (String name : names) {
                assertSameFields(
                        path + "/" + name,
                        released.getAsJsonObject().get(name),
                        now.getAsJsonObject().get(name));
            }
        } else if (released.isJsonArray() && !released.getAsJsonArray().isEmpty()) {
            assertThat(now.getAsJsonArray()).as(path).isNotEmpty();
            assertSameFields(
                    path + "/0",
                    released.getAsJsonArray().get(0),
                    now.getAsJsonArray().get(0));
        }
    }

    private static String kind(JsonElement element) {
        if (!element.isJsonPrimitive()) {
            return element.getClass().getSimpleName();
        }
        return element.getAsJsonPrimitive().isNumber()
                ? "number"
                : element.getAsJsonPrimitive().isBoolean() ? "boolean" : "string";
    }

    /** The heading of a table in CSV, text or LaTeX. */
    private static String[] columns(String text) {
        return text.lines()
                .filter(line -> !line.matches("[#%\\\\].*"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(" \\\\\\\\$", "")
                .split(",| & | {2,}", -1);
    }

    /** The names of the lines "# name: value", after an empty one, since AssertJ takes no empty sequence. */
    private static List<String> keys(String text) {
        return Stream.concat(
                        Stream.of(""),
                        text.lines()
                                .filter(line -> line.matches("[#%] [^:]+:.*"))
                                .map(line -> line.split(":", 2)[0]))
                .toList();
    }
}
