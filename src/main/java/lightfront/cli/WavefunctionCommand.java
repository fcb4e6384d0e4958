package lightfront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lightfront.calculation.Calculation;
import lightfront.cli.Destination.Format;
import lightfront.figure.Figure;
import lightfront.figure.WavefunctionFigures;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.numerics.NumericalFailureException;
import lightfront.observable.Curve;
import lightfront.observable.DistributionAmplitude;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.problem.PositroniumProblem;
import lightfront.report.WavefunctionReport;
import lightfront.report.WavefunctionReport.View;
import lightfront.settings.Configuration;
import lightfront.settings.ValueList;
import lightfront.solver.Goal;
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
            "Also its fall-off in mu, momentum distribution f(x), distribution amplitude and form factor.",
            "Formats: csv, json.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium wavefunction --state 1^3S_1 --jz 1 --output triplet.csv --plot triplet.png",
            "  positronium wavefunction --state 1^1S_0 --cutoff 20 --show falloff",
            "  positronium wavefunction --state 1^1S_0 --show form-factor --q2 0:2:0.1"
        })
final class WavefunctionCommand extends Subcommand {
    private static final int MAX_CELLS = 300;
    private static final int MAX_ANGLES = 12;

    @Option(names = "--state", required = true, paramLabel = "TERM", description = "The state, such as 1^3S_1 or 23P0.")
    private String state = "";

    @Mixin
    private final ModelOptions options = new ModelOptions(true);

    @Option(
            names = "--show",
            order = 20,
            paramLabel = "NAME",
            description =
                    "What the CSV and the plot show: ${COMPLETION-CANDIDATES} (default: the first, or the last with --q2)."
                            + " JSON has all, but the form factor only when asked for.")
    private @Nullable View shown;

    @Option(
            names = "--q2",
            order = 24,
            paramLabel = "LIST",
            description = "Q^2 for the form factor, in fermion masses squared: numbers and ranges first:last:step.")
    private @Nullable String q2;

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
        Configuration configuration = options.configuration(terminal);
        PositroniumProblem problem = PositroniumProblem.required(configuration.problem(), "a wavefunction");
        Term term = term(problem);
        Format format = destination.format();
        View view = shown != null ? shown : q2 != null ? View.FORM_FACTOR : View.COMPONENTS;
        Optional<List<Double>> transfers = transfers(problem.model(), term, view, format);
        Calculation calculation = calculation(problem, term, view, transfers);
        int[] cells = cells(calculation.method());
        List<Double> angles = angles();
        if (kmax != null && !(kmax > 0 && kmax <= 1000)) {
            throw new BadInputException("kmax", "must be above 0 and at most 1000, not " + kmax);
        }
        Optional<Path> figure = plot.file(terminal, destination);

