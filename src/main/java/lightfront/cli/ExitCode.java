package lightfront.cli;

/** What the process returns. Scripts rely on these numbers. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int MISMATCH = 1;
    static final int BAD_INPUT = 2;
    static final int NUMERICAL_FAILURE = 3;
    static final int BUG = 4;

    private ExitCode() {}
}
