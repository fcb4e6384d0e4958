package lightfront.table.prose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.settings.Catalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.SharedSettings;
import lightfront.settings.Syntax;
import lightfront.table.value.ParameterName;

/**
 * Finds the settings that words choose. There are three plain forms: a choice beside its name ("grid method"), a word
 * before a list of terms ("without annihilation or loops"), and one after it ("the subtraction is included"). Any
 * other mention of a term is a doubt.
 */
public final class Phrases {
    /** A word, or a mark that no name reaches across. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}0-9]+|[,;.:()\\[\\]+]");

    private static final int LONGEST_NAME = 3;
    private static final int REACH = 80;
    /** Stands for each letter of a term's name while the forms are matched. */
    private static final String MASK = "\uE000";

    /** "the one-photon annihilation term". */
    private static final String ITEM =
            "(?:(?:the|an?|any|its|also|both|one|single|photon|virtual|full|dynamical|explicit"
                    + "|additional|instantaneous|contact|pair|electron|muon|tau|lepton|e\\^?\\+ ?e\\^?-|s-channel|effects? of"
                    + "|contributions? (?:of|from))[ -]+){0,5}" + MASK + "++"
                    + "(?:[ -](?:terms?|channels?|graphs?|diagrams?|interactions?|contributions?|effects?|kernel|corrections?))?(?: into (?:one|a single) photon)?";
    /** "with", "including" or "taking into account". */
    private static final String ON =
            "with(?: the inclusion of)?|w/|incl\\.?|including|includes?|inclusion of|plus|\\+|adding"
                    + "|using|contains?|(?<=we |have |not )included|presence of|taking into account|accounting for";
    /** "without", "no" or "neglecting". */
    private static final String OFF =
            "(?:with )?no|without(?: including| taking into account)?|w/o|wo|non|un|not|neither"
                    + "|excl\\.?|(?:exclud|neglect|ignor)(?:e?s?|ing)|omit(?:s|ting)?|(?<=we |have |not )(?:neglected|omitted|excluded)|absence of|zero|vanishing";
    /** Either before a term, perhaps negated: "not including". */
    private static final String LEAD =
            "(?<![\\p{L}/])(?<notLead>not +)?(?:(?<off>" + OFF + ")|(?<on>" + ON + "))(?:[ _-]+|(?<=[+/.]))";
    /** Behind a term: " is included", " has not been switched off" or ": on". */
    private static final String TAIL =
            "[ :(]+(?:(?:is|are|was|were|has|have|been|being|also|both|now|here|always|assumed to be) +){0,4}"
                    + "(?<notTail>not\\b *(?:been +)?)?(?:(?<offTail>(?:(?:switched|turned) )?off|neglected|omitted|excluded|ignored"
                    + "|absent|disabled|dropped|removed|left out|false|(?:set to )?zero)|included|enabled|added|present|applied"
                    + "|taken into account|accounted for|used|true|(?:switched|turned) on|on(?= *(?:[,;.:)]|$|and\\b|or\\b|but\\b))"
                    + "|(?<=not)(?= *(?:[,;.)]|$)))(?!\\p{L})";

    /** "annihilation and loops are neglected", or "with the subtraction switched off". */
    private static final Pattern BEFORE_VERB = Pattern.compile(
            "(?i)(?:" + LEAD + ")?(?<![\\p{L}" + MASK + "])" + ITEM + "(?: +(?:and|or|nor) +" + ITEM + "){0,5}" + TAIL);
    /** "with annihilation, the two-photon term and an electron loop". Other statements may have left gaps in it. */
    private static final Pattern AFTER_CUE =
            Pattern.compile("(?i)" + LEAD + "(?:(?:the|an?|both|exchange|and|,) +){0,5}" + ITEM
                    + "(?:(?: *, *| +)(?:(?:and|or|nor|\\+) +)?" + ITEM + "){0,5}");

