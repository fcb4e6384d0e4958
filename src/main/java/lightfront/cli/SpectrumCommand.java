package lightfront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lightfront.cli.Destination.Format;
import lightfront.figure.Figure;
import lightfront.figure.LevelFigures;
import lightfront.figure.LevelScheme;
import lightfront.model.BadInputException;
import lightfront.problem.Definition;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Quantities;
import lightfront.problem.Quantity;
import lightfront.problem.Refinement;
import lightfront.problem.Tabulation;
import lightfront.report.SpectrumReport;
import lightfront.settings.Configuration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Computes the lowest bound states that have a given J_z, or with --jz all the lowest multiplets.",
            "For positronium it gives M^2 and the scaled binding energy B = 4(2 - M)/alpha^2, with the fermion's mass as the unit. For mesons it gives M in GeV.",
            "Formats: text, csv, json, latex.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium spectrum --alpha 1/137.036 --annihilation --compare-pt",
            "  positronium spectrum --method thesis --states 35 --format latex",
            "  positronium spectrum --system charmonium --observables --plot charmonium.png",
            "  positronium spectrum --system charmonium --jz all --plot levels.png"
        })
final class SpectrumCommand extends Subcommand {
    @Mixin
    private final ModelOptions options = new ModelOptions(ModelOptions.Use.ANY_SYSTEM);

    @Option(
            names = "--states",
            order = 20,
            paramLabel = "N",
            description = "How many states, at most 200 (default 18).")
    private int states = 18;

    @Option(names = "--compare-pt", order = 21, description = "Add B from perturbation theory to order alpha^4.")
    private boolean withTheory;

    @Mixin
    private final QuantityOptions picked;

    private final Quantities quantities;

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    SpectrumCommand(Terminal terminal, Quantities quantities) {
        super(terminal);
        this.quantities = quantities;
        picked = new QuantityOptions(quantities);
        destination = new Destination(terminal, Format.TEXT, Format.CSV, Format.JSON, Format.LATEX);
    }

    @Override
    int run() {
        Configuration configuration = options.configuration(terminal);
        Problem problem = configuration.problem();
        problem.require(states, Refinement.NONE);
        Layout layout = Layout.of(problem, picked.selection(withTheory ? theory(configuration) : List.of()));
        problem.require(states, layout.refinement(problem, 1));
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);
        layout.notes().forEach(terminal::note);

        Tabulation spectrum = Progress.during(terminal, "solving", () -> Tabulation.of(problem, layout, states));
        SpectrumReport report = new SpectrumReport(configuration, states, spectrum);
        destination.write(
                switch (format) {
                    case CSV -> report.csv();
                    case JSON -> report.json();
                    case LATEX -> report.latex();
                    default -> report.text(destination.unicode());
                });
        spectrum.warnings().forEach(terminal::warn);
        layout.caveats(problem).forEach(terminal::warn);
        if (figure.isPresent() && spectrum.levels().isEmpty()) {
            terminal.warn("there is no level to draw, so " + figure.get() + " was not written");
        } else if (figure.isPresent()) {
            figure(configuration, spectrum).save(figure.get());
        }
        return spectrum.converged() ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE;
    }

    /** The fields that {@code --compare-pt} stands for. */
    private List<String> theory(Configuration configuration) {
        List<String> fields = quantities.in(configuration.problem()).stream()
                .map(Definition::quantity)
                .filter(quantity -> quantity.kind() == Quantity.Kind.THEORY)
                .map(Quantity::field)
                .toList();
        if (fields.isEmpty()) {
            throw new BadInputException(
                    "compare-pt",
                    "does not apply to " + configuration.catalogue().system());
        }
        return fields;
    }

    private Figure figure(Configuration configuration, Tabulation spectrum) {
        Problem problem = configuration.problem();
        if (problem.frame().namesParticles() || (problem.isOfMultiplets() && !withTheory)) {
            return LevelScheme.of(
                    configuration, spectrum, configuration.catalogue().measuredMasses());
        }
        return withTheory
                ? LevelFigures.besideTheory(configuration, spectrum)
                : LevelFigures.of(configuration, spectrum);
    }
}
