package lightfront.table.value;

import static lightfront.settings.Numbers.EXPONENT;
import static lightfront.settings.Numbers.UNSIGNED;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.settings.Numbers;
import lightfront.table.value.Printed.Bar;

/** The ways in which papers and programs write a number with its errors. The number itself is one of {@link Numbers}. */
public final class NumberSyntax {
    /** The decimal digits that survive in a double, and the most that programs print of one. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int DUMPED_DIGITS = 20;

    /** "0.02", "2e-5" or "3%". */
    private static final String SIZE = "(" + UNSIGNED + "(?:" + EXPONENT + ")?%?)";

    /** "-1.04", which needs no rewriting. */
    private static final Pattern BARE = Pattern.compile("[+-]?" + UNSIGNED);
    /** "1.04", Mathematica's "1.04`3", "1.04(2)(3)e-2", and what follows it. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<digits>[+-]?" + UNSIGNED + ")(?:`(?<absolute>`?)(?<precision>" + UNSIGNED + ")?)?"
                    + "(?<brackets>(?:\\([^()e]+\\)){0,4})(?<exponent>(?:" + EXPONENT + ")?)(?<rest>.*)");
    /** "±0.02", "^+3_-2" or "_-2^+3". */
    private static final Pattern ERROR = Pattern.compile(
            "\\G(?:±" + SIZE + "|\\^?\\+" + SIZE + "[_/]?-" + SIZE + "|_?-" + SIZE + "[\\^/]?\\+" + SIZE + ")");
    /** "(1.23±0.04)e-2" or "(1.23±0.04)". */
    private static final Pattern SHARED_EXPONENT = Pattern.compile("\\(([^e]+)\\)(" + EXPONENT + "|(?<=±.{1,99})$)");

