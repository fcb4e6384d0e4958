package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MesonCommandsTest {
    private static final String SMALL = " --system charmonium --kappa 1 --quark-mass 1.5 --nmax 3 --lmax 3";
    private static final String UNEQUAL =
            " --system meson --quark-mass 4.9,1.5 --kappa 1.2 --alpha 0.5 --nmax 3 --lmax 3";

    @TempDir
    Path folder;

    private JsonObject state(String flags, int index) {
        return Cli.run(folder, "spectrum --format json" + flags)
                .json()
                .getAsJsonArray("states")
                .get(index)
                .getAsJsonObject();
    }

    @Test
    void aStateHasItsFieldsAndNullWhereThereIsNone() {
        JsonObject scalar = state(SMALL + " --observables", 2);
        assertThat(List.copyOf(scalar.keySet()))
                .startsWith(
                        "term",
                        "name",
                        "jpc",
                        "weight",
                        "jz",
                        "c",
                        "h",
                        "mass",
                        "massError",
                        "massSquared",
                        "massSquaredError",
                        "decayConstant",
                        "decayConstantError",
                        "quarkRadius");
        assertThat(Stream.of("term", "name", "jpc", "decayConstant")
                        .map(field -> scalar.get(field).toString()))
                .containsExactly("\"1^3P_0\"", "\"chi_c0(1P)\"", "\"0++\"", "null");
        JsonObject lowest = state(UNEQUAL + " --jz 1", 0);
        assertThat(Stream.of("name", "jpc", "c", "h")
                        .map(field -> lowest.get(field).toString()))
                .containsExactly("null", "\"1-\"", "null", "null");
    }

    @Test
    void aFixedRuleIsSavedAndSaidToBePartOfTheModel() {
        Cli run = Cli.run(folder, "spectrum --format json --states 1 --x-points 16 --x-rule jacobi" + SMALL);
        JsonObject parameters = run.json().getAsJsonObject("parameters");

        assertThat(parameters.get("xPoints").getAsInt()).isEqualTo(16);
        assertThat(parameters.get("xRule").getAsString()).isEqualTo("jacobi");
        assertThat(run.err()).contains("part of the model").doesNotContain("fitted");
        assertThat(Cli.run(folder, "spectrum --system bc --nmax 1 --x-points 64")
                        .err())
                .contains("fitted to charmonium and bottomonium with converged integrals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spectrum --format text", "spectrum --format csv", "sweep --vary alpha --values 0.5"})
    void aUnitRepeatsTheMassesAndWhatIsSavedStillPasses(String command) {
        JsonObject lowest = state(SMALL + " --unit MeV --states 1", 0);
        String saved = Cli.run(folder, command + " --unit MeV --states 2 --observables" + SMALL)
                .ok();

        assertThat(lowest.get("physicalMass").getAsDouble())
                .isCloseTo(1e3 * lowest.get("mass").getAsDouble(), within(1e-9));
        assertThat(Cli.pipe(saved, folder, "audit - --strict").ok()).contains("M (GeV)", "M (MeV)", "f (MeV)");
    }

    @Test
    void theTextOfAFixedRuleSaysSoAndStillPasses() {
        String saved =
                Cli.run(folder, "spectrum --states 2 --x-points 16" + SMALL).ok();

        assertThat(saved).contains("# x-rule: legendre", "part of the model");
        assertThat(Cli.pipe(saved, folder, "audit - --strict").ok()).contains("x-points=16");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            psi'            | 2^3S_1
            $\\chi_{c1}(1P)$ | 1^3P_1
            chi(c0)(1P)     | 1^3P_0
            eta_c_2S        | 2^1S_0
            ψ(1D)           | 1^3D_1
            """)
    void aStateMayBeNamedAsInATable(String name, String term) {
        for (String system : List.of(SMALL, SMALL.replace("charmonium", "meson --alpha 0.5"))) {
            Cli run = Cli.run(folder, "wavefunction --show distribution --format json --state " + name + system);
            assertThat(run.json().get("term").getAsString()).isEqualTo(term);
        }
    }

    @Test
    void aWavefunctionIsThatOfTheRule() {
        String command = "wavefunction --state eta_c --show coefficients" + SMALL;

        assertThat(Cli.run(folder, command + " --x-points 8").out().lines().filter(line -> line.startsWith("ud")))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(Cli.run(folder, command)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("ud"))
                        .limit(1)
                        .toList());
    }

    @Test
    void aSweepOverThePointsEndsAtTheConvergedMassAndResumes() {
        String sweep = "sweep --vary x-points --x-rule jacobi --states 1 --output s.json --resume" + SMALL;
        Cli.run(folder, sweep + " --values inf,8");

        assertThat(Cli.run(folder, sweep + " --values inf,8,32").exit()).isZero();
        List<Double> masses = Cli.run(
                        folder, sweep.replaceAll("--output.*resume", "--format json") + " --values 8,32,inf")
                .json()
                .getAsJsonArray("rows")
                .asList()
                .stream()
                .map(row -> row.getAsJsonObject().get("mass").getAsDouble())
                .toList();
        assertThat(masses)
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(state(SMALL + " --states 1", 0).get("mass").getAsDouble());
        assertThat(Cli.run(folder, sweep.replace("jacobi", "legendre") + " --values inf,8,32")
                        .err())
                .contains("it was made with x-rule 'jacobi'");
    }

    @Test
    void bcHasNoFittedParameterAndItsOwnNames() {
        JsonArray states = Cli.run(folder, "spectrum --system bc --states 6 --format json")
                .json()
                .getAsJsonArray("states");

        assertThat(states.get(0).getAsJsonObject().get("mass").getAsDouble()).isBetween(6.2565, 6.2575);
        assertThat(states.asList())
                .map(state -> state.getAsJsonObject().get("name").getAsString())
                .containsExactly("B_c(1S)", "B_c*(1S)", "B_c0*(1P)", "B_c1(1P)", "B_c1'(1P)", "B_c2*(1P)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--system meson --kappa 1 --alpha 0.3 --quark-mass 1,5|is taken as the two values 1 and 5",
                "--system charmonium --quark-mass 1,1|for one value write 1.1",
                "--system charmonium --quark-mass 1.5,4.8|have one mass, but they are given 1.5 and 4.8 GeV",
                "--system bc --quark-mass 1.5,4.8|quark 1 of bc is the b",
                "--system bc --quark-mass 3|quark 1 of bc is the b",
                "--system bc --quark-mass 5.0,1.0|",
                "--system charmonium --quark-mass 1,57|"
            })
    void doubtfulQuarkMassesGetAWarning(String flags, String warning) {
        Cli run = Cli.run(folder, "spectrum --nmax 1 --lmax 1 --states 1 " + flags);

        assertThat(run.exit()).isZero();
        assertThat(run.err().lines().filter(line -> line.startsWith("warning: ")))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(line -> line.contains(warning));
    }

    @Test
    void aNegativeMassSquaredIsReported() {
        Cli run = Cli.run(
                folder,
                "spectrum --system meson --quark-mass 0.3 --kappa 0.5 --alpha 3 --nmax 4 --lmax 2 --states 1 --format json");
        JsonObject lowest = run.json().getAsJsonArray("states").get(0).getAsJsonObject();
        assertThat(lowest.get("massSquared").getAsDouble()).isNegative();
        assertThat(lowest.get("mass").isJsonNull()).isTrue();
        assertThat(run.err()).contains("negative");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum --kappa 1|--kappa does not apply to positronium",
                "spectrum --system charmonium --cutoff 2|--cutoff does not apply to charmonium",
                "spectrum --system charmonium --no-annihilation|--annihilation does not apply to charmonium",
                "spectrum --system charmonium --compare-pt|--compare-pt does not apply",
                "spectrum --system meson --quark-mass 1|--kappa must be given",
                "spectrum --system bc --x-points 64 --gluon-mass 0|the exchange of a massless gluon is infinite",
                "wavefunction --system bc --state eta_c|is no state of bc",
                "wavefunction --state J/psi|is no state of positronium",
                "wavefunction --system charmonium --state psi(4040)|fixes no one state",
                "wavefunction --system charmonium --state J/psi-eta_c|fixes no one state",
                "spectrum --system bc --x-points 1025|--x-points must be between 2 and 1024",
                "spectrum --system bc --x-rule jacobi|--x-rule applies only with --x-points",
                "spectrum --system charmonium --nmax 65|--nmax must be",
                "spectrum --system charmonium --quark-mass 1,2,3|--quark-mass must be",
                "spectrum --system charmonium --flavours none --alpha-z 0.1|--alpha-z applies only with --flavours",
                "critical --system charmonium|--system must be positronium",
                "sweep --system charmonium --vary cutoff --values 1|--vary must be one of quark-mass",
                "wavefunction --state 1^1S_0 --show coefficients|coefficients does not apply to positronium"
            })
    void whatDoesNotApplyIsRefusedByName(String command, String cause) {
        Cli.run(folder, command).assertRefused(cause);
    }

    @Test
    void anotherBasisWithTheFittedDefaultsGetsANote() {
        assertThat(Cli.run(folder, "spectrum --system bottomonium --nmax 2 --lmax 2 --kappa 1.4 --states 1")
                        .err())
                .startsWith("note: the default quark-mass of bottomonium was fitted at nmax = lmax = 16");
        assertThat(Cli.run(folder, "spectrum --states 1" + SMALL).err()).isEmpty();
        assertThat(Cli.run(folder, "sweep --system charmonium --lmax 16 --vary nmax --values 1,2 --states 1")
                        .err())
                .contains("were fitted at");
    }

    @ParameterizedTest
    @CsvSource({
        "nmax,2,3,csv",
        "basis,2,3,json",
        "jz,0,1,csv",
        "quark-mass-2,1.2,1.3,csv",
        "flavours,3,4,json",
        "gluon-mass,0,0.1,csv"
    })
    void aResumedSweepHasTheBytesOfAnUnbrokenOne(String axis, String first, String second, String format)
            throws IOException {
        String flags = UNEQUAL.replaceAll(axis.equals("basis") ? " --[nl]max 3" : " --" + axis + " 3", "");
        String sweep =
                "sweep --states 3 --observables --format " + format + flags + " --vary " + axis + " --values " + first;
        Cli.run(folder, sweep + " --output saved").ok();
        Cli.run(folder, sweep + "," + second + " --output saved --resume").ok();
        assertThat(Files.readString(folder.resolve("saved")))
                .isEqualTo(Cli.run(folder, sweep + "," + second).ok());
        Cli.run(folder, sweep.replace("1.2 --alpha", "1.3 --alpha") + "," + second + " --output saved --resume")
                .assertRefused("kappa");
    }

    @Test
    void theCoefficientsComeWithTheirConventions() {
        JsonObject psi = Cli.run(folder, "wavefunction --state chi_c1 --format json --mesh 2x2" + SMALL)
                .json();
        assertThat(psi.get("term").getAsString()).isEqualTo("1^3P_1");
        assertThat(psi.getAsJsonObject("conventions").keySet()).contains("transverse", "longitudinal");
        assertThat(psi.getAsJsonArray("coefficients").asList().stream()
                        .mapToDouble(row ->
                                Math.pow(row.getAsJsonObject().get("value").getAsDouble(), 2))
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum",
                "sweep --vary jz --values 0,1 --states 4",
                "sweep --vary alpha --values 0.4,0.5 --states 2 --splitting 1",
                "wavefunction --state J/psi --show falloff",
                "wavefunction --state J/psi --show coefficients"
            })
    void aFigureIsInGeVOrShowsProbabilities(String command) throws IOException {
        Cli.run(folder, command + SMALL + " --plot figure.svg").ok();
        assertThat(folder.resolve("figure.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("GeV")
                .doesNotContain("(m²)", "(m)");
    }

    @Test
    void onAScreenAPlotKeepsTheTableOffIt() {
        Cli run = Cli.run(folder, true, "wavefunction --state eta_c --show distribution --plot f.svg" + SMALL);
        assertThat(run.ok().lines()).hasSizeLessThan(35).allMatch(line -> line.startsWith("#"));
        assertThat(run.err()).contains("--output");
    }
}
