package lightfront.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Row;
import lightfront.observable.RoundedPlanck;
import lightfront.problem.Quantity;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.layout.SubTable;
import lightfront.table.remark.Directives;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.PrintedUnit;

/**
 * A table that this program saved, and what it leaves unsaid.
 *
 * @param version that which saved it
 * @param tolerance the solver's, as it is written there; empty for a grid
 * @param unit that of the system, where another could be taken for it
 */
record SavedOutput(String version, String tolerance, String unit) {
    /** "1.2.0" or "1.2.0-SNAPSHOT". */
    private static final Pattern VERSION = Pattern.compile("[0-9]+\\.[0-9]+\\.[0-9]+.*");

    /** What a table of decays gives beside its results. */
    private static final Pattern BESIDE_A_WIDTH =
            Pattern.compile("[Mm]easured(Error|By| \\(keV\\))?|hindered|finalName");

    /** Another program's version is told from ours by the method or the system, one of which we always record. */
    static Optional<SavedOutput> of(SubTable table, Surroundings around) {
        Predicate<Setting<?>> recorded =
                setting -> around.says().settings().has(setting) || table.has(heading -> heading.gives(setting));
        boolean method = recorded.test(PositroniumCatalogue.METHOD);
        boolean converted = table.has(heading -> heading.name().startsWith("physical"));
        String tolerance = field(table, around, Plain.TOLERANCES, "solvertolerance", "tolerance")
                .findFirst()
                .orElse("");
        return field(table, around, Plain.VERSION, "version")
                .filter(VERSION.asMatchPredicate())
                .findFirst()
                .filter(any -> method || recorded.test(Catalogue.SYSTEM))
                .map(version -> new SavedOutput(version, tolerance, method ? "m" : converted ? "GeV" : ""));
    }

    /** From its column, or else from the lines with these keys. */
    private static Stream<String> field(SubTable table, Surroundings around, Plain role, String... keys) {
        List<Integer> columns = table.where(role);
        return !columns.isEmpty()
                ? table.rows().stream().map(row -> row.text(columns.get(0)))
                : Stream.of(keys)
                        .flatMap(key -> Stream.ofNullable(around.directives().get(key)))
                        .map(Surroundings.Directive::value);
    }

    /** Whether a row is from a version that had Planck's constant to ten digits. A resumed sweep mixes versions. */
    boolean hasRoundedPlanck(SubTable table, Row row) {
        return RoundedPlanck.isIn(
                table.where(Plain.VERSION).stream().map(row::text).findFirst().orElse(version));
    }

    /** The unit that it records is that of its physical fields alone. */
    Heading withUnit(Heading heading) {
        if (BESIDE_A_WIDTH.matcher(heading.name()).matches()) {
            return heading.as(heading.name().matches("hindered|finalName|measuredBy") ? Plain.RECORD : Plain.QUOTED);
        }
        boolean inOwnUnit = heading.is(Plain.VALUES)
                && !heading.name().startsWith("physical")
                && heading.names(quantity -> quantity.dimension() == 1 && !quantity.is(Quantity.Trait.PHYSICAL_ONLY));
        return inOwnUnit ? heading.in(new PrintedUnit(1, unit)) : heading;
    }

    /** Version 1.0.0 had only the doubled strength of annihilation, and did not record it. */
    Surroundings implied() {
        Choices doubled = Choices.NONE.with(PositroniumCatalogue.ANNIHILATION_STRENGTH, "doubled");
        return Surroundings.of(
                version.equals("1.0.0") ? doubled.from(Origin.FIRST_RELEASE) : Choices.NONE,
                Map.of(Directives.SAVED_TOLERANCE, new Surroundings.Directive(0, tolerance)));
    }
}