    /** "---", "n/a" or "…". */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)-*|n/?a|n\\.a\\.|<na>|null|none|…|\\.{3}|·");
    /** "< 0.1", "unbound" or "#N/A" stand where a value should, and cannot be compared with one. */
    private static final Pattern NO_RESULT = Pattern.compile(
            "(?i)#N/A|[<>≤≥≲≳] ?[-0-9.].*|unbound|not bound|n\\.? ?[bc]\\.?|not converged|diverge(s|nt)|no limit|\\$?Failed|Missing\\[.*");
    /** Fortran and spreadsheets fill a field that is too narrow. */
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)|indeterminate|\\*{2,}|#{2,}");

    /** The "~" before a number, the quotes of a spreadsheet's formula, or a citation behind it. */
    private static final Pattern WRAPPING = Pattern.compile("^['≈~] ?|^=\"(.*)\"$| ?\\[(?:ref|[0-9]{1,3})]$");
    /** "(stat.)" or "_syst". */
    private static final Pattern KIND_OF_ERROR = Pattern.compile("_?\\(?(?:stat|syst?|num|theo?|th|fit)\\.?\\)?");
    /** Mathematica's "Around[1.04, 0.02]". */
    private static final Pattern AROUND = Pattern.compile("Around\\[([^,]+), ?([^,]+)(?:, ?([^,]+))?]");
    /** Fortran drops the E in "1.2-100", and atomic physics writes "1.2[-3]". */
    private static final Pattern BARE_EXPONENT =
            Pattern.compile("^([+-]?[0-9]*\\.[0-9]+(?:\\([0-9]+\\))?)(?:([+-][0-9]{3})| ?\\[([+-][0-9]{1,3})])$");

    private NumberSyntax() {}

    public static boolean isNoValue(String plain) {
        return NO_VALUE.matcher(Numbers.withMinus(plain)).matches();
    }

    public static boolean isNoResult(String plain) {
        return NO_RESULT.matcher(plain).matches();
    }

    /** Empty for text that is no number. */
    public static Optional<Printed> read(String plain) {
        if (plain.length() > Numbers.MAX_LENGTH) {
            return Optional.empty();
        }
        if (NOT_FINITE.matcher(plain).matches()) {
            double infinity = plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            double value = plain.matches("(?i).?(inf.*|∞)") ? infinity : Double.NaN;
            return Optional.of(new Printed(plain, value, 0, Optional.empty(), false, false));
        }
        if (plain.chars().noneMatch(c -> c >= '0' && c <= '9')) {
            return Optional.empty();
        }
        String text = BARE.matcher(plain).matches() ? plain : canonical(plain);
        boolean inDoubt =
                plain.contains(",") && Numbers.isAmbiguous(plain.replaceFirst("(?<=,[0-9]{3}) ?[(±^_].*", ""));
        Matcher shared = SHARED_EXPONENT.matcher(text);
        return shared.matches() ? of(shared.group(1), shared.group(2), false) : of(text, "", inDoubt);
    }

    /** In the spelling of {@link #NUMBER} and {@link #ERROR}. */
    private static String canonical(String plain) {
        String text = withoutAround(WRAPPING.matcher(Numbers.withMinus(plain)).replaceAll("$1"));
        // "+/-" or "+-" becomes ±, and "+2, -3" loses its comma.
        text = text.replaceAll("\\+/?-", "±").replaceAll(", ?(?=[+-])", "");
        text = Numbers.canonical(KIND_OF_ERROR.matcher(text).replaceAll(""));
        return BARE_EXPONENT.matcher(text).replaceFirst("$1e$2$3");
    }

    /** "Around[1.04`, 0.02]" as "1.04±0.02". */
    private static String withoutAround(String text) {
        Matcher around = AROUND.matcher(text);
        return around.matches()
                ? around.replaceFirst(around.group(3) == null ? "$1±$2" : "$1-$2+$3")
                        .replaceAll("`+[0-9.]*", "")
                : text;
    }

    /** @param common an exponent behind a bracket that holds the value and its errors */
    private static Optional<Printed> of(String number, String common, boolean commaInDoubt) {
        Matcher parts = NUMBER.matcher(number);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String brackets = parts.group("brackets");
        String exponent = parts.group("exponent");
        if (!brackets.isEmpty() && !parts.group("rest").isEmpty()) {
            return Optional.empty();
        }
        String text = parts.group("digits") + exponent + common;
        BigDecimal value = new BigDecimal(text);
        // In 1.04 ± 0.02e-3 the exponent may be meant for both; read as written, the value is far off and fails.
        BigDecimal factor = new BigDecimal("1" + (brackets.isEmpty() ? "" : exponent) + common);
        // "(2)(3)" becomes "±2±3".
        String errors =
                parts.group("rest") + brackets.replaceAll("\\((?=[0-9.])", "±").replaceAll("[()]", "");
        Optional<Bar> bar = ERROR.matcher(errors)
                .results()
                .map(error -> bar(error, value, factor, !brackets.isEmpty()))
                .reduce(Bar::and);
        double unit = unit(value, parts);
        boolean finite = Double.isFinite(
                value.doubleValue() + unit + bar.map(Bar::widest).orElse(0.0));
        boolean allRead = ERROR.matcher(errors).replaceAll("").isEmpty();
        return finite && allRead
                ? Optional.of(new Printed(text, value.doubleValue(), unit / 2, bar, isDumped(value), commaInDoubt))
                : Optional.empty();
    }

    private static Bar bar(MatchResult error, BigDecimal value, BigDecimal factor, boolean inBrackets) {
        if (error.group(1) != null) {
            double size = size(error.group(1), value, factor, inBrackets);
            return new Bar(size, size);
        }
        boolean aboveFirst = error.group(2) != null;
        return new Bar(
                size(error.group(aboveFirst ? 2 : 5), value, factor, true),
                size(error.group(aboveFirst ? 3 : 4), value, factor, true));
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
        if (parts.group("precision") != null) {
            double digits = Math.floor(Double.parseDouble(parts.group("precision")));
            int leading = parts.group("absolute").isEmpty() ? value.precision() - value.scale() : 0;
            unit = Math.max(unit, StrictMath.pow(10, leading - digits));
        }
        return unit;
    }
}
