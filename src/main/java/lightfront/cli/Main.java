package lightfront.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Quantities;
import lightfront.report.Version;
import lightfront.settings.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The program {@code positronium}. */
@Command(
        name = "positronium",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        description = {
            "Computes bound states on the light front: positronium, by the equation of the thesis of Trittmann and Pauli (1997), and mesons. It also checks published tables against its results.",
            "For positronium the unit of mass is the fermion's, and B = 4(2 - M)/alpha^2 is the binding energy of a level of mass M, scaled to be 1/n^2 in Bohr's theory. For mesons the unit is GeV.%n"
        },
        footer = {
            "%nRun 'positronium COMMAND --help' for a command's options.",
            "Exit codes: 0 success, 1 an audit found a mismatch, 2 bad input, 3 numerical failure, 4 bug."
        })
public final class Main implements IVersionProvider {

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Spares picocli the loading of classes that no option needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(Terminal.ofProcess(), Quantities.STANDARD, arguments));
    }

    /** Nothing may escape: Java would exit with 1, the code for a mismatch. */
    static int run(Terminal terminal, Quantities quantities, String... arguments) {
        try {
            Arguments.requireLegible(arguments);
            CommandLine command = commandLine(terminal, quantities, arguments.length > 0 ? arguments[0] : "");
            if (arguments.length == 0) {
                terminal.err().print(command.getUsageMessage());
                return ExitCode.BAD_INPUT;
            }
            StringWriter help = new StringWriter();
            command.setOut(new PrintWriter(help));
            command.setParameterExceptionHandler((refusal, words) -> {
                terminal.tell("error", Typos.explain(refusal));
                return ExitCode.BAD_INPUT;
            });
            command.setExecutionExceptionHandler((failure, failed, parsed) -> report(terminal, failure));
            int code = command.execute(arguments);
            terminal.print(help.toString());
            return code;
        } catch (RuntimeException | Error failure) {
            return report(terminal, failure);
        }
    }

    /** Reading the options of a command takes time, so a run that names its command builds no other. */
    static CommandLine commandLine(Terminal terminal, Quantities quantities, String wanted) {
        Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
        commands.put("spectrum", own -> new SpectrumCommand(own, quantities));
        commands.put("audit", own -> new AuditCommand(own, quantities));
        commands.put("sweep", own -> new SweepCommand(own, quantities));
        commands.put("fit", own -> new FitCommand(own, quantities));
        commands.put("decays", DecaysCommand::new);
        commands.put("critical", CriticalCommand::new);
        commands.put("wavefunction", own -> new WavefunctionCommand(own, quantities));
        commands.put("gallery", GalleryCommand::new);
        commands.put("mesonix", MesonixCommand::new);
        commands.put("completion", own -> new CompletionCommand(own, quantities));
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command.apply(terminal));
            }
        });
        // Every flag that takes a number reads it as the settings do.
        for (Class<Double> type : List.of(Double.class, double.class)) {
            line.registerConverter(type, Main::number);
        }
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static Double number(String text) {
        if (Numbers.isAmbiguous(text)) {
            throw new CommandLine.TypeConversionException(Numbers.ambiguity(text));
        }
        return Numbers.read(text.strip())
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not a number"));
    }

    /** One line for any failure, and the exit code of its kind. */
    static int report(Terminal terminal, Throwable failure) {
        Throwable cause =
                failure instanceof ExecutionException && failure.getCause() != null ? failure.getCause() : failure;
        terminal.tell("error", message(cause));
        return exitCode(cause);
    }

    static String message(Throwable failure) {
        if (failure instanceof BadInputException refusal) {
            return (refusal.parameter() != null ? "--" : "")
                    + refusal.getMessage()
                    + (refusal.neededMegabytes().isPresent()
                            ? "; " + moreMemory(refusal.neededMegabytes().getAsLong())
                            : "");
        }
        if (failure instanceof OutOfMemoryError) {
            long twice = 2 * (Runtime.getRuntime().maxMemory() >> 20);
            return "Java ran out of memory; " + moreMemory(twice);
        }
        if (failure instanceof InvalidPathException name) {
            return Arguments.explain(name);
        }
        if (failure instanceof NumericalFailureException) {
            return String.valueOf(failure.getMessage());
        }
        return "internal error. This is a bug in positronium " + Version.current()
                + "; please report it with your command and this line: " + failure
                + Arrays.stream(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("lightfront."))
                        .findFirst()
                        .map(frame -> " at " + frame)
                        .orElse("");
    }

    /** Only the launcher reads JAVA_OPTS, and _JAVA_OPTIONS overrides both it and the command line. */
    private static String moreMemory(long megabytes) {
        String heap = "-Xmx" + megabytes + "m";
        if (System.getenv().getOrDefault("_JAVA_OPTIONS", "").matches(".*(-Xmx|MaxHeapSize).*")) {
            return "put " + heap + " in _JAVA_OPTIONS or ask for less";
        }
        return (Boolean.getBoolean("positronium.launcher") ? "set JAVA_OPTS=" + heap : "run java " + heap + " -jar ...")
                + " or ask for less";
    }

    static int exitCode(Throwable failure) {
        if (failure instanceof BadInputException
                || failure instanceof OutOfMemoryError
                || failure instanceof InvalidPathException) {
            return ExitCode.BAD_INPUT;
        }
        return failure instanceof NumericalFailureException ? ExitCode.NUMERICAL_FAILURE : ExitCode.BUG;
    }

    @Override
    public String[] getVersion() {
        return new String[] {"positronium " + Version.current()};
    }
}
