package lightfront.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import lightfront.numerics.Digits;

/** Points out the one value that fails among good ones, when nothing else explains it. */
final class Misprint {
    private static final int FEWEST_GOOD = 2;

    private Misprint() {}

    /** @param unexplained the mismatches for which no hint was found */
    static List<Check> pointedOut(List<Check> checks, List<Check> unexplained) {
        List<Check> numbers =
                checks.stream().filter(check -> check.subject() != null).toList();
        List<Check> failing = numbers.stream()
                .filter(check -> check.verdict() == Verdict.MISMATCH)
                .toList();
        boolean alone = failing.size() == 1
                && unexplained.size() == 1
                && Checks.count(numbers, Verdict.REPRODUCED) >= FEWEST_GOOD;
        if (!alone || !Double.isFinite(failing.get(0).deviation())) {
            return checks;
        }
        return checks.stream()
                .map(check -> failing.contains(check) ? check.noting(note(check)) : check)
                .toList();
    }

    private static String note(Check check) {
        BigDecimal printed = new BigDecimal(
                check.published().text().matches("[-+]?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?")
                        ? check.published().text()
                        : Digits.exact(check.published().number()));
        String right = BigDecimal.valueOf(check.computed().number())
                .setScale(printed.scale(), RoundingMode.HALF_EVEN)
                .toPlainString();
        String wrong = printed.toPlainString();
        return "may be a misprint: " + marked(wrong, right) + " for " + marked(right, wrong);
    }

    /** With the digits that differ from the other number's in brackets, as in 1.04[8]655. */
    static String marked(String number, String other) {
        int shorter = Math.min(number.length(), other.length());
        int start = 0;
        while (start < shorter && number.charAt(start) == other.charAt(start)) {
            start++;
        }
        int same = 0;
        while (same < shorter - start
                && number.charAt(number.length() - 1 - same) == other.charAt(other.length() - 1 - same)) {
            same++;
        }
        int end = number.length() - same;
        return number.substring(0, start) + "[" + number.substring(start, end) + "]" + number.substring(end);
    }
}
