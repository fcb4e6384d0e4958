package lightfront.settings;

import java.util.Optional;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.observable.Units;
import lightfront.solver.Method;

/**
 * What all settings together amount to.
 *
 * @param units empty unless the fermion's mass is given
 */
public record Configuration(Model model, Method method, Optional<Units> units) {
    public Configuration(Model model, Method method) {
        this(model, method, Optional.empty());
    }

    Configuration with(Model other) {
        return new Configuration(other, method, units);
    }

    Configuration with(Method other) {
        return new Configuration(model, other, units);
    }

    Configuration with(Units other) {
        return new Configuration(model, method, Optional.of(other));
    }

    /** The units, for a setting that cannot do without them. */
    Units unitsFor(String setting, String value) {
        return units.orElseThrow(() -> new BadInputException(
                "mass", "must be given too, since " + setting + " " + value + " needs the fermion's mass"));
    }
}
