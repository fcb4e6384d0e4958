package lightfront.meson;

import lightfront.model.BadInputException;
import lightfront.numerics.Digits;

/** The one wording of a parameter that is out of its range. */
final class Limits {
    private Limits() {}

    static void require(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    name,
                    "must be between " + Digits.exact(least) + " and " + Digits.exact(most) + ", not "
                            + Digits.exact(value));
        }
    }
}
