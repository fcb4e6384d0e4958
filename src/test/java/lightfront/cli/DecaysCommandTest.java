package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lightfront.Mesons;
import lightfront.Positronium;
import lightfront.Results;
import lightfront.meson.OscillatorBasis;
import lightfront.meson.Quarkonium;
import lightfront.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decays and radii through the commands and from Java. Their values are golden data. */
class DecaysCommandTest {
    private static final String BASIS = " --nmax 4 --lmax 3";
    private static final String CHARMONIUM = " --system charmonium --kappa 1 --quark-mass 1.5" + BASIS;
    private static final String MESON = " --system meson --kappa 1 --quark-mass 4,1.5 --alpha 0.4" + BASIS;
    private static final String MUONIUM =
            " --alpha 0.2 --mass muon --annihilation --loop electron --method grid --n1 7 --n2 5";

    @TempDir
    Path folder;

    private Cli run(String arguments) {
        return Cli.run(folder, arguments);
    }

    private List<JsonObject> rows(String arguments, String name) {
        return run(arguments + " --format json").json().getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String text(JsonObject row, String field) {
        return row.get(field).isJsonNull() ? "" : row.get(field).getAsString();
    }

    private static JsonObject decay(List<JsonObject> decays, String initial, String result) {
        return decays.stream()
                .filter(row -> text(row, "initial").equals(initial)
                        && text(row, "final").equals(result))
                .findFirst()
                .orElseThrow();
    }

    private static double number(JsonObject row, String field) {
        return row.get(field).getAsDouble();
    }

    @Test
    void eachWidthFollowsFromTheEnergyAndTheAmplitudeBesideIt() {
        List<JsonObject> decays = rows("decays --masses measured" + CHARMONIUM, "decays");
        assertThat(decays)
                .allSatisfy(row -> assertThat(number(row, "widthError")).isBetween(0.0, 1e-6 * number(row, "width")));
        assertThat(decays.stream().map(row -> text(row, "channel")).distinct())
                .containsExactly("pair", "2gamma", "gamma");
        JsonObject dipole = decay(decays, "1^3P_2", "1^3S_1");
        double omega = (3.5562 * 3.5562 - 3.0969 * 3.0969) / (2 * 3.5562);
        assertThat(number(dipole, "photonEnergy")).isCloseTo(omega, withinPercentage(1e-10));
        assertThat(number(dipole, "width"))
                .isCloseTo(
                        2 / 137.035999 * Math.pow(omega, 3) * number(dipole, "lineStrength") / 5,
                        withinPercentage(1e-10));
        assertThat(number(dipole, "measured")).isEqualTo(375e-6);
        assertThat(text(dipole, "measuredBy")).contains("Particle Data Group");
        assertThat(number(decay(decays, "1^1S_0", ""), "photonEnergy")).isCloseTo(2.9841 / 2, withinPercentage(1e-10));
        assertThat(decay(decays, "1^3S_1", "").get("photonEnergy").isJsonNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"charmonium, 12", "bottomonium, 24"})
    void everyMeasuredWidthFindsItsDecay(String system, int states) throws IOException {
        long listed = Files.readAllLines(Path.of("examples", system + "-widths.csv")).stream()
                .filter(line -> line.contains("->"))
                .count();
        String arguments = "decays --masses measured --nmax 6 --lmax 5 --system " + system + " --states " + states;
        assertThat(rows(arguments, "decays").stream()
                        .filter(row -> !text(row, "measured").isEmpty()))
                .hasSize((int) listed);
    }

    @Test
    void aDecayWithoutBothMeasuredMassesHasTheModelsAndSaysSo() {
        String bc = "decays --system bc --states 3" + BASIS;
        Cli measured = run(bc + " --masses measured");
        assertThat(measured.ok()).contains("a measurement is missing");
        assertThat(measured.err()).contains("no measured mass for 1^3S_1, 1^3P_0");
        assertThat(rows(bc + " --masses measured", "decays")).isNotEmpty().isEqualTo(rows(bc, "decays"));
    }

    @Test
    void textFitsTheScreenAndSaysWhatItsNumbersAreWorth() throws IOException {
        String text = run("decays --states 10 --plot widths.svg" + CHARMONIUM).ok();
        assertThat(text.lines()).allSatisfy(line -> assertThat(line.length()).isLessThanOrEqualTo(100));
        assertThat(text)
                .contains("Gamma (keV)", "5.53(10)", "depend strongly on its basis", "Hindered", "against QED")
                .doesNotContainIgnoringCase("total");
        assertThat(Files.readString(folder.resolve("widths.svg")))
                .contains("Partial widths of charmonium", "J/ψ → e⁺e⁻");
    }

    @Test
    void positroniumHasAPairWidthOnlyWithALoopAndLifetimesOnlyWithAMass() {
        List<JsonObject> decays = rows("decays --states 2" + MUONIUM, "decays");
        JsonObject pair = decay(decays, "1^3S_1", "");
        JsonObject state =
                rows("spectrum --states 2 --observables" + MUONIUM, "states").get(1);
        assertThat(number(pair, "width")).isCloseTo(number(state, "pairWidth"), withinPercentage(1e-8));
        assertThat(number(pair, "partialLifetime")).isCloseTo(number(state, "lifetime"), withinPercentage(1e-8));
        assertThat(rows("decays --states 2 --method grid --n1 7 --n2 5 --masses model", "decays"))
                .hasSize(2)
                .noneMatch(row ->
                        row.has("partialLifetime") || text(row, "channel").equals("pair"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "txt | decays --states 11 --masses measured" + CHARMONIUM,
                "csv | decays --states 11 --masses measured --unit MeV" + CHARMONIUM,
                "json | decays --masses measured" + CHARMONIUM,
                "tex | decays" + CHARMONIUM,
                "txt | decays --system bc --masses measured" + BASIS,
                "tex | decays --system bc" + BASIS,
                "txt | decays --charges -1/3,1/3" + MESON,
                "txt | decays --states 4" + MUONIUM,
                "csv | decays --states 4" + MUONIUM,
                "tex | decays --states 4" + MUONIUM,
                "txt | spectrum --states 4 --observables --charges 2/3,1/3" + MESON,
                "tex | spectrum --states 4 --observables --jz all" + CHARMONIUM,
                "json | spectrum --states 4 --quantities radiativeWidth,photonEnergy,pairWidth" + CHARMONIUM,
                "csv | wavefunction --state 1^3P_0 --show charge-form-factor --q2 0,2 --charges 2/3,1/3" + MESON,
                "json | wavefunction --state eta_c --mesh 2 --q2 1" + CHARMONIUM
            })
    void whatIsSavedAuditsCleanly(String ending, String arguments) {
        run(arguments + " --output saved." + ending).ok();
        assertThat(run("audit --strict saved." + ending).ok()).contains("PASS", " 0 unchecked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"width", "photonEnergy", "lineStrength", "magneticMoment", "twoPhotonAmplitude"})
    void aChangedNumberOfItIsFound(String field) throws IOException {
        String saved = run("decays --states 3 --format json" + CHARMONIUM).ok();
        Files.writeString(
                folder.resolve("changed.json"),
                saved.replaceFirst("\"" + field + "\": ([0-9])", "\"" + field + "\": 1$1"));
        assertThat(run("audit changed.json").exit()).isEqualTo(1);
    }

    @Test
    void aPaperNamesItsDecaysByArrows() throws IOException {
        List<JsonObject> decays = rows("decays --states 2" + CHARMONIUM, "decays");
        Files.writeString(
                folder.resolve("paper.tex"),
                String.format(
                        Locale.ROOT,
                        """
                        \\begin{tabular}{ll}
                        decay & $\\Gamma$ (keV) \\\\
                        $J/\\psi \\to e^+e^-$ & %.4f \\\\
                        $\\eta_c \\to \\gamma\\gamma$ & %.4f \\\\
                        $J/\\psi \\to \\eta_c \\gamma$ & %.5f \\\\
                        $J/\\psi \\to \\mu^+\\mu^-$ & %1$.4f \\\\
                        \\end{tabular}
                        """,
                        decays.stream().map(row -> 1e6 * number(row, "width")).toArray()));
        assertThat(run("audit --strict paper.tex" + CHARMONIUM).ok()).contains("4 reproduced");
        assertThat(run("audit paper.tex --masses measured" + CHARMONIUM).exit()).isEqualTo(1);
    }

    @Test
    void anInfiniteWidthIsAMismatchAndARowWithoutOneIsPassedOver() throws IOException {
        Files.writeString(
                folder.resolve("paper.csv"),
                "decay,width (keV)\nchi_c0 -> gamma gamma,\nJ/psi -> e+e-,inf\neta_c -> gamma gamma,\n");
        Cli audit = run("audit paper.csv" + CHARMONIUM);
        assertThat(audit.exit()).as(audit.err()).isEqualTo(1);
        assertThat(audit.out()).contains("1 mismatch");
    }

    @Test
    void aRowKeepsTheBlankBetweenItsPhotons() throws IOException {
        Files.writeString(folder.resolve("paper.csv"), "decay,width (keV)\neta_c -> gamma gamma,1\n");
        assertThat(run("audit paper.csv" + CHARMONIUM).out()).contains("eta_c -> gamma gamma");
    }

    @Test
    void aWidthIsSweptAndFitted() throws IOException {
        String model = " --system charmonium --quark-mass 1.5" + BASIS;
        JsonObject row =
                rows("sweep --vary kappa --values 1.1 --states 3 --quantities radiativeWidth" + model, "rows").stream()
                        .filter(each -> text(each, "term").equals("1^3P_0")
                                && !text(each, "final").isEmpty())
                        .findFirst()
                        .orElseThrow();
        Files.writeString(
                folder.resolve("data.csv"),
                "decay,width (keV)\nchi_c0 -> J/psi gamma," + 1e6 * number(row, "radiativeWidth") + "\n");
        assertThat(number(rows("fit data.csv --free kappa" + model, "fitted").get(0), "value"))
                .isCloseTo(1.1, withinPercentage(1e-3));
    }

    @Test
    void withoutChargesTheirNumbersAreLeftOutWithANote() {
        Cli spectrum = run("spectrum --states 2 --observables --format csv" + MESON);
        assertThat(spectrum.ok()).contains("quarkRadius", "xi4").doesNotContain("chargeRadiusSquared");
        assertThat(spectrum.err()).contains("chargeRadiusSquared, which needs --charges");
    }

    @Test
    void aMultipletHasTheMeanOfItsSquaredRadii() {
        String radius = "spectrum --states 2 --quantities quarkRadius" + MESON + " --jz ";
        double central = number(rows(radius + 0, "states").get(1), "quarkRadius");
        double outer = number(rows(radius + 1, "states").get(0), "quarkRadius");
        assertThat(number(rows(radius + "all", "states").get(1), "quarkRadius"))
                .isCloseTo(Math.sqrt((central * central + 2 * outer * outer) / 3), withinPercentage(1e-6));
    }

    @Test
    void aWavefunctionSaysWhoseItsFormFactorIs() {
        String state = "wavefunction --system bc --state B_c --mesh 2 --q2 0" + BASIS;
        JsonObject json = run(state + " --format json").json();
        assertThat(text(json, "formFactorOf")).isEqualTo("the b quark alone");
        assertThat(number(json.getAsJsonArray("chargeFormFactor").get(0).getAsJsonObject(), "value"))
                .isCloseTo(-1, withinPercentage(1e-8));
        assertThat(json.get("photonFormFactor").isJsonNull()).isTrue();
        assertThat(run(state).ok()).contains("# formFactorOf: the b quark alone");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "decays" + MESON + " | --charges must be given",
                "decays --charges 2/3" + MESON + " | two charges",
                "decays --charges 20,1" + MESON + " | between -10 and 10",
                "decays --charges 1,-1 --masses measured" + MESON + " | --masses can be measured only",
                "decays --masses measured | --masses can be measured only",
                "decays --charges 1,-1 | does not apply to positronium",
                "decays --jz 1 | whole multiplets",
                "decays --cutoff inf | must be finite",
                "decays --states 0 | --states",
                "spectrum --quantities chargeRadiusSquared" + MESON + " | needs --charges",
                "spectrum --quantities pairWidth --charges 1,-1" + MESON + " | its own antiquark",
                "wavefunction --state 1^1S_0 --show charge-form-factor" + MESON + " | needs --charges",
                "wavefunction --state 1^1S_0 --show charge-form-factor | is for mesons",
                "wavefunction --state 1^3S_1 --show photon-form-factor | is for ^1S_0 states"
            })
    void badInputIsRefused(String arguments, String cause) {
        run(arguments).assertRefused(cause);
    }

    @Test
    void javaGivesWhatTheCommandDoes() {
        var meson =
                Quarkonium.CHARMONIUM.meson().withKappa(1).withMasses(1.5, 1.5).withBasis(new OscillatorBasis(4, 3));
        Results results =
                Mesons.results(meson).withCharges(2.0 / 3, -2.0 / 3).withMeasuredMasses(Quarkonium.CHARMONIUM);
        List<JsonObject> decays = rows("decays --states 2 --masses measured" + CHARMONIUM, "decays");
        assertThat(results.decays(2).stream().map(decay -> decay.width().value()))
                .containsExactlyElementsOf(
                        decays.stream().map(row -> number(row, "width")).toList());
        assertThat(results.decays(2).get(2))
                .isEqualTo(new Results.Decay(
                        "1^3S_1",
                        "gamma",
                        Optional.of("1^1S_0"),
                        results.value("radiativeWidth", "1^3S_1", "1^1S_0").orElseThrow()));
        assertThat(results.value("radiativeWidth", "1^1S_0", "1^3S_1")).isEmpty();
        assertThatThrownBy(() -> Mesons.results(meson).decays(2)).hasMessageContaining("charges");
        assertThatThrownBy(() -> Positronium.results(Model.of(0.3, 1)).withCharges(1, -1))
                .hasMessageContaining("only a meson");
    }
}
