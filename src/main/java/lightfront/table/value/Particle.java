package lightfront.table.value;

import java.util.Locale;
import java.util.Optional;
import lightfront.document.Markup;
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

        /** The one that a whole cell names, as "charmonium", "cc̄" and "B_c" do. LaTeX's bar is gone by now. */
        public static Optional<Family> named(String cell) {
            return Optional.ofNullable(
                    switch (Markup.key(cell).replaceAll("bar|[\\p{M}()]|mesons?$", "")) {
                        case "cc", "charm", "charmonium", "charmonia" -> CHARMONIUM;
                        case "bb", "bottom", "beauty", "bottomonium", "bottomonia" -> BOTTOMONIUM;
                        case "bc", "cb" -> B_C;
                        default -> null;
                    });
        }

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

        @Override
        public String toString() {
            return this == B_C ? "B_c" : name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isNamed() {
        return !name.isEmpty();
    }
}
