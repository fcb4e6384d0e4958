package lightfront.document;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The number by which a paper calls a table, with a Roman one in digits. */
public final class PaperNumber {
    /** The start of "Table 2: Levels", "TABLE II. Levels", "Tab. 2.1" or "Table S1 - Levels", but not "Table 2 shows". */
    private static final Pattern NAME = Pattern.compile(
            "(?i:tab(?:le|\\.)?)[ ~]?((?:[A-Z][.-]?)?[0-9]{1,3}(?:[.-][0-9]{1,3})?|[IVXL]{1,8})(?=$|[:.](?![0-9])| [^\\p{Ll}])");

    private PaperNumber() {}

    /** From a caption, or from a name such as "Table 2". */
    public static Optional<String> in(String text) {
        Matcher name = NAME.matcher(text);
        return name.lookingAt()
                ? Optional.of(name.group(1).matches("[IVXL]+") ? digits(name.group(1)) : name.group(1))
                : Optional.empty();
    }

    private static String digits(String roman) {
        int sum = 0;
        int largest = 0;
        for (int i = roman.length() - 1; i >= 0; i--) {
            int value = List.of(1, 5, 10, 50).get("IVXL".indexOf(roman.charAt(i)));
            sum += value < largest ? -value : value;
            largest = Math.max(largest, value);
        }
        return Integer.toString(sum);
    }
}
