package lightfront.model;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is one line and names the cause. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String parameter;
    private long neededMegabytes;

    public BadInputException(String message) {
        super(message);
        this.parameter = null;
    }

    /** A fault in one parameter. The message starts with its name: "alpha must be ...". */
    public BadInputException(String parameter, String complaint) {
        super(parameter + " " + complaint);
        this.parameter = parameter;
    }

    /** A calculation that does not fit in Java's heap. */
    public static BadInputException outOfMemory(String message, long neededMegabytes) {
        BadInputException refusal = new BadInputException(message);
        refusal.neededMegabytes = neededMegabytes;
        return refusal;
    }

    /** The heap that would do, if too small a heap is the cause. */
    public OptionalLong neededMegabytes() {
        return neededMegabytes > 0 ? OptionalLong.of(neededMegabytes) : OptionalLong.empty();
    }

    /** The name of the parameter at fault, or null. */
    public @Nullable String parameter() {
        return parameter;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
