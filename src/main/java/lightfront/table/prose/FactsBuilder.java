package lightfront.table.prose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.value.ParameterName;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;

/** Gathers what the readers of one text find in it. */
final class FactsBuilder {
    private final Origin origin;
    private final List<StateLabel> labels = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final Set<Setting<?>> mentioned = new LinkedHashSet<>();
    private Choices settings = Choices.NONE;
    private Optional<Transfer> transfer = Optional.empty();

    FactsBuilder(Origin origin) {
        this.origin = origin;
    }

    void set(ParameterName name, String printed) {
        Choices.Value value = name.read(printed, origin);
        Choices.Value earlier = settings.get(name.setting()).orElse(value);
        if (earlier.text().equals(value.text())) {
            settings = settings.with(name.setting(), earlier);
        } else {
            several(name.setting());
        }
    }

    void several(Setting<?> setting) {
        fault(setting, "gives more than one value of " + setting + ", and nothing says which holds for this row");
    }

    void unclear(Setting<?> setting) {
        fault(setting, "does not say plainly which " + setting + " holds for this row");
    }

    private void fault(Setting<?> setting, String fault) {
        settings = settings.with(setting, new Choices.Value("?", origin, "the " + origin.place() + " " + fault));
    }

    /** A name without a value. It is a doubt unless the same text gives one. */
    void mention(Setting<?> setting) {
        mentioned.add(setting);
    }

    void label(StateLabel label) {
        labels.add(label);
    }

    /** A second value is a doubt. */
    void transfer(Transfer value, String printed) {
        if (transfer.filter(earlier -> !earlier.equals(value)).isPresent()) {
            doubt(printed);
        }
        transfer = transfer.or(() -> Optional.of(value));
    }

    void doubt(String printed) {
        doubts.add(printed.strip());
    }

    Facts build(String rest) {
        mentioned.stream().filter(setting -> !settings.has(setting)).forEach(setting -> doubt(setting.name()));
        return new Facts(settings, List.copyOf(labels), transfer, List.copyOf(doubts), rest);
    }
}
