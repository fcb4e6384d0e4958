package lightfront.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.calculation.Calculation;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.solver.Method;

/**
 * What a sweep varies: one setting, or several that move together.
 *
 * @param label for a figure
 */
public record Axis(String name, String label, List<Setting<?>> settings) {
    public static final Axis CUTOFF = of(Catalogue.CUTOFF);
    public static final Axis ALPHA = of(Catalogue.ALPHA);
    public static final Axis JZ = of(Catalogue.JZ);

    /** The grid, N1 = N2. */
    public static final Axis N = new Axis("n", "grid points N₁ = N₂", List.of(Catalogue.N1, Catalogue.N2));

    public static final List<Axis> ALL = Stream.concat(
                    Catalogue.ALL.stream().filter(Setting::sweepable).map(Axis::of), Stream.of(N))
            .toList();

    private static Axis of(Setting<?> setting) {
        return new Axis(setting.name(), setting.axis(), List.of(setting));
    }

    public static Axis named(String name) {
        return ALL.stream()
                .filter(axis -> axis.name.equalsIgnoreCase(name)
                        || (axis.settings.size() == 1 && axis.field().equals(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "vary",
                        "must be one of " + ALL.stream().map(Axis::name).collect(Collectors.joining(", ")) + ", not '"
                                + name + "'"));
    }

    /** The field of saved output that holds its value. */
    public String field() {
        return settings.get(0).field();
    }

    /** A value as output writes it. */
    public static String text(double value) {
        return value == Double.POSITIVE_INFINITY ? "inf" : Digits.exact(value);
    }

    /** The calculation with this parameter set to a value. */
    public Calculation apply(Calculation base, double value) {
        Configuration configuration = new Configuration(base.model(), base.method());
        if (equals(N) && !(base.method() instanceof Method.Grid)) {
            throw new BadInputException("vary", "n needs the method grid or thesis");
        }
        for (Setting<?> setting : settings) {
            configuration = setting.set(configuration, text(value));
        }
        return base.with(configuration.model(), configuration.method());
    }

    @Override
    public String toString() {
        return name;
    }
}
