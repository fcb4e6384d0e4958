package lightfront.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lightfront.cli.Cli;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that a release wrote open whole, and mean what they meant. */
class StoredFilesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> sweeps() {
        return Release.each(release -> release.namesIn("sweeps").stream().map(name -> new Object[] {name}));
    }

    static Stream<Arguments> spectra() {
        return Release.each(release -> release.namesIn("spectra").stream().map(name -> new Object[] {name}));
    }

    /** The added point must be that of the file's own model, so it is compared with what the release added. */
    @ParameterizedTest(name = "{0}: the sweep {1} resumes")
    @MethodSource("sweeps")
    void aSweepResumesAndKeepsItsRows(Release release, String name) throws IOException {
        Path file = Files.copy(release.folder().resolve("sweeps").resolve(name), folder.resolve(name));
        List<Map<String, String>> stored = rows(file);
        Cli.run(folder, "sweep --states 2 --resume --output " + name + release.flagsOf(name))
                .ok();

        List<Map<String, String>> resumed = rows(file);
        List<Map<String, String>> released = rows(release.folder().resolve("resumed/" + name.replace(".json", ".csv")));
        assertThat(resumed.get(5).keySet())
                .as("its own columns, and that of a strength which the first release left unsaid")
                .filteredOn(column -> !stored.get(0).containsKey(column))
                .isSubsetOf("annihilationStrength");
        assertThat(stored).hasSize(4);
        assertThat(resumed).hasSize(6);
        for (int row = 0; row < 4; row++) {
            // The version is no result.
            stored.get(row).remove("version");
            assertThat(resumed.get(row)).containsAllEntriesOf(stored.get(row));
        }
        for (int row = 4; row < 6; row++) {
            assertSameResults(released.get(row), resumed.get(row));
        }
    }

    /** Errors are estimates, and may change from one release to the next. */
    private static void assertSameResults(Map<String, String> released, Map<String, String> now) {
        assertThat(now.get("term")).contains(released.get("term"));
        released.forEach((field, cell) -> {
            if (cell.matches("-?\\d+\\.\\d+(e-?\\d+)?") && !field.matches(".*[eE]rror")) {
                double value = Double.parseDouble(cell);
                double error = released.getOrDefault(field + "Error", "").isEmpty()
                        ? 1e-5 * Math.min(1, Math.abs(value))
                        : Math.min(Double.parseDouble(released.get(field + "Error")), 1e-4 * Math.abs(value));
                assertThat(Double.parseDouble(now.get(field).replaceAll("[\\[\\]]", "")))
                        .as(field)
                        .isCloseTo(value, within(error + 1e-9 * Math.abs(value)));
            }
        });
    }

    @ParameterizedTest(name = "{0}: the spectrum {1} audits clean")
    @MethodSource("spectra")
    void aSavedSpectrumAuditsClean(Release release, String name) {
        JsonObject summary = summary(release, "spectra/" + name);
        assertThat(summary.get("mismatch").getAsInt()).isZero();
        assertThat(summary.get("reproduced").getAsInt())
                .as("M², and B or M, of three states")
                .isGreaterThanOrEqualTo(6);
    }

    @Test
    void aGoldenFolderKeepsItsVerdicts() {
        assertThat(verdicts("1.0.0", "golden")).containsExactly(12, 1, 0, 1);
        assertThat(verdicts("1.1.0", "golden")).containsExactly(27, 10, 0, 0);
        assertThat(verdicts("1.2.0", "golden")).containsExactly(28, 10, 0, 0);
    }

    @Test
    @Tag("long")
    void soDoesTheWholeFolderOfTheThesis() {
        assertThat(verdicts("1.1.0", "thesis-golden")).containsExactly(1603, 132, 0, 9);
        assertThat(verdicts("1.2.0", "thesis-golden")).containsExactly(1781, 121, 0, 13);
    }

    private static List<Integer> verdicts(String version, String folder) {
        JsonObject summary = summary(new Release(version), "--golden " + folder);
        return Stream.of("reproduced", "erratum", "mismatch", "unchecked")
                .map(verdict -> summary.get(verdict).getAsInt())
                .toList();
    }

    private static JsonObject summary(Release release, String arguments) {
        Cli run = Cli.run(release.folder(), "audit --format json " + arguments);
        assertThat(run.exit()).as(run.err() + run.out()).isZero();
        return run.json().getAsJsonObject("summary");
    }

    private static List<Map<String, String>> rows(Path file) throws IOException {
        String text = Files.readString(file);
        if (!text.startsWith("{")) {
            return CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .setCommentMarker('#')
                    .get()
                    .parse(new StringReader(text))
                    .stream()
                    .map(CSVRecord::toMap)
                    .toList();
        }
        return JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("rows").asList().stream()
                .map(row -> {
                    Map<String, String> cells = new HashMap<>();
                    row.getAsJsonObject().asMap().forEach((name, cell) -> cells.put(name, cell.toString()));
                    return cells;
                })
                .toList();
    }
}
