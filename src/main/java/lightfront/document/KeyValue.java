package lightfront.document;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line such as "alpha: 0.3" or "N_1 = 21". */
public record KeyValue(String key, String value) {
    private static final Pattern FORM = Pattern.compile("([\\p{L}|][^:=,;]{0,39}?) ?(?::=|[:=]) ?(.*)");
    /** A sentence may hold a colon as well. */
    private static final int MOST_WORDS = 3;

    public static Optional<KeyValue> of(String text) {
        Matcher line = FORM.matcher(text);
        return line.matches() && line.group(1).split(" ", -1).length <= MOST_WORDS
                ? Optional.of(new KeyValue(line.group(1), Markup.unwrapped(line.group(2))))
                : Optional.empty();
    }

    public static boolean matches(String text) {
        return of(text).isPresent();
    }
}
