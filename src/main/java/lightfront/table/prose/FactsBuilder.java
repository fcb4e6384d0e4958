package lightfront.table.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;

/** Gathers what the readers of one text find in it. */
final class FactsBuilder {
    private final Origin origin;
    private final List<StateLabel> labels = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private Choices settings = Choices.NONE;
    private Optional<Transfer> transfer = Optional.empty();

    FactsBuilder(Origin origin) {
        this.origin = origin;
    }

    boolean has(Setting<?> setting) {
        return settings.get(setting).isPresent();
    }

    void set(Setting<?> setting, String value) {
        if (settings.text(setting).filter(earlier -> !earlier.equals(value)).isPresent()) {
            several(setting);
        } else {
            settings = settings.with(setting, new Choices.Value(value, origin, ""));
        }
    }

    void several(Setting<?> setting) {
        fault(
                setting,
                "the " + origin.place() + " gives more than one value of " + setting
                        + ", and nothing says which holds for this row");
    }

    void fault(Setting<?> setting, String fault) {
        settings = settings.with(setting, new Choices.Value("?", origin, fault));
    }

    void label(StateLabel label) {
        labels.add(label);
    }

    /** Two different values leave none. */
    void transfer(Transfer value, String text) {
        if (transfer.filter(earlier -> !earlier.equals(value)).isPresent()) {
            doubt(text);
        }
        transfer = transfer.or(() -> Optional.of(value));
    }

    void doubt(String text) {
        doubts.add(text.strip());
    }

    Facts build(String rest) {
        return new Facts(settings, List.copyOf(labels), transfer, List.copyOf(doubts), rest);
    }
}
