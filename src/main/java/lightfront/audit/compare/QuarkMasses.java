package lightfront.audit.compare;

import java.util.List;
import java.util.Optional;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Particle.Family;

/**
 * Turns the masses that a table gives by flavour, or as m, m₁ and m₂, into those of the quarks of one family.
 *
 * @param outside the origin of flags
 */
record QuarkMasses(Family family, Origin outside) {
    private static final List<Setting<?>> FORMS = List.of(
            MesonCatalogue.FIRST_MASS,
            MesonCatalogue.SECOND_MASS,
            MesonCatalogue.CHARM_MASS,
            MesonCatalogue.BOTTOM_MASS,
            PositroniumCatalogue.MASS);

    /** The family whose masses are given: B_c if both m_b and m_c are. */
    static Family familyIn(Choices choices) {
        if (choices.has(MesonCatalogue.BOTTOM_MASS)) {
            return choices.has(MesonCatalogue.CHARM_MASS) ? Family.B_C : Family.BOTTOMONIUM;
        }
        return choices.has(MesonCatalogue.CHARM_MASS) ? Family.CHARMONIUM : Family.UNKNOWN;
    }

    /**
     * The choices of all places together, in which each quark has the mass of the nearest place that gives it one.
     *
     * @param places the nearest first
     */
    Choices in(Choices all, List<Choices> places) {
        Choices rest = all.without(MesonCatalogue.QUARK_MASS);
        for (Setting<?> form : FORMS) {
            // A flag of the other system stays, to be refused.
            boolean isFlag = form.equals(PositroniumCatalogue.MASS) && all.hasFrom(form, outside);
            rest = isFlag ? rest : rest.without(form);
        }
        Optional<Choices.Value> first = nearest(places, 0);
        Optional<Choices.Value> second = nearest(places, 1);
        if (first.isPresent() && second.isPresent()) {
            return rest.with(MesonCatalogue.QUARK_MASS, joined(first.get(), second.get()));
        }
        rest = first.isPresent() ? rest.with(MesonCatalogue.FIRST_MASS, first.get()) : rest;
        return second.isPresent() ? rest.with(MesonCatalogue.SECOND_MASS, second.get()) : rest;
    }

    /** Quark 1 of B_c is the b. */
    private Optional<Choices.Value> nearest(List<Choices> places, int quark) {
        boolean bottom = family == Family.BOTTOMONIUM || (family == Family.B_C && quark == 0);
        return places.stream()
                .flatMap(place -> place
                        .get(quark == 0 ? MesonCatalogue.FIRST_MASS : MesonCatalogue.SECOND_MASS)
                        .or(() -> place.get(bottom ? MesonCatalogue.BOTTOM_MASS : MesonCatalogue.CHARM_MASS))
                        .or(() -> place.get(MesonCatalogue.QUARK_MASS).map(both -> oneOf(both, quark)))
                        .or(() -> place.get(PositroniumCatalogue.MASS)
                                .filter(mass -> !mass.origin().equals(outside))
                                .map(QuarkMasses::inGev))
                        .stream())
                .findFirst();
    }

    private static Choices.Value oneOf(Choices.Value both, int quark) {
        String[] each = both.text().split(" ", -1);
        return new Choices.Value(each[Math.min(quark, each.length - 1)], both.origin(), both.fault());
    }

    private static Choices.Value inGev(Choices.Value mass) {
        return mass.fault().isEmpty()
                ? ParameterName.of(MesonCatalogue.FIRST_MASS).read(mass.text(), mass.origin())
                : mass;
    }

    private static Choices.Value joined(Choices.Value first, Choices.Value second) {
        if (!second.fault().isEmpty()) {
            return second;
        }
        return first.text().equals(second.text())
                ? first
                : new Choices.Value(first.text() + " " + second.text(), first.origin(), first.fault());
    }
}
