package lightfront.table.value;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;

/** The macros that a reader did not know and left in a text. */
public final class UnknownMacros {
    /** "\foo". */
    private static final Pattern MACRO = Pattern.compile("\\\\[A-Za-z]{1,40}");

    private UnknownMacros() {}

    public static Optional<String> unknownIn(String text) {
        Matcher macro = MACRO.matcher(text);
        return macro.find() ? Optional.of(macro.group()) : Optional.empty();
    }

    /** Refuses a text with an unknown macro, and calls it {@code what}, such as "the term". */
    public static void requireNone(String text, int line, String what) {
        if (unknownIn(text).isPresent()) {
            throw new Refusal(line, what + " " + complaint(text, ""));
        }
    }

    /** The text with what is wrong with it: an unknown macro, or else the given fault. */
    public static String complaint(String text, String otherwise) {
        return Markup.quoted(text) + " "
                + unknownIn(text)
                        .map(macro -> "holds the unknown macro " + macro)
                        .orElse(otherwise);
    }
}
