package lightfront.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lightfront.cli.Destination.Format;
import lightfront.figure.Figure;
import lightfront.figure.LevelFigures;
import lightfront.files.AtomicFile;
import lightfront.files.TextFile;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.report.StoredSweep;
import lightfront.report.SweepReport;
import lightfront.solver.Memory;
import lightfront.solver.Request;
import lightfront.spectrum.Term;
import lightfront.sweep.Axis;
import lightfront.sweep.LogFit;
import lightfront.sweep.Point;
import lightfront.sweep.Sweep;
import lightfront.sweep.SweepValues;
import lightfront.table.Setting;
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
    private static final long BYTES_PER_ROW = 3000;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME",
            description = "cutoff, alpha, jz, or n for the grid N1 = N2.")
    private Axis axis = Axis.CUTOFF;

    @Option(
            names = "--values",
            required = true,
            paramLabel = "LIST",
            description = "Numbers and ranges first:last:step, separated by commas; at most 1000.")
    private String values = "";

    @Mixin
    private final ModelOptions model = new ModelOptions();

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
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    private int exitCode = ExitCode.SUCCESS;

    SweepCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.CSV, Format.JSON);
    }

    @Override
    int run() {
        Sweep sweep = sweep();
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);
        Optional<Sweep> other = otherSector(sweep, figure.isPresent());
        boolean keeping =
                destination.file().filter(file -> !AtomicFile.isDevice(file)).isPresent();
        List<Point> points = compute(sweep, resume ? stored(sweep) : List.of(), soFar -> {
            if (keeping) {
                write(new SweepReport(sweep, soFar, List.of()), format);
            }
        });
        // With no point to show, an existing file is worth more than an empty one.
        if (!points.isEmpty()) {
            write(new SweepReport(sweep, points, fit ? LogFit.of(points) : List.of()), format);
            figure.ifPresent(file -> figure(sweep, points, other).save(file));
        }
        return points.stream().allMatch(Point::converged) ? exitCode : ExitCode.NUMERICAL_FAILURE;
    }

    private Sweep sweep() {
        List<Setting> varied = switch (axis) {
            case CUTOFF -> List.of(Setting.CUTOFF);
            case ALPHA -> List.of(Setting.ALPHA);
            case JZ -> List.of(Setting.JZ);
            case N -> List.of(Setting.N1, Setting.N2);
        };
        varied.forEach(setting -> model.refuse(setting, "with --vary " + axis));
        Sweep sweep =
                new Sweep(new Request(model.parameters(), model.method(), states), axis, SweepValues.parse(values));
        if (fit && (axis != Axis.CUTOFF || sweep.values().size() < LogFit.COEFFICIENTS)) {
            throw new BadInputException("fit", "needs --vary cutoff and at least three values");
        }
        Memory.require(BYTES_PER_ROW * states * sweep.values().size(), "the output of this sweep");
        return sweep;
    }

    private Optional<Sweep> otherSector(Sweep sweep, boolean plotting) {
        if (otherJz == null) {
            return Optional.empty();
        }
        if (!plotting || axis == Axis.JZ) {
            throw new BadInputException("splitting", "needs --plot, and cannot go with --vary jz");
        }
        Request base = sweep.base();
        int shell = Term.shellHolding(states, base.parameters().jz());
        return Optional.of(new Sweep(
                Request.upToShell(base.parameters().withJz(otherJz), base.method(), shell), axis, sweep.values()));
    }

    private List<Point> stored(Sweep sweep) {
        Path file = destination.file().orElseThrow(() -> new BadInputException("resume", "needs --output"));
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        String text = TextFile.read(file, MAX_STORED_MEGABYTES);
        try {
            return StoredSweep.read(text, sweep);
        } catch (BadInputException refusal) {
            throw new BadInputException("resume", "refuses " + file + ": " + refusal.getMessage());
        }
    }

    private List<Point> compute(Sweep sweep, List<Point> finished, Consumer<List<Point>> afterEachPoint) {
        try (Progress progress =
                Progress.counting(terminal, axis.toString(), sweep.values().size() - finished.size())) {
            return sweep.run(finished, new Sweep.Listener() {
                @Override
                public void finished(double value, List<Point> points, List<String> warnings) {
                    warnings.forEach(warning -> terminal.warn(at(value) + warning));
                    afterEachPoint.accept(points);
                    progress.step();
                }

                @Override
                public void failed(double value, RuntimeException cause) {
                    terminal.tell("error", at(value) + Main.message(cause));
                    exitCode = Math.max(exitCode, Main.exitCode(cause));
                    progress.step();
                }
            });
        }
    }

    private String at(double value) {
        return "at " + axis + " = " + Digits.exact(value) + ", ";
    }

    private void write(SweepReport report, Format format) {
        destination.write(format == Format.JSON ? report.json() : report.csv());
    }

    private Figure figure(Sweep sweep, List<Point> points, Optional<Sweep> other) {
        return other.map(sector -> LevelFigures.splitting(
                        sweep, points, sector.base().parameters().jz(), compute(sector, List.of(), soFar -> {})))
                .orElseGet(() -> LevelFigures.of(sweep, points));
    }
}