    /** "with annihilation suppressed" does not say what "with annihilation" does. */
    private static final Pattern PREDICATE =
            Pattern.compile("(?i) +(?!computed|calculated|obtained|compared|extrapolated)"
                    + "(?:\\p{L}{3,}ed|set|left|put|taken|being|negligible|aside|apart|not|never|no|at zero)\\b|-free");
    /** A "with" or "on" whose term is left to be understood: "with and without", "without (left)", "on and off". */
    private static final Pattern BOTH_WAYS = Pattern.compile(
            "(?i)\\bwith(?:out)?(?: (?:it|them))?(?: ?[/,.;)]| ?\\([\\p{L} ]+\\)|$| (?:and|or|vs\\.?|versus) with)"
                    + "|\\b(?:on|off|included) ?(?:and|or|/) ?(?:on|off|not|excluded|omitted|neglected)\\b");
    /** "annihilation width" and "two-photon annihilation" name no term of the model. */
    private static final Pattern OTHER_THING = Pattern.compile(
            "(?i)[ -](?:widths?|decays?|rates?|lifetimes?|annihilation|running|into (?:two|three|[23]))");
    /** What follows "subtracted" if that names the term. */
    private static final Pattern MODEL =
            Pattern.compile(" (?:model|kernel|equation|theory|spectrum|results|values|levels)");

    /** "doubled annihilation" or "at doubled strength". */
    private static final Pattern DOUBLED =
            Pattern.compile("(?i)\\bdoubled(?= annihilation(?! strength))|\\bdoubled strength(?! of)");

    /** Where the name of a setting stands. */
    public record Mention(Setting<?> setting, int start, int end) {}

    private final String text;
    private final FactsBuilder found;
    private final StringBuilder rest;
    /** The terms of the model that are named and not yet understood. */
    private final List<Mention> open = new ArrayList<>();

    private Phrases(String text, FactsBuilder found) {
        this.text = text;
        this.found = found;
        this.rest = new StringBuilder(text);
    }

    /** Returns the text without them. */
    static String takeFrom(String text, FactsBuilder found) {
        Phrases reader = new Phrases(text, found);
        mentions(text).forEach(reader::sort);
        if (!reader.open.isEmpty()) {
            reader.readTerms();
        }
        return reader.rest.toString().replaceAll(" {2,}", " ");
    }

    /** The longest names first, so that "annihilation strength" is not "annihilation". */
    public static List<Mention> mentions(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        List<Mention> mentions = new ArrayList<>();
        for (int first = 0; first < words.size(); first++) {
            int start = words.get(first).start();
            for (int last = Math.min(first + LONGEST_NAME, words.size()) - 1; last >= first; last--) {
                int end = words.get(last).end();
                Optional<Setting<?>> setting = SettingNames.find(text.substring(start, end));
                if (setting.isPresent()) {
                    mentions.add(new Mention(setting.get(), start, end));
                    first = last;
                }
            }
        }
        return mentions;
    }

    private void sort(Mention mention) {
        Setting<?> setting = mention.setting;
        if (setting.syntax().kind() == Syntax.Kind.SWITCH || setting.optional()) {
            if (!follows(OTHER_THING, mention.end)
                    && !before(mention.start, REACH).matches("(?is).*two.photon.")) {
                open.add(mention);
            }
        } else if (setting.equals(SharedSettings.JZ)) {
            found.mention(setting);
        } else if (setting.syntax().kind() == Syntax.Kind.WORD && !setting.equals(Catalogue.SYSTEM)) {
            choice(mention);
        }
    }

    private void choice(Mention name) {
        choiceBeside(name).ifPresent(choice -> {
            int start = Math.min(choice.start(), name.start);
            int end = Math.max(choice.end(), name.end);
            set(name.setting, choice.group(1).toLowerCase(Locale.ROOT), Hedges.aroundValue(text, start, end));
            blank(start, end);
        });
    }

    /** The "grid" of "grid method", "method grid" or "the method is grid". */
    private Optional<MatchResult> choiceBeside(Mention name) {
        List<String> words = name.setting.syntax().words();
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String choices = "(?i)(" + String.join("|", words) + ")";
        Matcher before = Pattern.compile("\\b" + choices + "(?:'s)?[ _-]$").matcher(text);
        if (before.region(Math.max(0, name.start - 20), name.start).find()) {
            return Optional.of(before);
        }
        Matcher after = Pattern.compile("[ _-](?:is |of )?" + choices + "\\b").matcher(text);
        return after.region(name.end, text.length()).lookingAt() ? Optional.of(after) : Optional.empty();
    }

