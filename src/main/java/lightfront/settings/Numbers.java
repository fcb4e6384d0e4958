package lightfront.settings;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;

/** The one grammar of the numbers that users give: 0.3, 0,3, 1/137.036, 1.0D-3 or 2.5×10^-3. */
public final class Numbers {
    public static final int MAX_LENGTH = 200;
    /** The pattern of "1", "1.", "1.05" and ".05". */
    public static final String UNSIGNED = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)";
    /** That of "e-3". */
    public static final String EXPONENT = "e[+-]?[0-9]{1,3}";

    private static final Pattern DECIMAL = Pattern.compile("[+-]?" + UNSIGNED + "(" + EXPONENT + ")?");

    private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    /** What stands before the exponent in "2×10^3", "2·10⁻³", "2*^3" and "2D3". */
    private static final Pattern POWER_OF_TEN = Pattern.compile(
            "(?:[×·x*⋅]|\\\\times|\\\\cdot)\\h*10(?:\\^|(?=[-⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))|\\*\\^|(?<=[0-9.)])[EdDQ](?=[-+ ]?[0-9])");
    /** The blank of "1.049 552" or "- 1", but not that of "1 2". */
    private static final Pattern BLANK =
            Pattern.compile("(?<=[0-9]{3})\\h(?=[0-9]{1,3}(?![0-9.]))|\\h(?![0-9.])|(?<![0-9.])\\h");
    /** "10 078", or "3,096.9", whose comma can only part thousands. */
    private static final Pattern GROUPED =
            Pattern.compile("^([+-]?[1-9][0-9]{0,2})(?:\\h(?=[0-9]{3}(?![0-9]))|,(?=[0-9]{3}\\.[0-9]))");

    /** As 1,000 or 12,500, which is a thousand times larger in one language than in another. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9][0-9]{0,2},[0-9]{3}");

    private Numbers() {}

    /** Whether its comma could be a decimal mark, and could as well separate thousands. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text.strip()).matches();
    }

    /** Refuses a number that {@link #isAmbiguous is ambiguous}, under the given name. */
    public static void requireUnambiguous(String name, String text) {
        if (isAmbiguous(text)) {
            throw new BadInputException(name, ambiguity(text));
        }
    }

    /** What to say of a number that {@link #isAmbiguous is ambiguous}. */
    public static String ambiguity(String text) {
        String number = text.strip();
        return "'" + number + "' is ambiguous; write " + number.replace(",", "") + " or " + number.replace(',', '.');
    }

    /** As output writes it. */
    public static String text(double value) {
        return value == Double.POSITIVE_INFINITY ? "inf" : Digits.exact(value);
    }

    /** Empty unless it is a finite number. */
    public static Optional<Double> read(String text) {
        String[] parts = text.split("/", -1);
        if (text.length() > MAX_LENGTH || parts.length > 2) {
            return Optional.empty();
        }
        return decimal(parts[0])
                .flatMap(value -> parts.length == 1
                        ? Optional.of(value)
                        : decimal(parts[1]).map(divisor -> value / divisor))
                .filter(Double::isFinite);
    }

    /** Also inf, ∞ and their kin. */
    public static Optional<Double> readOrInfinity(String text) {
        return Syntax.key(text).matches("\\+?(inf|infty|infinity|∞)") && !text.contains("-")
                ? Optional.of(Double.POSITIVE_INFINITY)
                : read(text);
    }

    private static Optional<Double> decimal(String text) {
        String plain = DECIMAL.matcher(text).matches() ? text : canonical(text);
        return DECIMAL.matcher(plain).matches() ? Optional.of(Double.parseDouble(plain) + 0.0) : Optional.empty();
    }

    /** With every kind of dash as a minus. */
    public static String withMinus(String text) {
        return DASHES.matcher(text).replaceAll("-");
    }

    /** With decimal points, each exponent behind an e, and no markup or blanks within a number. */
    public static String canonical(String text) {
        String bare = GROUPED.matcher(
                        withMinus(text).replaceAll("[${}]|\\\\[,;! ]", "").strip())
                .replaceFirst("$1");
        String powers = POWER_OF_TEN
                .matcher(bare.replaceAll("(?<=^|±|± )10(?:\\^|(?=[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))", "1e"))
                .replaceAll("e");
        // A raised digit that is no exponent is a footnote mark, and must not become a decimal.
        String lowered = powers.contains("e") ? withMinus(Normalizer.normalize(powers, Normalizer.Form.NFKC)) : powers;
        return BLANK.matcher(lowered.replace(',', '.')).replaceAll("");
    }
}
