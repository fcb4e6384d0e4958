package lightfront.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightfront.Mesons;
import lightfront.cli.Cli;
import lightfront.meson.MesonWavefunction;
import lightfront.meson.OscillatorBasis;
import lightfront.meson.Quarkonium;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipe of docs/architecture.md, followed for a quantity of one state. Nothing outside this file knows it. */
class ToyQuantityTest {

    /** √⟨k⊥²⟩. */
    private static final Definition MOMENTUM = Quantity.named("rmsMomentum", "typical momentum")
            .written("k_rms", "$k_\\mathrm{rms}$")
            .dimension(1)
            .as(Quantity.Kind.OBSERVABLE)
            .in(MesonProblem.class)
            .by((states, query) -> states.eigenstate(query.state())
                    .map(level -> momentum(MesonLevel.stateOf(level).wavefunction())));

    private static final String MODEL = " --system charmonium --nmax 3 --lmax 2";

    @TempDir
    Path folder;

    private static Estimate momentum(MesonWavefunction psi) {
        return Estimate.exact(Math.sqrt(psi.meanKPerpSquared()));
    }

    private static double expected(double kappa, String term) {
        var meson = Quarkonium.CHARMONIUM.meson().withKappa(kappa).withBasis(new OscillatorBasis(3, 2));
        return momentum(Mesons.spectrumWithObservables(meson, 2).state(term).wavefunction())
                .value();
    }

    private Cli run(String arguments) {
        return Cli.run(folder, Quantities.STANDARD.with(MOMENTUM), arguments);
    }

    @Test
    void itIsListedAndPrinted() {
        assertThat(run("spectrum --help").ok()).contains("rmsMomentum");
        String spectrum = "spectrum --kappa 1 --quark-mass "
                + Quarkonium.CHARMONIUM.meson().mass1() + " --states 2" + MODEL;
        assertThat(run(spectrum + " --observables").ok()).contains("k_rms (GeV)");
        JsonObject triplet = run(spectrum + " --quantities rmsMomentum --format json")
                .json()
                .getAsJsonArray("states")
                .get(1)
                .getAsJsonObject();
        assertThat(triplet.get("rmsMomentum").getAsDouble()).isCloseTo(expected(1, "1^3S_1"), within(1e-9));
        assertThat(triplet.get("decayConstant").isJsonNull()).isTrue();
        Cli.run(folder, spectrum + " --quantities rmsMomentum").assertRefused("has 'rmsMomentum'");
    }

    @Test
    void itIsSweptAndDrawn() throws IOException {
        String sweep = "sweep --vary kappa --values 0.8,1.2 --states 1 --quantities rmsMomentum" + MODEL;
        List<JsonElement> rows = run(sweep + " --format json --plot sweep.svg")
                .json()
                .getAsJsonArray("rows")
                .asList();
        assertThat(rows.get(1).getAsJsonObject().get("rmsMomentum").getAsDouble())
                .isCloseTo(expected(1.2, "1^1S_0"), within(1e-9));
        // The levels have one panel, and each panel has its own clip.
        assertThat(Files.readString(folder.resolve("sweep.svg")).split("<clipPath", -1))
                .hasSize(1 + 2);
    }

    @Test
    void itIsFitted() throws IOException {
        Files.writeString(
                folder.resolve("data.csv"), "state,k_rms (MeV)\nJ/psi," + 1e3 * expected(1.1, "1^3S_1") + "\n");
        JsonObject fit = run("fit data.csv --free kappa --format json" + MODEL).json();
        assertThat(Cli.fitted(fit, 0, "value")).isCloseTo(1.1, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "json", "tex"})
    void itIsAudited(String ending) {
        String file = "saved." + ending;
        run("spectrum --states 2 --quantities rmsMomentum --output " + file + MODEL)
                .ok();
        assertThat(run("audit --strict " + file).ok()).contains("k_rms");
    }

    @Test
    void aWrongValueOfItIsFound() throws IOException {
        Files.writeString(
                folder.resolve("paper.csv"), "state,k_rms (GeV)\nJ/psi," + Digits.fixed(expected(1, "1^3S_1"), 4));
        assertThat(run("audit paper.csv --strict --kappa 1" + MODEL).exit()).isZero();
        assertThat(run("audit paper.csv --kappa 1.01" + MODEL).exit()).isEqualTo(1);
    }
}
