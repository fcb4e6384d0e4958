package lightfront.spectrum;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.model.BadInputException;

/** Reads terms as people write them. */
final class TermSyntax {
    private static final int MAX_LENGTH = 100;
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\(?:mathrm|mathit|mathbf|textbf|text(?:su[bp](?:er)?script)?|rm|[,;! ])|</?su[bp]>|[${}^_~*`()\\h]");
    private static final Pattern BARE = Pattern.compile("([1-9][0-9]?)([13])(?:([A-Z])|\\[([0-9]{2})])([0-9]{1,2})");

    private TermSyntax() {}

    static Term parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("a term is at most " + MAX_LENGTH + " characters long");
        }
        String bare = MARKUP.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
        for (char digit = '0'; digit <= '9'; digit++) {
            bare = bare.replace(Term.SUPERSCRIPTS.charAt(digit - '0'), digit)
                    .replace(Term.SUBSCRIPTS.charAt(digit - '0'), digit);
        }
        Matcher parts = BARE.matcher(bare);
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not a term; write it like 2^3P_1");
        }
        try {
            return new Term(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)) / 2,
                    parts.group(3) != null ? Term.LETTERS.indexOf(parts.group(3)) : Integer.parseInt(parts.group(4)),
                    Integer.parseInt(parts.group(5)));
        } catch (BadInputException impossible) {
            throw new BadInputException("'" + text + "' does not exist: " + impossible.getMessage());
        }
    }
}
