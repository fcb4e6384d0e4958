package lightfront.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.solver.Method;
import org.jspecify.annotations.Nullable;

/** Values for some of the settings, from one source or from several laid over each other. Immutable. */
public final class Choices {
    public static final Choices NONE = new Choices(Map.of());

    /** Each value in its one spelling. */
    private final Map<Setting<?>, String> values;

    private Choices(Map<Setting<?>, String> values) {
        this.values = values;
    }

    /** Reads a list such as {@code jz=1; annihilation=true}. */
    public static Choices parse(String list) {
        Choices choices = NONE;
        for (String item : list.isBlank() ? new String[0] : list.split(";|,(?=[^,;]*=)", -1)) {
            String[] pair = item.split("=", -1);
            Optional<Setting<?>> setting = pair.length == 2 ? Catalogue.named(pair[0]) : Optional.empty();
            if (setting.isEmpty()) {
                throw new BadInputException("'" + item.strip() + "' does not set a parameter");
            }
            choices = choices.with(setting.get(), pair[1]);
        }
        return choices;
    }

    /** With one setting read from text. */
    public <T> Choices with(Setting<T> setting, String text) {
        Map<Setting<?>, String> more = new HashMap<>(values);
        more.put(setting, setting.text(setting.parse(text)));
        return new Choices(more);
    }

    public Choices without(Setting<?> setting) {
        Map<Setting<?>, String> fewer = new HashMap<>(values);
        fewer.remove(setting);
        return new Choices(fewer);
    }

    /** These choices where they speak and the others elsewhere. Choosing the spectral method drops the others' grid. */
    public Choices over(Choices others) {
        Map<Setting<?>, String> merged = new HashMap<>(others.values);
        if ("spectral".equals(values.get(Catalogue.METHOD))) {
            Catalogue.GRID_ONLY.forEach(merged::remove);
        }
        merged.putAll(values);
        return new Choices(merged);
    }

    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    /** The value in its one spelling. */
    public Optional<String> text(Setting<?> setting) {
        return Optional.ofNullable(values.get(setting));
    }

    /** The settings that have a value, in the order of the catalogue. */
    public List<Setting<?>> settings() {
        return Catalogue.ALL.stream().filter(this::has).toList();
    }

    /**
     * The model and the method, with the default of every setting that is not chosen.
     *
     * @param tolerance of the spectral method, unless one is chosen; at infinite cutoff at least 1e-6
     * @throws BadInputException for a value outside its limits, or values that do not go together
     */
    public Configuration resolve(double tolerance) {
        Model plain = Model.of(
                Objects.requireNonNull(Catalogue.ALPHA.fallback()),
                Objects.requireNonNull(Catalogue.CUTOFF.fallback()));
        boolean infinite = text(Catalogue.CUTOFF)
                .map(Catalogue.CUTOFF::parse)
                .filter(cutoff -> cutoff.isInfinite())
                .isPresent();
        Configuration configuration = new Configuration(
                plain, Method.spectral(infinite ? Math.max(tolerance, Method.LIMIT_TOLERANCE) : tolerance));
        for (Setting<?> setting : settings()) {
            configuration = setting.set(configuration, text(setting).orElseThrow());
        }
        return configuration;
    }

    public Configuration resolve() {
        return resolve(Method.DEFAULT_TOLERANCE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choices choices && values.equals(choices.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** In the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return settings().stream()
                .map(setting -> setting + "=" + values.get(setting))
                .collect(Collectors.joining("; "));
    }
}
