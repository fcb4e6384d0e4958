package lightfront.thesis.mesonix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.cli.Cli;
import lightfront.document.Source;
import lightfront.model.Parameters;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MesonixTest {
    @TempDir
    Path folder;

    /** An input file as the original front end writes it, with some fields changed. */
    private Cli run(String... changes) throws IOException {
        Files.writeString(folder.resolve("Input_mes.dat"), input(changes));
        return Cli.run(folder, "mesonix");
    }

    static String input(String... changes) {
        StringBuilder text = new StringBuilder("-".repeat(53) + "\nMESONIX_input_file\n" + "-".repeat(53) + "\n\n");
        for (String field :
                "fermion_mass=1.0 cut-off=1.0 coupling=0.3 test=0 J_z=0 Anni=0 N1=5 N2=3 number_EV=4 trix=0 default_directory=OUT/ special_id=_ print_EF=0"
                        .split(" ", -1)) {
            String label = field.substring(0, field.indexOf('=') + 1);
            String value = Stream.of(changes)
                    .filter(change -> change.startsWith(label))
                    .findFirst()
                    .orElse(field)
                    .substring(label.length());
            text.append(label).append("\n\t\t").append(value).append('\n');
        }
        return text + "-".repeat(53) + "\n";
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    private double[] column(String file, int skip, int column) throws IOException {
        return lines(file).stream()
                .skip(skip)
                .filter(line -> !line.isBlank())
                .mapToDouble(line -> Double.parseDouble(line.strip().split(" +", -1)[column]))
                .toArray();
    }

    private static double[] thesis(Parameters model, int states) {
        return Positronium.spectrum(model, Method.thesis(5, 3), states).states().stream()
                .mapToDouble(State::massSquared)
                .toArray();
    }

    @Test
    void eigenvaluesAreAppendedAfterN1AndPaddedWithBlankLines() throws IOException {
        run().ok();
        assertThat(column("OUT/EigenValues/EVs_J0.dat", 1, 0))
                .containsExactly(thesis(Parameters.of(0.3, 1), 4), within(1e-12));
        run("N1=3", "number_EV=40").ok();
        List<String> lines = lines("OUT/EigenValues/EVs_J0.dat");
        assertThat(lines)
                .hasSize(5 + 41)
                .startsWith("  5")
                .endsWith("", "", "", "")
                .element(5)
                .isEqualTo("  3");
        assertThat(lines.subList(6, 42)).allMatch(line -> line.matches(" {4}\\d\\.\\d{12}"));
        assertThat(lines("OUT/mesonix.log"))
                .filteredOn(line -> line.matches(" {7}(B_s |B_t |C_hf) = {3}\\d\\.\\d{8}"))
                .hasSize(6);
        assertThat(folder.resolve("OUT/gauss_values.dat")).doesNotExist();
    }

    @Test
    void resultsScaleWithTheFermionMass() throws IOException {
        run("J_z=-1", "Anni=1", "test=4097", "special_id=_a_").ok();
        double[] mu = lines("OUT/gauss_values.dat").subList(7, 12).stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(5, 21)))
                .toArray();
        run("fermion_mass=2", "cut-off=2", "J_z=-1", "Anni=1", "test=4097").ok();
        double[] unit = thesis(new Parameters(0.3, 1, -1, true), 4);
        assertThat(column("OUT/EigenValues/EVs_a_J-1.dat", 1, 0)).containsExactly(unit, within(1e-12));
        assertThat(column("OUT/EigenValues/EVs_J-1.dat", 1, 0))
                .containsExactly(Arrays.stream(unit).map(m -> 4 * m).toArray(), within(1e-11));
        assertThat(lines("OUT/mesonix.log").stream()
                        .filter(line -> line.contains("B_s"))
                        .distinct())
                .hasSize(1);
        assertThat(Double.parseDouble(lines("OUT/gauss_values.dat").get(7).substring(5, 21)))
                .isCloseTo(2 * mu[0], within(2e-8));
        assertThat(mu[0]).isGreaterThan(mu[4]);
    }

    @Test
    void theBlocksAndTheirEigenfunctionsHaveTheOriginalLayout() throws IOException {
        run("test=4", "print_EF=1").ok();
        int[] sizes = {15, 20, 15, 10};
        int[] blanks = {5, 0, 5, 10};
        for (int b = 0; b < 4; b++) {
            assertThat(column("EV_" + (b + 1) + ".dat", 3, 0))
                    .hasSize(sizes[b])
                    .isEqualTo(column("EVs_" + (b + 1) + ".dat", 1, 0));
            assertThat(lines("OUT/EigenFunctions/EFunc_" + (b + 1) + ".dat"))
                    .hasSize(20)
                    .filteredOn(String::isEmpty)
                    .hasSize(blanks[b]);
        }
        assertThat(lines("EV_2.dat").get(0)).isEqualTo("Sector: CH = +-");
        assertThat(column("EV_2.dat", 3, 0)[0]).isCloseTo(thesis(Parameters.of(0.3, 1), 1)[0], within(1e-12));
        assertThat(lines("OUT/EigenFunctions/x_k.dat")).hasSize(20);
        assertThat(lines("OUT/EigenFunctions/abscissae.dat")).hasSize(5);

        // Without symmetries the same state is written smaller by 2, the number of its symmetry images over two.
        run("test=4096", "print_EF=1").ok();
        assertThat(Math.abs(column("OUT/EigenFunctions/EF0_J0asy_1.dat", 0, 2)[0]) * 2)
                .isCloseTo(Math.abs(column("OUT/EigenFunctions/EFunc_2.dat", 0, 0)[0]), within(1e-11));
        assertThat(lines("OUT/EigenFunctions/EF5_J0asy_3.dat")).hasSize(15);
    }

    @Test
    void aCountertermPassWritesNoEigenvalues() throws IOException {
        Cli run = run("trix=1");
        assertThat(run.ok()).contains("mesonix.log");
        assertThat(run.err()).contains("not needed");
        assertThat(folder.resolve("OUT/EigenValues")).isEmptyDirectory();
        assertThat(folder.resolve("OUT/gauss_values.dat")).doesNotExist();
    }

    @Test
    void aCountertermPassWritesTheGaussPointsIfAsked() throws IOException {
        run("trix=1", "test=1").ok();
        run("test=1", "default_directory=FULL/").ok();
        assertThat(lines("OUT/gauss_values.dat")).isEqualTo(lines("FULL/gauss_values.dat"));
    }

    @Test
    void anniIsLoggedAsItIsGiven() throws IOException {
        run("Anni=7").ok();
        assertThat(lines("OUT/mesonix.log")).contains("              Anni =     7 ; annihilation graph");
        assertThat(column("OUT/EigenValues/EVs_J0.dat", 1, 0))
                .containsExactly(thesis(new Parameters(0.3, 1, 0, true), 4), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "my runs/of  today/,my runs/of  today/",
        "my runs/ ! or elsewhere/,my runs/",
        "OUT/ where the output goes,OUT/",
        "run 1_,run 1_"
    })
    void aBlankIsPartOfAName(String written, String directory) throws IOException {
        run("default_directory=" + written, "special_id=_a b_").ok();
        assertThat(folder.resolve(directory + "EigenValues/EVs_a b_J0.dat")).exists();
    }

    @ParameterizedTest
    @CsvSource({"0,0", "4096,0", "4096,1", "4096,-2"})
    void theLargestWrittenValueOfEachStateIsPositive(int test, int jz) throws IOException {
        run("test=" + test, "J_z=" + jz, "N2=5", "cut-off=5", "print_EF=1").ok();
        for (int state = 0; state < (test == 0 ? 4 : 6); state++) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (int h = 0; h < (test == 0 ? 1 : 4); h++) {
                String name = test == 0 ? "EFunc_" + (state + 1) : "EF" + state + "_J" + jz + "asy_" + h;
                Arrays.stream(column("OUT/EigenFunctions/" + name + ".dat", 0, test == 0 ? 0 : 2))
                        .forEach(values);
            }
            assertThat(values.getMax()).isPositive().isGreaterThanOrEqualTo(-values.getMin());
        }
    }

    @Test
    void runsSideBySideLoseNoLineOfTheLog() throws IOException {
        Input input = Input.read(new Source("t", input()));
        IntStream.range(0, 12).parallel().forEach(run -> Mesonix.run(input, folder));
        assertThat(lines("OUT/mesonix.log"))
                .filteredOn(line -> line.contains("C_hf"))
                .hasSize(12);
        assertThat(lines("OUT/EigenValues/EVs_J0.dat")).hasSize(12 * 5);
    }

    @ParameterizedTest
    @CsvSource({
        "coupling=0,coupling must be",
        "cut-off=-1,cut-off",
        "fermion_mass=0,fermion_mass",
        "N1=x,line 18: N1",
        "N2=2.5,N2 must be a whole",
        "N1=500,N1 must be",
        "number_EV=-1,number_EV",
        "special_id=../x,special_id",
        "special_id=,special_id is missing",
        "J_z=99,J_z"
    })
    void aFaultyFieldIsNamedAndNothingIsWritten(String change, String message) throws IOException {
        run(change).assertRefused(message);
        assertThat(folder.resolve("OUT")).doesNotExist();
    }

    @Test
    void editedFilesAreReadByLabelOrElseByPosition() {
        Input plain = Input.read(new Source("t", input()));
        assertThat(Input.read(new Source(
                        "t", "my run\n" + input().replace("=\n\t\t", " = ").replace("0.3", "3.0D-1"))))
                .isEqualTo(plain);
        assertThat(Input.read(new Source("t", input().replaceAll("\\s+", " ")))).isEqualTo(plain);
        assertThat(Input.read(new Source("t", input().replace("cut-off=", "Lambda:"))))
                .isEqualTo(plain);
        assertThatThrownBy(() -> Input.read(new Source("t", input().substring(0, 200))))
                .hasMessageContaining("is missing");
        assertThatThrownBy(() -> Input.read(new Source("t", input() + "N1=\n7\n")))
                .hasMessageContaining("N1 is given twice");
    }
}
