package lightfront.cli;

import lightfront.calculation.CriticalCoupling;
import lightfront.calculation.SpectrumCache;
import lightfront.cli.Destination.Format;
import lightfront.report.CriticalReport;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Finds the coupling at which the lowest M^2 passes through zero.",
            "--tolerance defaults to 1e-3 here, which gives about seven digits.",
            "Formats: text, json.%n"
        },
        footer = {"%nExample:", "  positronium critical --cutoff 20"})
final class CriticalCommand extends Subcommand {
    private static final double TOLERANCE = 1e-3;

    @Mixin
    private final ModelOptions options = new ModelOptions();

    @Mixin
    private final Destination destination;

    CriticalCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.TEXT, Format.JSON);
    }

    @Override
    int run() {
        options.refuse(Catalogue.ALPHA, "here, since it is what is sought");
        Configuration sector = options.configuration(TOLERANCE);
        Format format = destination.format();
        CriticalReport report = new CriticalReport(
                sector,
                Progress.during(
                        terminal,
                        "searching",
                        () -> CriticalCoupling.find(sector.model(), sector.method(), new SpectrumCache())));
        destination.write(format == Format.JSON ? report.json() : report.text(destination.unicode()));
        return ExitCode.SUCCESS;
    }
}
