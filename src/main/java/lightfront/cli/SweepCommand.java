package lightfront.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lightfront.cli.Destination.Format;
import lightfront.figure.LevelFigures;
import lightfront.files.TextFile;
import lightfront.model.BadInputException;
import lightfront.problem.AllSectors;
import lightfront.problem.Column;
import lightfront.problem.Quantities;
import lightfront.report.SweepReport;
import lightfront.settings.Axis;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.settings.ValueList;
import lightfront.solver.Memory;
import lightfront.solver.Method;
import lightfront.sweep.Checkpoints;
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
            "Follows the lowest states over the values of one parameter.",
            "A state keeps its term, such as 2^3P_1, when another crosses it. There is one row for each value and state. With --output, the file is saved as the values come in, and is always whole.",
            "Formats: csv, json.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium sweep --vary cutoff --values 1,1.8:18:1.8 --states 2 --fit --output cutoff.csv",
            "  positronium sweep --vary jz --values -3:3 --plot levels.svg",
            "  positronium sweep --system charmonium --vary basis --values 4:32:4 --states 2"
        })
final class SweepCommand extends Subcommand {
    private static final int MAX_STORED_MEGABYTES = 128;
    private static final long BYTES_PER_ROW = 6000;
    private static final int MAX_NAMED = 5;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME",
            completionCandidates = Axes.class,
            description =
                    "One of ${COMPLETION-CANDIDATES}, where n sets --n1 and --n2, and basis sets --nmax and --lmax.")
    private String vary = "";

    @Option(
            names = "--values",
            required = true,
            paramLabel = "LIST",
            description = "Numbers and ranges first:last:step, separated by commas; at most 1000.")
    private String values = "";

    @Mixin
    private final ModelOptions options = new ModelOptions(ModelOptions.Use.ANY_SYSTEM);

    @Option(names = "--states", order = 20, paramLabel = "N", description = "How many states to follow (default 18).")
    private int states = 18;

    @Option(
            names = "--fit",
            order = 21,
            description = "With --vary cutoff: fit M^2 of each state by a quadratic in log10(cutoff).")
    private boolean fit;

    @Option(
            names = "--resume",
            order = 22,
            description = "Keep the points and the columns that the --output file already has.")
    private boolean resume;

    @Option(
            names = "--splitting",
            order = 53,
            paramLabel = "JZ",
            description = "Make --plot show the difference in M^2 from the levels at this other J_z.")
    private @Nullable Integer otherJz;

    @Mixin
    private final QuantityOptions picked;

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    private int exitCode = ExitCode.SUCCESS;

    /** For the help and shell completion. */
    static final class Axes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Catalogue.all().stream()
                    .flatMap(catalogue -> catalogue.axes().stream())
                    .map(Axis::name)
                    .distinct()
                    .iterator();
        }
    }

    /** A sweep with the points that it has already, the versions that computed them, and their columns. */
    private record Start(Sweep sweep, List<Point> finished, Map<Double, String> versions, List<String> columns) {
        Start(Sweep sweep) {
            this(sweep, List.of(), Map.of(), List.of());
        }

        SweepReport report(List<Point> points, List<LogFit> fits) {
            return new SweepReport(sweep, points, versions, columns, fits);
        }
    }

    SweepCommand(Terminal terminal, Quantities quantities) {
        super(terminal);
        picked = new QuantityOptions(quantities);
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
        Start start = resume ? resumed(asked) : new Start(asked);
        Sweep sweep = start.sweep();
        Optional<Sweep> other = otherSector(sweep, figure.isPresent());
        tellAbout(sweep);
        Checkpoints checkpoints = new Checkpoints(System::nanoTime);
        boolean keeping = destination.file().isPresent();
        List<Point> points = compute(sweep, start.finished(), soFar -> {
            if (keeping) {
                checkpoints.offer(() -> write(start.report(soFar, List.of()), format));
            }
        });
        // With no point to show, an existing file is worth more than an empty one.
        if (!points.isEmpty()) {
            List<LogFit> fits = fit ? LogFit.of(points) : List.of();
            write(start.report(points, fits), format);
            figure.ifPresent(file -> draw(file, sweep, points, fits, other));
        }
        return Math.max(
                exitCode, points.stream().allMatch(Point::converged) ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE);
    }

    private Sweep sweep() {
        Catalogue catalogue = Catalogue.of(options.given());
        Axis axis = Axis.named(vary, catalogue);
        axis.settings().forEach(setting -> options.refuse(setting, "with --vary " + axis));
        List<Double> list = ValueList.parse("values", values);
        ValueList.warnings("values", values).forEach(terminal::warn);
        options.warn(terminal);
        Sweep sweep = new Sweep(base(catalogue, axis, list), states, picked.selection(List.of()), axis, list);
        if (fit && (!axis.moves(PositroniumCatalogue.CUTOFF) || sweep.values().size() < LogFit.COEFFICIENTS)) {
            throw new BadInputException("fit", "needs --vary cutoff and at least three values");
        }
        Memory.require(BYTES_PER_ROW * states * sweep.values().size(), "the output of this sweep");
        return sweep;
    }

    /** An essential setting without a default, or one that a flag needs, gets its value from the sweep. All points aim at one tolerance. */
    private Configuration base(Catalogue catalogue, Axis axis, List<Double> list) {
        boolean needsValue = catalogue.missingIn(options.given()).stream()
                .anyMatch(setting -> axis.moves(setting) && setting.fallback() == null);
        boolean isNeeded = options.given().settings().stream()
                .flatMap(setting -> catalogue.own(setting).stream())
                .anyMatch(setting -> setting.needs().equals("--" + axis));
        double first = list.stream().filter(Double::isFinite).findFirst().orElse(list.get(0));
        Configuration base = options.configuration(needsValue || isNeeded ? axis.at(first) : Choices.NONE);
        return axis.moves(PositroniumCatalogue.CUTOFF)
                        && list.contains(Double.POSITIVE_INFINITY)
                        && !options.has(SharedSettings.TOLERANCE)
                ? base.aimingAt(Method.LIMIT_TOLERANCE)
                : base;
    }

    private void tellAbout(Sweep sweep) {
        sweep.values().stream()
                .flatMap(value ->
                        sweep.base().catalogue().notes(sweep.axis().at(value).over(options.given())).stream())
                .distinct()
                .forEach(terminal::note);
        sweep.layout().notes().forEach(terminal::note);
        sweep.layout().caveats(sweep.base().problem()).forEach(terminal::warn);
    }

    private Optional<Sweep> otherSector(Sweep sweep, boolean plotting) {
        if (otherJz == null) {
            return Optional.empty();
        }
        if (!plotting || sweep.crossesSectors()) {
            throw new BadInputException("splitting", "needs --plot, and cannot go with --vary jz");
        }
        AllSectors.refuse(sweep.base().problem(), "--splitting");
        return Optional.of(sweep.inSector(otherJz));
    }

    private Start resumed(Sweep asked) {
        Path file = destination
                .file()
                .orElseThrow(() -> new BadInputException("resume", "needs an --output that is a file"));
        if (!Files.isRegularFile(file)) {
            return new Start(asked);
        }
        String text = TextFile.read(file, MAX_STORED_MEGABYTES);
        try {
            StoredSweep stored = new StoredSweep(text);
            Setting<?> strength = PositroniumCatalogue.ANNIHILATION_STRENGTH;
            boolean inherits = stored.impliesDoubledAnnihilation() && !options.has(strength);
            Sweep sweep = stored.continuedBy(inherits ? asked.with(Choices.NONE.with(strength, "doubled")) : asked);
            Start start = new Start(sweep, stored.points(sweep), stored.versions(sweep), stored.columns());
            if (!sweep.base().text(strength).equals(asked.base().text(strength))) {
                terminal.warn(file + " was begun by version 1.0.0, whose annihilation is twice QED's; it goes on with"
                        + " --annihilation-strength doubled. For QED's strength, start a new file");
            }
            if (stored.hasRoundedFrequencies()) {
                terminal.warn(file + " has frequencies from a version before 1.3.0, which are too large by 2.2e-10 of"
                        + " themselves; they are kept as they are");
            }
            noteLacking(file, asked, stored.columns());
            return start;
        } catch (BadInputException refusal) {
            throw new BadInputException("resume", "refuses " + file + ": " + refusal.getMessage());
        }
    }

    private void noteLacking(Path file, Sweep asked, List<String> stored) {
        List<String> lacking = asked.layout().columns().stream()
                .map(Column::field)
                .filter(field -> !stored.contains(field))
                .toList();
        if (!stored.isEmpty() && !lacking.isEmpty()) {
            terminal.note(file + " keeps its columns, and so goes on without " + String.join(", ", lacking));
        }
    }

    private List<Point> compute(Sweep sweep, List<Point> finished, Consumer<List<Point>> afterEachPoint) {
        Map<String, List<Double>> valuesByWarning = new LinkedHashMap<>();
        List<String> jumps = new ArrayList<>();
        try (Progress progress =
                Progress.counting(terminal, sweep.axis().name(), sweep.values().size() - finished.size())) {
            return sweep.run(finished, new Sweep.Listener() {
                @Override
                public void finished(double value, List<Point> points, List<String> warnings) {
                    warnings.forEach(warning -> valuesByWarning
                            .computeIfAbsent(warning, first -> new ArrayList<>())
                            .add(value));
                    afterEachPoint.accept(points);
                    progress.step();
                }

                @Override
                public void jumped(double from, double to, String what) {
                    jumps.add("between " + sweep.axis() + " = " + Numbers.text(from) + " and " + Numbers.text(to) + ", "
                            + what);
                }

                @Override
                public void failed(double value, RuntimeException cause) {
                    terminal.tell("error", at(sweep, List.of(value)) + Main.message(cause));
                    exitCode = Math.max(exitCode, Main.exitCode(cause));
                    progress.step();
                }
            });
        } finally {
            valuesByWarning.forEach((warning, where) -> terminal.warn(at(sweep, where) + warning));
            jumps.forEach(terminal::warn);
        }
    }

    private static String at(Sweep sweep, List<Double> where) {
        List<String> texts = where.stream().map(Numbers::text).toList();
        return "at " + sweep.axis() + " = "
                + (texts.size() > MAX_NAMED
                        ? texts.get(0) + ", " + texts.get(1) + " and " + (texts.size() - 2) + " more values"
                        : String.join(", ", texts))
                + ", ";
    }

    private void write(SweepReport report, Format format) {
        destination.write(format == Format.JSON ? report.json() : report.csv());
    }

    private void draw(Path file, Sweep sweep, List<Point> points, List<LogFit> fits, Optional<Sweep> other) {
        if (points.stream().allMatch(point -> point.rows().isEmpty())) {
            terminal.warn("there is no level to draw, so " + file + " was not written");
            return;
        }
        other.map(sector -> LevelFigures.splitting(
                        sweep, points, sector.base().problem().jz(), compute(sector, List.of(), soFar -> {})))
                .orElseGet(() -> LevelFigures.of(sweep, points, fits))
                .save(file);
    }
}
