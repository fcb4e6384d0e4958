package lightfront.document;

import java.nio.file.Path;
import java.util.function.Supplier;
import lightfront.files.TextFile;
import lightfront.model.BadInputException;

/** The text of a file, with the name by which messages refer to it. */
public record Source(String name, String text) {
    /** The limit on the size of a file. */
    public static final int MAX_MEGABYTES = 16;

    /** The name of what is read from standard input. */
    public static final String STANDARD_INPUT = "standard input";

    /** Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252. */
    public static Source of(Path file) {
        return new Source(file.toString(), TextFile.read(file, MAX_MEGABYTES));
    }

    /** A fault of the whole file. */
    public BadInputException error(String cause) {
        return new BadInputException(name + ": " + cause);
    }

    /** A fault in one line, counted from 1. */
    public BadInputException error(int line, String cause) {
        return new BadInputException(name + ", line " + line + ": " + cause);
    }

    /** Reads something from a line, and puts the line's number into any refusal. */
    public <T> T at(int line, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException refusal) {
            throw error(line, refusal.getMessage());
        }
    }
}
