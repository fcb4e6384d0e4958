package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;

/** The changes of one setting that need no search. They follow from the catalogue, so a new switch is tried without an edit. */
final class OtherChoices {
    private static final int LAST_SECTOR = 3;

    private OtherChoices() {}

    /** Every other word of each switch and choice, every number back at its default, and the other sectors. Adds their names to those tried. */
    static List<Choices> of(TestBench trials, List<String> tried) {
        List<Choices> changes = new ArrayList<>();
        List<Choices> switchedOn = new ArrayList<>(List.of(Choices.NONE));
        for (Setting<?> setting : Catalogue.ALL) {
            Optional<String> present = setting.textIn(trials.configuration());
            List<String> words = alternatives(setting).stream()
                    .filter(word -> !present.equals(Optional.of(word)))
                    .toList();
            // A choice such as the strength of annihilation has a meaning only with its switch.
            Optional<Choices> with = present.isPresent()
                    ? Optional.of(Choices.NONE)
                    : switchedOn.stream()
                            .filter(on -> setting.textIn(on.resolve()).isPresent()
                                    && !on.settings().isEmpty())
                            .findFirst();
            if (!words.isEmpty() && with.isPresent() && !trials.varies(setting)) {
                tried.add(setting + " " + String.join("/", words));
                words.forEach(word -> changes.add(with.get().with(setting, word)));
            }
            if (setting.syntax().kind() == Syntax.Kind.SWITCH && !trials.varies(setting)) {
                switchedOn.add(Choices.NONE.with(setting, "true"));
            }
        }
        return changes;
    }

    private static <T> List<String> alternatives(Setting<T> setting) {
        T fallback = setting.fallback();
        if (setting.equals(Catalogue.JZ)) {
            return IntStream.rangeClosed(0, LAST_SECTOR)
                    .mapToObj(Integer::toString)
                    .toList();
        }
        if (setting.syntax().kind() == Syntax.Kind.SWITCH || setting.syntax().kind() == Syntax.Kind.WORD) {
            return setting.syntax().words();
        }
        return fallback != null && Catalogue.LATER.contains(setting) ? List.of(setting.text(fallback)) : List.of();
    }
}
