package lightfront.cli;

import lightfront.calculation.CriticalCoupling;
import lightfront.cli.Destination.Format;
import lightfront.problem.PositroniumProblem;
import lightfront.report.CriticalReport;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.settings.SharedSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Finds the coupling at which positronium's lowest M^2 passes through zero.",
            "--tolerance defaults to 1e-3 here, which gives about seven digits.",
            "Formats: text, json.%n"
        },
        footer = {"%nExample:", "  positronium critical --cutoff 20"})
final class CriticalCommand extends Subcommand {
    private static final double TOLERANCE = 1e-3;

    @Mixin
    private final ModelOptions options = new ModelOptions(ModelOptions.Use.POSITRONIUM);

    @Mixin
    private final Destination destination;

    CriticalCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.TEXT, Format.JSON);
    }

    @Override
    int run() {
        options.refuse(SharedSettings.ALPHA, "here, since it is what is sought");
        // Before the flags are resolved, since a meson would first ask for its own.
        PositroniumProblem.required(Catalogue.of(options.given()).start(), "a critical coupling");
        Configuration chosen = options.configuration(terminal);
        Configuration configuration = options.has(SharedSettings.TOLERANCE) ? chosen : chosen.aimingAt(TOLERANCE);
        PositroniumProblem sector = PositroniumProblem.required(configuration.problem(), "a critical coupling");
        Format format = destination.format();
        CriticalCoupling critical =
                Progress.during(terminal, "searching", () -> CriticalCoupling.find(sector.model(), sector.method()));
        CriticalReport report = new CriticalReport(configuration, critical);
        destination.write(format == Format.JSON ? report.json() : report.text(destination.unicode()));
        return ExitCode.SUCCESS;
    }
}
