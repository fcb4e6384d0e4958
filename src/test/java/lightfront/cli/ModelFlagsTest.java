package lightfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lightfront.report.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags for terms, observables and units. */
class ModelFlagsTest {
    private static final String SMALL = " --method grid --n1 5 --n2 5 --states 2";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum --photon-mass -1|--photon-mass",
                "spectrum --photon-mass 1e9|--photon-mass",
                "spectrum --loop 0|--loop",
                "spectrum --loop 1,2,3,4,5,6,7|--loop",
                "spectrum --loop 1 --photon-mass 0.1|--loop",
                "spectrum --loop electron|--mass",
                "spectrum --unit eV|--mass",
                "spectrum --mass 0.511|--mass",
                "spectrum --mass -1MeV|--mass",
                "spectrum --mass muon --unit meV|--unit",
                "spectrum --annihilation-strength doubled|--annihilation",
                "spectrum --cutoff inf --observables|--cutoff",
                "sweep --vary subtraction --values 1|--vary",
                "sweep --vary loop --values 1 --loop 2|--loop",
                "sweep --vary cutoff --values 1,2,inf --fit|--fit",
                "wavefunction --state 11S0 --q2 -1|--q2",
                "wavefunction --state 11S0 --q2 1 --show falloff|--q2",
                "wavefunction --state 23P0 --show amplitude|--state"
            })
    void badInputGetsOneLineThatNamesTheCause(String arguments, String cause) {
        Cli.run(folder, arguments).assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum --format csv",
                "spectrum --subtraction",
                "wavefunction --state 11S0",
                "critical",
                "sweep --vary alpha --values 0.1"
            })
    void withoutALimitThereIsNoNumberAndExitThree(String command) {
        Cli run = Cli.run(folder, command + " --cutoff inf");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("limit").hasLineCount(1);
        assertThat(run.out()).doesNotContain("1^1S_0");
    }

    @Test
    void aSectorWithoutBoundStatesIsNoFailure() {
        Cli run = Cli.run(folder, "spectrum --photon-mass 1 --format json --plot a.svg");
        assertThat(run.exit()).isZero();
        assertThat(run.json().getAsJsonArray("states")).isEmpty();
        assertThat(run.err()).contains("no state is bound", "no level to draw");
    }

    @Test
    void observablesAndUnitsAreFurtherFields() {
        var states = Cli.run(folder, "spectrum --observables --mass electron --unit eV --format json" + SMALL)
                .json()
                .getAsJsonArray("states");
        JsonObject singlet = states.get(0).getAsJsonObject();
        double mass = 0.51099895e6;
        assertThat(number(singlet, "bindingEnergy"))
                .isCloseTo(mass * 0.09 * number(singlet, "binding") / 4, withinPercentage(1e-12));
        assertThat(number(singlet, "physicalMass"))
                .isCloseTo(mass * Math.sqrt(number(singlet, "massSquared")), withinPercentage(1e-12));
        assertThat(number(singlet, "physicalTwoPhotonWidth"))
                .isCloseTo(mass * number(singlet, "twoPhotonWidth"), withinPercentage(1e-12));
        assertThat(number(singlet, "lifetime") * number(singlet, "physicalTwoPhotonWidth"))
                .isCloseTo(6.582119569509066e-16, withinPercentage(1e-12));
        assertThat(number(singlet, "lifetimeError") / number(singlet, "lifetime"))
                .isCloseTo(
                        number(singlet, "twoPhotonWidthError") / number(singlet, "twoPhotonWidth"),
                        withinPercentage(1e-9));
        assertThat(Stream.of("twoPhotonWidth", "pairWidth", "lifetime")
                        .map(states.get(1).getAsJsonObject()::get))
                .allMatch(value -> value.isJsonNull());
    }

    private static double number(JsonObject object, String field) {
        return object.get(field).getAsDouble();
    }

    @Test
    void aTransferBeyondTheCutoffGivesZeroAndANote() {
        Cli run = Cli.run(
                folder,
                "wavefunction --state 11S0 --method grid --n1 5 --n2 5 --show form-factor --q2 0.5,6 --plot f.svg");
        assertThat(run.ok()).contains("q2,value,error\n0.5,0.1").endsWith("6,0,0\n");
        assertThat(run.err()).startsWith("note: Q^2 of 5").hasLineCount(1);
        assertThat(folder.resolve("f.svg")).content().contains("Form factor");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void aSweepWithEveryNewFieldResumesToTheSameBytesAndOnlyWithThem(String format) {
        String sweep = "sweep --vary alpha --annihilation --two-photon --subtraction --mass muon --loop electron,1"
                + SMALL + " --format " + format;
        Cli.run(folder, sweep + " --observables --values 0.2 --output a").ok();

        Cli.run(folder, sweep.replace(",1", "") + " --observables --values 0.2 --resume --output a")
                .assertRefused("loop");
        Cli.run(folder, sweep + " --observables --values 0.2,0.3 --resume --output a --plot a.svg")
                .ok();
        assertThat(folder.resolve("a"))
                .hasContent(Cli.run(folder, sweep + " --observables --values 0.2,0.3")
                        .ok());
        assertThat(folder.resolve("a.svg"))
                .content()
                .contains("with two-photon", "width=\"1080px\"", "height=\"870px\"");
    }

    @ParameterizedTest
    @CsvSource({"photon-mass,photonMass", "loop,loop"})
    void aMassCanBeSweptAndResumed(String flag, String field) throws IOException {
        String sweep = "sweep --vary " + flag + SMALL + " --resume --output a.csv --values 0.01";
        Cli.run(folder, sweep).ok();
        Cli.run(folder, sweep + ",0.02").ok();
        List<String> lines = Files.readAllLines(folder.resolve("a.csv"));
        int column = List.of(lines.get(0).split(",")).indexOf(field);
        assertThat(lines.stream().skip(1).map(line -> line.split(",", -1)[column]))
                .containsExactly("0.01", "0.01", "0.02", "0.02");
    }

    @Test
    void aSweepOfTheFirstReleaseNeverMixesTheStrengthsAndKeepsItsVersion() throws IOException {
        String sweep = "sweep --vary cutoff --annihilation" + SMALL;
        String doubled = Cli.run(folder, sweep + " --annihilation-strength doubled --values 1,2,3")
                .ok();
        Files.write(
                folder.resolve("old.csv"),
                doubled.lines()
                        .limit(3)
                        .map(line -> line.replaceFirst(",version,.*", ",version")
                                .replaceFirst(",true,1\\.\\d+\\.\\d+,.*", ",true,1.0.0"))
                        .toList());
        String resume = sweep + " --resume --output old.csv --values ";
        Cli.run(folder, resume + "1,2 --annihilation-strength qed").assertRefused("annihilation-strength 'doubled'");
        assertThat(Cli.run(folder, resume + "1,2").err())
                .startsWith("warning: ")
                .contains("twice QED's");
        assertThat(Cli.run(folder, resume + "1,2,3").err()).contains("twice QED's");
        String resumed = Files.readString(folder.resolve("old.csv"));
        assertThat(resumed.lines().filter(line -> line.contains(",1.0.0,"))).hasSize(2);
        assertThat(resumed.replace(",1.0.0,", "," + Version.current() + ","))
                .isEqualTo(doubled.replaceAll("(?m)(,annihilationStrength|,doubled),.*$", "$1"));
    }
}
