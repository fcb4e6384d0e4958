package lightfront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lightfront.calculation.Calculation;
import lightfront.cli.Destination.Format;
import lightfront.figure.Figure;
import lightfront.figure.WavefunctionFigures;
import lightfront.model.BadInputException;
import lightfront.report.WavefunctionReport;
import lightfront.settings.Configuration;
import lightfront.solver.Method;
import lightfront.spectrum.Samples;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Writes the four helicity components of a state on (x, kPerp).",
            "Also its fall-off in mu, its momentum distribution f(x), <kPerp^2> and the helicity probabilities.",
            "Formats: csv, json.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium wavefunction --state 1^3S_1 --jz 1 --output triplet.csv --plot triplet.png",
            "  positronium wavefunction --state 1^1S_0 --cutoff 20 --show falloff"
        })
final class WavefunctionCommand extends Subcommand {
    private static final int MAX_CELLS = 300;
    private static final int MAX_ANGLES = 12;

    @Option(names = "--state", required = true, paramLabel = "TERM", description = "The state, such as 1^3S_1 or 23P0.")
    private String state = "";

    @Mixin
    private final ModelOptions options = new ModelOptions();

    @Option(
            names = "--show",
            order = 20,
            paramLabel = "NAME",
            description =
                    "What the CSV and the plot show: components (default), falloff or distribution. JSON has all three.")
    private WavefunctionReport.View view = WavefunctionReport.View.COMPONENTS;

    @Option(
            names = "--mesh",
            order = 21,
            paramLabel = "NXxNK",
            description = "Spectral only: cells in x and kPerp (default 41x40). A grid gives its own points.")
    private @Nullable String mesh;

    @Option(
            names = "--kmax",
            order = 22,
            paramLabel = "K",
            description =
                    "The largest momentum that the mesh, f(x) and the plot cover (default: 4 alpha, or half the cutoff if less).")
    private @Nullable Double kmax;

    @Option(
            names = "--angles",
            order = 23,
            split = ",",
            paramLabel = "COS",
            description = "Values of cos(theta) for the fall-off (default 0,0.5,0.8,0.95,0.99).")
    private @Nullable List<Double> givenAngles;

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    WavefunctionCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.CSV, Format.JSON);
    }

    @Override
    int run() {
        Configuration configuration = options.configuration();
        Term term = term(configuration);
        Calculation calculation = Calculation.upToShell(configuration.model(), configuration.method(), term.shell());
        int[] cells = cells(calculation.method());
        List<Double> angles = angles();
        if (kmax != null && !(kmax > 0 && kmax <= 1000)) {
            throw new BadInputException("kmax", "must be above 0 and at most 1000, not " + kmax);
        }
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);

        Spectrum spectrum = Progress.during(terminal, "solving", () -> calculation.solveIncluding(List.of(term)));
        State found = spectrum.find(term)
                .orElseThrow(
                        () -> new BadInputException("state", term + " is not bound at this cutoff and resolution"));
        Samples.Window window = kmax == null ? Samples.Window.around(found.wavefunction()) : new Samples.Window(kmax);
        List<Samples.Sample> samples = calculation.method() instanceof Method.Spectral
                ? Samples.regular(found.wavefunction(), window, cells[0], cells[1])
                : Samples.ownMesh(found.wavefunction());
        WavefunctionReport report = new WavefunctionReport(calculation, found, samples, window, angles);
        destination.write(format == Format.JSON ? report.json() : report.csv(view));
        spectrum.warnings().forEach(terminal::warn);
        figure.ifPresent(file -> figure(new WavefunctionFigures(found, calculation.method()), window, angles)
                .save(file));
        return spectrum.converged() ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE;
    }

    private Figure figure(WavefunctionFigures figures, Samples.Window window, List<Double> angles) {
        return switch (view) {
            case COMPONENTS -> figures.components(kmax == null ? figures.core() : window);
            case FALLOFF -> figures.fallOff(angles);
            case DISTRIBUTION -> figures.distribution(window);
        };
    }

    private Term term(Configuration configuration) {
        Term term;
        try {
            term = Term.parse(state);
        } catch (BadInputException refusal) {
            throw new BadInputException("state", refusal.getMessage());
        }
        if (!term.occursAt(configuration.model().jz())) {
            throw new BadInputException(
                    "state",
                    term + " does not exist at J_z = " + configuration.model().jz());
        }
        if (!Calculation.resolves(configuration.model(), configuration.method(), term.shell())) {
            throw new BadInputException(
                    "state",
                    term + " lies beyond what the grid resolves, or beyond the lowest " + Calculation.MAX_STATES
                            + " states");
        }
        return term;
    }

    private int[] cells(Method method) {
        if (mesh != null && method instanceof Method.Grid) {
            throw new BadInputException("mesh", "applies only to --method spectral");
        }
        String text = mesh == null ? "41x40" : mesh;
        if (text.matches("[1-9][0-9]{0,2}([x,][1-9][0-9]{0,2})?")) {
            String[] parts = text.split("[x,]", -1);
            int[] cells = {Integer.parseInt(parts[0]), Integer.parseInt(parts[parts.length - 1])};
            if (Math.max(cells[0], cells[1]) <= MAX_CELLS) {
                return cells;
            }
        }
        throw new BadInputException(
                "mesh", "must be like 41x40, with at most " + MAX_CELLS + " cells each way, not '" + text + "'");
    }

    private List<Double> angles() {
        List<Double> angles = givenAngles == null
                ? Samples.ANGLES
                : givenAngles.stream().map(c -> c + 0.0).distinct().toList();
        if (angles.isEmpty() || angles.size() > MAX_ANGLES || !angles.stream().allMatch(c -> c >= -1 && c <= 1)) {
            throw new BadInputException("angles", "must be up to " + MAX_ANGLES + " values between -1 and 1");
        }
        return angles;
    }
}
