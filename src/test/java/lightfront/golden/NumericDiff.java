package lightfront.golden;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares two texts word for word, and their numbers by value. */
final class NumericDiff {
    private static final double TOLERANCE = 1e-9;
    private static final Pattern NUMBER = Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)(?:\\((\\d+)\\))?");

    private NumericDiff() {}

    /** One entry for each line that differs. */
    static List<String> between(String approved, String received) {
        List<String> before = approved.lines().toList();
        List<String> after = received.lines().toList();
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
            if (i >= before.size() || i >= after.size() || !same(before.get(i), after.get(i))) {
                differences.add("line " + (i + 1) + "\n- " + (i < before.size() ? before.get(i) : "") + "\n+ "
                        + (i < after.size() ? after.get(i) : ""));
            }
        }
        return differences;
    }

    private static boolean same(String approved, String received) {
        if (!words(approved).equals(words(received))) {
            return false;
        }
        Matcher left = NUMBER.matcher(approved);
        Matcher right = NUMBER.matcher(received);
        while (left.find() && right.find()) {
            BigDecimal a = new BigDecimal(left.group(1));
            BigDecimal b = new BigDecimal(right.group(1));
            // Two roundings of one value may differ by a unit of the last digit. 0.3 and 12 are not roundings.
            double rounding = Math.min(a.scale(), b.scale()) < 2
                    ? 0
                    : Math.max(a.ulp().doubleValue(), b.ulp().doubleValue());
            double allowed = Math.max(TOLERANCE * Math.max(1, a.abs().doubleValue()), 1.001 * rounding);
            if (a.subtract(b).abs().doubleValue() > allowed
                    || Math.abs(bracket(left, a) - bracket(right, b)) > 2 * allowed) {
                return false;
            }
        }
        return true;
    }

    private static double bracket(Matcher number, BigDecimal value) {
        return number.group(2) == null
                ? 0
                : new BigDecimal(number.group(2)).multiply(value.ulp()).doubleValue();
    }

    private static String words(String line) {
        return NUMBER.matcher(line)
                .replaceAll(number -> number.group(2) == null ? "#" : "#()")
                .replaceAll(" +", " ");
    }
}
