package lightfront.spectrum;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.model.BadInputException;

/** Reads and writes terms. The leading number is the shell for positronium, and the radial level for a meson. */
public final class TermSyntax {
    private static final String LETTERS = "SPDFGHIKLMNOQRTUVWXYZ";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final int MAX_LENGTH = 100;
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\(?:mathrm|mathit|mathbf|textbf|text(?:su[bp](?:er)?script)?|rm|[,;! ])|</?su[bp]>|[${}^_~*`()\\h]");
    private static final Pattern BARE = Pattern.compile("([1-9][0-9]?)([13])(?:([A-Z])|\\[([0-9]{2})])([0-9]{1,2})");

    private TermSyntax() {}

    /** Makes a term of the numbers read, or refuses them. */
    public interface Factory<T> {
        T of(int leading, int spin, int orbital, int total);
    }

    public static <T> T parse(String text, Factory<T> factory) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("a term is at most " + MAX_LENGTH + " characters long");
        }
        String bare = MARKUP.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
        for (char digit = '0'; digit <= '9'; digit++) {
            bare = bare.replace(SUPERSCRIPTS.charAt(digit - '0'), digit).replace(SUBSCRIPTS.charAt(digit - '0'), digit);
        }
        Matcher parts = BARE.matcher(bare);
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not a term; write it like 2^3P_1");
        }
        try {
            return factory.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)) / 2,
                    parts.group(3) != null ? LETTERS.indexOf(parts.group(3)) : Integer.parseInt(parts.group(4)),
                    Integer.parseInt(parts.group(5)));
        } catch (BadInputException impossible) {
            throw new BadInputException("'" + text + "' does not exist: " + impossible.getMessage());
        }
    }

    /** {@code 1^3S_1}. */
    public static String plain(int leading, Term term) {
        return leading + "^" + (2 * term.spin() + 1) + letter(term) + "_" + term.total();
    }

    /** {@code 1³S₁}. */
    public static String unicode(int leading, Term term) {
        StringBuilder text = new StringBuilder().append(leading).append(SUPERSCRIPTS.charAt(2 * term.spin() + 1));
        text.append(letter(term));
        Integer.toString(term.total()).chars().forEach(digit -> text.append(SUBSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    /** <code>$1^{3}S_{1}$</code>. */
    public static String latex(int leading, Term term) {
        return "$" + leading + "^{" + (2 * term.spin() + 1) + "}" + letter(term) + "_{" + term.total() + "}$";
    }

    private static String letter(Term term) {
        int orbital = term.orbital();
        return orbital < LETTERS.length() ? LETTERS.substring(orbital, orbital + 1) : "[" + orbital + "]";
    }
}
