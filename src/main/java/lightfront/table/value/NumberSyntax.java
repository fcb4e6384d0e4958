package lightfront.table.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.table.value.Printed.Bar;
import org.jspecify.annotations.Nullable;

/** The ways in which papers and programs write a number with its errors. */
public final class NumberSyntax {
    private static final int MAX_LENGTH = 200;
    /** The decimal digits that survive in a double, and the most that programs print of one. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int DUMPED_DIGITS = 20;

    private static final String DECIMAL = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)";
    private static final String EXPONENT = "e[+-]?[0-9]{1,3}";
    private static final String SIZE = "(" + DECIMAL + "(?:" + EXPONENT + ")?%?)";
    private static final Pattern BARE = Pattern.compile("[+-]?" + DECIMAL);
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?" + DECIMAL + ")(?:`(`?)(" + DECIMAL + ")?)?" + "((?:\\([^()e]+\\)){0,4})(" + EXPONENT + ")?(.*)");
    private static final Pattern ERROR = Pattern.compile(
            "\\G(?:±" + SIZE + "|\\^?\\+" + SIZE + "[_/]?-" + SIZE + "|_?-" + SIZE + "[\\^/]?\\+" + SIZE + ")");
    private static final Pattern SHARED_EXPONENT = Pattern.compile("\\(([^e]+)\\)(" + EXPONENT + ")?");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)-*|n/?a|n\\.a\\.|<na>|null|none|…|\\.{3}|·");
    /** "< 0.1", "unbound" or "#N/A" stand where a value should, and cannot be compared with one. */
    private static final Pattern NO_RESULT = Pattern.compile(
            "(?i)#N/A|[<>≤≥≲≳] ?[-0-9.].*|unbound|not bound|n\\.? ?[bc]\\.?|not converged|diverge(s|nt)|no limit|\\$?Failed|Missing\\[.*");
    /** Fortran and spreadsheets fill a field that is too narrow. */
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)|indeterminate|\\*{2,}|#{2,}");

    private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern WRAPPING = Pattern.compile("^['≈~] ?|^=\"(.*)\"$| ?\\[(?:ref|[0-9]{1,3})]$");
    private static final Pattern KIND_OF_ERROR = Pattern.compile("_?\\(?(?:stat|syst?|num|theo?|th|fit)\\.?\\)?");
    private static final Pattern AROUND = Pattern.compile("Around\\[([^,]+), ?([^,]+)(?:, ?([^,]+))?]");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("[×·x*⋅] ?10(?:\\^|(?=[-⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))|\\*\\^|(?<=[0-9.)])[EdDQ](?=[-+ ]?[0-9])");
    /** Fortran drops the E before three digits, and atomic physics writes 1.2[-3]. */
    private static final Pattern BARE_EXPONENT =
            Pattern.compile("^([+-]?[0-9]*\\.[0-9]+(?:\\([0-9]+\\))?)(?:([+-][0-9]{3})| ?\\[([+-][0-9]{1,3})])$");

    private static final Pattern DIGIT_GROUP = Pattern.compile("(?<=[0-9]{3}) (?=[0-9]{1,3}(?![0-9.]))");
    private static final Pattern BLANK_BESIDE_SYMBOL = Pattern.compile(" (?![0-9.])|(?<![0-9.]) ");

    private NumberSyntax() {}

    public static String plain(String cell) {
        return cell.length() > MAX_LENGTH ? cell : Markup.plain(cell);
    }

    public static boolean isNoValue(String plain) {
        return NO_VALUE.matcher(DASHES.matcher(plain).replaceAll("-")).matches();
    }

    public static boolean isNoResult(String plain) {
        return NO_RESULT.matcher(plain).matches();
    }

    /** Empty for text that is no number. */
    public static Optional<Printed> read(String plain) {
        if (plain.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        if (NOT_FINITE.matcher(plain).matches()) {
            double infinity = plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            double value = plain.matches("(?i).?(inf.*|∞)") ? infinity : Double.NaN;
            return Optional.of(new Printed(plain, value, 0, Optional.empty(), false));
        }
        if (plain.chars().noneMatch(c -> c >= '0' && c <= '9')) {
            return Optional.empty();
        }
        String text = BARE.matcher(plain).matches() ? plain : canonical(plain);
        Matcher shared = SHARED_EXPONENT.matcher(text);
        boolean bracketed = shared.matches() && (shared.group(2) != null || text.contains("±"));
        Matcher parts = NUMBER.matcher(bracketed ? shared.group(1) : text);
        return parts.matches() ? of(parts, bracketed ? orEmpty(shared.group(2)) : "") : Optional.empty();
    }

    private static String canonical(String plain) {
        String s = WRAPPING.matcher(DASHES.matcher(plain).replaceAll("-")).replaceAll("$1");
        Matcher around = AROUND.matcher(s);
        if (around.matches()) {
            s = around.group(1)
                    + (around.group(3) == null ? "±" + around.group(2) : "-" + around.group(2) + "+" + around.group(3));
            s = s.replaceAll("`+[0-9.]*", "");
        }
        s = KIND_OF_ERROR
                .matcher(s.replaceAll("\\+/?-", "±").replaceAll(", ?(?=[+-])", ""))
                .replaceAll("");
        s = POWER_OF_TEN.matcher(s.replaceAll("(?<=^|±|± )10\\^", "1e")).replaceAll("e");
        // Only in an exponent: a raised digit after a value is a footnote mark.
        s = (s.contains("e") ? DASHES.matcher(Markup.folded(s)).replaceAll("-") : s).replace(',', '.');
        s = BARE_EXPONENT.matcher(s).replaceFirst("$1e$2$3");
        return BLANK_BESIDE_SYMBOL
                .matcher(DIGIT_GROUP.matcher(s).replaceAll(""))
                .replaceAll("");
    }

    /** @param common an exponent behind a bracket that holds the value and its errors */
    private static Optional<Printed> of(Matcher parts, String common) {
        String text = parts.group(1) + orEmpty(parts.group(5)) + common;
        String brackets = parts.group(4);
        BigDecimal value = new BigDecimal(text);
        BigDecimal power = new BigDecimal("1" + orEmpty(parts.group(5)) + common);
        // In 1.04 ± 0.02e-3 the exponent may be meant for both; read as written, the value is far off and fails.
        String errors = brackets.isEmpty()
                ? parts.group(6)
                : brackets.replaceAll("\\((?=[0-9.])", "±").replaceAll("[()]", "");
        if (!brackets.isEmpty() && !parts.group(6).isEmpty()) {
            return Optional.empty();
        }
        Optional<Bar> bar = Optional.empty();
        Matcher error = ERROR.matcher(errors);
        int end = 0;
        while (error.find()) {
            boolean symmetric = error.group(1) != null;
            int above = symmetric ? 1 : error.group(2) != null ? 2 : 5;
            int below = symmetric ? 1 : error.group(2) != null ? 3 : 4;
            boolean lastDigits = !brackets.isEmpty() || !symmetric;
            BigDecimal factor = brackets.isEmpty() ? new BigDecimal("1" + common) : power;
            Bar one = new Bar(
                    size(error.group(above), value, factor, lastDigits),
                    size(error.group(below), value, factor, lastDigits));
            bar = Optional.of(bar.map(one::and).orElse(one));
            end = error.end();
        }
        double unit = unit(value, parts);
        return end == errors.length()
                        && Double.isFinite(value.doubleValue()
                                + unit
                                + bar.map(Bar::widest).orElse(0.0))
                ? Optional.of(new Printed(text, value.doubleValue(), unit / 2, bar, isDumped(value)))
                : Optional.empty();
    }

    /** @param lastDigits whether a whole number counts in units of the value's last digit */
    private static double size(String error, BigDecimal value, BigDecimal factor, boolean lastDigits) {
        if (error.endsWith("%")) {
            return Math.abs(value.doubleValue()) * Double.parseDouble(error.replace("%", "")) / 100;
        }
        return new BigDecimal(error)
                .multiply(lastDigits && error.matches("[0-9]+") ? value.ulp() : factor)
                .doubleValue();
    }

    private static boolean isDumped(BigDecimal value) {
        return value.precision() > DOUBLE_DIGITS && value.precision() <= DUMPED_DIGITS;
    }

    /** That of the last digit, not counting the noise of a double or a float, or digits beyond Mathematica's mark. */
    private static double unit(BigDecimal value, Matcher parts) {
        BigDecimal meant = value;
        if (isDumped(value)) {
            meant = value.round(new MathContext(DOUBLE_DIGITS)).stripTrailingZeros();
            if (meant.precision() > 9 && value.floatValue() == value.doubleValue()) {
                meant = value.round(new MathContext(7)).stripTrailingZeros();
            }
        }
        double unit = meant.ulp().doubleValue();
        if (parts.group(3) != null) {
            double digits = Math.floor(Double.parseDouble(parts.group(3)));
            int leading = parts.group(2).isEmpty() ? value.precision() - value.scale() : 0;
            unit = Math.max(unit, StrictMath.pow(10, leading - digits));
        }
        return unit;
    }

    private static String orEmpty(@Nullable String group) {
        return group == null ? "" : group;
    }
}
