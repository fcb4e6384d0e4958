package lightfront.observable;

import lightfront.model.BadInputException;
import lightfront.numerics.Digits;

/**
 * The electric charges of a pair, in units of the proton's. Each is at most {@value #MAX} in size.
 *
 * @param first of the particle with the fraction x, which in a meson is quark 1
 * @param second of the antiparticle, so that charmonium has 2/3 and −2/3
 */
public record Charges(double first, double second) {
    public static final double MAX = 10;

    public Charges {
        if (!(Math.abs(first) <= MAX && Math.abs(second) <= MAX)) {
            throw new BadInputException(
                    "charges",
                    "must each be between -10 and 10, not " + Digits.exact(first) + " and " + Digits.exact(second));
        }
        // A record tells −0 from 0.
        first += 0.0;
        second += 0.0;
    }
}
