package lightfront.document.count;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What tells a row of values from a line of prose.
 *
 * @param plain the line without its markup, and without the numbers that it gives to parameters
 * @param commands whether it holds a LaTeX command that does more than set a font
 */
record RowShape(String plain, boolean commands) {
    /** 1.049, .25 or 1,049, but not 1.2.3, a DOI's 10.1103/, arXiv's 0905.1234, or the length 0.25cm. */
    static final Pattern NUMBER = Pattern.compile("(?<![0-9.])(?![0-9]{4}\\.[0-9]{4,5}(?![0-9]))[0-9]*+\\.[0-9]++"
            + "(?!\\.[0-9a-z]|/|\\h?(?:true|pt|e[mx]|[cm]m|in\\b|\\\\[a-z]*(?:width|height|skip|size)))"
            + "|(?<![0-9.,])[0-9],[0-9]{3,}+(?![.,][0-9])");

    /** 1^3S_1, ³S₁, 13S1, 2P, "triplet" or "state 0". */
    static final String STATE =
            "(?<![\\p{L}.0-9])(?:(?:[0-9] ?)?(?:\\^ ?)?[13¹³] ?[SPDFG] ?_? ?[0-9₀-₉]|[1-9][SPD])(?!\\p{L})"
                    + "|(?i:\\b(?:singlet|triplet|(?:para|ortho)(?:\\b|pos)|(?:state|level) [0-9]))";

    private static final Pattern ANY_STATE = Pattern.compile(STATE);
    /** "1^3S_1" or "- 1^3S_1", at the start. */
    private static final Pattern LEADING_STATE = Pattern.compile("[^\\p{L}]{0,12}?(?:" + STATE + ")");

