package lightfront.document;

/** LaTeX that cannot be followed. Whoever knows the file's name turns it into a refusal. */
public final class TexFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    public TexFault(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
        this.reason = reason;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
