package lightfront.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lightfront.calculation.Calculation;
import lightfront.cli.Destination.Format;
import lightfront.figure.Figure;
import lightfront.figure.LevelFigures;
import lightfront.files.TextFile;
import lightfront.model.AnnihilationStrength;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.report.SweepReport;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.settings.ValueList;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.sweep.Axis;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.StoredSweep;
import lightfront.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Follows the lowest states, by term, over the values of one parameter.",
            "Writes one row for each value and state. With --output, the file is whole after every point.",
            "Formats: csv, json.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium sweep --vary cutoff --values 1,1.8:18:1.8 --states 2 --fit --output cutoff.csv",
            "  positronium sweep --vary jz --values -3:3 --plot levels.svg"
        })
final class SweepCommand extends Subcommand {
    private static final int MAX_STORED_MEGABYTES = 128;
    private static final long BYTES_PER_ROW = 6000;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME",
            completionCandidates = Axes.class,
            description = "One of ${COMPLETION-CANDIDATES}, where n is the grid N1 = N2.")
    private String vary = "";

    @Option(
            names = "--values",
            required = true,
            paramLabel = "LIST",
            description = "Numbers and ranges first:last:step, separated by commas; at most 1000.")
    private String values = "";

    @Mixin
    private final ModelOptions options = new ModelOptions();

    @Option(names = "--states", order = 20, paramLabel = "N", description = "How many states to follow (default 18).")
    private int states = 18;

    @Option(
            names = "--fit",
            order = 21,
            description = "With --vary cutoff: fit M^2 of each state by a quadratic in log10(cutoff).")
    private boolean fit;

    @Option(names = "--resume", order = 22, description = "Keep the points that the --output file already has.")
    private boolean resume;

    @Option(
            names = "--splitting",
            order = 53,
            paramLabel = "JZ",
            description = "Make --plot show the difference in M^2 from this other sector.")
    private @Nullable Integer otherJz;

    @Mixin
    private final ObservablesOption observables = new ObservablesOption();

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    private int exitCode = ExitCode.SUCCESS;

    /** For the help and shell completion. */
    static final class Axes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Axis.ALL.stream().map(Axis::name).iterator();
        }
    }

    /** A sweep with the points that it has already, and the versions that computed them. */
    private record Start(Sweep sweep, List<Point> finished, Map<Double, String> versions) {}

    SweepCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.CSV, Format.JSON);
    }

    @Override
    int run() {
        Sweep asked = sweep();
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);
        if ((fit || figure.isPresent()) && asked.values().contains(Double.POSITIVE_INFINITY)) {
            throw new BadInputException(fit ? "fit" : "plot", "cannot go with inf among the values");
        }
        Start start = resume ? resumed(asked) : new Start(asked, List.of(), Map.of());
        Sweep sweep = start.sweep();
        Optional<Sweep> other = otherSector(sweep, figure.isPresent());
        boolean keeping = destination.file().isPresent();
        List<Point> points = compute(sweep, start.finished(), soFar -> {
            if (keeping) {
                write(new SweepReport(sweep, soFar, start.versions(), List.of()), format);
            }
        });
        // With no point to show, an existing file is worth more than an empty one.
        if (!points.isEmpty()) {
            write(new SweepReport(sweep, points, start.versions(), fit ? LogFit.of(points) : List.of()), format);
            figure.ifPresent(file -> figure(sweep, points, other).save(file));
        }
        return Math.max(
                exitCode, points.stream().allMatch(Point::converged) ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE);
    }

    private Sweep sweep() {
        Axis axis = Axis.named(vary);
        axis.settings().forEach(setting -> options.refuse(setting, "with --vary " + axis));
        List<Double> list = ValueList.parse("values", values);
        Configuration configuration = options.configuration(
                list.contains(Double.POSITIVE_INFINITY) ? Method.LIMIT_TOLERANCE : Method.DEFAULT_TOLERANCE);
        Sweep sweep = new Sweep(
                new Calculation(configuration.model(), configuration.method(), states, observables.goals()),
                axis,
                list,
                configuration.units());
        if (fit && (!axis.equals(Axis.CUTOFF) || sweep.values().size() < LogFit.COEFFICIENTS)) {
            throw new BadInputException("fit", "needs --vary cutoff and at least three values");
        }
        Memory.require(BYTES_PER_ROW * states * sweep.values().size(), "the output of this sweep");
        return sweep;
    }

    private Optional<Sweep> otherSector(Sweep sweep, boolean plotting) {
        if (otherJz == null) {
            return Optional.empty();
        }
        if (!plotting || sweep.axis().equals(Axis.JZ)) {
            throw new BadInputException("splitting", "needs --plot, and cannot go with --vary jz");
        }
        Calculation base = sweep.base();
        int shell = Term.shellHolding(states, base.model().jz());
        return Optional.of(new Sweep(
                Calculation.upToShell(base.model().withJz(otherJz), base.method(), shell),
                sweep.axis(),
                sweep.values()));
    }

    private Start resumed(Sweep asked) {
        Path file = destination
                .file()
                .orElseThrow(() -> new BadInputException("resume", "needs an --output that is a file"));
        if (!Files.isRegularFile(file)) {
            return new Start(asked, List.of(), Map.of());
        }
        String text = TextFile.read(file, MAX_STORED_MEGABYTES);
        try {
            StoredSweep stored = new StoredSweep(text);
            boolean inherits =
                    stored.impliesDoubledAnnihilation() && !options.given().has(Catalogue.ANNIHILATION_STRENGTH);
            Sweep sweep = inherits ? doubled(asked) : asked;
            Start start = new Start(sweep, stored.points(sweep), stored.versions(sweep));
            if (!sweep.equals(asked)) {
                terminal.warn(file + " was begun by version 1.0.0, whose annihilation is twice QED's; it goes on with"
                        + " --annihilation-strength doubled. For QED's strength, start a new file");
            }
            return start;
        } catch (BadInputException refusal) {
            throw new BadInputException("resume", "refuses " + file + ": " + refusal.getMessage());
        }
    }

    private static Sweep doubled(Sweep sweep) {
        Calculation base = sweep.base();
        Model model = base.model().withAnnihilationStrength(AnnihilationStrength.DOUBLED);
        return new Sweep(base.with(model, base.method()), sweep.axis(), sweep.values(), sweep.units());
    }

    private List<Point> compute(Sweep sweep, List<Point> finished, Consumer<List<Point>> afterEachPoint) {
        try (Progress progress =
                Progress.counting(terminal, sweep.axis().name(), sweep.values().size() - finished.size())) {
            return sweep.run(finished, new Sweep.Listener() {
                @Override
                public void finished(double value, List<Point> points, List<String> warnings) {
                    warnings.forEach(warning -> terminal.warn(at(sweep, value) + warning));
                    afterEachPoint.accept(points);
                    progress.step();
                }

                @Override
                public void failed(double value, RuntimeException cause) {
                    terminal.tell("error", at(sweep, value) + Main.message(cause));
                    exitCode = Math.max(exitCode, Main.exitCode(cause));
                    progress.step();
                }
            });
        }
    }

    private static String at(Sweep sweep, double value) {
        return "at " + sweep.axis() + " = " + Axis.text(value) + ", ";
    }

    private void write(SweepReport report, Format format) {
        destination.write(format == Format.JSON ? report.json() : report.csv());
    }

    private Figure figure(Sweep sweep, List<Point> points, Optional<Sweep> other) {
        return other.map(sector -> LevelFigures.splitting(
                        sweep, points, sector.base().model().jz(), compute(sector, List.of(), soFar -> {})))
                .orElseGet(() -> LevelFigures.of(sweep, points));
    }
}
