package lightfront.table.value;

import lightfront.settings.Catalogue;
import lightfront.settings.MesonCatalogue;

/**
 * The meson that a table names, or just its family.
 *
 * @param name as printed; empty for a word such as "charmonium", which names no state
 * @param lowest whether it means the lowest state that fits unless its row says more, as η_c means η_c(1S)
 */
public record Particle(String name, Family family, boolean lowest) {
    /** Which quarks it is made of. */
    public enum Family {
        CHARMONIUM,
        BOTTOMONIUM,
        B_C,
        /** The name does not tell, as X(3872) does not. */
        UNKNOWN;

        /** That of a named system. */
        public static Family of(Catalogue system) {
            if (system.equals(MesonCatalogue.CHARMONIUM)) {
                return CHARMONIUM;
            }
            if (system.equals(MesonCatalogue.BC)) {
                return B_C;
            }
            return system.equals(MesonCatalogue.BOTTOMONIUM) ? BOTTOMONIUM : UNKNOWN;
        }
    }

    public boolean isNamed() {
        return !name.isEmpty();
    }
}
