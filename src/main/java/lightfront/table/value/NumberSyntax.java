package lightfront.table.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.settings.Numbers;
import lightfront.table.value.Printed.Bar;

/** The ways in which papers and programs write a number with its errors. The number itself is one of {@link Numbers}. */
public final class NumberSyntax {
    private static final int MAX_LENGTH = Numbers.MAX_LENGTH;
    /** The decimal digits that survive in a double, and the most that programs print of one. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int DUMPED_DIGITS = 20;

    private static final String DECIMAL = Numbers.UNSIGNED;
    private static final String EXPONENT = Numbers.EXPONENT;
    /** "0.02", "2e-5" or "3%". */
    private static final String SIZE = "(" + DECIMAL + "(?:" + EXPONENT + ")?%?)";

    private static final Pattern BARE = Pattern.compile("[+-]?" + DECIMAL);
    /** "1.04", Mathematica's "1.04`3", "1.04(2)(3)e-2", and what follows it. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<digits>[+-]?" + DECIMAL + ")(?:`(?<absolute>`?)(?<precision>" + DECIMAL + ")?)?"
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

    public static String plain(String cell) {
        return cell.length() > MAX_LENGTH ? cell : Markup.plain(cell);
    }

    public static boolean isNoValue(String plain) {
        return NO_VALUE.matcher(Numbers.withMinus(plain)).matches();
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
        boolean bracketed = shared.matches();
        Matcher parts = NUMBER.matcher(bracketed ? shared.group(1) : text);
        return parts.matches() ? of(parts, bracketed ? shared.group(2) : "") : Optional.empty();
    }

    private static String canonical(String plain) {
        String s = WRAPPING.matcher(Numbers.withMinus(plain)).replaceAll("$1");
        Matcher around = AROUND.matcher(s);
        if (around.matches()) {
            s = around.group(1)
                    + (around.group(3) == null ? "±" + around.group(2) : "-" + around.group(2) + "+" + around.group(3));
            s = s.replaceAll("`+[0-9.]*", "");
        }
        s = KIND_OF_ERROR
                .matcher(s.replaceAll("\\+/?-", "±").replaceAll(", ?(?=[+-])", ""))
                .replaceAll("");
        return BARE_EXPONENT.matcher(Numbers.canonical(s)).replaceFirst("$1e$2$3");
    }

    /** @param common an exponent behind a bracket that holds the value and its errors */
    private static Optional<Printed> of(Matcher parts, String common) {
        String brackets = parts.group("brackets");
        String exponent = parts.group("exponent");
        if (!brackets.isEmpty() && !parts.group("rest").isEmpty()) {
            return Optional.empty();
        }
        String text = parts.group("digits") + exponent + common;
        BigDecimal value = new BigDecimal(text);
        // In 1.04 ± 0.02e-3 the exponent may be meant for both; read as written, the value is far off and fails.
        BigDecimal factor = new BigDecimal("1" + (brackets.isEmpty() ? "" : exponent) + common);
        String errors =
                parts.group("rest") + brackets.replaceAll("\\((?=[0-9.])", "±").replaceAll("[()]", "");
        Optional<Bar> bar = ERROR.matcher(errors)
                .results()
                .map(error -> bar(error, value, factor, !brackets.isEmpty()))
                .reduce(Bar::and);
        double unit = unit(value, parts);
        boolean finite = Double.isFinite(
                value.doubleValue() + unit + bar.map(Bar::widest).orElse(0.0));
        return Optional.of(new Printed(text, value.doubleValue(), unit / 2, bar, isDumped(value)))
                .filter(any -> finite && ERROR.matcher(errors).replaceAll("").isEmpty());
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
