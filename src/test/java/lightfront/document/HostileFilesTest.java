package lightfront.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.problem.Quantities;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.heading.Lexicon;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a file holds, reading it ends in tables or in a refusal of one line. */
class HostileFilesTest {
    private static final String TABULAR = "\\begin{tabular}{cc} term & B \\\\ 11S0 & %s \\end{tabular}";
    private static final List<String> NOISE = List.of(
            "",
            "",
            ",",
            ";",
            "\t",
            "|",
            "&",
            "\\\\",
            "\"",
            "\n",
            "\n\n\n",
            "#",
            "%",
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            "=",
            " ",
            "±",
            "$",
            "^",
            "_",
            ":",
            "\\",
            "\\multicolumn{9}{c}",
            "\\multirow{-3}{*}",
            "\\begin{tabular}",
            "\\end{tabular}",
            "\\begin{table}",
            "\\end{table}",
            "\\caption",
            "\\def\\x#1{#1\\x}\\x",
            "\\endhead",
            "\\verb",
            "\\frac",
            "B",
            "9",
            "1e999",
            "-",
            "*",
            "J_z=",
            "⟦",
            "`");

    /** Returns the number of values found. */
    private static int read(String name, String text) {
        TableFile tables = new TableFile(
                new Source(name, text), Optional.empty(), Wording.FLAGS, new Lexicon(Quantities.STANDARD), List.of());
        tables.strays(List.of());
        return tables.select(List.of()).stream()
                .mapToInt(number -> tables.get(number, true).entries().size())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex", "text", "data", "layouts"})
    void aDamagedFileIsReadOrRefused(String family) throws IOException {
        damage(family, 300);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"latex", "text", "data", "layouts"})
    void soAreManyMore(String family) throws IOException {
        damage(family, 10_000);
    }

    private static void damage(String family, int trials) throws IOException {
        String[] shapes = Files.readString(Path.of("src/test/resources/shapes", family + ".txt"))
                .substring(4)
                .replaceAll("[«»]", "")
                .split("(?m)^=== ", -1);
        Random random = new Random(17);
        int read = 0;
        for (int trial = 0; trial < trials; trial++) {
            String shape = shapes[random.nextInt(shapes.length)];
            StringBuilder text = new StringBuilder(shape.substring(shape.indexOf('\n') + 1));
            for (int edit = random.nextInt(4); edit >= 0 && !text.isEmpty(); edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(9) == 0 ? 200 : 4),
                        NOISE.get(random.nextInt(NOISE.size())));
            }
            try {
                read += read(shape.substring(0, shape.indexOf(' ')), text.toString()) > 0 ? 1 : 0;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).as("%s", text).hasLineCount(1);
                // A reader's own crash would be reported as a refusal, with its cause.
                assertThat(refusal).as("%s", text).hasNoCause();
            } catch (RuntimeException crash) {
                throw new AssertionError(
                        Stream.of(crash.getStackTrace()).limit(3).toList() + " for\n" + text, crash);
            }
        }
        assertThat(read).isBetween(trials / 20, trials - trials / 20);
    }

    static Stream<Arguments> beyondLimits() {
        return Stream.of(
                Arguments.of(
                        "t.tex",
                        "\\def\\a{\\a}" + TABULAR.formatted("\\a"),
                        "the macro \\a is nested deeper than the limit of 64"),
                Arguments.of(
                        "t.tex",
                        "\\def\\a#1{" + "#1".repeat(200) + "}"
                                + TABULAR.formatted(
                                        "\\def\\b#1{\\a{" + "#1".repeat(200) + "}}\\b{" + "x ".repeat(200) + "}"),
                        "macros expand to more than the limit"),
                Arguments.of("t.tex", TABULAR.formatted("{".repeat(100) + "}".repeat(100)), "groups are nested deeper"),
                Arguments.of("t.tex", "\\begin{table}".repeat(100), "environments are nested deeper"),
                Arguments.of("t.tex", "\\begin{tabular}{c}".repeat(100), "tabulars are nested deeper"),
                Arguments.of(
                        "t.tex",
                        TABULAR.formatted("\\multicolumn{99999999999}{c}{1}"),
                        "the limit is a number up to 500"),
                Arguments.of(
                        "t.tex",
                        TABULAR.formatted("\\multicolumn{400}{c}{1}&".repeat(2)),
                        "more columns than the limit"),
                Arguments.of("t.json", "[".repeat(100), "nested deeper"),
                Arguments.of("t.m", "{".repeat(100), "nested deeper"),
                Arguments.of("t.yaml", "a: " + "[".repeat(100), "nested deeper"),
                Arguments.of("t.yaml", "a: &a [1]\nb: [" + "*a,".repeat(51) + "]", "more aliases than the limit of 50"),
                Arguments.of("t.yaml", "a: &a [*a]", "no finished anchor"),
                Arguments.of("t.md", "> ".repeat(100) + "x\n\n|a|\n|-|\n", "nested deeper"),
                Arguments.of("t.yaml", "a: \"\\UFFFFFFFF\"", "the file is damaged"),
                Arguments.of("t.tex", TABULAR.formatted("&".repeat(Limits.CELLS)), "more cells than the limit"),
                Arguments.of("t.md", "|a|\n|-|\n" + "|".repeat(Limits.CELLS), "more cells than the limit"),
                Arguments.of("t.html", "<table><tr><td>1.05", "save the table as CSV"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("beyondLimits")
    void whatIsBeyondALimitIsRefused(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noOtherFileIsOpened() {
        assertThatThrownBy(() -> read("t.tex", "\\begin{document}\\input{pom.xml}\\end{document}"))
                .hasMessageContaining("holds no table; line 1: \\input names 'pom.xml', and no other file is opened");
    }
}
