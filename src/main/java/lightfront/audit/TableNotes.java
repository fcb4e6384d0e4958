package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Instructions;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.Table;
import lightfront.table.Wording;

/** What a reader of the verdicts should know about how a table was taken. */
record TableNotes(Table table, Instructions instructions, List<Comparison> values) {

    List<String> all() {
        List<String> notes = new ArrayList<>(table.notes());
        values.stream()
                .map(value -> value.setup().family())
                .distinct()
                .map(family -> table.settings().over(table.standing().of(family)))
                .flatMap(inFile -> inFile.without(MesonCatalogue.EQUAL_SIZES).settings().stream()
                        .flatMap(
                                setting -> setAside(setting, inFile.get(setting).orElseThrow()).stream()))
                .distinct()
                .forEach(notes::add);
        if (hasStrengthOfFirstRelease()) {
            notes.add(
                    "saved by version 1.0.0, whose annihilation was twice as strong as QED's; checked at that doubled strength");
        }
        List<Comparison> ranked =
                values.stream().filter(value -> value.rank() >= 0).toList();
        if (!ranked.isEmpty()) {
            notes.add(
                    ranked.stream().allMatch(value -> value.label().isEmpty())
                            ? "the table has no terms, so its rows were matched to the states in order of mass"
                            : "the labels are no whole terms, so rows with the same label were matched to its states in order of mass");
        }
        values.stream()
                .map(Comparison::setup)
                .flatMap(setup -> setup.configuration().catalogue().notes(setup.stated()).stream())
                .distinct()
                .forEach(notes::add);
        return notes;
    }

    /** The likeliest cause of a mismatch is that the author has other parameters than ours. */
    List<String> onFittedDefaults(Predicate<Comparison> fails) {
        return values.stream()
                .filter(value -> value.dependsOnModel() && fails.test(value))
                .flatMap(value ->
                        value.run().catalogue().fittedDefaults(value.setup().stated()).stream())
                .distinct()
                .map(fitted -> fitted + " by us, and this table may have been computed with other values; give its own")
                .toList();
    }

    /** Why a setting that the file states was not used. */
    private List<String> setAside(Setting<?> setting, Choices.Value inFile) {
        List<String> notes = new ArrayList<>();
        String stated = (inFile.fault().isEmpty() ? setting + "=" + inFile.text() : "the " + setting) + " ("
                + inFile.origin() + ")";
        Setting<?> flag = MesonCatalogue.MESON.parts().contains(setting) ? MesonCatalogue.QUARK_MASS : setting;
        Wording wording = instructions.wording();
        String given = instructions.settings().text(flag).orElse(inFile.text());
        if (!given.equals(inFile.text()) && values.stream().anyMatch(value -> takes(value, flag, wording.origin()))) {
            notes.add(wording.choice(flag.name(), given) + " overrides " + stated);
        }
        if (PositroniumCatalogue.GRID_ONLY.contains(setting)
                && values.stream().noneMatch(value -> value.states(setting))) {
            notes.add("the spectral method has no use for " + stated);
        }
        return notes;
    }

    /** A golden folder, which alone has defaults, gets a note of its own. */
    private boolean hasStrengthOfFirstRelease() {
        Setting<?> strength = PositroniumCatalogue.ANNIHILATION_STRENGTH;
        return instructions.defaults().isEmpty()
                && values.stream()
                        .anyMatch(
                                value -> value.run().applies(strength) && takes(value, strength, Origin.FIRST_RELEASE));
    }

    private static boolean takes(Comparison value, Setting<?> setting, Origin origin) {
        return value.setup().stated().hasFrom(setting, origin);
    }
}
