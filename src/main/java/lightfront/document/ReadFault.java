package lightfront.document;

/** Why a reader cannot go on at a line. Whoever knows the file's name turns it into a refusal. */
public final class ReadFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    public ReadFault(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
