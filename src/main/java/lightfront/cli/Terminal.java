package lightfront.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntSupplier;
import lightfront.files.FileFailure;
import lightfront.model.BadInputException;
import lightfront.report.TextTable;

/**
 * Where a command runs. Output is UTF-8 in every locale.
 *
 * @param screen whether the results go to a screen
 * @param unicode whether that can show 1³S₁
 * @param watched whether stderr is a screen, on which progress may be shown
 * @param columns the width of that screen, which takes time to find out
 * @param folder against which relative paths are resolved
 */
record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        boolean screen,
        boolean unicode,
        boolean watched,
        IntSupplier columns,
        Path folder) {

    /** The launcher says in properties what Java cannot tell: if stderr alone is a screen, and if it shows ASCII only. */
    static Terminal ofProcess() {
        boolean screen = Screen.isAttached();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // After Ctrl-C, a write that the shutdown cuts off is no error to report.
        Runtime.getRuntime().addShutdownHook(new Thread(err::close));
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                screen,
                screen
                        && "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"))
                        && !Boolean.getBoolean("positronium.ascii"),
                Boolean.parseBoolean(System.getProperty("positronium.progress", Boolean.toString(screen))),
                Screen::columns,
                // Java finds no file from a working folder whose name it could not decode.
                Path.of(Arguments.isGarbled(System.getProperty("user.dir")) ? "/proc/self/cwd" : ""));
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

    void note(String message) {
        tell("note", message);
    }

    void warn(String message) {
        tell("warning", message);
    }
}
