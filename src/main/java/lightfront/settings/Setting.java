package lightfront.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a calculation. Its flag, completion, header line, column, saved field, sweep and place in a figure's
 * subtitle all follow from this. Its limits are those of the type that it sets. Settings of one name are equal.
 *
 * @param name that of the flag, without its dashes
 * @param field the name in saved output: {@code photonMass} for {@code photon-mass}
 * @param spellings a pattern for what else a table may call it, in lower case and without blanks or markup
 * @param symbol what a figure's subtitle calls it
 * @param axis the label of a figure's axis; empty if it cannot be swept
 * @param placeholder what stands for the value in the help
 * @param needs what else must be chosen for it to apply, in words; empty if it always does
 * @param fallback the value that holds unless another is chosen, or null if there is none or it depends on other settings
 * @param optional whether it adds something to the model, which is absent at the fallback and then goes without saying
 * @param usualValues those that a search tries, besides the words of its syntax
 * @param getter empty where the setting does not apply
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
        String needs,
        @Nullable T fallback,
        boolean optional,
        List<String> usualValues,
        Function<Problem, Optional<T>> getter,
        BiFunction<Problem, T, Problem> setter) {

    static <T> Declaration<T> named(String name, Syntax<T> syntax) {
        return new Declaration<>(name, syntax);
    }

    /** Begins a system's own declaration of a shared setting, with the same names and help. */
    Declaration<T> again() {
        return named(name, syntax)
                .spelled(spellings)
                .shownAs(symbol)
                .sweptAs(axis)
                .help(placeholder, help);
    }

    public boolean sweepable() {
        return !axis.isEmpty();
    }

    /** Whether it can take any value in a range, so that one can be fitted. */
    public boolean continuous() {
        return sweepable() && syntax.kind() != Syntax.Kind.WHOLE_NUMBER;
    }

    /** The value at which an optional setting is off. */
    public Optional<String> off() {
        return optional ? defaultText() : Optional.empty();
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(fallback).map(this::text);
    }

    /** Reads a value, and refuses text that is none. */
    public T parse(String text) {
        if (syntax.kind() == Syntax.Kind.NUMBER || syntax.kind() == Syntax.Kind.WHOLE_NUMBER) {
            Numbers.requireUnambiguous(name, text);
        }
        return syntax.reader().apply(text.strip()).orElseThrow(() -> {
            String line = text.strip().replaceAll("\\s+", " ");
            String shown = line.length() > 60 ? line.substring(0, 57) + "..." : line;
            return new BadInputException(name, "must be " + syntax.expected() + ", not '" + shown + "'");
        });
    }

    /** A warning for a text such as 1,5 that is read as a list, and may be one number with a decimal comma. */
    public Optional<String> doubt(String text) {
        String given = text.strip();
        if (syntax.kind() != Syntax.Kind.PHRASE || !given.matches("[0-9]+,[0-9]+")) {
            return Optional.empty();
        }
        String decimal = given.replace(',', '.');
        return parse(given).equals(parse(decimal))
                ? Optional.empty()
                : Optional.of("--" + name + " " + given + " is taken as the two values " + given.replace(",", " and ")
                        + "; for one value write " + decimal + ", and for two without this warning "
                        + given.replace(",", ".0,") + ".0");
    }

    /** The one spelling of a value. */
    public String text(T value) {
        return plain(syntax.writer().apply(value));
    }

    Optional<Object> valueIn(Problem problem) {
        return getter.apply(problem).map(syntax.writer());
    }

    Problem set(Problem problem, String text) {
        return setter.apply(problem, parse(text));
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
