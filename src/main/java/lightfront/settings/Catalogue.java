package lightfront.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.problem.Problem;
import lightfront.spectrum.Term;

/** The settings of one system, and how they make a {@link Problem}. */
public interface Catalogue {
    /** Picks the catalogue. */
    Setting<String> SYSTEM = Setting.named(
                    "system",
                    Syntax.oneOf(List.of("positronium", "meson", "charmonium", "bottomonium", "bc"), word -> word))
            .help(
                    "NAME",
                    "positronium, meson, charmonium, bottomonium or bc. The last three are mesons with defaults from fits. Mesons take --alpha, --jz, --tolerance and the flags marked so")
            .byDefault("positronium")
            .unbound();

    static Catalogue of(Choices choices) {
        for (MesonCatalogue mesons : MesonCatalogue.values()) {
            if (choices.text(SYSTEM).equals(Optional.of(mesons.system()))) {
                return mesons;
            }
        }
        return PositroniumCatalogue.INSTANCE;
    }

    /** One of each kind, positronium's first. */
    static List<Catalogue> all() {
        return List.of(PositroniumCatalogue.INSTANCE, MesonCatalogue.MESON);
    }

    /** As {@code --system} names it. */
    String system();

    /** Those that saved output has before the results, in its order. */
    List<Setting<?>> savedFirst();

    /** Those that it has after the results. */
    List<Setting<?>> savedLast();

    /** Those that have a flag and a saved field, in the order in which they are applied. */
    default List<Setting<?>> settings() {
        return Stream.concat(savedFirst().stream(), savedLast().stream()).toList();
    }

    /** Settings that stand for a part of another one, as the mass of one quark does. They are applied last. */
    default List<Setting<?>> parts() {
        return List.of();
    }

    /** Those that a table must state, unless the system has {@link #defaults} for them. */
    List<Setting<?>> essential();

    /** What holds unless something else is chosen, besides the default of each setting. */
    default Choices defaults() {
        return Choices.NONE;
    }

    /** The axes on which several settings move together. */
    List<Axis> jointAxes();

    /** The problem to which the chosen values are applied. */
    Problem start();

    /** Those of a named system, in GeV. */
    default Map<Term, Double> measuredMasses() {
        return Map.of();
    }

    /** What a user who made these choices should know. */
    default List<String> notes(Choices choices) {
        return List.of();
    }

    /** For a system with defaults that an author is unlikely to share, in the order in which they are looked for. */
    default List<Topic> topics() {
        return List.of();
    }

    /** Says which {@link #defaults} that come from a fit are left in use by these choices, if any are. */
    default Optional<String> fittedDefaults(Choices choices) {
        return Optional.empty();
    }

    /** What is probably a mistake among these choices. */
    default List<String> warnings(Choices choices) {
        return List.of();
    }

    /** Its own declaration of a setting, since two systems may have one of the same name. */
    default Optional<Setting<?>> own(Setting<?> setting) {
        return declared().filter(setting::equals).findFirst();
    }

    /** Its settings, and then their parts. */
    default Stream<Setting<?>> declared() {
        return Stream.concat(settings().stream(), parts().stream());
    }

    /** Everything that a sweep can vary. */
    default List<Axis> axes() {
        return Stream.concat(declared().filter(Setting::sweepable).map(Axis::of), jointAxes().stream())
                .toList();
    }

    /** The essential settings that are neither chosen nor among the defaults. */
    default List<Setting<?>> missingIn(Choices choices) {
        return essential().stream()
                .filter(setting -> !choices.has(setting) && !defaults().has(setting))
                .toList();
    }
}
