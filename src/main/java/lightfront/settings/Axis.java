package lightfront.settings;

import java.util.List;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;

/**
 * What a sweep varies: one setting, or several that move together.
 *
 * @param label for a figure
 */
public record Axis(String name, String label, List<Setting<?>> settings) {
    public static Axis of(Setting<?> setting) {
        return new Axis(setting.name(), setting.axis(), List.of(setting));
    }

    public static Axis named(String name, Catalogue catalogue) {
        List<Axis> axes = catalogue.axes();
        return axes.stream()
                .filter(axis -> axis.name.equalsIgnoreCase(name)
                        || axis.settings.equals(SettingNames.find(name).stream().toList()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "vary",
                        "must be one of " + axes.stream().map(Axis::name).collect(Collectors.joining(", ")) + ", not '"
                                + name + "'"));
    }

    public boolean moves(Setting<?> setting) {
        return settings.contains(setting);
    }

    public Choices at(double value) {
        return at(Numbers.text(value));
    }

    /** The choice of one value on it. */
    public Choices at(String value) {
        Choices choices = Choices.NONE;
        for (Setting<?> setting : settings) {
            choices = choices.with(setting, value);
        }
        return choices;
    }

    @Override
    public String toString() {
        return name;
    }
}
