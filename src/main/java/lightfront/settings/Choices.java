package lightfront.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;

/** Values for some of the settings, each with its origin, from one source or from several laid over each other. */
public record Choices(Map<Setting<?>, Value> values) {
    public static final Choices NONE = new Choices(Map.of());

    /**
     * The value of one setting.
     *
     * @param text in its one spelling
     * @param fault why it cannot be used, or empty; that matters only if no nearer value replaces it
     */
    public record Value(String text, Origin origin, String fault) {}

    public Choices {
        values = Map.copyOf(values);
    }

    /** Reads a list such as {@code jz=1; annihilation=true}. */
    public static Choices parse(String list) {
        Choices choices = NONE;
        for (String item : list.isBlank() ? new String[0] : list.split(";|,(?=[^,;]*=)", -1)) {
            String[] pair = item.split("=", -1);
            Optional<Setting<?>> setting = pair.length == 2 ? SettingNames.find(pair[0]) : Optional.empty();
            if (setting.isEmpty()) {
                throw new BadInputException("'" + item.strip() + "' does not set a parameter");
            }
            choices = choices.with(setting.get(), pair[1]);
        }
        return choices;
    }

    /** With one setting read from text. */
    public <T> Choices with(Setting<T> setting, String text) {
        return with(setting, new Value(setting.text(setting.parse(text)), Origin.DEFAULT, ""));
    }

    public Choices with(Setting<?> setting, Value value) {
        return changed(map -> map.put(setting, value));
    }

    public Choices without(Setting<?> setting) {
        return changed(map -> map.remove(setting));
    }

    public Choices without(Origin origin) {
        return changed(map -> map.values().removeIf(value -> value.origin.equals(origin)));
    }

    /** With one origin for all its values. */
    public Choices from(Origin origin) {
        return changed(map -> map.replaceAll((setting, value) -> new Value(value.text, origin, value.fault)));
    }

    /** These where they speak and the others elsewhere. Choosing the spectral method drops the others' grid. */
    public Choices over(Choices others) {
        if (isEmpty() || others.isEmpty()) {
            return isEmpty() ? others : this;
        }
        return others.changed(map -> {
            PositroniumCatalogue.displacedBy(this).forEach(map::remove);
            map.putAll(values);
        });
    }

    private Choices changed(Consumer<Map<Setting<?>, Value>> change) {
        Map<Setting<?>, Value> copy = new HashMap<>(values);
        change.accept(copy);
        return new Choices(copy);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    public boolean hasFrom(Setting<?> setting, Origin origin) {
        return has(setting) && originOf(setting).equals(origin);
    }

    /** The default, if it has no value here. */
    public Origin originOf(Setting<?> setting) {
        return get(setting).map(Value::origin).orElse(Origin.DEFAULT);
    }

    public boolean hasFrom(Origin origin) {
        return values.values().stream().anyMatch(value -> value.origin.equals(origin));
    }

    public Optional<Value> get(Setting<?> setting) {
        return Optional.ofNullable(values.get(setting));
    }

    public Optional<String> text(Setting<?> setting) {
        return get(setting).map(Value::text);
    }

    /** The settings that have a value, in the order of the catalogues. */
    public List<Setting<?>> settings() {
        return SettingNames.ALL.stream().filter(this::has).toList();
    }

    /** The first value that cannot be used. */
    public Optional<Value> firstFault() {
        return settings().stream()
                .flatMap(setting -> get(setting).stream())
                .filter(value -> !value.fault.isEmpty())
                .findFirst();
    }

    /**
     * The problem that they amount to, with the default of every setting that is not chosen.
     *
     * @throws BadInputException for a value outside its limits, or values that do not go together
     */
    public Configuration resolve() {
        Catalogue catalogue = Catalogue.of(this);
        for (Setting<?> setting : catalogue.missingIn(this)) {
            if (setting.fallback() == null) {
                throw new BadInputException(
                        setting.name(),
                        "must be given, since the system " + catalogue.system() + " has no default for it");
            }
        }
        Configuration configuration = new Configuration(catalogue, catalogue.start()).with(over(catalogue.defaults()));
        return has(SharedSettings.TOLERANCE)
                ? configuration
                : configuration.aimingAt(configuration.problem().usualTolerance());
    }

    /** In the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return settings().stream()
                .map(setting -> setting + "=" + text(setting).orElseThrow())
                .collect(Collectors.joining("; "));
    }
}
