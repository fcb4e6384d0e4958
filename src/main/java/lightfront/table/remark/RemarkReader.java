package lightfront.table.remark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Subjects;
import lightfront.table.prose.Facts;
import lightfront.table.remark.Surroundings.Directive;
import lightfront.table.value.Refusal;
import lightfront.table.value.SettingText;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Unchecked;

/** Reads the captions, titles, comments and notes that stand at one distance from a table. */
public final class RemarkReader {
    private static final String NO_SUCH_PARAMETER = "this looks like a parameter, and the model has none of that name";
    private static final int MAX_LABELS = 20;

    private static final Pattern DIRECTIVE = Pattern.compile("tolerance.*|columns|rows|table|figure|version");
    /** Keys that say nothing about the model, whatever their value. */
    private static final Pattern METADATA = Pattern.compile(
            "kind|source|reason|origin|states|solvertolerance|vary|values|converged"
                    + "|warnings|fit.*|date|time|year|created|generated|authors?|(table)?doi|url|arxiv|keyword.*|datafile|file|page|run|seed|threads|id"
                    + "|shape|dtype|length|licen[cs]e|copyright|todo|fixme|tex.*|location|version|nrows|ncols|count|code|program|generator|by|user|host|format|schema|datatype|meta"
                    + "|delimiter|encoding|language|lang|layout|status|label|name|title|notes?|comments?|description|remarks?|re|reaction|(table|tab\\.|fig|caption).*");

    private static final Pattern VALUE = Pattern.compile(
            "(?i:true|false|on|off|yes|no)|\\p{Ll}[\\p{L}-]{0,20}|∞|(?:[-+]?[0-9]*[.,]?[0-9]+(?:[eEdD][-+]?[0-9]+)?(?:[,;/ ]{1,2}|$)){1,9}\\p{L}{0,4}|[0-9.]+\\p{L}{1,4}");
    private static final Pattern WITHOUT_SIGN =
            Pattern.compile("(\\p{L}[\\p{L}_-]*(?: \\p{L}+)?) [-+]?[0-9]*\\.[0-9]+(?:[eEdD][-+]?[0-9]+)?");
    private static final Pattern FURTHER_PAIR =
            Pattern.compile("(\\p{L}[\\p{L}0-9_-]*): ?(?:[-+]?[0-9][0-9.eE+-]*|true|false|on|off)");
    public static final Pattern RESULT = Pattern.compile("[0-9][.,][0-9]{4}");

    private final Map<String, Directive> directives = new HashMap<>();
    private final Map<String, Remark> footnotes = new HashMap<>();
    private final List<Unchecked> doubts = new ArrayList<>();
    private final List<Setting<?>> keyed = new ArrayList<>();
    private Facts says = Facts.NONE;
    private Optional<Heading> subject = Optional.empty();

    private RemarkReader() {}

    /** A line like "alpha: 0.3" beats a sentence, and any disagreement is kept. */
    public static Surroundings read(List<Remark> remarks) {
        RemarkReader all = new RemarkReader();
        remarks.stream().filter(RemarkReader::isSettingLine).forEach(remark -> all.add(remark, true));
        remarks.stream().filter(remark -> !isSettingLine(remark)).forEach(remark -> all.add(remark, false));
        return new Surroundings(all.says, all.subject, all.directives, all.footnotes, all.doubts);
    }

    private static boolean isSettingLine(Remark remark) {
        return remark.mark().isEmpty()
                && !remark.isProse()
                && KeyValue.of(remark.text())
                        .flatMap(pair -> SettingText.named(pair.key()))
                        .isPresent();
    }

    private void add(Remark remark, boolean settingLine) {
        if (remark.text().length() > Limits.REMARK) {
            throw new Refusal(
                    remark.line(),
                    "the " + remark.kind() + " is longer than the limit of " + Limits.REMARK + " characters");
        }
        if (!remark.mark().isEmpty()) {
            footnotes.put(remark.mark(), remark);
            return;
        }
        Optional<KeyValue> pair = remark.isProse() ? Optional.empty() : KeyValue.of(remark.text());
        String key = pair.map(found -> Markup.key(found.key())).orElse("");
        String value = pair.map(KeyValue::value).orElse("");
        if (DIRECTIVE.matcher(key).matches() && isDirective(key, remark)) {
            directive(key, new Directive(remark.line(), value));
            return;
        }
        if (key.equals("caption")) {
            directives.putIfAbsent(key, new Directive(remark.line(), value));
        }
        if (key.matches("source|reason|origin|warnings|fit.*|keyword.*") || (settingLine && value.isEmpty())) {
            return;
        }
        Origin origin = new Origin(
                key.equals("caption")
                        ? "caption"
                        : remark.kind() == Remark.Kind.EARLIER
                                ? "earlier caption"
                                : remark.kind().toString(),
                remark.line());
        Facts facts = Facts.of(remark.text(), origin);
        if (settingLine) {
            facts = insisting(facts, remark, pair.orElseThrow(), origin);
            FURTHER_PAIR
                    .matcher(facts.rest())
                    .results()
                    .filter(further -> !isMetadata(further.group(1)))
                    .forEach(further -> doubt(remark, further.group(), NO_SUCH_PARAMETER));
        } else if (isMetadata(key)
                && facts.settings().isEmpty()
                && !key.matches("(table|tab\\.|caption|title|name|description).*")) {
            return;
        } else if (facts.isEmpty()
                && facts.doubts().isEmpty()
                && !remark.isProse()
                && looksLikeParameter(remark.text(), key, value)) {
            doubt(remark, remark.text(), NO_SUCH_PARAMETER);
        }
        if (remark.kind() == Remark.Kind.EARLIER) {
            merge(Facts.NONE.with(withoutDefault(facts.settings())), remark, false);
            return;
        }
        if (remark.isClose()) {
            facts.doubts().forEach(text -> doubt(remark, text, Surroundings.NOT_UNDERSTOOD));
        }
        if ((remark.kind() == Remark.Kind.TITLE || remark.kind() == Remark.Kind.NOTE)
                && RESULT.matcher(facts.rest()).find()
                && !facts.rest().matches("(?i).*(arxiv|doi).*")) {
            doubt(remark, remark.text(), "the number stands outside the rows");
        }
        if (remark.isClose() && Remark.refersToAnotherTable(remark.text())) {
            doubt(remark, remark.text(), "it refers to another table, whose parameters were not taken over");
        }
        subject = subject.or(() -> Subjects.of(remark.text()));
        merge(facts, remark, settingLine);
    }

