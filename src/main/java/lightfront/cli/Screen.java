package lightfront.cli;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** What this process can find out about the screen that it runs on. */
final class Screen {
    private static final int USUAL_COLUMNS = 80;

    private Screen() {}

    /** Some JDKs after 21 give a console for a pipe too, and have isTerminal to tell them apart. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    /** The width of stderr's screen, or COLUMNS if that is less. */
    static int columns() {
        return Stream.of(columnsByStty(), System.getenv().getOrDefault("COLUMNS", ""))
                .filter(text -> text.matches("[1-9][0-9]{0,3}"))
                .mapToInt(Integer::parseInt)
                .min()
                .orElse(USUAL_COLUMNS);
    }

    /** Java has no call for this. stty prints the rows and then the columns. */
    private static String columnsByStty() {
        try (InputStream size = new ProcessBuilder("sh", "-c", "stty size <&2 2>/dev/null")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .getInputStream()) {
            return new String(size.readAllBytes(), StandardCharsets.US_ASCII)
                    .strip()
                    .replaceFirst(".* ", "");
        } catch (IOException noShell) {
            return "";
        }
    }
}
