package lightfront.document;

/** LaTeX that cannot be followed. Whoever knows the file's name turns it into a refusal. */
final class TexFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    TexFault(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
        this.reason = reason;
    }

    int line() {
        return line;
    }

    String reason() {
        return reason;
    }
}