    private void readTerms() {
        DOUBLED.matcher(text).results().forEach(doubled -> {
            boolean hedged = Hedges.aroundValue(text, doubled.start(), doubled.end());
            set(PositroniumCatalogue.ANNIHILATION_STRENGTH, "doubled", hedged);
            blank(doubled.start(), doubled.end());
        });
        open.forEach(name -> rest.replace(name.start, name.end, MASK.repeat(name.end - name.start)));
        for (Matcher form = BEFORE_VERB.matcher(rest.toString()); form.find(); ) {
            int negations = count(form, "notLead", "off", "notTail", "offTail");
            read(form, negations == 0, negations > 1);
        }
        for (Matcher form = AFTER_CUE.matcher(rest.toString()); form.find(); ) {
            int negations = count(form, "notLead", "off");
            read(form, negations == 0, negations > 1 || follows(PREDICATE, form.end()));
        }
        for (Mention name : open) {
            rest.replace(name.start, name.end, text.substring(name.start, name.end));
            alone(name);
        }
    }

    private static int count(Matcher form, String... groups) {
        return (int)
                Arrays.stream(groups).filter(group -> form.group(group) != null).count();
    }

    /** @param twisted whether it is negated twice, or goes on in a way that may change its sense */
    private void read(Matcher form, boolean on, boolean twisted) {
        List<Mention> names = open.stream()
                .filter(name -> name.start >= form.start() && name.end <= form.end())
                .toList();
        open.removeAll(names);
        boolean hedged = twisted || Hedges.aroundPhrase(rest.toString(), form.start(), form.end());
        for (Mention name : names) {
            if (isBothWays(form.start(), form.end())) {
                found.several(name.setting);
            } else if (name.setting.syntax().kind() == Syntax.Kind.SWITCH) {
                set(name.setting, Boolean.toString(on), hedged);
            } else if (on) {
                valueOf(name, hedged);
            } else {
                set(name.setting, name.setting.off().orElseThrow(), hedged);
            }
        }
        blank(form.start(), form.end());
    }

    /** From the start of the clause to the end of the sentence. */
    private boolean isBothWays(int start, int end) {
        String before = before(start, REACH).replaceFirst(".*[,;.] ", "");
        String after = text.substring(end, Math.min(text.length(), end + REACH)).replaceFirst("(?<=[;.]) .*", "");
        return BOTH_WAYS.matcher(before + text.substring(start, end) + after).find();
    }

    /** A term that takes a value is said to be there. "An electron loop" says which. */
    private void valueOf(Mention name, boolean hedged) {
        choiceBeside(name)
                .ifPresentOrElse(
                        choice -> set(name.setting, choice.group(1), hedged), () -> found.mention(name.setting));
    }

    /** A name outside the forms. A loop by itself may be a program's. */
    private void alone(Mention name) {
        String before = before(name.start, 3);
        String word = text.substring(name.start, name.end);
        boolean isFlag = before.matches(" ?--");
        if (choiceBeside(name).isPresent() && name.setting.syntax().kind() != Syntax.Kind.SWITCH) {
            choice(name);
        } else if (isBothWays(name.start, name.end)) {
            found.several(name.setting);
        } else if (isFlag || (word.endsWith("ed") && isAdjective(before, name.end))) {
            set(name.setting, "true", Hedges.aroundPhrase(text, name.start, name.end));
            blank(name.start, name.end);
        } else if (!word.matches("(?i)loops?")) {
            found.mention(name.setting);
        }
    }

    /** As in "the subtracted model" and "B (subtracted)", but not in "with the rest mass subtracted". */
    private boolean isAdjective(String before, int end) {
        return !before.matches("\\p{Ll}{2} ") || follows(MODEL, end);
    }

    private String before(int start, int reach) {
        return text.substring(Math.max(0, start - reach), start);
    }

    private boolean follows(Pattern pattern, int end) {
        return pattern.matcher(text).region(end, text.length()).lookingAt();
    }

    private void set(Setting<?> setting, String value, boolean hedged) {
        if (hedged) {
            found.unclear(setting);
        } else {
            found.set(ParameterName.of(setting), value);
        }
    }

    private void blank(int start, int end) {
        rest.replace(start, end, " ".repeat(end - start));
    }
}
