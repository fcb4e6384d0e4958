package lightfront.audit.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Markup;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.settings.Topic;
import lightfront.table.Table;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.prose.Phrases;
import lightfront.table.remark.Passage;

/**
 * Whatever looks like a parameter is used or refused. A caption or a heading that speaks of a setting, and from which no
 * value was read, must not be met with a default.
 *
 * <p>Any statement of the setting settles a bare mention. One with a number or a twist, as in "we set κ to 0.8", may differ
 * from what holds further off, so only the table itself or the caller can settle it.
 */
public final class Mentions {
    /** The places that a table's own words outrank. */
    private static final Pattern FAR = Pattern.compile("table of parameters|section|text|earlier caption");

    /** So many characters on either side of a mention may belong to it, within its sentence. */
    private static final int REACH = 40;

    private static final Pattern NEGATION = Pattern.compile(
            "(?i)\\b(?:no|not|nor|never|without|w/o|off|absen\\w+|instead|rather"
                    + "|unlike|before|(?:neglect|exclud|omit|ignor|remov|drop|disabl|suppress|vanish)\\w*|left out|zero)\\b");
    private static final Pattern TWIST = Pattern.compile(
            "(?i)\\b(?:twice|half|(?:doubl|halv|reduc|increas|decreas|rais|lower"
                    + "|(?:re)?scal|chang|vari|refitt|enlarg)ed|larger|smaller|stronger|weaker|heavier|lighter|other|another|different)\\b");
    /** A number that is no reference, no part of a label, and no count of states. */
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?<![\\p{L}0-9.^_\\[]|\\b(?:tab(?:le|\\.)|refs?\\.|eqs?\\.|sec(?:tion|\\.)"
                    + "|fig(?:ure|\\.))s? ?\\(?)[0-9]++(?! (?:\\w+ )?(?:states|levels|masses|mesons|values))");

    /**
     * @param fitting the values that its words describe, if any
     * @param pointed whether it seems to give a value, or to change one
     */
    private record Mention(
            Passage passage, Setting<?> setting, String words, String fitting, boolean negated, boolean pointed) {}

    private Mentions() {}

    /**
     * Refuses the first mention that is not settled for all values. Only a system with {@link Catalogue#topics} has any.
     *
     * @param free the settings whose values do not matter, since they are being fitted
     */
    public static void requireSettled(Table table, List<Comparison> values, List<Setting<?>> free) {
        List<Comparison> open = values.stream()
                .filter(value -> !catalogue(value).topics().isEmpty())
                .toList();
        for (Passage passage : open.isEmpty() ? List.<Passage>of() : passages(table)) {
            for (Mention mention : in(passage, catalogue(open.get(0)))) {
                if (free.stream().map(Mentions::whole).noneMatch(mention.setting::equals)
                        && !open.stream().allMatch(value -> settles(value, mention))) {
                    throw table.source()
                            .error(
                                    passage.origin().line(),
                                    "the " + passage.origin().place() + " says "
                                            + Markup.quoted(mention.words) + ", and no value of " + mention.setting
                                            + " can be read from it; "
                                            + open.get(0).setup().wording().remedy(mention.setting));
                }
            }
        }
    }

    private static List<Passage> passages(Table table) {
        return Stream.concat(table.passages().stream(), table.standing().caption().stream())
                .distinct()
                .toList();
    }

    private static Catalogue catalogue(Comparison value) {
        return value.run().catalogue();
    }

    /** Words that describe a value count wherever they stand. Any others are pointed only outside what has been read. */
    private static List<Mention> in(Passage passage, Catalogue catalogue) {
        List<Mention> mentions = new ArrayList<>();
        String whole = LabelSyntax.unfolded(passage.text());
        String rest = Facts.of(passage.text()).rest();
        for (Topic topic : catalogue.topics()) {
            Pattern words = Pattern.compile("(?i)(?<![\\p{L}0-9_^])(?:" + topic.words() + ")(?![\\p{L}_^])");
            String text = topic.fitting().isEmpty() ? rest : whole;
            for (MatchResult found : words.matcher(text).results().toList()) {
                mentions.add(at(passage, text, found.start(), found.end(), topic.setting(), topic.fitting()));
            }
            rest = words.matcher(rest).replaceAll(" ");
            whole = words.matcher(whole).replaceAll(" ");
        }
        mentions.addAll(names(passage, rest, catalogue));
        // The L_max of "N_max = L_max + 2" is gone with a value that could not be read.
        names(passage, whole, catalogue)
                .forEach(name -> mentions.add(new Mention(passage, name.setting, name.words, "", false, false)));
        return mentions;
    }

    /** The names of switches and of optional terms are {@link Phrases}' concern. */
    private static List<Mention> names(Passage passage, String text, Catalogue catalogue) {
        List<Mention> mentions = new ArrayList<>();
        for (Phrases.Mention name : Phrases.mentions(text)) {
            // As in O(α^2) or α_em.
            boolean inFormula = name.setting().equals(SharedSettings.ALPHA)
                    && (text.startsWith("^", name.end()) || text.startsWith("_", name.end()));
            catalogue
                    .own(name.setting())
                    .<Setting<?>>map(Mentions::whole)
                    .filter(own -> !inFormula
                            && (own.continuous() || catalogue.essential().contains(own)))
                    .ifPresent(own -> mentions.add(at(passage, text, name.start(), name.end(), own, "")));
        }
        return mentions;
    }

    /** The mass of one quark or flavour is a part of the quarks' mass. */
    private static Setting<?> whole(Setting<?> setting) {
        return MesonCatalogue.MESON.parts().contains(setting) && !setting.equals(MesonCatalogue.EQUAL_SIZES)
                ? MesonCatalogue.QUARK_MASS
                : setting;
    }

    private static Mention at(Passage passage, String text, int start, int end, Setting<?> setting, String fitting) {
        String before =
                text.substring(Math.max(0, start - REACH), start).replaceFirst("(?s).*(?:[;:]|\\. (?=\\p{Lu}))", "");
        String after = text.substring(end, Math.min(text.length(), end + REACH))
                .replaceFirst("(?s)(?:;|\\. (?=\\p{Lu})).*", "");
        String words = text.substring(start, end);
        String clause = before.replaceFirst("(?s).*(?:,|\\bwith (?!no\\b|and\\b))", "")
                + words
                + after.replaceFirst("(?s)(?:,|\\band\\b).*", "");
        boolean negated = NEGATION.matcher(clause).find();
        boolean numbered = fitting.isEmpty()
                && NUMBER.matcher(before.replaceFirst("(?s).*,(?=\\D)", "") + words + after)
                        .find();
        return new Mention(
                passage,
                setting,
                words,
                fitting,
                negated,
                numbered || TWIST.matcher(clause).find());
    }

    private static boolean settles(Comparison value, Mention mention) {
        ResolvedSettings setup = value.setup();
        Stream<Setting<?>> forms = mention.setting.equals(MesonCatalogue.QUARK_MASS)
                ? Stream.of(MesonCatalogue.QUARK_MASS, MesonCatalogue.FIRST_MASS, MesonCatalogue.SECOND_MASS)
                : Stream.of(mention.setting);
        Optional<Choices.Value> stated =
                forms.flatMap(form -> setup.stated().get(form).stream()).findFirst();
        boolean samePlace = stated.filter(given ->
                        given.origin().place().equals(mention.passage.origin().place()))
                .isPresent();
        boolean near = stated.filter(
                        given -> !FAR.matcher(given.origin().place()).matches())
                .isPresent();
        if (mention.fitting.isEmpty()) {
            return near || samePlace || (stated.isPresent() && !mention.pointed && !mention.negated);
        }
        boolean fits =
                setup.configuration().text(mention.setting).orElse("").matches(mention.fitting) != mention.negated;
        // "Without gluon exchange, at α = 0.6" contradicts itself, and a column or the caller does not.
        boolean sameText = stated.filter(given -> given.origin().equals(mention.passage.origin()))
                .isPresent();
        return (near && !sameText) || (fits && (samePlace || !mention.pointed));
    }
}
