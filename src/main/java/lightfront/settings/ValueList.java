package lightfront.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lightfront.model.BadInputException;

/** Reads a list of values and ranges, such as {@code 1,1.8,3.6,inf} or {@code 1:18:0.5}. */
public final class ValueList {
    private static final int MAX_VALUES = 1000;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?([0-9]{1,30}\\.?|[0-9]{0,30}\\.[0-9]{1,30})([eE][+-]?[0-9]{1,2})?");

    private ValueList() {}

    /**
     * A range is first:last or first:last:step. It is stepped in decimal, so 0.1:0.3:0.1 ends on 0.3 exactly.
     *
     * @param name what a refusal calls the list
     */
    public static List<Double> parse(String name, String text) {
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

    public static void requireLength(String name, List<Double> values) {
        if (values.isEmpty() || values.size() > MAX_VALUES) {
            throw new BadInputException(name, "must hold between 1 and " + MAX_VALUES + " values");
        }
    }

    private static BigDecimal number(String name, String text) {
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw new BadInputException(name, "has '" + text + "', which is not a number");
        }
        return new BigDecimal(text.strip());
    }
}
