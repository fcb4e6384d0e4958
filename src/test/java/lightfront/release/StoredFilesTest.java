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
import lightfront.cli.Cli;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that a release wrote open whole, and mean what they meant. */
class StoredFilesTest {
    @TempDir
    Path folder;

    static List<String> sweeps() throws IOException {
        return Release.namesIn("sweeps");
    }

    static List<String> spectra() throws IOException {
        return Release.namesIn("spectra");
    }

    /** The added point must be that of the file's own model, so it is compared with what the release added. */
    @ParameterizedTest(name = "the sweep {0} resumes")
    @MethodSource("sweeps")
    void aSweepResumesAndKeepsItsRows(String name) throws IOException {
        Path file = Files.copy(Release.FILES.resolve("sweeps").resolve(name), folder.resolve(name));
        List<Map<String, String>> stored = rows(file);
        String method = name.split("-", 2)[0];
        Cli.run(
                        folder,
                        "sweep --vary cutoff --values 1,2,0.5 --states 2 --resume --output " + name
                                + (method.equals("spectral")
                                        ? " --tolerance 1e-5"
                                        : " --n1 5 --n2 5 --method " + method)
                                + (name.contains("annihilation") ? " --annihilation" : ""))
                .ok();

        List<Map<String, String>> resumed = rows(file);
        List<Map<String, String>> released = rows(Release.FILES.resolve("resumed/" + name.replace(".json", ".csv")));
        assertThat(stored).hasSize(4);
        assertThat(resumed).hasSize(6);
        for (int row = 0; row < 4; row++) {
            // The version is no result.
            stored.get(row).remove("version");
            assertThat(resumed.get(row)).containsAllEntriesOf(stored.get(row));
        }
        for (int row = 4; row < 6; row++) {
            assertThat(Double.parseDouble(resumed.get(row).get("binding")))
                    .isCloseTo(Double.parseDouble(released.get(row).get("binding")), within(1e-5));
        }
    }

    @ParameterizedTest(name = "the spectrum {0} audits clean")
    @MethodSource("spectra")
    void aSavedSpectrumAuditsClean(String name) {
        JsonObject summary = summary("spectra/" + name);
        assertThat(summary.get("mismatch").getAsInt()).isZero();
        assertThat(summary.get("reproduced").getAsInt())
                .as("M² and B of three states")
                .isGreaterThanOrEqualTo(6);
    }

    @Test
    void aGoldenFolderKeepsItsVerdicts() {
        JsonObject summary = summary("--golden golden");
        assertThat(List.of("reproduced", "erratum", "mismatch", "unchecked"))
                .map(verdict -> summary.get(verdict).getAsInt())
                .containsExactly(12, 1, 0, 1);
    }

    private static JsonObject summary(String arguments) {
        Cli run = Cli.run(Release.FILES, "audit --format json " + arguments);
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
