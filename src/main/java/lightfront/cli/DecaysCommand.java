package lightfront.cli;

import java.nio.file.Path;
import java.util.Optional;
import lightfront.cli.Destination.Format;
import lightfront.figure.DecayFigure;
import lightfront.problem.DecayTable;
import lightfront.report.DecayReport;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.SharedSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Computes the partial widths of the lowest multiplets: into a lepton pair, into two photons, and into a lighter state and a photon.",
            "Decays into three photons or into hadrons are not computed. Charmonium and bottomonium show the measured widths too.",
            "Formats: text, csv, json, latex.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium decays --system charmonium --masses measured --plot widths.png",
            "  positronium decays --alpha 1/137.036 --mass electron",
            "  positronium decays --system bc --states 6 --format latex"
        })
final class DecaysCommand extends Subcommand {
    @Mixin
    private final ModelOptions options = new ModelOptions(ModelOptions.Use.ANY_SYSTEM);

    @Option(
            names = "--states",
            order = 20,
            paramLabel = "N",
            description = "How many multiplets, at most 200 (default 8).")
    private int states = 8;

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    DecaysCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.TEXT, Format.CSV, Format.JSON, Format.LATEX);
    }

    @Override
    int run() {
        if (!options.given().text(SharedSettings.JZ).orElse(SharedSettings.ALL).equals(SharedSettings.ALL)) {
            options.refuse(SharedSettings.JZ, "for decays, which belong to whole multiplets");
        }
        Configuration configuration =
                options.configuration(terminal).with(Choices.NONE.with(SharedSettings.JZ, SharedSettings.ALL));
        DecayTable.require(configuration.problem(), states);
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);

        DecayTable table = Progress.during(terminal, "solving", () -> DecayTable.of(configuration.problem(), states));
        DecayReport report = new DecayReport(configuration, states, table, options.has(SharedSettings.UNIT));
        destination.write(
                switch (format) {
                    case CSV -> report.csv();
                    case JSON -> report.json();
                    case LATEX -> report.latex();
                    default -> report.text(destination.unicode());
                });
        table.warnings().forEach(terminal::warn);
        if (format == Format.CSV) {
            report.notes().forEach(terminal::note);
        }
        if (table.lines().isEmpty()) {
            terminal.warn("these multiplets have no decay that is computed; ask for more with --states");
        }
        figure.ifPresent(file -> draw(report, file));
        return table.converged() ? ExitCode.SUCCESS : ExitCode.NUMERICAL_FAILURE;
    }

    private void draw(DecayReport report, Path file) {
        int lines = report.drawn().size();
        if (lines == 0) {
            terminal.warn("there is no width to draw, so " + file + " was not written");
            return;
        }
        if (lines > DecayFigure.MOST_LINES) {
            terminal.note("the figure shows the first " + DecayFigure.MOST_LINES + " of " + lines + " decays");
        }
        DecayFigure.of(report).save(file);
    }
}
