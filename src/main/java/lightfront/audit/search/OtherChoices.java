package lightfront.audit.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.settings.Axis;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.settings.Syntax;

/** The changes that need no search. They follow from the catalogue, so a new switch is tried without an edit. */
final class OtherChoices {
    private OtherChoices() {}

    /**
     * The other values of a setting, or of several that move together.
     *
     * @param needed the switch without which it has no meaning, as the strength of annihilation has none
     */
    record Alternatives(Axis axis, List<String> values, Choices needed) {
        List<Choices> changes() {
            return values.stream().map(value -> axis.at(value).over(needed)).toList();
        }

        /** Whether it switches a part of the model, or says how strong such a part is. */
        boolean isTerm() {
            Setting<?> setting = axis.settings().get(0);
            return setting.syntax().kind() == Syntax.Kind.SWITCH || setting.optional() || setting.fallback() == null;
        }

        /** Whether it is a word or takes something out, and is no number to guess. */
        boolean isWord() {
            return axis.settings().stream()
                    .allMatch(setting -> setting.usualValues().isEmpty());
        }

        @Override
        public String toString() {
            return axis + " " + String.join("/", values);
        }
    }

    /** Every other word of each switch and choice, every optional term off, and the usual values of whole numbers. */
    static List<Alternatives> of(Configuration present) {
        List<Setting<?>> settings = present.catalogue().settings();
        return Stream.concat(
                        present.catalogue().jointAxes().stream(),
                        settings.stream()
                                .filter(setting -> !setting.equals(Catalogue.SYSTEM))
                                .map(Axis::of))
                .flatMap(axis -> needed(axis.settings().get(0), present)
                        .map(needed -> new Alternatives(axis, others(axis, present), needed))
                        .stream())
                .filter(alternatives -> !alternatives.values().isEmpty())
                .toList();
    }

    private static List<String> others(Axis axis, Configuration present) {
        Setting<?> first = axis.settings().get(0);
        Syntax.Kind kind = first.syntax().kind();
        boolean hasMeasured = first.equals(SharedSettings.WIDTH_MASSES)
                && !present.catalogue().measuredMasses().isEmpty();
        List<String> words = kind == Syntax.Kind.SWITCH || kind == Syntax.Kind.WORD || hasMeasured
                ? first.syntax().words()
                : List.of();
        return Stream.of(words, first.usualValues(), first.off().stream().toList())
                .flatMap(List::stream)
                .distinct()
                .filter(value -> !axis.settings().stream()
                        .allMatch(setting -> present.text(setting).equals(Optional.of(value))))
                .toList();
    }

    /** Nothing if the setting applies as things are; empty if no one switch makes it apply. */
    private static Optional<Choices> needed(Setting<?> setting, Configuration present) {
        Stream<Choices> switches = present.catalogue().settings().stream()
                .filter(other -> other.syntax().kind() == Syntax.Kind.SWITCH)
                .map(other -> Choices.NONE.with(other, "true"));
        return Stream.concat(Stream.of(Choices.NONE), switches)
                .filter(on -> present.with(on).applies(setting))
                .findFirst();
    }
}