        Spectrum spectrum = Progress.during(terminal, "solving", () -> calculation.solveIncluding(List.of(term)));
        State found = spectrum.find(term).orElseThrow(() -> missing(term, spectrum, problem.model()));
        Samples.Window window = kmax == null ? Samples.Window.around(found.wavefunction()) : new Samples.Window(kmax);
        List<Samples.Sample> samples = calculation.method() instanceof Method.Spectral
                ? Samples.regular(found.wavefunction(), window, cells[0], cells[1])
                : Samples.ownMesh(found.wavefunction());
        boolean withAmplitude =
                view == View.AMPLITUDE || (format == Format.JSON && Observable.DECAY_CONSTANT.appliesTo(found));
        WavefunctionReport report = new WavefunctionReport(
                configuration,
                calculation.states(),
                found,
                samples,
                window,
                angles,
                withAmplitude
                        ? Optional.of(Curve.amplitude(found, kmax == null ? Double.POSITIVE_INFINITY : kmax))
                        : Optional.empty(),
                transfers.map(list -> Progress.during(terminal, "integrating", () -> Curve.formFactor(found, list))));
        destination.write(format == Format.JSON ? report.json() : report.csv(view));
        spectrum.warnings().forEach(terminal::warn);
        boolean accurate = remarkOn(report);
        figure.ifPresent(file -> figure(report, view).save(file));
        return spectrum.converged() && accurate ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE;
    }

    private Optional<List<Double>> transfers(Model model, Term term, View view, Format format) {
        if (q2 != null && view != View.FORM_FACTOR && format != Format.JSON) {
            throw new BadInputException("q2", "applies only to --show form-factor and to JSON");
        }
        if (q2 != null) {
            List<Double> transfers = ValueList.parse("q2", q2);
            ValueList.warnings("q2", q2).forEach(terminal::warn);
            return Optional.of(transfers);
        }
        return view == View.FORM_FACTOR ? Optional.of(Curve.usualTransfers(model, term.shell())) : Optional.empty();
    }

    private static Calculation calculation(
            PositroniumProblem problem, Term term, View view, Optional<List<Double>> transfers) {
        if (view == View.AMPLITUDE) {
            DistributionAmplitude.requireFor(term, problem.model().jz());
        }
        return Calculation.upToShell(problem.model(), problem.method(), term.shell())
                .with(transfers.map(list -> FormFactor.goals(term, list)).orElse(Goal.NONE));
    }

    private static RuntimeException missing(Term term, Spectrum spectrum, Model model) {
        return Double.isInfinite(model.cutoff()) && !spectrum.converged()
                ? new NumericalFailureException(String.join("; ", spectrum.warnings()))
                : new BadInputException("state", term + " is not bound in this model and at this resolution");
    }

    /** Says what a reader of the numbers must know, and returns whether they have their accuracy. */
    private boolean remarkOn(WavefunctionReport report) {
        Model solved = report.state().wavefunction().model();
        if (Double.isInfinite(problem(report).model().cutoff())) {
            terminal.tell(
                    "note",
                    "only the mass is extrapolated; the wavefunction is that of cutoff "
                            + Digits.exact(solved.cutoff()));
        }
        double reach = FormFactor.reach(solved);
        if (report.formFactor().stream()
                .flatMap(curve -> curve.arguments().stream())
                .anyMatch(value -> value >= reach)) {
            terminal.tell(
                    "note",
                    "Q^2 of " + Digits.significant(reach, 9)
                            + " and more lies beyond the reach of this cutoff, so the form factor is 0 there");
        }
        boolean accurate = problem(report).method() instanceof Method.Grid
                || report.formFactor().stream()
                        .flatMap(curve -> curve.values().stream())
                        .allMatch(value -> value.error().orElse(0) <= FormFactor.ACCURACY);
        if (!accurate) {
            terminal.warn("the form factor did not reach 1e-6 everywhere; the errors given are the real ones");
        }
        return accurate;
    }

    private static PositroniumProblem problem(WavefunctionReport report) {
        return (PositroniumProblem) report.configuration().problem();
    }

    private Figure figure(WavefunctionReport report, View view) {
        WavefunctionFigures figures =
                new WavefunctionFigures(report.state(), problem(report).method());
        return switch (view) {
            case COMPONENTS -> figures.components(kmax == null ? figures.core() : report.window());
            case FALLOFF -> figures.fallOff(report.angles());
            case DISTRIBUTION -> figures.distribution(report.window());
            case AMPLITUDE -> figures.amplitude(report.amplitude().orElseThrow());
            case FORM_FACTOR -> figures.formFactor(report.formFactor().orElseThrow());
        };
    }

    private Term term(PositroniumProblem problem) {
        Term term;
        try {
            term = Term.parse(state);
        } catch (BadInputException refusal) {
            throw new BadInputException("state", refusal.getMessage());
        }
        if (!term.occursAt(problem.model().jz())) {
            throw new BadInputException(
                    "state",
                    term + " does not exist at J_z = " + problem.model().jz());
        }
        if (!Calculation.resolves(problem.model(), problem.method(), term.shell())) {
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
