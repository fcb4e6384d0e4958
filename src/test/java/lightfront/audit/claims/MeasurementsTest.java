package lightfront.audit.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lightfront.model.AnnihilationStrength;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.solver.Method;
import lightfront.thesis.Thesis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementsTest {
    private static final Path PAGE = Path.of("docs/measurements.md");
    private static final String TABLES = "## Of the model\n";

    private final Measurements measurements = new Measurements(Thesis.measurements());

    @Test
    void theManualListsEveryMeasurement() throws IOException {
        String page = Files.readString(PAGE);
        String current = page.substring(0, page.indexOf(TABLES)) + TABLES + table(Measurements.general())
                + "\n## Of the thesis\n" + table(Thesis.measurements());
        Path renewed =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("measurements.md"), current);
        assertThat(page.lines())
                .as("stale; copy %s to %s", renewed, PAGE)
                .isEqualTo(current.lines().toList());
    }

    private static String table(List<Measurement> list) {
        return list.stream()
                .map(each -> ("| `" + each.usage() + "`\t" + each.help() + "\n"))
                .map(row -> "|"
                        + row.substring(1)
                                .replace("|", "\\|")
                                .replace("\t", " | ")
                                .replace("\n", " |\n"))
                .collect(Collectors.joining("", "\n| measurement | value |\n| --- | --- |\n", ""));
    }

    @Test
    void anUnknownNameIsRefusedWithTheList() {
        assertThatThrownBy(() -> measurements.read("magic 1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "no measurement named 'magic'", "crossing TERM OTHER FROM TO", "peak-ratio TERM");
    }

    @ParameterizedTest
    @CsvSource({
        "binding,'binding TERM'",
        "binding 1^1S_0 2,it has 2 arguments",
        "binding S,S",
        "shell-size 0,whole number from 1",
        "shell-size 1.5,whole number from 1",
        "peak-ratio 1^1S_0 UD up,none of UU",
        "stray-on-shell-waves swaped 0.8,none of swapped"
    })
    void aFaultyArgumentIsRefusedBeforeAnySolving(String call, String message) {
        assertThatThrownBy(() -> measurements.read(call))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void twoMeasurementsCannotShareAName() {
        assertThatThrownBy(() -> new Measurements(Measurements.general())).hasMessageContaining("two measurements");
    }

    @Test
    void aChangeOfMethodKeepsTheStrength() {
        SolvedSector thesis = new SolvedSector(
                new SolutionCache(),
                new Effort(),
                new PositroniumProblem(Model.of(0.3, 1).withAnnihilation(true), Method.thesis(5, 5)));
        assertThat(thesis.with(Method.grid(5, 5)).model().annihilationStrength())
                .contains(AnnihilationStrength.DOUBLED);
    }

    @Test
    void theEffortOfAClaimIsBounded() {
        SolvedSector sector = new SolvedSector(
                new SolutionCache(), new Effort(), new PositroniumProblem(Model.of(0.3, 1), Method.grid(2, 1)));
        for (int run = 1; run <= Effort.MAX_RUNS; run++) {
            sector.atCutoff(1 + run / 1000.0).spectrum(1);
        }
        assertThat(sector.atCutoff(1.001).spectrum(1).states()).isNotEmpty();
        assertThatThrownBy(() -> sector.spectrum(1)).hasMessageContaining("given up after 100");

        Effort effort = new Effort();
        for (int run = 1; run <= Effort.MAX_UNCONVERGED; run++) {
            Problem configuration = new PositroniumProblem(Model.of(0.3, run), Method.spectral(1e-8));
            effort.allow(configuration);
            effort.record(configuration, false);
        }
        assertThat(effort.remark()).contains("did not reach");
        assertThatThrownBy(() -> effort.allow(new PositroniumProblem(Model.of(0.3, 9), Method.spectral(1e-8))))
                .hasMessageContaining("given up");
    }
}
