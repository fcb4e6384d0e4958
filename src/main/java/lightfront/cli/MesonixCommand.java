package lightfront.cli;

import java.nio.file.Path;
import lightfront.document.Source;
import lightfront.report.TextTable;
import lightfront.thesis.mesonix.Input;
import lightfront.thesis.mesonix.Mesonix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Runs an input file of Mesonix, the C program that the thesis lists.",
            "It solves as --method thesis does, writes the same files in the same places and formats, and lists them.%n"
        })
final class MesonixCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input (default Input_mes.dat).")
    private Path file = Path.of("Input_mes.dat");

    MesonixCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Input input = Input.read(Source.of(terminal.folder().resolve(file)));
        Mesonix.Outcome outcome = Progress.during(terminal, "solving", () -> Mesonix.run(input, terminal.folder()));
        outcome.files().forEach(written -> terminal.print(TextTable.printable(written.toString()) + "\n"));
        outcome.notes().forEach(terminal::note);
        return ExitCode.SUCCESS;
    }
}
