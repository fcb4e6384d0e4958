package lightfront.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import lightfront.files.FileFailure;
import lightfront.model.BadInputException;
import lightfront.report.TextTable;

/**
 * Where a command runs. Output is UTF-8 in every locale.
 *
 * @param unicode whether the results go to a screen that can show 1³S₁
 * @param watched whether stderr is a screen, on which progress may be shown
 * @param folder against which relative paths are resolved
 */
record Terminal(OutputStream out, PrintStream err, boolean unicode, boolean watched, Path folder) {

    /** Java cannot tell whether stderr alone is a terminal, so the launcher says so in a property. */
    static Terminal ofProcess() {
        boolean screen = isScreen();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // After Ctrl-C, a write that the shutdown cuts off is no error to report.
        Runtime.getRuntime().addShutdownHook(new Thread(err::close));
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                err,
                screen && "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding")),
                Boolean.parseBoolean(System.getProperty("positronium.progress", Boolean.toString(screen))),
                Path.of(""));
    }

    /** Some JDKs after 21 give a console for a pipe too, and have isTerminal to tell them apart. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isScreen() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException failure) {
            String reason = FileFailure.reason(failure);
            // A reader that has seen enough, such as head, is no fault.
            if (!reason.toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new BadInputException("cannot write the output: " + reason);
            }
        }
    }

    /** One line on stderr, which first wipes any progress bar. */
    void tell(String kind, String message) {
        err.print((watched ? Progress.WIPE : "") + kind + ": " + TextTable.printable(message) + "\n");
    }

    void warn(String message) {
        tell("warning", message);
    }
}
