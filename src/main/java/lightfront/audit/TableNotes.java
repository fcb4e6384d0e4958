package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Instructions;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.Table;

/** What a reader of the verdicts should know about how a table was taken. */
final class TableNotes {
    private TableNotes() {}

    static List<String> of(Table table, Instructions instructions, List<Comparison> values) {
        List<String> notes = new ArrayList<>(table.notes());
        Origin outside = instructions.wording().origin();
        for (Setting<?> setting : table.settings().settings()) {
            Choices.Value inFile = table.settings().get(setting).orElseThrow();
            String overridden = (inFile.fault().isEmpty() ? setting + "=" + inFile.text() : "the " + setting) + " ("
                    + inFile.origin() + ")";
            Setting<?> flag = MesonCatalogue.MESON.parts().contains(setting) ? MesonCatalogue.QUARK_MASS : setting;
            instructions
                    .settings()
                    .text(flag)
                    .filter(given -> !given.equals(inFile.text()) && uses(values, flag, outside))
                    .ifPresent(given ->
                            notes.add(instructions.wording().choice(flag.name(), given) + " overrides " + overridden));
            if (PositroniumCatalogue.GRID_ONLY.contains(setting)
                    && values.stream()
                            .allMatch(
                                    value -> value.setup().stated().get(setting).isEmpty())) {
                notes.add("the spectral method has no use for " + overridden);
            }
        }
        if (uses(
                        values.stream()
                                .filter(value -> value.run()
                                        .text(PositroniumCatalogue.ANNIHILATION_STRENGTH)
                                        .isPresent())
                                .toList(),
                        PositroniumCatalogue.ANNIHILATION_STRENGTH,
                        Origin.FIRST_RELEASE)
                && instructions.defaults().settings().isEmpty()) {
            notes.add(
                    "saved by version 1.0.0, whose annihilation was twice as strong as QED's; checked at that doubled strength");
        }
        if (values.stream().anyMatch(value -> value.rank() >= 0)) {
            notes.add(
                    values.stream()
                                    .allMatch(value -> value.rank() < 0
                                            || value.entry().label().isEmpty())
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

    private static boolean uses(List<Comparison> values, Setting<?> setting, Origin origin) {
        return values.stream()
                .anyMatch(value -> value.setup()
                        .stated()
                        .get(setting)
                        .filter(given -> given.origin().equals(origin))
                        .isPresent());
    }
}
