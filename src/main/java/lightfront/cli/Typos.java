package lightfront.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a refused command line into words, with what was probably meant. Picocli's guesses go by the first letters. */
final class Typos {
    private Typos() {}

    static String explain(ParameterException refusal) {
        CommandLine line = refusal.getCommandLine();
        CommandSpec command = line.getCommandSpec();
        String help = "see '" + command.qualifiedName() + " --help'";
        // A mistyped flag that is required is reported as missing, but the typo is the cause.
        List<String> unknown = refusal instanceof UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched()
                : line.getUnmatchedArguments();
        if (unknown.isEmpty()) {
            return refusal.getMessage() + "; " + help;
        }
        String word = unknown.get(0).replaceFirst("^(-[^=]+)=.*", "$1");
        boolean flag = word.matches("-+\\p{L}.*");
        Collection<String> commands = command.subcommands().keySet();
        Optional<String> owner = command.subcommands().values().stream()
                .filter(other -> flags(other.getCommandSpec()).contains(word))
                .map(CommandLine::getCommandName)
                .findFirst();
        if (owner.isPresent()) {
            return "a command must come before " + word + ", as in 'positronium " + owner.get() + " " + word + "'";
        }
        String kind = flag ? "Unknown option" : commands.isEmpty() ? "Unexpected argument" : "Unknown command";
        return kind + ": '" + word + "'; "
                + nearest(word, commands)
                        .or(() -> nearest(word, flags(command)))
                        .map(meant -> "did you mean '" + meant + "'?")
                        .orElse(help);
    }

    private static List<String> flags(CommandSpec command) {
        return command.optionsMap().keySet().stream()
                .filter(name -> name.startsWith("--"))
                .toList();
    }

    /** The name that is a slip or two away from the word, or else one that contains it. */
    private static Optional<String> nearest(String word, Collection<String> names) {
        String typed = bare(word);
        return names.stream()
                .filter(name -> slips(typed, bare(name)) <= (typed.length() + 1) / 3
                        || (typed.length() >= 3 && bare(name).contains(typed)))
                .min(Comparator.comparingInt(name -> slips(typed, bare(name))));
    }

    private static String bare(String name) {
        return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
