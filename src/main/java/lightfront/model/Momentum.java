package lightfront.model;

/**
 * The relative momentum of the pair, in polar form and in light-front form.
 *
 * <pre>
 * E = √(1 + μ²)    z = μ cos θ    k = μ sin θ    x = (1 + z/E)/2    y = 1 − x
 * </pre>
 */
public record Momentum(double mu, double cosTheta, double energy, double k, double x, double y) {

    public static Momentum polar(double mu, double cosTheta) {
        return polar(mu, cosTheta, Math.sqrt((1 - cosTheta) * (1 + cosTheta)));
    }

    /** For callers that know sin θ more accurately than √(1 − cos²θ) gives it. */
    public static Momentum polar(double mu, double cosTheta, double sinTheta) {
        double energy = Math.sqrt(1 + mu * mu);
        double velocity = mu * cosTheta / energy;
        return new Momentum(mu, cosTheta, energy, mu * sinTheta, (1 + velocity) / 2, (1 - velocity) / 2);
    }

    /** From the electron's momentum fraction, 0 &lt; x &lt; 1, and the transverse momentum. */
    public static Momentum lightFront(double x, double k) {
        double energy = Math.sqrt((1 + k * k) / (4 * x * (1 - x)));
        double z = (2 * x - 1) * energy;
        double mu = Math.sqrt(k * k + z * z);
        return new Momentum(mu, mu == 0 ? 0 : z / mu, energy, k, x, 1 - x);
    }

    public double z() {
        return mu * cosTheta;
    }

    /** J = 2μ²xy/E, so that J dμ d(cos θ) = k dk dx. */
    public double jacobian() {
        return 2 * mu * mu * x * y / energy;
    }

    /** The free mass squared above threshold, 4E² − 4 = 4μ². */
    public double kinetic() {
        return 4 * mu * mu;
    }
}
