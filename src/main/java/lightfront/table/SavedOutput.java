package lightfront.table;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.problem.Quantity;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.layout.SubTable;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.PrintedUnit;

/**
 * A spectrum, a sweep or a form factor that this program saved, and what it leaves unsaid.
 *
 * @param version that which saved it
 */
record SavedOutput(String version, boolean ofMesons) {
    /** "1.2.0" or "1.2.0-SNAPSHOT". */
    private static final Pattern VERSION = Pattern.compile("[0-9]+\\.[0-9]+\\.[0-9]+.*");

    /** Another program's version is told from ours by the method or the system, one of which we always record. */
    static Optional<SavedOutput> of(SubTable table, Surroundings around) {
        Predicate<Setting<?>> recorded = setting -> around.says().settings().has(setting)
                || table.headings().stream().anyMatch(heading -> heading.gives(setting));
        boolean method = recorded.test(PositroniumCatalogue.METHOD);
        int column = table.headings().stream().map(Heading::role).toList().indexOf(Plain.VERSION);
        Stream<String> given = column >= 0
                ? table.rows().stream().map(row -> row.text(column))
                : Stream.ofNullable(around.directives().get("version")).map(Surroundings.Directive::value);
        return given.filter(VERSION.asMatchPredicate())
                .findFirst()
                .filter(any -> method || recorded.test(Catalogue.SYSTEM))
                .map(version -> new SavedOutput(version, !method));
    }

    /** The unit that it records for positronium is that of its physical fields alone. */
    Heading withUnit(Heading heading) {
        boolean natural = !ofMesons
                && heading.is(Plain.VALUES)
                && !heading.name().startsWith("physical")
                && heading.named()
                        .filter(quantity -> quantity.dimension() == 1 && quantity != Quantity.BINDING_ENERGY)
                        .isPresent();
        return natural ? heading.in(new PrintedUnit(1, "m")) : heading;
    }

    /** Version 1.0.0 had only the doubled strength of annihilation, and did not record it. */
    Surroundings implied() {
        Choices doubled = Choices.NONE.with(PositroniumCatalogue.ANNIHILATION_STRENGTH, "doubled");
        return version.equals("1.0.0") ? Surroundings.of(doubled.from(Origin.FIRST_RELEASE)) : Surroundings.NONE;
    }
}
