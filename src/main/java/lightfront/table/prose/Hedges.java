package lightfront.table.prose;

import java.util.regex.Pattern;

/** The words around a statement of a parameter by which it may not hold for the whole table, or not as it reads. */
final class Hedges {
    private static final int REACH = 200;
    /** Within one clause, which a comma, a full stop or a "but" ends. */
    private static final String CLAUSE = "(?:(?!\\b(?:but|while|whereas)\\b|\\. )[^,;:])*?";

    /** "column" or "rows". */
    private static final String PART =
            "(?:columns?|rows?|blocks?|half|halves|parts?|panels?|entr(?:y|ies)|lines?|sets?)";
    /** "(left)", "on the right", "the last column" or "in brackets". */
    private static final String PLACE =
            "(?:\\((?:left|right|upper|lower|top|bottom|above|below|middle|[a-d])\\)|\\b(?:left|right|top|bottom)(?=:)"
                    + "|(?:on|at|to) the (?:left|right|top|bottom)\\b"
                    + "|(?:left|right|upper|lower|top|bottom|middle|first|second|third|last|other|even|odd)(?:-hand)? (?:\\p{L}+ )?"
                    + PART + "\\b|columns? [0-9]|in (?:brackets|parentheses|italics|bold))";
    /** "Table 3" or "Ref. [4]", but not "as in Table 3". */
    private static final String ELSEWHERE = "(?<!\\b(?:as|like) (?:in |for |of )?)(?<!as in the )"
            + "\\b(?:tab(?:le|\\.)s? ?[0-9IVX?]|fig(?:ure|\\.)|elsewhere|(?:next|previous|following|other) (?:table|section))";

    /** "in earlier work" or "in Ref. [3]", but not "as in Ref. [3]". */
    private static final String OTHER_WORK =
            "(?<!\\bas )\\bin (?:(?:an? |our )?(?:earlier|previous) \\p{L}+|(?:refs?\\. ?)?\\[\\w+])";

    /** "ln Λ = 1", "not for α = 0.3", "instead of the grid method" or "unlike Table 1, where Λ = 2". */
    private static final Pattern BEFORE =
            Pattern.compile("(?i)(?:(?:\\b(?:ln|log(?:_?10)?|twice|half|times)|[√Δ×·*]) ?\\(?"
                    + "|(?:\\b(?:not|never|without|than|except|excluding|instead of|up to|beyond|relative to)|n't)"
                    + "(?: (?:for|at|in|by|with|the|an?|use|used|using|computed|calculated|those|that))* "
                    + "|\\b(?:unlike|in contrast (?:to|with)|as opposed to)\\b" + CLAUSE + "(?:, (?:where|which)\\b"
                    + CLAUSE + ")?"
                    + "|" + OTHER_WORK + ",? |](?: (?:is|uses|has))+ |\\bdo(?:es)? not \\p{L}+ (?:at|for) "
                    + "|\\b(?:if|unless|whether)\\b" + CLAUSE
                    + "|" + PLACE + ":? (?:(?:is|are|has|have|for|at|with) )*)$");
    /** "Λ = 1 (left)", "J_z = 1 only for the triplets", "with annihilation, except for 1¹S₀" or "… are not shown". */
    private static final Pattern AFTER = Pattern.compile("(?i)\\)? ?(?:(?:in|for) (?:the )?)?" + PLACE
            + "|\\)?,? ?\\(?(?:but )?(?:only (?:for|in|where|when|if)|except|unless(?! \\w* ?otherwise)|but not|if|minus)\\b"
            + "|,?" + CLAUSE + "\\bwould\\b|\\?|: no\\b" + "|" + CLAUSE
            + "\\b(?:(?:is|are|were) (?:not (?:shown|given|listed|used|considered)|omitted|left out))\\b"
            + "|" + CLAUSE + "\\b(?:is|are|see|appears?|found)\\b(?: \\p{L}+){0,3} " + ELSEWHERE);

    /** Before a phrase, any negation, doubt or comparison in its clause counts: "we never include annihilation". */
    private static final Pattern BEFORE_PHRASE =
            Pattern.compile("(?i)(?:\\b(?:not|never|no|nor|none|cannot|hardly|without"
                    + "|before|prior|stop|refrain|avoid|wrong|would|could|should|might|may|will|must|compared?|than|see|cf|differences?|shifts?|changes?)\\b|n't|"
                    + "(?<=.{3})" + ELSEWHERE + "|" + PLACE + ")(?:(?! and )" + "[^,;:.])*$(?<!\\bbut.{0,60})");
    /** After a phrase, so does any place in its clause, or a kind of state: "included for the triplets only". */
    private static final Pattern AFTER_PHRASE = Pattern.compile("(?i)(?:(?! and )[^,;:.])*?(?:" + PLACE + "|"
            + ELSEWHERE + "|\\b(?:only|except|partly|partially|some|later|marked)\\b|" + OTHER_WORK + ")");

    private Hedges() {}

    /** For a name with its value, which stands from start to end. */
    static boolean aroundValue(String text, int start, int end) {
        return precedes(BEFORE, text, start) || follows(AFTER, text, end);
    }

    /** For words such as "with annihilation", which are more easily turned into their opposite. */
    static boolean aroundPhrase(String text, int start, int end) {
        return aroundValue(text, start, end)
                || precedes(BEFORE_PHRASE, text, start)
                || follows(AFTER_PHRASE, text, end);
    }

    private static boolean precedes(Pattern hedge, String text, int start) {
        return hedge.matcher(text.substring(Math.max(0, start - REACH), start)).find();
    }

    private static boolean follows(Pattern hedge, String text, int end) {
        return hedge.matcher(text.substring(end, Math.min(text.length(), end + REACH)))
                .lookingAt();
    }
}
