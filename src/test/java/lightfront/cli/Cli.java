package lightfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import lightfront.problem.Quantities;

/** Runs the command line in this process and keeps what it wrote. */
public record Cli(int exit, String out, String err) {

    /** The arguments are separated by single spaces. */
    public static Cli run(Path folder, String arguments) {
        return run(folder, false, arguments);
    }

    /** With the given text on standard input. */
    public static Cli pipe(String input, Path folder, String arguments) {
        return run(input, folder, 0, arguments);
    }

    static Cli run(Path folder, boolean screen, String arguments) {
        return run("", folder, screen ? 80 : 0, arguments);
    }

    /** On a screen of so many columns, or with 0 on none. */
    static Cli run(String input, Path folder, int columns, String arguments) {
        return run(input, folder, columns, Quantities.STANDARD, arguments);
    }

    /** With other quantities than the program's own. */
    public static Cli run(Path folder, Quantities quantities, String arguments) {
        return run("", folder, 0, quantities, arguments);
    }

    private static Cli run(String input, Path folder, int columns, Quantities quantities, String arguments) {
        InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
        boolean screen = columns > 0;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Terminal(in, out, new PrintStream(err, true, UTF_8), screen, screen, screen, () -> columns, folder),
                quantities,
                arguments.isEmpty() ? new String[0] : arguments.split(" ", -1));
        return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The output of a run that must succeed. */
    public String ok() {
        assertThat(exit).as(err).isZero();
        return out;
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** A field of a fit's parameter, which goes by its place among the free ones. */
    public static double fitted(JsonObject fit, int place, String field) {
        return fit.getAsJsonArray("fitted")
                .get(place)
                .getAsJsonObject()
                .get(field)
                .getAsDouble();
    }

    /** Exit 2, nothing on stdout, and one line that holds the given words. */
    public void assertRefused(String words) {
        assertThat(err).startsWith("error: ").contains(words).hasLineCount(1);
        assertThat(exit).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
