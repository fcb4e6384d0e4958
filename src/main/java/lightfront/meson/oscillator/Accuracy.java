package lightfront.meson.oscillator;

/** How fine the integrals are. Every step and range follows from this one number, and aims at an error of e^(−efolds). */
public record Accuracy(double efolds) {
    /** Rounding errors take over from here. */
    public static final Accuracy FULL = new Accuracy(36);

    public double error() {
        return StrictMath.exp(-efolds);
    }

    /** The step of the trapezoidal rule in ln t, for a function that is analytic where t has a positive real part. */
    double logarithmicStep() {
        return Math.PI * Math.PI / efolds;
    }
}
