package lightfront.cli;

import lightfront.problem.Quantities;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Prints a completion script for bash and zsh.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        footer = {"%nExample:", "  source <(positronium completion)"})
final class CompletionCommand implements Runnable {
    private final Terminal terminal;
    private final Quantities quantities;

    CompletionCommand(Terminal terminal, Quantities quantities) {
        this.terminal = terminal;
        this.quantities = quantities;
    }

    @Override
    public void run() {
        terminal.print(AutoComplete.bash("positronium", Main.commandLine(terminal, quantities, "")));
    }
}
