package lightfront.numerics;

/** The inverse function that StrictMath lacks. Commons Math has it, but loads large tables first. */
public final class Hyperbolic {
    private Hyperbolic() {}

    /** For x ≥ 0. */
    public static double asinh(double x) {
        return StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }
}
