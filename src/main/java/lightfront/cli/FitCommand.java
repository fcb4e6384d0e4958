package lightfront.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.audit.compare.Instructions;
import lightfront.cli.Destination.Format;
import lightfront.figure.LevelScheme;
import lightfront.fit.Fit;
import lightfront.fit.FitData;
import lightfront.problem.Quantities;
import lightfront.report.FitReport;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.SharedSettings;
import lightfront.table.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Fits parameters to the values of a table, such as measured masses, by least squares.",
            "The table is any that audit reads. If it has a column headed PDG or exp., that one is fitted."
                    + " The file and the flags give the other parameters, and the starting values.",
            "Formats: text, json.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium fit examples/charmonium.csv --free kappa,quark-mass --nmax 8 --lmax 8 --plot fit.png",
            "  positronium fit hyperfine.csv --free cutoff --alpha 0.3"
        })
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "TABLE", description = "The file with the values, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--free",
            required = true,
            split = ",",
            paramLabel = "NAME",
            description = "The parameters to vary, named as their flags, such as kappa,quark-mass.")
    private List<String> free = new ArrayList<>();

    @Option(names = "--weighted", order = 19, description = "Weight each value by the error that the table gives it.")
    private boolean weighted;

    @Mixin
    private final ModelOptions model = new ModelOptions(ModelOptions.Use.BESIDE_A_FILE);

    @Mixin
    private final TableInput input = new TableInput();

    @Mixin
    private final Destination destination;

    @Mixin
    private final PlotOption plot = new PlotOption();

    private final Quantities quantities;

    FitCommand(Terminal terminal, Quantities quantities) {
        super(terminal);
        this.quantities = quantities;
        destination = new Destination(terminal, Format.TEXT, Format.JSON);
    }

    @Override
    int run() {
        Format format = destination.format();
        Optional<Path> figure = plot.file(terminal, destination);
        model.warn(terminal);
        FitData data = FitData.of(TableInput.read(file, terminal, destination), instructions(), input.tables());
        data.notes().forEach(terminal::warn);
        Fit fit;
        try (Progress progress = Progress.waiting(terminal, "spectra")) {
            fit = Fit.of(data, free, weighted, progress::step);
        }
        Choices chosen = fit.configuration()
                .choices(fit.settings())
                .over(data.values().get(0).setup().stated());
        fit.configuration().catalogue().notes(chosen).forEach(terminal::note);
        fit.warnings().forEach(terminal::warn);
        FitReport report = new FitReport(fit, data);
        destination.write(format == Format.JSON ? report.json() : report.text());
        figure.ifPresent(picture -> LevelScheme.of(fit).save(picture));
        return ExitCode.SUCCESS;
    }

    private Instructions instructions() {
        Choices given = model.given();
        // An audit assumes no cutoff, but a fit of the cutoff may as well start from the usual one.
        Setting<Double> cutoff = PositroniumCatalogue.CUTOFF;
        boolean freesCutoff = free.stream().map(SettingNames::find).anyMatch(Optional.of(cutoff)::equals);
        Choices starts =
                freesCutoff ? Choices.NONE.with(cutoff, cutoff.defaultText().orElseThrow()) : Choices.NONE;

        return new Instructions(
                given.without(SharedSettings.TOLERANCE),
                starts,
                input.columns(),
                List.of(),
                OptionalDouble.empty(),
                model.tolerance(),
                Wording.FLAGS,
                quantities);
    }
}