    private static boolean isMetadata(String key) {
        return METADATA.matcher(Markup.key(key)).matches();
    }

    private static boolean looksLikeParameter(String text, String key, String value) {
        Matcher bare = WITHOUT_SIGN.matcher(text);
        return bare.matches()
                ? !isMetadata(bare.group(1))
                : VALUE.matcher(value).matches()
                        && !isMetadata(key)
                        && Quantity.named(Markup.key(value)).isEmpty();
    }

    /** Of an earlier table's caption, only what no table can do without holds on. */
    private static Choices withoutDefault(Choices all) {
        Choices kept = Choices.NONE;
        for (Setting<?> setting : PositroniumCatalogue.INSTANCE.essential()) {
            kept = all.get(setting).isPresent()
                    ? kept.with(setting, all.get(setting).orElseThrow())
                    : kept;
        }
        return kept;
    }

    /** "Table 2: Levels" is a title, and "table: Levels" a name. */
    private static boolean isDirective(String key, Remark remark) {
        return remark.kind() == Remark.Kind.COMMENT || key.startsWith("tolerance");
    }

    private void directive(String key, Directive directive) {
        Directive earlier = directives.putIfAbsent(key, directive);
        if (earlier != null
                && key.matches("tolerance.*|columns")
                && !earlier.value().equals(directive.value())) {
            throw new Refusal(directive.line(), key + " was already set on line " + earlier.line());
        }
    }

    /** A line that begins with a setting's name must give it a value. */
    private Facts insisting(Facts facts, Remark remark, KeyValue pair, Origin origin) {
        Setting<?> setting = SettingText.named(pair.key()).orElseThrow();
        Optional<String> whole = SettingText.value(setting, pair.value());
        Choices.Value value = new Choices.Value(
                whole.orElse("?"), origin, whole.isPresent() ? "" : SettingText.complaint(setting, pair.value()));
        if (whole.isPresent()) {
            return new Facts(Choices.NONE.with(setting, value), List.of(), Optional.empty(), List.of(), "");
        }
        if (facts.settings().get(setting).isPresent()) {
            return facts;
        }
        if (pair.value().matches(".*[0-9\\\\].*")
                || (remark.kind() == Remark.Kind.COMMENT && !setting.optional() && setting.fallback() != null)) {
            return new Facts(facts.settings().with(setting, value), List.of(), Optional.empty(), List.of(), "");
        }
        doubt(remark, remark.text(), value.fault());
        return facts;
    }

    private void merge(Facts facts, Remark remark, boolean settingLine) {
        Choices settings = says.settings();
        for (Setting<?> setting : facts.settings().settings()) {
            Choices.Value value = facts.settings().get(setting).orElseThrow();
            Choices.Value earlier = settings.get(setting).orElse(value);
            String clash =
                    setting + " was already set on line " + earlier.origin().line();
            if (!value.fault().isEmpty()
                    && (setting.equals(PositroniumCatalogue.MASS) || setting.equals(PositroniumCatalogue.UNIT))) {
                // These change no result in units of the fermion mass, which is what a mass of 1 says.
                if (!value.fault().matches(".*'1(\\.0*)?'")) {
                    doubt(remark, setting.name(), value.fault());
                }
            } else if (!settingLine
                    && remark.kind() == Remark.Kind.COMMENT
                    && !value.fault().isEmpty()) {
                // A sentence in a comment may be about other runs, so it stops nothing.
                doubt(remark, setting.name(), value.fault());
            } else if (earlier.text().equals(value.text())) {
                settings = settings.with(setting, earlier);
            } else if (settingLine) {
                throw new Refusal(remark.line(), clash + "; use a column for a parameter that varies");
            } else if (!keyed.contains(setting)) {
                settings = settings.with(setting, new Choices.Value("?", value.origin(), clash + ", to another value"));
            } else if (value.fault().isEmpty()) {
                doubt(remark, setting + "=" + value.text(), clash + ", to " + earlier.text());
            }
            if (settingLine) {
                keyed.add(setting);
            }
        }
        List<StateLabel> labels = new ArrayList<>(says.labels());
        if (remark.isClose()) {
            facts.labels().stream().filter(label -> labels.size() < MAX_LABELS).forEach(labels::add);
        }
        says = new Facts(settings, labels, says.transfer().or(facts::transfer), List.of(), "");
    }

    private void doubt(Remark remark, String text, String reason) {
        if (!doubts.isEmpty()
                && doubts.get(doubts.size() - 1).line() == remark.line()
                && doubts.get(doubts.size() - 1).text().equals(text)) {
            return;
        }
        doubts.add(new Unchecked(
                remark.line(), "line " + remark.line(), remark.kind().toString(), text, reason));
    }
}
