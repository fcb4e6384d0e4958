package lightfront.settings;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The type of a setting: how its values are read and written.
 *
 * @param expected what a refusal says that the value must be
 * @param words all its values if there are only a few, or else those that are words
 * @param reader empty for text that is no such value
 * @param writer the value as a Boolean, a number, a word or a list of them, which the reader takes back
 */
public record Syntax<T>(
        Kind kind,
        String expected,
        List<String> words,
        Function<String, Optional<T>> reader,
        Function<T, Object> writer) {
    /** What a value looks like. */
    public enum Kind {
        SWITCH,
        NUMBER,
        WHOLE_NUMBER,
        WORD,
        /** Several values, or a number with its unit. */
        PHRASE
    }

    static final Syntax<Double> NUMBER =
            new Syntax<>(Kind.NUMBER, "a number", List.of(), Numbers::read, value -> value);

    /** JSON has no infinity, so it is written as a word. */
    static final Syntax<Double> NUMBER_OR_INFINITY = new Syntax<>(
            Kind.NUMBER,
            "a number or inf",
            List.of(),
            Numbers::readOrInfinity,
            value -> value.isInfinite() ? "inf" : value);

    static final Syntax<Integer> WHOLE_NUMBER = new Syntax<>(
            Kind.WHOLE_NUMBER,
            "a whole number",
            List.of(),
            text -> Numbers.read(text)
                    .filter(value -> value == value.intValue())
                    .map(Double::intValue),
            value -> value);

    static final Syntax<OptionalInt> WHOLE_NUMBER_OR_NONE = wholeNumberOr("none");

    /** The same for the points of a rule, of which infinitely many are as good as no rule. */
    static final Syntax<OptionalInt> POINTS_OR_NONE = new Syntax<>(
            Kind.WHOLE_NUMBER,
            WHOLE_NUMBER_OR_NONE.expected(),
            WHOLE_NUMBER_OR_NONE.words(),
            text -> Numbers.readOrInfinity(text)
                            .filter(value -> value.isInfinite())
                            .isPresent()
                    ? Optional.of(OptionalInt.empty())
                    : WHOLE_NUMBER_OR_NONE.reader().apply(text),
            WHOLE_NUMBER_OR_NONE.writer());

    static final Syntax<Boolean> SWITCH =
            new Syntax<>(Kind.SWITCH, "true or false", List.of("true", "false"), Syntax::yesOrNo, value -> value);

    /** The word stands for the empty value. */
    static Syntax<OptionalInt> wholeNumberOr(String word) {
        return new Syntax<>(
                Kind.WHOLE_NUMBER,
                "a whole number or " + word,
                List.of(word),
                text -> key(text).equals(word)
                        ? Optional.of(OptionalInt.empty())
                        : WHOLE_NUMBER.reader().apply(text).map(OptionalInt::of),
                value -> value.isPresent() ? value.getAsInt() : word);
    }

    /** One of some values, each with its word. */
    static <T> Syntax<T> oneOf(List<T> values, Function<T, String> word) {
        List<String> words = values.stream().map(word).toList();
        return new Syntax<>(
                Kind.WORD,
                "one of " + String.join(", ", words),
                words,
                text -> values.stream()
                        .filter(value -> key(word.apply(value)).equals(key(text)))
                        .findFirst(),
                word::apply);
    }

    static <E extends Enum<E>> Syntax<E> oneOf(E[] values) {
        return oneOf(List.of(values), value -> value.name().toLowerCase(Locale.ROOT));
    }

    private static Optional<Boolean> yesOrNo(String text) {
        return switch (key(text)) {
            case "true", "yes", "y", "on", "with", "1", "wahr", "vrai" -> Optional.of(true);
            case "false", "no", "n", "off", "without", "0", "falsch", "faux" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** The form in which names are compared: {@code J_z}, <code>$J_{z}$</code> and {@code jz} are one. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            if (!Character.isWhitespace(c) && "_^*\\\"'-${}`|".indexOf(c) < 0) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
