package lightfront.audit.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.document.Source;
import lightfront.settings.MesonCatalogue;
import lightfront.table.value.Particle.Family;

/** Keeps a meson from being confirmed with quarks that cannot be its own. */
public final class Families {
    private Families() {}

    /** Why the quark masses do not suit a family, if they do not. */
    static Optional<String> obstacle(Family family, ResolvedSettings setup) {
        boolean twoMasses = masses(setup).contains(" ");
        if (family == Family.UNKNOWN || twoMasses == (family == Family.B_C)) {
            return Optional.empty();
        }
        return Optional.of(family + (twoMasses ? " has quarks of one mass" : " has two different quarks")
                + ", and the quark mass is " + masses(setup).replace(" ", " and ") + "; give m_c and m_b");
    }

    /** Refuses the values of a file if two families among them have the same quark masses. */
    public static void requireApart(Source source, List<Comparison> values) {
        Map<String, Comparison> byMasses = new HashMap<>();
        for (Comparison value : values) {
            Family family = value.setup().family();
            Comparison first = family == Family.UNKNOWN ? null : byMasses.putIfAbsent(masses(value.setup()), value);
            if (first != null && first.setup().family() != family) {
                throw source.error(
                        value.line(),
                        "this row of " + family + " has the same quark mass as the "
                                + first.setup().family() + " of line " + first.line() + ", "
                                + masses(value.setup()).replace(" ", " and ")
                                + "; give each its own, as m_c and m_b or in a table of parameters, and drop "
                                + value.setup().wording().option(MesonCatalogue.QUARK_MASS.name()));
            }
        }
    }

    private static String masses(ResolvedSettings setup) {
        return setup.configuration().text(MesonCatalogue.QUARK_MASS).orElse("");
    }
}
