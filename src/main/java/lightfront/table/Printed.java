package lightfront.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A number as a table prints it.
 *
 * @param text the value without its error, with a decimal point and an ASCII minus
 * @param halfUnit half a unit of the last printed digit
 * @param error the error printed beside it, if any
 */
public record Printed(String text, double value, double halfUnit, OptionalDouble error) {
    private static final int MAX_LENGTH = 200;
    private static final String DECIMAL = "([0-9]+\\.?[0-9]*|\\.[0-9]+)";
    private static final String EXPONENT = "(e[+-]?[0-9]{1,3})?";
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?)" + DECIMAL + "(?:\\(([0-9]+)\\))?" + EXPONENT + "(?:±" + DECIMAL + EXPONENT + ")?");
    private static final Pattern SHARED_EXPONENT = Pattern.compile("\\(([^()e]+)±([^()e]+)\\)(e[+-]?[0-9]{1,3})");
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)-*|n/?a|n\\.a\\.|#n/a|null|none|…|\\.\\.\\.|\\\\[lc]?dots");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)");
    private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern PLUS_MINUS = Pattern.compile("\\+/?-|\\\\pm");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("(?:\\\\times|\\\\cdot|[×·x*]) ?10(?:\\^|(?=[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))");
    private static final Pattern DIGIT_GROUP = Pattern.compile("(?<=[0-9]{3}) (?=[0-9]{1,3}(?![0-9.]))");
    private static final Pattern BLANK_BESIDE_SYMBOL = Pattern.compile(" (?![0-9.])|(?<![0-9.]) ");

    /**
     * Reads {@code 1.049552(17)}, {@code 1.04955 ± 0.00002}, {@code 1,0D-3} and their kin.
     *
     * @return empty for a blank or a dash
     * @throws BadInputException for anything else that is not a number
     */
    public static Optional<Printed> parse(String cell) {
        if (cell.length() > MAX_LENGTH) {
            throw notANumber(cell);
        }
        String text = DASHES.matcher(Markup.plain(cell)).replaceAll("-");
        // Spreadsheets keep a number as text behind an apostrophe or in a formula.
        text = text.replaceFirst("^'|^=\"(.*)\"$", "$1");
        if (NO_VALUE.matcher(text).matches()) {
            return Optional.empty();
        }
        if (NOT_FINITE.matcher(text).matches()) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            double value = text.matches("(?i).?nan") ? Double.NaN : infinity;
            return Optional.of(new Printed(text, value, 0, OptionalDouble.empty()));
        }
        Matcher parts = NUMBER.matcher(canonical(text));
        if (!parts.matches() || (parts.group(3) != null && parts.group(5) != null)) {
            throw notANumber(cell);
        }
        return Optional.of(of(parts, cell));
    }

    /** A finite number without an error, such as a parameter. */
    public static double parsePlain(String cell) {
        return parse(cell)
                .filter(number -> Double.isFinite(number.value) && number.error.isEmpty())
                .orElseThrow(() -> notANumber(cell))
                .value;
    }

    /** Whether {@link #parse} finds a number. */
    static boolean isNumber(String cell) {
        try {
            return parse(cell).isPresent();
        } catch (BadInputException notOne) {
            return false;
        }
    }

    private static String canonical(String text) {
        String s =
                POWER_OF_TEN.matcher(PLUS_MINUS.matcher(text).replaceAll("±")).replaceAll("e");
        for (int digit = 0; digit < 10; digit++) {
            // Only in an exponent: a raised digit after a value is a footnote mark.
            s = s.contains("e") ? s.replace("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), (char) ('0' + digit)) : s;
        }
        s = s.replace('⁻', '-').replace('⁺', '+').replace(',', '.').replaceAll("[EdD]", "e");
        s = BLANK_BESIDE_SYMBOL.matcher(DIGIT_GROUP.matcher(s).replaceAll("")).replaceAll("");
        return SHARED_EXPONENT.matcher(s).replaceFirst("$1$3±$2$3");
    }

    private static Printed of(Matcher parts, String cell) {
        String text = parts.group(1) + parts.group(2) + orEmpty(parts.group(4));
        BigDecimal value = new BigDecimal(text);
        OptionalDouble error = OptionalDouble.empty();
        if (parts.group(3) != null) {
            error = OptionalDouble.of(
                    new BigDecimal(parts.group(3)).multiply(value.ulp()).doubleValue());
        } else if (parts.group(5) != null) {
            // In 1.04 ± 0.02e-3 the exponent may be meant for both; read as written, the value is far off and fails.
            error = OptionalDouble.of(Double.parseDouble(parts.group(5) + orEmpty(parts.group(6))));
        }
        double unit = value.ulp().doubleValue();
        if (!Double.isFinite(value.doubleValue() + unit + error.orElse(0))) {
            throw new BadInputException(Markup.quoted(cell) + " is too large");
        }
        return new Printed(text, value.doubleValue(), unit / 2, error);
    }

    private static String orEmpty(@Nullable String group) {
        return group == null ? "" : group;
    }

    private static BadInputException notANumber(String cell) {
        return new BadInputException(Markup.quoted(cell) + " is not a number");
    }

    Printed withError(double own) {
        return new Printed(text, value, halfUnit, OptionalDouble.of(own));
    }
}
