package lightfront.observable;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The mass of a multiplet, held as M² = threshold + excess. At weak coupling M² itself has lost the digits in which two
 * levels differ.
 *
 * @param threshold 4 for positronium; any exact number will do
 */
public record Mass(double threshold, Estimate excess) {
    /** A number that is taken as exact, such as a measured mass. */
    public static Mass exactly(double mass) {
        return new Mass(0, new Estimate(mass * mass, OptionalDouble.of(0)));
    }

    /** Whether M² is positive beyond its error. */
    public boolean exists() {
        return threshold + excess.value() > excess.error().orElse(0);
    }

    public Estimate value() {
        return new Estimate(threshold + excess.value(), excess.error()).root();
    }

    /** ω = (M_i² − M_f²)/(2M_i), of the photon that leaves a lighter state behind. It is 0 if that state is not lighter. */
    public Estimate photonEnergy(Mass lighter) {
        Estimate apart = Bounds.sum(List.of(excess, lighter.excess.times(-1)));
        Estimate gap = new Estimate(apart.value() + (threshold - lighter.threshold), apart.error());
        return Bounds.product(Bounds.positivePart(gap), Bounds.inverse(value().times(2)));
    }
}
