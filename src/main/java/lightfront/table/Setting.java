package lightfront.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import lightfront.model.BadInputException;
import lightfront.solver.Method;

/** A parameter of a calculation, as a flag, a header line or a column names it. */
public enum Setting {
    ALPHA("alpha|α|coupling|couplingconstant|couplingalpha|couplingα"),
    CUTOFF("cutoff|(cutoff:?)?(lambda|λ)"),
    JZ("jz"),
    ANNIHILATION("annihilation|anni"),
    METHOD("method"),
    N1("n1"),
    N2("n2"),
    COUNTERTERM("counterterms?");

    private final String spellings;

    Setting(String spellings) {
        this.spellings = spellings;
    }

    static Optional<Setting> named(String name) {
        String key = Headings.withoutUnit(Markup.key(name));
        return Arrays.stream(values())
                .filter(setting -> key.matches(setting.spellings))
                .findFirst();
    }

    /** The value in canonical form: a Double, an Integer, a Boolean, a method's name or a counterterm scheme. */
    Object parse(String text) {
        return switch (this) {
            case ALPHA, CUTOFF -> number(text);
            case JZ, N1, N2 -> whole(text);
            case ANNIHILATION -> yesOrNo(text);
            case METHOD -> word(text, "spectral", "grid", "thesis");
            case COUNTERTERM ->
                Method.Counterterm.valueOf(word(text, "separate", "shared").toUpperCase(Locale.ROOT));
        };
    }

    /** A number, or a quotient such as 1/137.036. */
    private double number(String text) {
        String[] parts = text.split("/", -1);
        try {
            return parts.length == 2
                    ? Printed.parsePlain(parts[0]) / Printed.parsePlain(parts[1])
                    : Printed.parsePlain(text);
        } catch (BadInputException notANumber) {
            throw refusal("a number", text);
        }
    }

    private int whole(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw refusal("a whole number", text);
        }
        return (int) value;
    }

    private boolean yesOrNo(String text) {
        return switch (Markup.key(text)) {
            case "true", "yes", "y", "on", "with", "1", "wahr", "vrai" -> true;
            case "false", "no", "n", "off", "without", "0", "falsch", "faux" -> false;
            default -> throw refusal("true or false", text);
        };
    }

    private String word(String text, String... choices) {
        String key = Markup.key(text);
        if (!Arrays.asList(choices).contains(key)) {
            throw refusal("one of " + String.join(", ", choices), text);
        }
        return key;
    }

    private BadInputException refusal(String expected, String text) {
        return new BadInputException(toString(), "must be " + expected + ", not " + Markup.quoted(text));
    }

    /** The name of the flag, without its dashes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
