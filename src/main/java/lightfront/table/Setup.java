package lightfront.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lightfront.model.BadInputException;
import lightfront.model.Parameters;
import lightfront.numerics.Digits;
import lightfront.solver.Method;

/** Some or all of the settings of a calculation, from one source or from several laid over each other. */
public final class Setup {
    public static final Setup EMPTY = new Setup(Map.of());

    static final List<Setting> GRID_ONLY = List.of(Setting.N1, Setting.N2, Setting.COUNTERTERM);

    private final Map<Setting, Object> values;

    private Setup(Map<Setting, Object> values) {
        this.values = values;
    }

    /** Reads a list such as {@code jz=1; annihilation=true}. */
    public static Setup parse(String list) {
        Setup setup = EMPTY;
        for (String item : list.isBlank() ? new String[0] : list.split(";|,(?![0-9])", -1)) {
            String[] pair = item.split("=", -1);
            Optional<Setting> setting = pair.length == 2 ? Setting.named(pair[0]) : Optional.empty();
            if (setting.isEmpty()) {
                throw new BadInputException(Markup.quoted(item) + " does not set a parameter");
            }
            setup = setup.with(setting.get(), pair[1]);
        }
        return setup;
    }

    /** With one setting read from text. */
    public Setup with(Setting setting, String text) {
        return new Setup(Map.of(setting, setting.parse(text))).mergedInto(this);
    }

    /** This setup where it speaks and the other elsewhere. Choosing the spectral method drops the other's grid. */
    public Setup over(Setup other) {
        Setup merged = mergedInto(other);
        if ("spectral".equals(values.get(Setting.METHOD))) {
            GRID_ONLY.stream().filter(setting -> !has(setting)).forEach(merged.values::remove);
        }
        return merged;
    }

    private Setup mergedInto(Setup other) {
        Map<Setting, Object> merged = new EnumMap<>(Setting.class);
        merged.putAll(other.values);
        merged.putAll(values);
        return new Setup(merged);
    }

    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    /** The value in one canonical spelling. */
    public Optional<String> text(Setting setting) {
        return Optional.ofNullable(values.get(setting))
                .map(value -> value instanceof Double number
                        ? Digits.exact(number)
                        : value.toString().toLowerCase(Locale.ROOT));
    }

    /** J_z is 0 and annihilation is off unless they are set; α and Λ have no default. */
    public Parameters parameters() {
        return new Parameters(
                required(Setting.ALPHA),
                required(Setting.CUTOFF),
                (Integer) values.getOrDefault(Setting.JZ, 0),
                (Boolean) values.getOrDefault(Setting.ANNIHILATION, false));
    }

    private double required(Setting setting) {
        if (values.get(setting) instanceof Double value) {
            return value;
        }
        String missing = has(Setting.ALPHA) || has(Setting.CUTOFF) ? "--" + setting : "--alpha and --cutoff";
        throw new BadInputException("no " + setting + " is given; pass " + missing + ", or add a line '# " + setting
                + ": ...' or a column of that name");
    }

    /** The method, spectral unless another is set. */
    public Method method(double spectralTolerance) {
        Object name = values.getOrDefault(Setting.METHOD, "spectral");
        if (name.equals("spectral")) {
            for (Setting setting : GRID_ONLY) {
                if (has(setting)) {
                    throw new BadInputException(
                            setting.toString(), "applies only to --method grid and --method thesis");
                }
            }
            return Method.spectral(spectralTolerance);
        }
        int n1 = (Integer) values.getOrDefault(Setting.N1, Method.DEFAULT_POINTS);
        int n2 = (Integer) values.getOrDefault(Setting.N2, Method.DEFAULT_POINTS);
        return (name.equals("grid") ? Method.grid(n1, n2) : Method.thesis(n1, n2)).withCounterterm((Method.Counterterm)
                values.getOrDefault(Setting.COUNTERTERM, Method.Counterterm.SEPARATE));
    }
}
