package lightfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** Runs the command line in this process and keeps what it wrote. */
public record Cli(int exit, String out, String err) {

    /** The arguments are separated by single spaces. */
    public static Cli run(Path folder, String arguments) {
        return run(folder, false, arguments);
    }

    static Cli run(Path folder, boolean screen, String arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Terminal(out, new PrintStream(err, true, UTF_8), screen, screen, folder),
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

    /** Exit 2, nothing on stdout, and one line that holds the given words. */
    public void assertRefused(String words) {
        assertThat(err).startsWith("error: ").contains(words).hasLineCount(1);
        assertThat(exit).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
