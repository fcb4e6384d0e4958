package lightfront.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.cli.Destination.Format;
import lightfront.figure.Figure;
import lightfront.figure.WavefunctionFigures;
import lightfront.model.BadInputException;
import lightfront.observable.DistributionAmplitude;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.problem.Definition;
import lightfront.problem.Problem;
import lightfront.problem.Quantities;
import lightfront.problem.Query;
import lightfront.problem.Refinement;
import lightfront.report.WavefunctionReport;
import lightfront.report.WavefunctionReport.View;
import lightfront.settings.Configuration;
import lightfront.settings.ValueList;
import lightfront.shape.Curve;
import lightfront.shape.Shape;
import lightfront.shape.ShapeSolver;
import lightfront.shape.Window;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Writes the four helicity components of a state on (x, kPerp).",
            "Also its fall-off with momentum, its momentum distribution f(x), distribution amplitude and form factors, and for a meson its basis coefficients.",
            "Formats: csv, json.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium wavefunction --state 1^3S_1 --jz 1 --output triplet.csv --plot triplet.png",
            "  positronium wavefunction --system charmonium --state J/psi --show coefficients",
            "  positronium wavefunction --state 1^1S_0 --show form-factor --q2 0:2:0.1"
        })
final class WavefunctionCommand extends Subcommand {
    private static final int MAX_CELLS = 300;
    private static final int MAX_ANGLES = 12;

    @Option(
            names = "--state",
            required = true,
            paramLabel = "TERM",
            description = "The state, such as 1^3S_1 or 23P0, or a name such as J/psi.")
    private String state = "";

    @Mixin
    private final ModelOptions options = new ModelOptions(ModelOptions.Use.ANY_SYSTEM);

    @Option(
            names = "--show",
            order = 20,
            paramLabel = "NAME",
            description =
                    "What the CSV and the plot show: ${COMPLETION-CANDIDATES} (default: components, or form-factor with --q2)."
                            + " JSON has all, but the form factors only when one is asked for.")
    private @Nullable View shown;

    @Option(
            names = "--q2",
            order = 24,
            paramLabel = "LIST",
            description =
                    "Q^2 for a form factor, in fermion masses or GeV, squared: numbers and ranges first:last:step.")
    private @Nullable String q2;

    @Option(
            names = "--mesh",
            order = 21,
            paramLabel = "NXxNK",
            description = "Cells in x and kPerp (default 41x40). A grid gives its own points.")
    private @Nullable String mesh;

    @Option(
            names = "--kmax",
            order = 22,
            paramLabel = "K",
            description =
                    "The largest momentum that the mesh, f(x) and the plot cover (default: as far as the state reaches).")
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

    private final Quantities quantities;

    WavefunctionCommand(Terminal terminal, Quantities quantities) {
        super(terminal);
        this.quantities = quantities;
        destination = new Destination(terminal, Format.CSV, Format.JSON);
    }

    @Override
    int run() {
        Configuration configuration = options.configuration(terminal);
        Problem problem = configuration.problem();
        ShapeSolver solver = ShapeSolver.of(problem);
        Term term = StateOption.read(state, configuration);
        Format format = destination.format();
        View view = view(configuration, solver, term);
        List<Double> transfers = transfers(solver, term, view, format);
        int[] cells = cells(problem);
        List<Double> angles = angles();
        OptionalDouble reach = reach();
        Optional<Path> figure = plot.file(terminal, destination);

        List<Double> ofStruck = view == View.FORM_FACTOR || format == Format.JSON ? transfers : List.of();
        Refinement further = isDeclared(view)
                ? definition(view, problem)
                        .map(own -> own.refinement(problem, new Query(own, term)))
                        .orElseThrow()
                : Refinement.NONE;
        ShapeSolver.Result result = Progress.during(terminal, "solving", () -> solver.solve(term, ofStruck, further));
        Shape shape = result.shape();
        Window window = shape.window(reach);
        Optional<Curve> amplitude = Optional.empty();
        if (view == View.AMPLITUDE) {
            amplitude = Optional.of(shape.amplitude(reach));
        } else if (format == Format.JSON && Observable.couplesToCurrent(term, problem.jz())) {
            amplitude = unlessRefused(shape, reach);
        }
        WavefunctionReport report = new WavefunctionReport(
                configuration,
                shape,
                result.states(),
                shape.ownMesh().orElseGet(() -> shape.regular(window, cells[0], cells[1])),
                window,
                angles,
                amplitude,
                transfers.isEmpty()
                        ? Map.of()
                        : Progress.during(terminal, "integrating", () -> formFactors(result, view, format, transfers)),
                solver.struck());
        if (figure.isPresent() && destination.isScreenByDefault()) {
            destination.write(report.comments());
            terminal.note("the table is left off the screen; --output FILE saves it");
        } else {
            destination.write(format == Format.JSON ? report.json() : report.csv(view));
        }
        result.states().warnings().forEach(terminal::warn);
        shape.notes(ofStruck).forEach(terminal::note);
        boolean accurate =
                problem.hasFixedGrid() || isAccurate(report.formFactors().values());
        figure.ifPresent(file -> figure(report, view).save(file));
        return result.states().converged() && accurate ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE;
    }

