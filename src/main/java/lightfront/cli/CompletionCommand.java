package lightfront.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Prints a completion script for bash and zsh.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        footer = {"%nExample:", "  source <(positronium completion)"})
final class CompletionCommand implements Runnable {
    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.print(AutoComplete.bash("positronium", Main.commandLine(terminal, "")));
    }
}
