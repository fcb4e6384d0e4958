package lightfront.model;

/**
 * Conversions between the measures of a bound state's mass. They start from the eigenvalue M² − 4, because M² itself
 * loses the digits of a weakly bound state.
 */
public final class Binding {
    private Binding() {}

    /** B = 4(2 − M)/α², or NaN where M² is negative. */
    public static double coefficient(double eigenvalue, double alpha) {
        return -4 * eigenvalue / ((2 + Math.sqrt(4 + eigenvalue)) * alpha * alpha);
    }

    /** M = 2 − α²B/4. */
    public static double mass(double binding, double alpha) {
        return 2 - alpha * alpha * binding / 4;
    }

    /** How far B can move when M² moves by the given amount: 2 δM²/(Mα²) for a small change. */
    public static double errorFrom(double massSquaredError, double massSquared, double alpha) {
        double mass = Math.sqrt(Math.abs(massSquared));
        double lighter = Math.sqrt(Math.max(0, Math.abs(massSquared) - massSquaredError));
        return 4 * massSquaredError / ((mass + lighter) * alpha * alpha);
    }

    /** C_hf = (M_triplet − M_singlet)/α⁴ = (B_singlet − B_triplet)/(4α²). */
    public static double hyperfine(double singlet, double triplet, double alpha) {
        return (singlet - triplet) / (4 * alpha * alpha);
    }
}