    /** The one that is shown, or for JSON all that the state has. */
    private Map<View, Curve> formFactors(ShapeSolver.Result result, View view, Format format, List<Double> transfers) {
        Problem problem = result.states().problem();
        Term term = result.shape().level().term();
        Map<View, Curve> curves = new EnumMap<>(View.class);
        for (View each : format == Format.JSON ? View.values() : new View[] {view}) {
            if (each == View.FORM_FACTOR) {
                curves.put(each, result.shape().formFactor(transfers));
            } else if (isDeclared(each) && whyNot(each, problem, term).isEmpty()) {
                curves.put(each, result.curve(definition(each, problem).orElseThrow(), transfers));
            }
        }
        return curves;
    }

    /** Whether it is a form factor that comes from its definition. The plain one is refined for its own Q². */
    private static boolean isDeclared(View view) {
        return view != View.FORM_FACTOR && view.formFactor().isPresent();
    }

    private Optional<Definition> definition(View view, Problem problem) {
        return view.formFactor().flatMap(quantities::withField).flatMap(own -> quantities.find(own, problem));
    }

    /** Why a state has no such form factor, as the end of a sentence. */
    private Optional<String> whyNot(View view, Problem problem, Term term) {
        Optional<Definition> definition = definition(view, problem);
        if (definition.isEmpty()) {
            return Optional.of("is for mesons; positronium's vanishes, since its two particles have opposite charges");
        }
        return definition
                .get()
                .obstacleIn(problem)
                .or(() -> Optional.of("is for ^1S_0 states, not for "
                                + problem.scheme().text(term))
                        .filter(any -> !definition.get().appliesTo(problem, new Query(definition.get(), term))));
    }

    /** An amplitude that nobody asked for must not cost the other tables. */
    private Optional<Curve> unlessRefused(Shape shape, OptionalDouble reach) {
        try {
            return Optional.of(shape.amplitude(reach));
        } catch (BadInputException refusal) {
            terminal.note("the amplitude is left out: " + refusal.getMessage());
            return Optional.empty();
        }
    }

    private View view(Configuration configuration, ShapeSolver solver, Term term) {
        View view = shown != null ? shown : q2 != null ? View.FORM_FACTOR : View.COMPONENTS;
        Problem problem = configuration.problem();
        if (view == View.COEFFICIENTS && !solver.expands()) {
            throw new BadInputException(
                    "show",
                    "coefficients does not apply to "
                            + configuration.catalogue().system() + ", whose basis is no part of the model");
        }
        if (isDeclared(view)) {
            whyNot(view, problem, term).ifPresent(reason -> {
                throw new BadInputException("show", view + " " + reason);
            });
        }
        if (view == View.AMPLITUDE) {
            DistributionAmplitude.requireFor(
                    term, problem.jz(), problem.scheme().text(term));
        }
        return view;
    }

    /** Empty unless a form factor is wanted. */
    private List<Double> transfers(ShapeSolver solver, Term term, View view, Format format) {
        if (q2 == null) {
            return switch (view) {
                case FORM_FACTOR, CHARGE_FORM_FACTOR -> ShapeSolver.usualTransfers(solver.reachOfFormFactor(term));
                case PHOTON_FORM_FACTOR -> ShapeSolver.usualTransfers(solver.reachOfPhotonFormFactor());
                default -> List.of();
            };
        }
        if (view.formFactor().isEmpty() && format != Format.JSON) {
            throw new BadInputException(
                    "q2", "applies only to --show form-factor, to the other form factors and to JSON");
        }
        List<Double> transfers = ValueList.parse("q2", q2);
        FormFactor.requireSpacelike(transfers);
        ValueList.warnings("q2", q2).forEach(terminal::warn);
        return transfers;
    }

    private OptionalDouble reach() {
        if (kmax != null && !(kmax > 0 && kmax <= 1000)) {
            throw new BadInputException("kmax", "must be above 0 and at most 1000, not " + kmax);
        }
        return kmax == null ? OptionalDouble.empty() : OptionalDouble.of(kmax);
    }

    private boolean isAccurate(Collection<Curve> formFactors) {
        boolean accurate = formFactors.stream()
                .flatMap(curve -> curve.values().stream())
                .allMatch(value -> value.error().orElse(0) <= FormFactor.ACCURACY);
        if (!accurate) {
            terminal.warn("the form factor did not reach 1e-6 everywhere; the errors given are the real ones");
        }
        return accurate;
    }

    private Figure figure(WavefunctionReport report, View view) {
        WavefunctionFigures figures = new WavefunctionFigures(report.configuration(), report.shape());
        return switch (view) {
            case COMPONENTS -> figures.components(kmax == null ? report.shape().core() : report.window());
            case FALLOFF -> figures.fallOff(report.angles());
            case DISTRIBUTION -> figures.distribution(report.window());
            case AMPLITUDE -> figures.amplitude(report.amplitude().orElseThrow());
            case FORM_FACTOR -> figures.formFactor(report.formFactor(view), report.struck());
            case CHARGE_FORM_FACTOR -> figures.chargeFormFactor(report.formFactor(view));
            case PHOTON_FORM_FACTOR -> figures.photonFormFactor(report.formFactor(view));
            case COEFFICIENTS -> figures.coefficients();
        };
    }

    private int[] cells(Problem problem) {
        if (mesh != null && problem.hasFixedGrid()) {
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
                ? Shape.ANGLES
                : givenAngles.stream().map(c -> c + 0.0).distinct().toList();
        if (angles.isEmpty() || angles.size() > MAX_ANGLES || !angles.stream().allMatch(c -> c >= -1 && c <= 1)) {
            throw new BadInputException("angles", "must be up to " + MAX_ANGLES + " values between -1 and 1");
        }
        return angles;
    }
}
