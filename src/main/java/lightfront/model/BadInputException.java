package lightfront.model;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is one line and names the cause. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String parameter;

    public BadInputException(String message) {
        super(message);
        this.parameter = null;
    }

    /** A fault in one parameter. The message starts with its name: "alpha must be ...". */
    public BadInputException(String parameter, String complaint) {
        super(parameter + " " + complaint);
        this.parameter = parameter;
    }

    /** The parameter at fault, spelled like its command-line flag without the dashes, or null. */
    public @Nullable String parameter() {
        return parameter;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
