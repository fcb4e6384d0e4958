package lightfront.cli;

import lightfront.cli.Destination.Format;
import lightfront.model.Parameters;
import lightfront.report.CriticalReport;
import lightfront.solver.Method;
import lightfront.sweep.CriticalCoupling;
import lightfront.sweep.Spectra;
import lightfront.table.Setting;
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
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final Destination destination;

    CriticalCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.TEXT, Format.JSON);
    }

    @Override
    int run() {
        model.refuse(Setting.ALPHA, "here, since it is what is sought");
        Parameters sector = model.parameters();
        Method method = model.method(TOLERANCE);
        Format format = destination.format();
        CriticalReport report = new CriticalReport(
                sector,
                method,
                Progress.during(terminal, "searching", () -> CriticalCoupling.find(sector, method, new Spectra())));
        destination.write(format == Format.JSON ? report.json() : report.text(destination.unicode()));
        return ExitCode.SUCCESS;
    }
}
