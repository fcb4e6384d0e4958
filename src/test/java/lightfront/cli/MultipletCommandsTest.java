package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightfront.Mesons;
import lightfront.Results;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.meson.OscillatorBasis;
import lightfront.numerics.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --jz all} and {@code --quantities}. */
class MultipletCommandsTest {
    private static final String BASIS = " --system charmonium --quark-mass 1.5 --nmax 3 --lmax 2";
    private static final String MESON = BASIS + " --kappa 1";
    private static final String GRID = " --method grid --n1 7 --n2 5";
    private static final Meson MODEL = new Meson(1.5, 1.5, 1, Gluon.running(0.6, 4), new OscillatorBasis(3, 2), 0);

    @TempDir
    Path folder;

    private static String printed(Results results, String field, String term) {
        return Digits.fixed(results.value(field, term).orElseThrow().value(), 5);
    }

    /** With MEAN, ONE and SPREAD for the numbers of J/ψ, and a bar between blanks for the end of a line. */
    private Cli audit(String table, String flags) {
        Results results = Mesons.results(MODEL);
        String text = table.replace(" | ", "\n")
                .replace("MEAN", printed(results.ofMultiplets(), "mass", "1^3S_1"))
                .replace("ONE", printed(results.inSector(1), "mass", "1^3S_1"))
                .replace("SPREAD", printed(results.ofMultiplets(), "spread", "1^3S_1"));
        return Cli.pipe(text + "\n", folder, "audit - --strict" + MESON + flags);
    }