    /** The end of a cell: \> in a tabbing, {@code </td>}, or a quote and a comma. */
    private static final Pattern CELL_END = Pattern.compile("\\\\[>=]|</t[dh]>|\",");
    /** All but the 1.05 of <code>\item $\mathbf{1.05}\,$</code>, of **1.05** or of <code>&lt;b&gt;1.05</code>. */
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\(?:(?:math|text)[a-z]{0,3}|rm|bf|it|num|item|noindent|hline|[a-z]{3,6}rule|par|(?:begin|end)\\{[A-Za-z*]++})(?![A-Za-z])"
                    + "|\\\\[,;!()]|</?[a-z][^<>]{0,200}+>|[$*`\"{}]");
    /** \quad, \hfill, ~ and a blank that does not break. */
    private static final Pattern GAP = Pattern.compile("\\\\(?:q?quad|hfill|[ ])|~|[\\h&&[^\\t ]]");
    /** "α = 0.1, 0.25" or "&amp;=&amp; 1.05", with the name in group 1 if it is that of a result, as in "B = 1.05". */
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(\\b[BME](?:\\^?2|²|_\\p{L}{1,3})? ?)?(?:[=≈<]|\\\\(?:approx|simeq|sim|in)\\b)[& (]{0,9}+[-+−]?[0-9.,/]*+(?:(?<=,) [-+−]?[0-9.,]++)*+");

    /** "Eq. (3.12)", "Table 2.1", the "2.3" of "2.3 Triplet states", or a flag's value: "--q2 0,0.05". */
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?i:\\b(?:eqs?|equation|tab|table|fig|figure|sec|section|ref|version))\\.? ?\\(?[0-9.]++|^[-+ ]*+[1-9][0-9]?\\.[0-9]{1,2}\\.? ++(?=\\p{Lu}\\p{Ll}{2})|--[a-z][a-z0-9-]*+ \\S++");

    /** &amp;, |, a tab or two blanks always part two cells. */
    private static final String BARS = "[&|│\\t]|  ++";
    /** In a line that is no sentence, so do brackets, semicolons, and a comma without a blank, unless it is a decimal one. */
    private static final Pattern BARS_OR_COMMAS =
            Pattern.compile(BARS + "|[\\[\\];]|(?<![\\s;|&][0-9]|^[0-9]),(?! )|,(?![ 0-9])|,(?=[0-9]++\\.)");
    /** A cell that begins with its number and holds no word: "-1.05(2) MeV", or JSON's "B: 1.05". */
    private static final Pattern VALUE = Pattern.compile(
            "\\s*+(?:(?:[BM]\\S{0,2}?|binding|mass\\p{L}*+): ?)?[-+−]?[0-9]*+[.,][0-9](?!.*(?<![\\\\\\p{L}])\\p{L}{4}).*");
    /** The " the " by which a sentence is known. */
    private static final Pattern SMALL_WORD = Pattern.compile(
            "(?i)(?<!\\S)(?:the|an|and|or|of|is|are|was|were|has|have|at|for|with|in|to|we|as|by|from|than|that|which|while|but|gives?)(?!\\S)");
    /** "ground" or \put, but not the B_s or \pm of a row. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");

    /** \put, but not \pm or \times. */
    private static final Pattern COMMAND = Pattern.compile("\\\\(?!pm|times)");

    static RowShape of(String line) {
        String plain = NO_VALUE.matcher(withoutMarkup(line)).replaceAll(" ");
        boolean state = ANY_STATE.matcher(plain).find();
        String values = ASSIGNMENT.matcher(plain).replaceAll(found -> state && found.group(1) != null ? "$0" : " ");
        return new RowShape(values, COMMAND.matcher(plain).find());
    }

    private static String withoutMarkup(String line) {
        String shown = line.replaceAll(PrintedText.HIDDEN + "++ ?", "").replace("}{", "} {");
        String cut = CELL_END.matcher(shown).replaceAll("&");
        return MARKUP.matcher(GAP.matcher(cut).replaceAll(" ")).replaceAll("").strip();
    }

    static boolean namesState(String line) {
        return ANY_STATE.matcher(withoutMarkup(line)).find();
    }

    /** All that are not given to a parameter. */
    Set<String> numbers() {
        return numbersIn(plain);
    }

    /** The numbers that stand as the values of a row, between two other lines; none if it is no row. */
    Set<String> values(String above, String below) {
        if (continuesSentence(above)) {
            return Set.of();
        }
        Set<String> values = values();
        if (hasState() || values.stream().anyMatch(value -> decimals(value).length() > 2)) {
            return values;
        }
        // Without a state, a lone 2.10 may be the number of a section or a version.
        boolean amongRows = !of(above).values().isEmpty() || !of(below).values().isEmpty();
        return amongRows && values.stream().anyMatch(value -> decimals(value).length() == 2) ? values : Set.of();
    }

    private Set<String> values() {
        boolean state = hasState();
        boolean sentence = isSentence(plain);
        boolean commasCount = startsWithState() || (!sentence && (state || !commands));
        String[] cells = commasCount ? BARS_OR_COMMAS.split(plain, -1) : plain.split(BARS, -1);
        String valueCells = Stream.of(cells)
                .filter(cell -> VALUE.matcher(cell).matches() && !isSentence(cell))
                .collect(Collectors.joining(" "));
        if (cells.length > 1 && !valueCells.isEmpty()) {
            return numbersIn(valueCells);
        }
        Set<String> all = numbers();
        int mostWords = state ? 3 : all.size() > 1 && !commands ? 1 : 0;
        return !sentence && WORD.matcher(plain).results().count() <= mostWords ? all : Set.of();
    }

    /** As "1.049 at most." does below "The triplet lies at". A row has bars, or names a state and is no clause. */
    private boolean continuesSentence(String above) {
        boolean unfinishedAbove = isSentence(above) && withoutMarkup(above).matches(".*[\\p{L},]");
        boolean barred = plain.split(BARS, -1).length > 1;
        boolean endsClause = plain.matches(".*(?:[.;]|[^]}],)");
        boolean startsInLowerCase = plain.matches("\\p{Ll}+ .*") && !startsWithState();
        return unfinishedAbove && !barred && (!hasState() || endsClause || startsInLowerCase);
    }

    private boolean hasState() {
        return ANY_STATE.matcher(plain).find();
    }

    private boolean startsWithState() {
        return LEADING_STATE.matcher(plain).lookingAt();
    }

    private static boolean isSentence(String text) {
        return SMALL_WORD.matcher(text).find();
    }

    private static Set<String> numbersIn(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** The "049" of "1.049" or "1,049". */
    static String decimals(String number) {
        return number.substring(Math.max(number.indexOf('.'), number.indexOf(',')) + 1);
    }
}
