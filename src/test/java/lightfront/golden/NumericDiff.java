package lightfront.golden;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares two texts word for word. A number may move a little, but must keep its digits and its exponent. */
final class NumericDiff {
    private static final double TOLERANCE = 1e-9;
    /** What rounding leaves of a difference of numbers near 1. */
    private static final double NOISE = 1e-15;
    /** From here on a number is a double written in full, whose length means nothing. */
    private static final int FULL_DIGITS = 15;

    private static final Pattern NUMBER =
            Pattern.compile("(-?\\d+(?:\\.\\d+)?([eE][-+]?\\d{1,3})?)(?:\\((\\d{1,9})\\))?");

    private NumericDiff() {}

    /** One entry for each line that differs. */
    static List<String> between(String approved, String received) {
        List<String> before = approved.lines().toList();
        List<String> after = received.lines().toList();
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
            if (i >= before.size() || i >= after.size() || !sameLine(before.get(i), after.get(i))) {
                differences.add("line " + (i + 1) + "\n- " + (i < before.size() ? before.get(i) : "") + "\n+ "
                        + (i < after.size() ? after.get(i) : ""));
            }
        }
        return differences;
    }

    private static boolean sameLine(String approved, String received) {
        if (!words(approved).equals(words(received))) {
            return false;
        }
        Matcher left = NUMBER.matcher(approved);
        Matcher right = NUMBER.matcher(received);
        while (left.find() && right.find()) {
            if (!sameNumber(left, right)) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameNumber(MatchResult left, MatchResult right) {
        BigDecimal a = new BigDecimal(left.group(1));
        BigDecimal b = new BigDecimal(right.group(1));
        double size = a.abs().doubleValue();
        double change = a.subtract(b).abs().doubleValue();
        boolean bracketed = left.group(3) != null;
        if (!bracketed && Math.max(a.precision(), b.precision()) >= FULL_DIGITS) {
            // A double may by chance be short, as 1 is beside 0.9999999999999999, but then no digit was lost.
            return Math.min(a.precision(), b.precision()) >= FULL_DIGITS - 1
                    ? change <= TOLERANCE * size + 100 * NOISE
                    : change <= NOISE * size || (change <= NOISE && a.signum() * b.signum() == 0);
        }
        if (a.scale() != b.scale() || (left.group(2) == null) != (right.group(2) == null)) {
            return (isBareZero(a) || isBareZero(b)) && change > 0 && change <= NOISE;
        }
        if (bracketed && Math.abs(Integer.parseInt(left.group(3)) - Integer.parseInt(right.group(3))) > 1) {
            return false;
        }
        // Two roundings of one value may differ by a unit of the last digit. 0.3, 12 and 1e-9 are not roundings.
        double rounding =
                a.scale() < 2 || a.precision() < 2 ? 0 : 1.001 * a.ulp().doubleValue();
        return change <= Math.max(rounding, TOLERANCE * (left.group(2) == null ? Math.max(1, size) : size));
    }

    private static boolean isBareZero(BigDecimal number) {
        return number.signum() == 0 && number.scale() == 0;
    }

    private static String words(String line) {
        return NUMBER.matcher(line)
                .replaceAll(number -> number.group(3) == null ? "#" : "#()")
                .replaceAll(" +", " ");
    }
}
