package lightfront.cli;

import java.nio.file.Path;
import java.util.Optional;
import lightfront.cli.Destination.Format;
import lightfront.figure.LevelFigures;
import lightfront.model.BadInputException;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Solution;
import lightfront.report.SpectrumReport;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {"Computes the lowest bound states of one sector of J_z.", "Formats: text, csv, json, latex.%n"},
        footer = {
            "%nExamples:",
            "  positronium spectrum --alpha 1/137.036 --annihilation --compare-pt",
            "  positronium spectrum --method thesis --states 35 --format latex"
        })
final class SpectrumCommand extends Subcommand {
    @Mixin
    private final ModelOptions options = new ModelOptions(true);

    @Option(
            names = "--states",
            order = 20,
            paramLabel = "N",
            description = "How many states, at most 200 (default 18).")
    private int states = 18;

    @Option(names = "--compare-pt", order = 21, description = "Add a column of O(alpha^4) perturbation theory.")
    private boolean withTheory;

    @Mixin
    private final ObservablesOption observables = new ObservablesOption();

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    SpectrumCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.TEXT, Format.CSV, Format.JSON, Format.LATEX);
    }

    @Override
    int run() {
        Configuration configuration = options.configuration(terminal);
        Problem problem = configuration.problem();
        problem.require(states, observables.refinement());
        if (withTheory
                && problem.perturbative(Quantity.BINDING, Term.SINGLET, 4).isEmpty()) {
            throw new BadInputException(
                    "compare-pt",
                    "does not apply to " + configuration.catalogue().system());
        }
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);

        Solution spectrum = Progress.during(terminal, "solving", () -> problem.solve(states, observables.refinement()));
        SpectrumReport report =
                new SpectrumReport(configuration, states, observables.refinement(), spectrum, withTheory);
        destination.write(
                switch (format) {
                    case CSV -> report.csv();
                    case JSON -> report.json();
                    case LATEX -> report.latex();
                    default -> report.text(destination.unicode());
                });
        spectrum.warnings().forEach(terminal::warn);
        problem.beyondPerturbationTheory().filter(any -> withTheory).ifPresent(terminal::warn);
        if (figure.isPresent() && spectrum.levels().isEmpty()) {
            terminal.warn("there is no level to draw, so " + figure.get() + " was not written");
        } else if (figure.isPresent()) {
            (withTheory ? LevelFigures.besideTheory(configuration, spectrum) : LevelFigures.of(configuration, spectrum))
                    .save(figure.get());
        }
        return spectrum.converged() ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE;
    }
}