    @Test
    void jsonHasEachMultipletWithAllItsMembers() {
        JsonObject document = Cli.run(folder, "spectrum --jz all --states 6 --format json" + MESON)
                .json();
        assertThat(document.getAsJsonObject("parameters").get("jz").getAsString())
                .isEqualTo("all");
        JsonObject last = document.getAsJsonArray("states").get(5).getAsJsonObject();
        List<JsonObject> members = last.getAsJsonArray("members").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();

        assertThat(last.get("term").getAsString()).isEqualTo("1^3P_2");
        assertThat(members).map(member -> member.get("jz").getAsInt()).containsExactly(-2, -1, 0, 1, 2);
        assertThat(members.stream()
                        .mapToDouble(member -> member.get("massSquared").getAsDouble())
                        .average()
                        .orElseThrow())
                .isCloseTo(last.get("massSquared").getAsDouble(), within(1e-13));
        assertThat(last.keySet()).endsWith("spread", "spreadError", "members");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum --states 14 --output saved.txt" + MESON,
                "spectrum --states 14 --output saved.csv" + MESON,
                "spectrum --states 14 --output saved.json" + MESON,
                "spectrum --states 14 --output saved.tex" + MESON,
                "spectrum --states 3 --observables --quantities formFactor(0.5),hyperfineInterval --output saved.csv"
                        + MESON,
                "spectrum --states 3 --mass muon --compare-pt --output saved.txt" + GRID,
                "spectrum --states 3 --mass muon --quantities formFactor(0.1),hyperfineCoefficient --output saved.json"
                        + GRID,
                "spectrum --states 2 --tolerance 1e-5 --output saved.csv",
                "sweep --vary kappa --values 1,1.1 --states 4 --output saved.csv" + BASIS,
                "sweep --vary alpha --values 0.2,0.3 --states 4 --output saved.json" + GRID
            })
    void whatIsSavedAuditsCleanly(String command) {
        Cli.run(folder, command + " --jz all").ok();
        String file = command.replaceFirst(".*--output (\\S+).*", "$1");
        Cli audit = Cli.run(folder, "audit --strict " + file);
        assertThat(audit.exit()).as(audit.out() + audit.err()).isZero();
        assertThat(audit.out()).contains("spread");
    }

    @Test
    void gapsAndMixturesAreToldOf() {
        Cli run = Cli.run(folder, "spectrum --jz all --states 14 --plot levels.svg" + MESON);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("has no mean, since it lacks its member at J_z =", "is a mixture");
        assertThat(folder.resolve("levels.svg")).isNotEmptyFile();
    }

    @Test
    void aSweepOfMultipletsGoesOnWhereItStopped() throws IOException {
        String sweep = "sweep --jz all --vary kappa --states 14 --output sweep.csv" + BASIS;
        Cli.run(folder, sweep + " --values 1,1.1 --plot sweep.svg").ok();
        String whole = Files.readString(folder.resolve("sweep.csv"));
        Cli.run(folder, sweep + " --values 1").ok();
        Cli.run(folder, sweep + " --values 1,1.1 --resume").ok();
        assertThat(folder.resolve("sweep.csv")).hasContent(whole);
    }

    @Test
    void meansAreFitted() {
        Results truth = Mesons.results(MODEL.withKappa(1.1)).ofMultiplets();
        String table =
                "state,M\nJ/psi," + printed(truth, "mass", "1^3S_1") + "\nh_c," + printed(truth, "mass", "1^1P_1");
        JsonObject fit = Cli.pipe(table, folder, "fit - --jz all --free kappa --format json" + MESON)
                .json();
        assertThat(Cli.fitted(fit, 0, "value")).isCloseTo(1.1, within(2e-5));
        assertThat(fit.get("command").getAsString()).contains("--jz all");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# jz: all | state,M,spread | J/psi,MEAN,SPREAD",
                "state,J_z,M | J/psi,all,MEAN | J/psi,1,ONE",
                "state,M(J_z=all),M(J_z=1) | J/psi,MEAN,ONE",
                "state,M_jz_all,M_jz1 | J/psi,MEAN,ONE",
                "state,M | J_z = all, | J/psi,MEAN | J_z = 1, | J/psi,ONE",
                "state,M | J_z,all | J/psi,MEAN",
                "Table 1: Spin-averaged masses at J_z = all | state,M | J/psi,MEAN",
                "# jz: all | # caption: Spin-averaged masses | state,M | J/psi,MEAN"
            })
    void allStandsWhereverASectorCan(String table) {
        Cli audit = audit(table, "");
        assertThat(audit.exit()).as(audit.out() + audit.err()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Spin-averaged masses", "Masses, averaged", "Spin averages", "Averaged masses at J_z = 0"})
    void anAverageMustBeSaidOutright(String caption) {
        String table = "Table 1: " + caption + " | state,M | J/psi,MEAN";
        audit(table, "").assertRefused("--jz all");
        audit(table, " --jz all").ok();
    }

    @Test
    void theWordAllInASentenceIsNoSector() {
        audit("Table 1: Masses with the J_z of all states | state,M | J/psi,MEAN", "")
                .assertRefused("jz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            MEAN; 0;   the value is the mean of the multiplet over J_z, which needs --jz all
            ONE;  0;   the value belongs to J_z = 1
            ONE;  all; the value belongs to J_z = 1
            """)
    void aValueOfAnotherSectorIsNoMisprint(String value, String jz, String hint) {
        Results results = Mesons.results(MODEL);
        Cli audit = audit(
                "state,M | eta_c," + printed(results, "mass", "1^1S_0") + " | J/psi," + value + " | chi_c0,"
                        + printed(results, "mass", "1^3P_0"),
                " --jz " + jz);
        assertThat(audit.exit()).isEqualTo(1);
        assertThat(audit.out()).contains(hint).doesNotContain("misprint");
    }

    @Test
    void onlyWhatIsAskedForIsGiven() {
        String header = Cli.run(folder, "spectrum --states 1 --quantities twoPhotonWidth --format csv" + GRID)
                .ok()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(header).endsWith(",twoPhotonWidth,twoPhotonWidthError").doesNotContain("decayConstant");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            wavefunction --state 1^3S_1 --jz all; --jz must be a number for a wavefunction
            critical --jz all; --jz must be a number for a critical coupling
            sweep --vary jz --values 0,1 --jz all; --jz cannot be given
            sweep --vary alpha --values 0.1 --jz all --splitting 1 --plot p.svg; --jz must be a number for --splitting
            spectrum --jz both; --jz must be a whole number or all
            spectrum --quantities spread; needs --jz all
            spectrum --quantities lifetime; needs --mass
            spectrum --quantities colour; has 'colour', and this system has mass,
            spectrum --quantities formFactor; needs a Q^2
            spectrum --quantities formFactor(-1); needs a Q^2
            spectrum --quantities binding(1); takes no Q^2
            spectrum --quantities decayConstant --cutoff inf; must be finite for observables
            """)
    void whatHasNoMeaningIsRefused(String command, String words) {
        Cli.run(folder, command).assertRefused(words);
    }
}
