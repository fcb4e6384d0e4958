package lightfront.table.value;

import java.util.function.Supplier;
import lightfront.document.Source;
import lightfront.model.BadInputException;

/** A fault in a line of a table. {@link #in} adds the file's name. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    public Refusal(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
        this.reason = reason;
    }

    /** Reads something, and gives any complaint a line and an opening. */
    public static <T> T at(int line, String opening, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException complaint) {
            throw new Refusal(line, opening + complaint.getMessage());
        }
    }

    /** Reads something from a file, and gives any refusal the file's name. */
    public static <T> T in(Source source, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw source.error(refusal.line, refusal.reason);
        }
    }
}
