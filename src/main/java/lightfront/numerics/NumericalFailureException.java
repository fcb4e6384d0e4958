package lightfront.numerics;

/** An iteration that did not converge, or a number that is not finite. */
public final class NumericalFailureException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    public NumericalFailureException(String message) {
        super(message);
    }
}
