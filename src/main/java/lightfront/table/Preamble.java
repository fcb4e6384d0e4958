package lightfront.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;

/** The {@code # key: value} lines of a file. LaTeX may write them behind %, and Markdown in a comment. */
public final class Preamble {
    /** A spreadsheet's #DIV/0! or #N/A in the first cell does not start a comment. */
    private static final Pattern COMMENT = Pattern.compile("[\"\\h]*(?:#++(?!N/A|[A-Z/0]{3,7}[!?])|%+|<!--)(.*)");

    private static final Pattern PAIR = Pattern.compile("([^:=\\t,;]{1,40})[:=](.*)");
    /** What a spreadsheet makes of a key and a value in two cells. */
    private static final Pattern CELL_PAIR = Pattern.compile("([^\\t,;]{1,40})[\\t,;](.*)");

    private static final Pattern NEXT_PAIR =
            Pattern.compile("(?<=[^:=,;\\h])[,;\\h]{1,9}(?=\\p{L}[\\p{L}\\d_]{0,20}\\h?[:=])");

    private record Line(int number, String name, String value) {}

    private final Source source;
    private final Map<String, Line> lines = new LinkedHashMap<>();

    Preamble(Source source) {
        this.source = source;
    }

    public static Preamble of(Source source) {
        return new Lines(source).preamble();
    }

    /** What stands behind a comment mark, if the line starts with one. */
    static Optional<String> comment(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.matches() ? Optional.of(comment.group(1).replace("-->", "")) : Optional.empty();
    }

    /** Takes note of a comment, if it has the form of a key and a value. */
    void addComment(int number, String comment) {
        Matcher pair = PAIR.matcher(comment.strip());
        if (pair.matches()
                && Catalogue.named(Headings.withoutUnit(Markup.key(pair.group(1))))
                        .isPresent()) {
            // Several parameters may share a line.
            for (String part : NEXT_PAIR.split(comment.strip(), -1)) {
                Matcher one = PAIR.matcher(part);
                if (!one.matches()) {
                    throw source.error(number, Markup.quoted(part) + " is not a key and a value");
                }
                add(number, one.group(1), one.group(2));
            }
        } else if (pair.matches()) {
            add(number, pair.group(1), pair.group(2));
        } else {
            addParameter(number, comment);
        }
    }

    /**
     * Takes note of a line without a comment mark if it gives a parameter or the tolerance a value. A header such as
     * "Cutoff: Λ, B" does not.
     */
    boolean addParameter(int number, String text) {
        for (Pattern form : List.of(PAIR, CELL_PAIR)) {
            Matcher pair = form.matcher(text);
            if (pair.matches() && setsValue(pair.group(1), unwrapped(pair.group(2)))) {
                add(number, pair.group(1), pair.group(2));
                return true;
            }
        }
        return false;
    }

    private static boolean setsValue(String name, String value) {
        try {
            return Catalogue.named(Headings.withoutUnit(Markup.key(name)))
                            .map(setting -> setting.parse(value))
                            .isPresent()
                    || (Markup.key(name).equals("tolerance") && Printed.isNumber(value));
        } catch (BadInputException notAValue) {
            return false;
        }
    }

    private void add(int number, String name, String rest) {
        String key = Catalogue.named(Headings.withoutUnit(Markup.key(name)))
                .map(Setting::toString)
                .orElse(Markup.key(name));
        Line line = new Line(number, Markup.trimmed(name), unwrapped(rest));
        Line earlier = lines.putIfAbsent(key, line);
        boolean matters = Catalogue.named(Headings.withoutUnit(Markup.key(key))).isPresent()
                || key.startsWith("tolerance")
                || key.equals("columns");
        if (earlier != null && matters && !earlier.value().equals(line.value())) {
            throw source.error(
                    number,
                    line.name() + " was already set on line " + earlier.number()
                            + "; use a column for a parameter that varies");
        }
    }

    /** Without the quotes and empty cells that a spreadsheet adds. */
    private static String unwrapped(String value) {
        String text = Markup.trimmed(value);
        int start = 0;
        int end = text.length();
        while (start < end && " \",;".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && " \",;".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(lines.get(Markup.key(key))).map(Line::value);
    }

    public String required(String key) {
        return text(key)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> source.error("the line '# " + key + ": ...' is missing"));
    }

    /** The value of {@code # tolerance: ...}, or with a suffix, of a line such as {@code # tolerance C_hf: ...}. */
    public OptionalDouble tolerance(String suffix) {
        Line line = lines.get(Markup.key("tolerance" + suffix));
        return line == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(source.at(line.number(), () -> positive(line.value())));
    }

    /** A tolerance of zero is most often a small one that was printed with too few decimals. */
    public static double positive(String tolerance) {
        double value = Printed.parsePlain(tolerance);
        if (value <= 0) {
            throw new BadInputException("the tolerance " + Markup.quoted(tolerance) + " is not above zero");
        }
        return value;
    }

    public Choices setup() {
        Choices setup = Choices.NONE;
        for (Setting<?> setting : Catalogue.ALL) {
            Line line = lines.get(setting.toString());
            if (line != null && !setting.equals(Catalogue.TOLERANCE)) {
                Choices known = setup;
                setup = source.at(line.number(), () -> known.with(setting, line.value()));
            }
        }
        return setup;
    }

    Optional<List<Column>> mapping() {
        return Optional.ofNullable(lines.get("columns"))
                .map(line -> source.at(line.number(), () -> Column.mapping(line.value())));
    }

    /** The keys that mean nothing to the audit, which may be misspelt parameters. */
    List<String> unknownKeys() {
        List<String> unknown = new ArrayList<>();
        lines.forEach((key, line) -> {
            if (Catalogue.named(Headings.withoutUnit(Markup.key(key))).isEmpty()
                    && !key.matches(
                            "tolerance(error|b|bs|bt|chf|m|m2)?|table|kind|source|caption|reason|rows|columns|figure|version|states|solvertolerance")) {
                unknown.add(line.name());
            }
        });
        return unknown;
    }
}
