package lightfront.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightfront.Positronium;
import lightfront.cli.Cli;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipe of docs/architecture.md, followed for a quantity of two states in two sectors. Only this file knows it. */
class ToyTransitionTest {

    /** M² of a P state at J_z = 1, less that of an S state at J_z = 0. It poses as the width of a decay into "φ". */
    private static final Definition STEP = Quantity.named("step", "step between sectors")
            .written("Step", "Step")
            .ofTwoStates()
            .decayingInto("φ")
            .as(Quantity.Kind.LEVEL)
            .in(Problem.class)
            .when((problem, query) ->
                    query.state().orbital() == 1 && query.finalState().orbital() == 0)
            .by((states, query) -> states.eigenstate(query.state(), 1)
                    .flatMap(upper -> states.eigenstate(query.finalState(), 0)
                            .map(lower -> upper.eigenvalue().minus(lower.eigenvalue()))));

    private static final String MODEL = " --cutoff 1 --method grid --n1 7 --n2 5";

    @TempDir
    Path folder;

    private static double expected(double alpha, String upper, String lower) {
        Model model = Model.of(alpha, 1);
        return Positronium.spectrum(model.withJz(1), Method.grid(7, 5), 5)
                        .state(upper)
                        .eigenvalue()
                - Positronium.spectrum(model, Method.grid(7, 5), 8).state(lower).eigenvalue();
    }

    private Cli run(String arguments) {
        return Cli.run(folder, Quantities.STANDARD.with(STEP), arguments);
    }

    private static double step(List<JsonElement> rows, String upper, String lower) {
        return rows.stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> row.get("term").getAsString().equals(upper))
                .filter(row -> !row.get("final").isJsonNull()
                        && row.get("final").getAsString().equals(lower))
                .findFirst()
                .orElseThrow()
                .get("step")
                .getAsDouble();
    }

    @Test
    void itIsPrintedForEachPairThatHasIt() {
        String spectrum = "spectrum --states 8 --quantities step" + MODEL;
        List<JsonElement> pairs = run(spectrum + " --format json")
                .json()
                .getAsJsonArray("transitions")
                .asList();
        // Three P states reach J_z = 1, and there are four S states.
        assertThat(pairs).hasSize(12);
        assertThat(step(pairs, "2^3P_2", "1^3S_1")).isCloseTo(expected(0.3, "2^3P_2", "1^3S_1"), within(1e-12));
        assertThat(run(spectrum).ok()).contains("2^3P_2 -> 1^3S_1");
    }

    @Test
    void itIsSweptResumedAndDrawn() throws IOException {
        String sweep = "sweep --vary alpha --states 8 --quantities step --output sweep.json" + MODEL;
        run(sweep + " --values 0.2").ok();
        run(sweep + " --values 0.2,0.3 --resume").ok();
        String resumed = Files.readString(folder.resolve("sweep.json"));
        run(sweep + " --values 0.2,0.3 --plot sweep.svg").ok();
        assertThat(folder.resolve("sweep.json")).hasContent(resumed);
        List<JsonElement> rows = JsonParser.parseString(resumed)
                .getAsJsonObject()
                .getAsJsonArray("rows")
                .asList();
        assertThat(step(rows, "2^1P_1", "1^1S_0")).isCloseTo(expected(0.2, "2^1P_1", "1^1S_0"), within(1e-12));
        // The two shells have a panel each, and each panel has its own clip.
        assertThat(Files.readString(folder.resolve("sweep.svg")).split("<clipPath", -1))
                .hasSize(1 + 3);
        run("audit --strict sweep.json").ok();
    }

    @Test
    void itIsFitted() throws IOException {
        Files.writeString(
                folder.resolve("data.csv"), "line,Step\n2^3P_1 -> 1^3S_1," + expected(0.25, "2^3P_1", "1^3S_1"));
        JsonObject fit = run("fit data.csv --free alpha --alpha 0.3 --format json --plot fit.svg" + MODEL)
                .json();
        assertThat(Cli.fitted(fit, 0, "value")).isCloseTo(0.25, within(1e-6));
        assertThat(fit.get("command").getAsString()).contains("--quantities step");
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "json", "tex"})
    void itIsAudited(String ending) {
        run("spectrum --states 8 --quantities step --output saved." + ending + MODEL)
                .ok();
        assertThat(run("audit --strict saved." + ending).ok()).contains("2^3P_2 -> 1^3S_1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decay,Step       | 2^3P_1 → 1^3S_1             | 0
            decay,Step       | $2^3P_1 \\to 1^3S_1\\phi$   | 0
            decay,Gamma      | 2^3P_1 -> φ + 1^3S_1        | 0
            term,final,Step  | 2^3P_1,1^3S_1               | 0
            decay,Step       | 2^3P_1 → 1^1S_0             | 1
            decay,Step       | 1^3S_1 → 2^3P_1             | 1
            decay,Gamma      | 2^3P_1 → 1^3S_1 γ γ         | 2
            decay,Step       | 2P → 1^3S_1                 | 2
            decay,Step       | 2^3P_1                      | 2
            decay,B          | 2^3P_1 → 1^3S_1             | 2
            """)
    void aRowNamesBothStatesOrIsNotChecked(String header, String label, int exit) throws IOException {
        String value = Digits.fixed(expected(0.3, "2^3P_1", "1^3S_1"), 6);
        Files.writeString(folder.resolve("paper.csv"), header + "\n" + label + "," + value + "\n");
        Cli audit = run("audit paper.csv --strict --alpha 0.3" + MODEL);
        assertThat(audit.exit()).as(audit.out() + audit.err()).isEqualTo(exit);
    }
}
