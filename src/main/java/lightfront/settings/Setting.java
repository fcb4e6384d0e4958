package lightfront.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a calculation. Its flag, completion, header line, column, saved field, sweep and place in a figure's
 * subtitle all follow from this. Its limits are those of the type that it sets.
 *
 * @param name that of the flag, without its dashes
 * @param field the name in saved output: {@code photonMass} for {@code photon-mass}
 * @param spellings a pattern for what else a table may call it, in lower case and without blanks or markup
 * @param symbol what a figure's subtitle calls it
 * @param axis the label of a figure's axis; empty if it cannot be swept
 * @param placeholder what stands for the value in the help
 * @param fallback the value that holds unless another is chosen, or null if that depends on other settings
 * @param getter null where the setting does not apply
 */
public record Setting<T>(
        String name,
        String field,
        Syntax<T> syntax,
        String spellings,
        String symbol,
        String axis,
        String placeholder,
        String help,
        @Nullable T fallback,
        Getter<T> getter,
        BiFunction<Configuration, T, Configuration> setter) {

    /** Finds a setting's value in a configuration. */
    public interface Getter<T> {
        @Nullable
        T in(Configuration configuration);
    }

    static <T> Declaration<T> named(String name, Syntax<T> syntax) {
        return new Declaration<>(name, syntax);
    }

    public boolean sweepable() {
        return !axis.isEmpty();
    }

    /** Reads a value, and refuses text that is none. */
    public T parse(String text) {
        return syntax.reader().apply(text.strip()).orElseThrow(() -> {
            String line = text.strip().replaceAll("\\s+", " ");
            String shown = line.length() > 60 ? line.substring(0, 57) + "..." : line;
            return new BadInputException(name, "must be " + syntax.expected() + ", not '" + shown + "'");
        });
    }

    /** The one spelling of a value. */
    public String text(T value) {
        return plain(syntax.writer().apply(value));
    }

    /** The value in a configuration as a Boolean, a number, a word or a list; empty where the setting does not apply. */
    public Optional<Object> valueIn(Configuration configuration) {
        return Optional.ofNullable(getter.in(configuration)).map(syntax.writer());
    }

    public Optional<String> textIn(Configuration configuration) {
        return valueIn(configuration).map(Setting::plain);
    }

    /** Whether it applies, and has another value than it has when left alone. */
    public boolean standsOutIn(Configuration configuration) {
        T value = getter.in(configuration);
        return value != null && !value.equals(fallback);
    }

    /** The configuration with this setting read from text. */
    public Configuration set(Configuration configuration, String text) {
        return setter.apply(configuration, parse(text));
    }

    /** A saved value as text. A list is separated by blanks, which no reader of CSV trips over. */
    public static String plain(Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "none" : list.stream().map(Setting::plain).collect(Collectors.joining(" "));
        }
        return value instanceof Double number ? Digits.exact(number) : value.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting<?> setting && name.equals(setting.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
