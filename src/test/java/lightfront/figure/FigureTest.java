package lightfront.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lightfront.cli.Cli;
import lightfront.report.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
    private static final String GRID = " --method grid --n1 7 --n2 7";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum --states 8|2³P₂",
                "spectrum --states 1 --compare-pt --alpha 0.01|O(α⁴) theory",
                "sweep --vary jz --values -1:1 --states 5|1³S₁",
                "sweep --vary alpha --values 0.3,10 --states 2|1¹S₀",
                "sweep --vary cutoff --values 2 --states 2|1¹S₀",
                "sweep --vary cutoff --values 1:3 --states 2 --splitting 1|ΔM²",
                "wavefunction --state 13S1|ψ (1/m)",
                "wavefunction --state 21P1 --show falloff|2¹P₁",
                "wavefunction --state 11S0 --show distribution|Momentum distribution"
            })
    void everyKindIsDrawnAsSvgAndPng(String command, String label) throws Exception {
        Cli.run(folder, command + GRID + " --plot a.svg").ok();
        DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        assertThat(parser.newDocumentBuilder()
                        .parse(folder.resolve("a.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(label, "positronium " + Version.current());

        Cli.run(folder, command + GRID + " --plot a.PNG").ok();
        var image = ImageIO.read(folder.resolve("a.PNG").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> Math.abs((rgb & 0xFF) - (rgb >> 16 & 0xFF)) > 60)
                        .count())
                .as("coloured pixels")
                .isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum --states 32 --unit MeV                                    | 4⁺⁺
            sweep --vary alpha --values 0.5,0.6 --states 4 --quantities decayConstant | J/ψ
            wavefunction --state eta_c --show distribution                     | (1S)
            fit - --free kappa                                                 | RMS deviation [0-9.]+ GeV
            """)
    void aMesonsFigureHasSubscriptsAndUnitsAndNoShells(String command, String words) throws Exception {
        String measured = "state,PDG (GeV)\neta_c,2.9841\nchi_c0,3.4155\n";
        Cli.pipe(measured, folder, command + " --system charmonium --nmax 5 --lmax 4 --plot a.svg")
                .ok();
        String svg = Files.readString(folder.resolve("a.svg"));

        assertThat(svg)
                .containsPattern(words.replace("(", "\\(").replace(")", "\\)"))
                .doesNotContain("_c", "shell", "font-size:8");
    }

    @Test
    void aFigureIsTheSameBytesEachTime() {
        Cli.run(folder, "gallery toy-matrix --svg --folder a").ok();
        Cli.run(folder, "gallery toy-matrix --svg --folder b --threads 1").ok();
        assertThat(folder.resolve("a/toy-matrix.svg")).hasSameBinaryContentAs(folder.resolve("b/toy-matrix.svg"));
    }

    @Test
    void labelsNeverOverlapOrLeaveThePlot() {
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            double[] rows = Labels.spread(
                    random.doubles(15)
                            .map(x -> 300 * Math.pow(x, random.nextBoolean() ? 9 : 0.1))
                            .sorted()
                            .toArray(),
                    0,
                    300);
            assertThat(IntStream.range(1, rows.length).mapToDouble(i -> rows[i] - rows[i - 1]))
                    .allMatch(gap -> gap > Labels.SPACING - 1e-9);
            assertThat(Arrays.stream(rows)).allMatch(row -> row >= 0 && row <= 300);
        }
    }
}
