package lightfront.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;

/** Values of settings, each with its origin. */
public record Stated(Map<Setting<?>, Value> values) {
    public static final Stated NONE = new Stated(Map.of());

    /** A table must state these. */
    public static final List<Setting<?>> WITHOUT_DEFAULT = List.of(Catalogue.ALPHA, Catalogue.CUTOFF);

    /**
     * The value of one setting.
     *
     * @param text in its one spelling
     * @param fault why the statement cannot be used, or empty; it matters only if no nearer one replaces it
     */
    public record Value(String text, Origin origin, String fault) {}

    public Stated {
        values = Map.copyOf(values);
    }

    public static Stated of(Choices choices, Origin origin) {
        Stated stated = NONE;
        for (Setting<?> setting : choices.settings()) {
            stated = stated.with(setting, new Value(choices.text(setting).orElseThrow(), origin, ""));
        }
        return stated;
    }

    /**
     * The values without their origins.
     *
     * @throws Refusal for the first statement that cannot be used
     */
    public Choices choices() {
        Choices choices = Choices.NONE;
        for (Setting<?> setting : settings()) {
            Value value = get(setting).orElseThrow();
            if (!value.fault.isEmpty()) {
                throw new Refusal(value.origin.line(), value.fault);
            }
            choices = choices.with(setting, value.text);
        }
        return choices;
    }

    public Stated with(Setting<?> setting, Value value) {
        Map<Setting<?>, Value> more = new HashMap<>(values);
        more.put(setting, value);
        return new Stated(more);
    }

    /** These where they speak and the others elsewhere. Choosing the spectral method drops the others' grid. */
    public Stated over(Stated others) {
        if (isEmpty() || others.isEmpty()) {
            return isEmpty() ? others : this;
        }
        Map<Setting<?>, Value> merged = new HashMap<>(others.values);
        if (text(Catalogue.METHOD).equals(Optional.of("spectral"))) {
            Catalogue.GRID_ONLY.forEach(merged::remove);
        }
        merged.putAll(values);
        return new Stated(merged);
    }

    public boolean hasFrom(Origin origin) {
        return values.values().stream().anyMatch(value -> value.origin.equals(origin));
    }

    public Stated without(Origin origin) {
        Map<Setting<?>, Value> fewer = new HashMap<>(values);
        fewer.values().removeIf(value -> value.origin.equals(origin));
        return new Stated(fewer);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public Optional<Value> get(Setting<?> setting) {
        return Optional.ofNullable(values.get(setting));
    }

    public Optional<String> text(Setting<?> setting) {
        return get(setting).map(Value::text);
    }

    /** In the order of the catalogue. */
    public List<Setting<?>> settings() {
        return Catalogue.ALL.stream().filter(values::containsKey).toList();
    }
}
