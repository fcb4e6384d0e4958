package lightfront.model;

/**
 * The relative momentum of the pair, in polar form and in light-front form.
 *
 * <pre>
 * E = √(1 + μ²)    z = μ cos θ    k = μ sin θ    x = (1 + z/E)/2    y = 1 − x
 * </pre>
 */
public record Momentum(double mu, double cosTheta, double energy, double k, double x, double y)
        implements LightFrontPoint {
    /** Refuses a point that does not exist. */
    public Momentum {
        // A cosine that comes out of a map may pass 1 by its rounding.
        if (!(mu >= 0
                && Math.abs(cosTheta) < 1 + 1e-14
                && k >= 0
                && x > 0
                && y > 0
                && energy < Double.POSITIVE_INFINITY)) {
            throw new BadInputException(
                    "a momentum needs a finite mu >= 0 and cosTheta between -1 and 1, not " + mu + " and " + cosTheta);
        }
    }

    public static Momentum polar(double mu, double cosTheta) {
        return polar(mu, cosTheta, Math.sqrt((1 - cosTheta) * (1 + cosTheta)));
    }

    /** For callers that know sin θ more accurately than √(1 − cos²θ) gives it. */
    public static Momentum polar(double mu, double cosTheta, double sinTheta) {
        double energy = Math.sqrt(1 + mu * mu);
        double k = mu * sinTheta;
        // (1 − |z|/E)/2 without its cancellation at large μ.
        double lesser = (1 + k * k) / (2 * energy * (energy + Math.abs(mu * cosTheta)));
        return cosTheta < 0
                ? new Momentum(mu, cosTheta, energy, k, lesser, 1 - lesser)
                : new Momentum(mu, cosTheta, energy, k, 1 - lesser, lesser);
    }

    /** From the electron's momentum fraction, 0 &lt; x &lt; 1, and the transverse momentum. */
    public static Momentum lightFront(double x, double k) {
        if (!(x > 0 && x < 1 && k >= 0 && k < Double.POSITIVE_INFINITY)) {
            throw new BadInputException("a momentum needs 0 < x < 1 and a finite k >= 0, not " + x + " and " + k);
        }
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
