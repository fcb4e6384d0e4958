package lightfront.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and on every JDK. No number other than zero is ever printed as zero. */
public final class Digits {
    private static final int DOUBLE_DIGITS = 17;

    private Digits() {}

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        for (int digits = 15; digits < DOUBLE_DIGITS; digits++) {
            String text = significant(value, digits);
            if (Double.compare(Double.parseDouble(text), value) == 0) {
                return text;
            }
        }
        return significant(value, DOUBLE_DIGITS);
    }

    /** Rounded to a number of significant digits, without trailing zeros, with an exponent below 0.001. */
    public static String significant(double value, int digits) {
        return significant(value, digits, RoundingMode.HALF_EVEN);
    }

    /** The number that those digits read as. */
    public static double rounded(double value, int digits) {
        return Double.parseDouble(significant(value, digits));
    }

    /** An error bar: two digits, never rounded down. */
    public static String error(double value) {
        return significant(value, 2, RoundingMode.UP);
    }

    private static String significant(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits, mode)).stripTrailingZeros();
        int exponent = exponent(rounded);
        return value == 0 || (exponent >= -3 && exponent < 15)
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** With a fixed number of decimals. This one may round to zero. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Double.toString(value);
    }

    /**
     * The digits that an error supports, with the error in units of the last one: {@code 1.04965485(12)}. The bracket
     * also covers the rounding of the value.
     *
     * @param errorDigits how many digits the bracket shows
     */
    public static String withError(double value, double error, int errorDigits) {
        double bar = Math.max(error, 4 * Math.ulp(value));
        for (int decimals = Math.max(0, errorDigits - 1 - exponent(new BigDecimal(bar))); ; decimals--) {
            BigDecimal shown = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
            BigDecimal covered = new BigDecimal(bar)
                    .add(shown.subtract(new BigDecimal(value)).abs());
            BigDecimal bracket = covered.setScale(decimals, RoundingMode.UP);
            if (bracket.precision() <= errorDigits || decimals == 0) {
                return shown.toPlainString() + "(" + bracket.unscaledValue() + ")";
            }
        }
    }

    /** The same, with an exponent if the value is below 0.001 or its error reaches 0.1: {@code 1.2452(3)e-10}. */
    public static String scientific(double value, double error, int errorDigits) {
        int exponent = value == 0 ? 0 : exponent(new BigDecimal(value));
        if (value == 0 && error == 0) {
            return "0";
        }
        if (exponent == 0 || (exponent >= -3 && error < 0.1)) {
            return withError(value, error, errorDigits);
        }
        return withError(shifted(value, exponent), shifted(error + Math.ulp(value), exponent), errorDigits) + "e"
                + exponent;
    }

    private static double shifted(double value, int places) {
        return new BigDecimal(value).movePointLeft(places).doubleValue();
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
