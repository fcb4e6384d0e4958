package lightfront.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;

/** Reads a list of values and ranges, such as {@code 1,1.8,3.6,inf} or {@code 1:18:0.5}. */
public final class ValueList {
    private static final int MAX_VALUES = 1000;

    private ValueList() {}

    /**
     * A range is first:last or first:last:step. It is stepped in decimal, so 0.1:0.3:0.1 ends on 0.3 exactly.
     *
     * @param name what a refusal calls the list
     */
    public static List<Double> parse(String name, String text) {
        // As a list, 1,000 would be 1 and 0, and nobody writes a zero so.
        if (text.contains(",0")) {
            Numbers.requireUnambiguous(name, text);
        }
        List<Double> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            if (Numbers.readOrInfinity(item).filter(value -> value.isInfinite()).isPresent()) {
                values.add(Double.POSITIVE_INFINITY);
                requireLength(name, values);
                continue;
            }
            String[] parts = item.split(":", -1);
            if (parts.length > 3) {
                throw new BadInputException(name, "has '" + item + "'; a range is first:last:step");
            }
            BigDecimal first = number(name, parts[0]);
            BigDecimal last = parts.length > 1 ? number(name, parts[1]) : first;
            BigDecimal step = parts.length > 2 ? number(name, parts[2]) : BigDecimal.ONE;
            if (step.signum() == 0 || last.compareTo(first) * step.signum() < 0) {
                throw new BadInputException(name, "has '" + item + "', whose step does not lead to its end");
            }
            for (BigDecimal v = first; v.compareTo(last) * step.signum() <= 0; v = v.add(step)) {
                values.add(v.doubleValue());
                requireLength(name, values);
            }
        }
        return values;
    }

    /** A warning for each range of a valid list that has no step, and is too short for the default one. */
    public static List<String> warnings(String name, String text) {
        return Arrays.stream(text.split(",", -1))
                .filter(item ->
                        item.split(":", -1).length == 2 && parse(name, item).size() == 1)
                .filter(item -> !parse(name, item).equals(parse(name, item.substring(item.indexOf(':') + 1))))
                .map(item -> "the range " + item.strip() + " of --" + name
                        + " is one point, since the step is 1 unless given; write first:last:step")
                .toList();
    }

    public static void requireLength(String name, List<Double> values) {
        if (values.isEmpty() || values.size() > MAX_VALUES) {
            throw new BadInputException(name, "must hold between 1 and " + MAX_VALUES + " values");
        }
    }

    private static BigDecimal number(String name, String text) {
        return Numbers.read(text.strip())
                .map(value -> new BigDecimal(Digits.exact(value)))
                .orElseThrow(() -> new BadInputException(name, "has '" + text + "', which is not a number"));
    }
}
