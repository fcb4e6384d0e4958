package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lightfront.Positronium;
import lightfront.meson.Quarkonium;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FitCommandTest {
    private static final String CHARMONIUM = "fit " + Path.of("examples", "charmonium.csv");
    private static final String SMALL = " --system charmonium --nmax 3 --lmax 3";
    private static final String GRID = " --alpha 0.3 --method grid --n1 5 --n2 5";
    private static final String THREE = "state,M (GeV)\neta_c,2.98\nJ/psi,3.1\nh_c,3.53\n";

    @TempDir
    Path folder;

    private static JsonObject inProject(String arguments) {
        return Cli.run(Path.of(""), arguments + " --format json").json();
    }

    private Cli fit(String table, String arguments) {
        return Cli.pipe(table, folder, "fit - --format json --free " + arguments);
    }

    private static double fitted(JsonObject fit, int index, String field) {
        return fit.getAsJsonArray("fitted")
                .get(index)
                .getAsJsonObject()
                .get(field)
                .getAsDouble();
    }

    /** The expected numbers are from a separate NumPy calculation. */
    @Test
    void itFindsTheKnownFitOfCharmonium() {
        JsonObject fit = inProject(CHARMONIUM + " --free kappa,quark-mass --nmax 8 --lmax 8");
        assertThat(new double[] {
                    fitted(fit, 0, "value"),
                    fitted(fit, 0, "error"),
                    fitted(fit, 1, "value"),
                    fitted(fit, 1, "error"),
                    fit.get("rms").getAsDouble()
                })
                .containsExactly(new double[] {0.98172, 0.04486, 1.56535, 0.02450, 0.04240}, within(6e-6));

        String command = fit.get("command").getAsString().replaceFirst("positronium ", "");
        assertThat(inProject(command)
                        .getAsJsonArray("states")
                        .get(0)
                        .getAsJsonObject()
                        .get("mass")
                        .getAsDouble())
                .isCloseTo(
                        fit.getAsJsonArray("rows")
                                .get(0)
                                .getAsJsonObject()
                                .get("model")
                                .getAsDouble(),
                        within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Quarkonium.class)
    void theDefaultsOfANamedSystemAreItsFit(Quarkonium system) {
        JsonObject fit = inProject("fit " + Path.of("examples", system + ".csv") + " --free kappa,quark-mass");
        assertThat(new double[] {fitted(fit, 0, "value"), fitted(fit, 1, "value")})
                .containsExactly(
                        new double[] {system.meson().kappa(), system.meson().mass1()}, within(2e-6));
    }

    @Test
    void twoQuarkMassesAreFoundAgainFromOurOwnOutput() {
        String saved = Cli.run(
                        folder,
                        "spectrum --system meson --quark-mass 2,0.5 --kappa 1 --alpha 0.4 --nmax 3 --lmax 3 --states 6 --format csv")
                .ok()
                .lines()
                .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, 11)))
                .collect(Collectors.joining("\n"));
        JsonObject fit = fit(
                        saved, "quark-mass --system meson --quark-mass 2.2,0.4 --kappa 1 --alpha 0.4 --nmax 3 --lmax 3")
                .json();
        assertThat(new double[] {fitted(fit, 0, "value"), fitted(fit, 1, "value")})
                .containsExactly(new double[] {2, 0.5}, within(1e-5));
        assertThat(fit.getAsJsonArray("rows")).as("one mass for each state").hasSize(6);
    }

    @Test
    void theCutoffFollowsFromTheHyperfineIntervalAndHasNoScatter() {
        Spectrum truth = Positronium.spectrum(Model.of(0.3, 2.5), Method.grid(5, 5), 2);
        double coefficient = Binding.hyperfine(
                truth.states().get(0).binding().orElseThrow(),
                truth.states().get(1).binding().orElseThrow(),
                0.3);
        JsonObject fit = fit("C_hf\n" + coefficient, "cutoff" + GRID).json();
        assertThat(fitted(fit, 0, "value")).isCloseTo(2.5, within(1e-6));
        assertThat(fit.getAsJsonArray("fitted")
                        .get(0)
                        .getAsJsonObject()
                        .get("error")
                        .isJsonNull())
                .isTrue();
    }

    @Test
    void aStateKeepsItsTermAcrossACrossing() {
        // 2^1S_0 lies above 2^3P_0 at the starting cutoff of 1, and below it at 4.
        String table = Positronium.spectrum(Model.of(0.3, 4), Method.grid(9, 7), 4).states().stream()
                .skip(2)
                .map(state -> state.term() + "," + state.binding().orElseThrow())
                .collect(Collectors.joining("\n", "term,B\n", ""));
        assertThat(fitted(
                        fit(table, "cutoff --alpha 0.3 --method grid --n1 9 --n2 7")
                                .json(),
                        0,
                        "value"))
                .isCloseTo(4, within(1e-5));
    }

    @Test
    void aWeightedFitFollowsTheMorePreciseValueAndKeepsItsError() {
        JsonObject fit = fit("state,PDG (MeV)\neta_c,2984.1(1)\nh_c,3525(300)\n", "quark-mass --weighted" + SMALL)
                .json();
        assertThat(fit.getAsJsonArray("rows")
                        .get(0)
                        .getAsJsonObject()
                        .get("residual")
                        .getAsDouble())
                .isCloseTo(0, within(1e-6));
        // The meson's mass grows about twice as fast as the quark's.
        assertThat(fitted(fit, 0, "error")).isBetween(4e-5, 7e-5);
    }

    @Test
    void aRowThatNamesNoStateIsLeftOutAloud() {
        Cli run = fit(THREE + "X(3872),3.872\n", "kappa" + SMALL);
        assertThat(run.json().getAsJsonArray("rows")).hasSize(3);
        assertThat(run.err()).contains("warning: left out, on line 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "J/psi,3.1|kappa,quark-mass|2|1 value to fit, which is fewer than the 2 free",
                "J/psi,3.1|nmax|2|no continuous parameter of charmonium",
                "J/psi,3.1|cutoff|2|no continuous parameter of charmonium",
                "J/psi,3.1;eta_c,3.0|kappa,kappa|2|twice",
                "J/psi,3.1;psi(1S),3.0|kappa|2|already gives",
                "J/psi,3.1|kappa --weighted|2|line 2 has none",
                "J/psi,3.1;eta_c,3.0|gluon-mass --alpha 0 --flavours none|3|do not fix gluon-mass",
                "J/psi,3.1;eta_c,3.0;h_c,3.5|quark-mass-1,quark-mass-2|3|do not fix quark-mass-1 and quark-mass-2 separately",
                "J/psi,90.1;eta_c,90.0|quark-mass|3|out of the allowed range: quark-mass must be",
                "J/psi,4.1;eta_c,4.0|alpha --flavours none|3|out of the allowed range: alpha must be"
            })
    void whatCannotBeFittedGivesItsCauseAndNoNumber(String rows, String free, int exit, String cause) {
        Cli run = fit("state,M (GeV)\n" + rows.replace(';', '\n'), free + SMALL);
        assertThat(run.err()).contains(cause);
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theBytesDoNotDependOnTheThreads() {
        assertThat(fit(THREE, "kappa,quark-mass --threads 1" + SMALL).ok())
                .isEqualTo(fit(THREE, "kappa,quark-mass --threads 3" + SMALL).ok());
    }
}
