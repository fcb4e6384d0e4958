package lightfront.cli;

import static lightfront.cli.Cli.fitted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.fit.Fit;
import lightfront.fit.FitData;
import lightfront.meson.Quarkonium;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
    private static final String CHARMONIUM = "fit " + Path.of("examples", "charmonium.csv");
    private static final String SMALL = " --system charmonium --nmax 3 --lmax 3";
    private static final String GRID = " --alpha 0.3 --method grid --n1 5 --n2 5";
    private static final String LIGHT = " --system meson --nmax 8 --lmax 8 --flavours 3 --alpha 0.6 --quark-mass ";
    private static final String THREE = "state,M (GeV)\neta_c,2.98\nJ/psi,3.1\nh_c,3.53\n";

    @TempDir
    Path folder;

    private static JsonObject inProject(String arguments) {
        return Cli.run(Path.of(""), arguments + " --format json").json();
    }

    private Cli fit(String table, String arguments) {
        return Cli.pipe(table, folder, "fit - --format json --free " + arguments);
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
    @EnumSource(names = {"CHARMONIUM", "BOTTOMONIUM"})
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
                "J/psi,3.1|,|2|--free names no parameter",
                "J/psi,3.1;9^3S_1,6|kappa|2|9^3S_1 at kappa=0.977103: no state of this basis has that term",
                "1S,3.07;J/psi,3.1;1P,3.53|kappa|2|line 4: the label 'N=1 L=1' leaves its state open among",
                "1S,3.07;h_c,3.53|kappa|2|leaves its state open among 1^1S_0, 1^3S_1;",
                "J/psi,3.1;1^3P,3.5;1^3P,3.52|kappa|2|leaves its state open",
                "J/psi,3.1;1+,3.5|kappa|2|leaves its state open",
                "1S,3.0;1S,3.1;1S,3.2|kappa|2|besides those of the other rows",
                "J/psi,3.1|kappa --weighted|2|line 2 has none",
                "J/psi,3.1;eta_c,3.0|gluon-mass --alpha 0 --flavours none|3|do not fix gluon-mass",
                "J/psi,3.1;eta_c,3.0;h_c,3.5|quark-mass-1,quark-mass-2|3|do not fix quark-mass-1 and quark-mass-2 separately",
                "J/psi,90.1;eta_c,90.0|quark-mass|3|no minimum from this start: near quark-mass=20, its steps lead out of the allowed range: quark-mass must be",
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

    @Test
    void rowsThatFillTheirLabelGoByTheOrderOfMass() {
        assertThat(fitted(
                        fit("state,M\n1S,3.1\n1S,2.98\n1P,3.51\n1P,3.42\n1P,3.53\nchi_c2,3.56\n", "kappa" + SMALL)
                                .json(),
                        0,
                        "value"))
                .isCloseTo(
                        fitted(
                                fit(
                                                "state,M\n1--,3.1\n0-+,2.98\n1++,3.51\n0++,3.42\nh_c,3.53\nchi_c2,3.56\n",
                                                "kappa" + SMALL)
                                        .json(),
                                0,
                                "value"),
                        within(1e-7));
    }

    /** At κ = 0.6 and m = 0.61, close to where the last two exchange their names. */
    @ParameterizedTest
    @ValueSource(strings = {"0.65 --kappa 0.6", "0.61 --kappa 0.6"})
    void twoLevelsThatMixAreNotExchanged(String start) {
        Cli run = fit(
                "term,M (GeV)\n1^1S_0,1.1060\n1^3S_1,1.2331\n2^3P_1,1.8782\n1^1D_2,1.9351\n",
                "kappa,quark-mass" + LIGHT + start);
        assertThat(new double[] {fitted(run.json(), 0, "value"), fitted(run.json(), 1, "value")})
                .containsExactly(new double[] {0.6, 0.61}, within(5e-5));
        assertThat(run.err())
                .contains("mixtures", "2^3P_1 (0.49), 1^1D_2 (0.38)")
                .hasLineCount(1);
    }

    @Test
    void dataThatHaveTwoMixturesInTheOtherOrderAreToldSo() {
        Cli run = fit(
                "term,M (GeV)\n1^1S_0,1.1060\n1^3S_1,1.2331\n1^1D_2,1.8782\n2^3P_1,1.9351\n",
                "kappa" + LIGHT + "0.61 --kappa 0.61");
        assertThat(fitted(run.json(), 0, "value")).isCloseTo(0.6, within(5e-5));
        assertThat(run.err()).contains("1^1D_2 is fitted as the level that a spectrum calls 2^3P_1");
    }

    @Test
    void noUnitOrFactorOfAColumnMatters() {
        String flags = "cutoff --mass electron" + GRID;
        List<JsonObject> fits = Stream.of(
                        "term,B,f (10^-3)\n1^1S_0,1.05,25.0\n1^3S_1,1.001,22.0\n",
                        "term,1000 B,f\n1^1S_0,1050,0.025\n1^3S_1,1001,0.022\n",
                        "term,B,f (keV),f (10^-3)\n1^1S_0,1.05,12.77497375,25\n1^3S_1,1.001,11.2419769,22\n")
                .map(table -> fit(table, flags).json())
                .toList();
        for (JsonObject fit : fits) {
            assertThat(fit.get("relative").getAsBoolean()).isTrue();
            assertThat(new double[] {fitted(fit, 0, "value"), fit.get("rms").getAsDouble()})
                    .containsExactly(
                            new double[] {
                                fitted(fits.get(0), 0, "value"),
                                fits.get(0).get("rms").getAsDouble()
                            },
                            within(1e-6));
        }
        assertThat(Cli.pipe("term,B,f\n1^1S_0,1.05,0.025\n", folder, "fit - --free " + flags)
                        .ok())
                .contains("each residual is relative");
        JsonObject mixed =
                fit("term,E_B\n1^1S_0,12.1 keV\n1^3S_1,11500 eV\n", flags).json();
        assertThat(mixed.get("relative").getAsBoolean()).isFalse();
        assertThat(fitted(mixed, 0, "value"))
                .isCloseTo(
                        fitted(
                                fit("term,E_B (eV)\n1^1S_0,12100\n1^3S_1,11500\n", flags)
                                        .json(),
                                0,
                                "value"),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "state,M,Data|3.1|3.0|M|Data",
                "state,M,M2|3.1|9.6|M|M2",
                "state,M,PDG|3.2|3.1|PDG|M",
                "state,PDG (GeV),Lattice|3.1|3.0|PDG (GeV)|Lattice",
                "state,PDG (GeV),error|3.1|0.1|PDG (GeV)|",
                "state,PDG,alpha|3.1|0.5|PDG|"
            })
    void itSaysWhichColumnsItTookAndLeft(String header, String first, String second, String taken, String left) {
        Cli run = fit(header + "\nJ/psi," + first + "," + second + "\n", "quark-mass --kappa 1" + SMALL);
        assertThat(run.json().getAsJsonArray("fittedColumns"))
                .map(JsonElement::getAsString)
                .containsExactly(taken);
        assertThat(run.err())
                .isEqualToIgnoringNewLines(
                        left == null
                                ? ""
                                : "warning: fitted the column '" + taken + "', and left out the column '" + left
                                        + "'; --columns says which to take");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--gluon-mass 0.3" + SMALL + "|gluon-mass|--gluon-mass 1e-6" + SMALL + "|0.3",
                "--gluon-mass 0.3" + SMALL + "|gluon-mass|--gluon-mass 0" + SMALL + "|0.3",
                "--alpha 0.5 --flavours none" + SMALL + "|alpha|--alpha 1e-8 --flavours none" + SMALL + "|0.5",
                "--alpha 0.5" + SMALL + "|alpha|--alpha 10" + SMALL + "|0.5",
                "--photon-mass 0.004" + GRID + "|photon-mass|--photon-mass 1e-9 --cutoff 1" + GRID + "|0.004",
                "--loop 0.2" + GRID + "|loop|--loop 1e6 --cutoff 1" + GRID + "|0.2",
                "--cutoff 2" + GRID + "|cutoff|--cutoff 1e-4" + GRID + "|2"
            })
    void aPoorStartStillLeadsToTheAnswer(String truth, String free, String start, double expected) {
        String table = Cli.run(folder, "spectrum --format json --states 6 " + truth)
                .json()
                .getAsJsonArray("states")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .map(state -> state.get("term").getAsString() + "," + state.get("massSquared"))
                .collect(Collectors.joining("\n", "term,M2\n", "\n"));
        Cli run = fit(table, free + " " + start);
        run.ok();
        assertThat(fitted(run.json(), 0, "value")).isCloseTo(expected, withinPercentage(0.01));
    }

    @Test
    @Tag("long")
    void soDoesOneFromWhichFourParametersRunIntoALimit() {
        aPoorStartStillLeadsToTheAnswer(
                "--gluon-mass 0.15 --alpha 0.5" + SMALL,
                "gluon-mass,kappa,quark-mass,alpha",
                "--gluon-mass 1 --quark-mass 2" + SMALL,
                0.15);
    }

    /** The runs are what a fit costs, and their number does not depend on the machine. */
    @Test
    void aFitOfTwoParametersTakesFewRuns() {
        AtomicInteger runs = new AtomicInteger();
        String table = "# system: charmonium\n# nmax: 4\n# lmax: 4\n" + THREE;
        Fit.of(
                FitData.of(new Source("t", table), Instructions.NONE, List.of()),
                List.of("kappa", "quark-mass"),
                false,
                runs::incrementAndGet);
        assertThat(runs.get()).isLessThanOrEqualTo(18);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "decay,width (keV);J/psi -> eta_c gamma,1;eta_c -> gamma gamma,5|--quantities radiativeWidth,twoPhotonWidth",
                "state,f,F(Q^2=0.5);eta_c,0.33,0.9|--observables --quantities 'formFactor(0.5)'"
            })
    void theCommandAsksForWhatWasFitted(String table, String flags) {
        assertThat(fit(table.replace(';', '\n'), "kappa" + SMALL)
                        .json()
                        .get("command")
                        .getAsString())
                .endsWith(" " + flags);
    }
}
