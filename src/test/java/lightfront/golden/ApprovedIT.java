package lightfront.golden;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightfront.Positronium;
import lightfront.cli.Cli;
import lightfront.files.AtomicFile;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.numerics.Digits;
import lightfront.report.Version;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.core.VerifyResult;
import org.approvaltests.namer.ApprovalNamer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins our own results and formats in golden/approved. With -Dapprove, it prints the differences and accepts them. */
class ApprovedIT {
    private static final Path APPROVED = Path.of("golden", "approved");
    private static final String SMALL = " --method grid --n1 5 --n2 4";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}, α = {1}, Λ = {2}, J_z = {3}, annihilation {4}")
    @CsvSource({
        "spectral,0.3,1,0,false",
        "spectral,0.3,1,1,true",
        "spectral,0.0073,2,0,true",
        "spectral,0.45,0.1,-2,false",
        "spectral,0.2,6,0,false",
        "grid,0.3,1,0,true",
        "grid,0.1,5,-1,true",
        "grid,0.45,18,2,false",
        "grid,0.0073,0.5,3,false",
        "shared,0.3,3,1,false",
        "shared,0.2,1,0,false",
        "thesis,0.3,1,1,false",
        "thesis,0.3,7.2,0,true",
        "thesis,0.15,2,1,true",
        "thesis,0.4,20,-1,true"
    })
    void results(String name, double alpha, double cutoff, int jz, boolean annihilation) {
        Method method = switch (name) {
            case "spectral" -> Method.spectral(1e-10);
            case "grid" -> Method.grid(15, 12);
            case "shared" -> Method.grid(11, 9).withCounterterm(Method.Counterterm.SHARED);
            default -> Method.thesis(13, 11);
        };
        StringBuilder text = new StringBuilder("term C B error\n");
        // The strength of 1.0.0, whose results these are. QED's is held by golden/reference.
        Model model = Model.of(new Parameters(alpha, cutoff, jz, annihilation))
                .withAnnihilationStrength(AnnihilationStrength.DOUBLED);
        for (State state : Positronium.spectrum(model, method, 8).states()) {
            text.append(state.term() + " " + state.c() + " "
                    + Digits.fixed(state.binding().orElseThrow(), 12) + " "
                    + Digits.fixed(state.error().orElse(Double.NaN), 12) + "\n");
        }
        verify(
                name + "-alpha" + alpha + "-cutoff" + cutoff + "-jz" + jz + (annihilation ? "-annihilation" : ""),
                text.toString());
    }

    @ParameterizedTest(name = "format {0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum-text|spectrum --states 3 --compare-pt --tolerance 1e-10",
                "spectrum-grid-text|spectrum --states 3 --jz 1" + SMALL,
                "spectrum-csv|spectrum --states 2 --format csv" + SMALL,
                "spectrum-json|spectrum --states 2 --jz -1 --compare-pt --format json" + SMALL,
                "spectrum-latex|spectrum --states 2 --format latex" + SMALL,
                "sweep-csv|sweep --vary cutoff --values 1,2,4,8 --states 1 --fit" + SMALL,
                "sweep-json|sweep --vary jz --values 0,1 --states 1 --format json" + SMALL,
                "critical-text|critical --cutoff 5" + SMALL,
                "wavefunction-csv|wavefunction --state 13S1 --jz 1" + SMALL,
                "meson-text|spectrum --system charmonium --nmax 3 --lmax 3 --states 4 --observables",
                "meson-latex|spectrum --system bottomonium --nmax 3 --lmax 3 --states 3 --format latex",
                "audit-text|audit t.csv",
                "audit-json|audit t.csv --format json",
                "audit-markdown|audit t.csv --format markdown",
                "help|--help",
                "help-spectrum|spectrum --help"
            })
    void formats(String name, String arguments) throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "# table: Sample\n# alpha: 0.3\n# cutoff: 1\n# method: grid\n# n1: 11\n# n2: 11\nterm,B,by\n1^1S_0,1.05029,us\n2^3P_1,0.26965,us\n");
        Cli run = Cli.run(folder, arguments);
        verify("format-" + name, run.out().replace(Version.current(), "VERSION") + "exit " + run.exit() + "\n");
    }

    private static void verify(String name, String text) {
        Approvals.verify(
                text,
                new Options()
                        .forFile()
                        .withNamer(new Namer(name))
                        .withComparator((received, approved) -> compare(received.toPath(), approved.toPath()))
                        .withReporter((received, approved) -> true));
    }

    private record Namer(String name) implements ApprovalNamer {
        @Override
        public File getApprovedFile(String ending) {
            return APPROVED.resolve(name + ".approved" + ending).toFile();
        }

        @Override
        public File getReceivedFile(String ending) {
            return Path.of("target", name + ".received" + ending).toFile();
        }
    }

    private static VerifyResult compare(Path received, Path approved) {
        try {
            List<String> differences = NumericDiff.between(
                    Files.exists(approved) ? Files.readString(approved) : "", Files.readString(received));
            differences.forEach(difference -> System.out.println(approved.getFileName() + ", " + difference));
            if (!differences.isEmpty() && Boolean.getBoolean("approve")) {
                // Only a name is taken over, so nothing outside this folder can be written.
                AtomicFile.write(APPROVED.resolve(approved.getFileName()), Files.readString(received));
                return VerifyResult.SUCCESS;
            }
            return VerifyResult.from(differences.isEmpty());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
