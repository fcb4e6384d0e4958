package lightfront.table.remark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.table.heading.QuantityNames;
import lightfront.table.heading.Subject;
import lightfront.table.prose.Facts;
import lightfront.table.remark.Surroundings.Directive;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Refusal;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;
import lightfront.table.value.Unchecked;

/** Reads the captions, titles, comments and notes that stand at one distance from a table. */
public final class RemarkReader {
    public static final String OUTSIDE = "the number stands outside the rows";

    private static final String NO_SUCH_PARAMETER = "this looks like a parameter, and the model has none of that name";
    private static final int MAX_LABELS = 20;

    /** The keys of lines that instruct the audit. */
    private static final Pattern DIRECTIVE =
            Pattern.compile("tolerance.*|solvertolerance|columns|quoted|rows|table|figure|version");
    /** Keys whose value is not read at all, since it tells of other runs. */
    private static final Pattern UNREAD = Pattern.compile("source|reason|origin|warnings|fit.*|keyword.*");
    /** Keys whose value is read as a caption. */
    private static final Pattern TITLE = Pattern.compile("(table|tab\\.|caption|title|name|description).*");
    /** Keys that are no parameters, whatever their value. */
    private static final Pattern METADATA = Pattern.compile(UNREAD + "|(table|tab\\.|fig|caption|tex).*"
            + "|kind|states|solvertolerance|vary|values|converged|date|time|year|created|generated|authors?|doi|url|arxiv"
            + "|datafile|file|page|run|seed|threads|id|shape|dtype|length|licen[cs]e|copyright|todo|fixme|location|version"
            + "|nrows|ncols|count|code|program|generator|by|user|host|format|schema|datatype|meta|delimiter|encoding"
            + "|language|lang|layout|status|label|name|title|notes?|comments?|description|remarks?|re|reaction");

    /** "on", "yukawa", "0.1, 0.2" or "3keV". */
    private static final Pattern VALUE = Pattern.compile("(?i:true|false|on|off|yes|no)|\\p{Ll}[\\p{L}-]{0,20}|∞"
            + "|(?:[-+]?[0-9]*[.,]?[0-9]+(?:[eEdD][-+]?[0-9]+)?(?:[,;/ ]{1,2}|$)){1,9}\\p{L}{0,4}|[0-9.]+\\p{L}{1,4}");
    /** "screening 0.1". */
    private static final Pattern WITHOUT_SIGN =
            Pattern.compile("(\\p{L}[\\p{L}_-]*(?: \\p{L}+)?) [-+]?[0-9]*\\.[0-9]+(?:[eEdD][-+]?[0-9]+)?");
    /** The end of "alpha: 0.3, screening: 0.1". */
    private static final Pattern FURTHER_PAIR =
            Pattern.compile("(\\p{L}[\\p{L}0-9_-]*): ?(?:[-+]?[0-9][0-9.eE+-]*|true|false|on|off)");
    /** "spin-averaged" may be the mean over J_z, or a centroid over J. */
    private static final Pattern AVERAGED = Pattern.compile("(?i)\\baveraged\\b|\\bspin[- ]averages?\\b");

    /** "1.0496". */
    private static final Pattern RESULT = Pattern.compile("[0-9][.,][0-9]{4}");

    private final Map<String, Directive> directives = new HashMap<>();
    private final Map<String, Remark> footnotes = new HashMap<>();
    /** By line and text, so that nothing is counted twice. */
    private final Map<List<Object>, Unchecked> doubts = new LinkedHashMap<>();

    private final List<Passage> passages = new ArrayList<>();
    private final List<StateLabel> labels = new ArrayList<>();
    /** What lines such as "alpha: 0.3" say. */
    private Choices keyed = Choices.NONE;

    private Choices inSentences = Choices.NONE;
    private Optional<Transfer> transfer = Optional.empty();
    private Optional<Subject> subject = Optional.empty();

    /** A remark, cut at its colon or equals sign unless it is prose. */
    private record Line(Remark remark, String key, String value, Optional<ParameterName> parameter) {
        static Line of(Remark remark) {
            KeyValue pair = KeyValue.of(remark.text())
                    .filter(any -> !remark.isProse() && remark.mark().isEmpty())
                    .orElse(new KeyValue("", ""));
            return new Line(remark, Markup.key(pair.key()), pair.value(), ParameterName.read(pair.key()));
        }

        boolean is(Remark.Kind kind) {
            return remark.kind() == kind;
        }

        Origin origin() {
            String place =
                    is(Remark.Kind.EARLIER) ? "earlier caption" : remark.kind().toString();
            return new Origin(key.equals("caption") ? key : place, remark.line());
        }
    }

    private final QuantityNames names;

    private RemarkReader(QuantityNames names) {
        this.names = names;
    }

    /** A line like "alpha: 0.3" beats a sentence, and any disagreement is kept. */
    static Surroundings read(List<Remark> remarks, QuantityNames names) {
        RemarkReader all = new RemarkReader(names);
        remarks.forEach(RemarkReader::requireShort);
        remarks.stream()
                .map(Line::of)
                .sorted(Comparator.comparing(line -> line.parameter.isEmpty()))
                .forEach(all::add);
        Facts says = new Facts(all.keyed.over(all.inSentences), all.labels, all.transfer, List.of(), "");
        return new Surroundings(
                says,
                all.subject,
                all.directives,
                all.footnotes,
                List.copyOf(all.doubts.values()),
                List.copyOf(all.passages));
    }

    private static void requireShort(Remark remark) {
        if (remark.text().length() > Limits.REMARK) {
            throw new Refusal(
                    remark.line(),
                    "the " + remark.kind() + " is longer than the limit of " + Limits.REMARK + " characters");
        }
    }

    /** Whether what is left of a text holds a number with the digits of a result. An arXiv number has them too. */
    public static boolean holdsResult(Facts says) {
        return RESULT.matcher(says.rest()).find() && !says.rest().matches("(?i).*(arxiv|doi).*");
    }

    private void add(Line line) {
        if (!line.remark.mark().isEmpty()) {
            footnotes.put(line.remark.mark(), line.remark);
            passages.add(new Passage(new Origin("footnote", line.remark.line()), line.remark.text()));
        } else if (isDirective(line)) {
            addDirective(line);
        } else if (line.parameter.isPresent()) {
            addSetting(line, line.parameter.get());
        } else if (line.is(Remark.Kind.EARLIER)) {
            addEarlierCaption(line);
        } else if (!UNREAD.matcher(line.key).matches()) {
            addText(line);
        }
    }

    /** "Table 2: Levels" is a title, and "# table: Levels" a name. */
    private static boolean isDirective(Line line) {
        return DIRECTIVE.matcher(line.key).matches()
                && (line.is(Remark.Kind.COMMENT) || line.key.startsWith("tolerance"));
    }

    private void addDirective(Line line) {
        Directive earlier = directives.putIfAbsent(line.key, new Directive(line.remark.line(), line.value));
        if (earlier != null
                && line.key.matches("tolerance.*|columns")
                && !earlier.value().equals(line.value)) {
            throw new Refusal(line.remark.line(), line.key + " was already set on line " + earlier.line());
        }
    }

    /** A line that begins with a setting's name must give it a value, and may go on to others. */
    private void addSetting(Line line, ParameterName name) {
        if (line.value.isEmpty()) {
            return;
        }
        Facts says = Facts.of(line.remark.text(), line.origin());
        Choices.Value whole = name.read(line.value, line.origin());
        boolean given = says.settings().has(name.setting());
        if (name.takes(line.value) || (!given && isMeantAsValue(line, name.setting()))) {
            says = Facts.of(name.setting(), whole);
        } else if (!given) {
            doubt(line, line.remark.text(), whole.fault());
        }
        FURTHER_PAIR
                .matcher(says.rest())
                .results()
                .filter(further -> !isMetadata(further.group(1)))
                .forEach(further -> doubt(line, further.group(), NO_SUCH_PARAMETER));
        take(line, says);
    }

    /** "# method: Lanczos" and "alpha: 0.3x" are faulty values. "Method: see below" and "# system: Linux" are not. */
    private static boolean isMeantAsValue(Line line, Setting<?> setting) {
        boolean hasDefault = !setting.optional() && setting.fallback() != null;
        return !setting.equals(Catalogue.SYSTEM)
                && (line.value.matches(".*[0-9\\\\].*") || (line.is(Remark.Kind.COMMENT) && hasDefault));
    }

    /** Of an earlier table's caption, only what no table can do without holds on. */
    private void addEarlierCaption(Line line) {
        Choices said = Facts.of(line.remark.text(), line.origin()).settings();
        for (Setting<?> setting : PositroniumCatalogue.INSTANCE.essential()) {
            said.get(setting).ifPresent(value -> set(line, setting, value));
        }
    }

    private void addText(Line line) {
        Facts says = Facts.of(line.remark.text(), line.origin());
        if (line.key.equals("caption")) {
            directives.putIfAbsent(line.key, new Directive(line.remark.line(), line.value));
        }
        boolean aboutFile = isMetadata(line.key) && !TITLE.matcher(line.key).matches();
        if (aboutFile && says.settings().isEmpty()) {
            return;
        }
        if (says.isEmpty() && says.doubts().isEmpty() && looksLikeParameter(line)) {
            doubt(line, line.remark.text(), NO_SUCH_PARAMETER);
        }
        take(line, says);
    }

    private static boolean isMetadata(String key) {
        return METADATA.matcher(Markup.key(key)).matches();
    }

    private boolean looksLikeParameter(Line line) {
        Matcher bare = WITHOUT_SIGN.matcher(line.remark.text());
        if (bare.matches()) {
            return !line.remark.isProse() && !isMetadata(bare.group(1));
        }
        boolean namesQuantity = names.named(line.value).isPresent();
        return VALUE.matcher(line.value).matches() && !isMetadata(line.key) && !namesQuantity;
    }

    /** Text further off may set parameters, but its states and its doubts may be about something else. */
    private void take(Line line, Facts read) {
        Facts says = line.remark.isClose() ? withAverageInDoubt(line, read) : read;
        if (line.remark.isClose()) {
            passages.add(new Passage(line.origin(), line.remark.text()));
            says.doubts().forEach(text -> doubt(line, text, Unchecked.NOT_UNDERSTOOD));
            says.labels().stream().limit(MAX_LABELS - labels.size()).forEach(labels::add);
        }
        if ((line.is(Remark.Kind.TITLE) || line.is(Remark.Kind.NOTE)) && holdsResult(says)) {
            doubt(line, line.remark.text(), OUTSIDE);
        }
        if (line.remark.isClose() && Remark.refersToAnotherTable(line.remark.text())) {
            doubt(line, line.remark.text(), "it refers to another table, whose parameters were not taken over");
        }
        subject = subject.or(() -> Subject.of(line.remark.text(), names));
        transfer = transfer.or(says::transfer);
        for (Setting<?> setting : says.settings().settings()) {
            set(line, setting, says.settings().get(setting).orElseThrow());
        }
    }

    private static Facts withAverageInDoubt(Line line, Facts says) {
        Matcher word = AVERAGED.matcher(line.remark.text());
        if (!word.find() || says.settings().text(SharedSettings.JZ).equals(Optional.of(SharedSettings.ALL))) {
            return says;
        }
        String fault = "the " + line.origin().place() + " says " + Markup.quoted(word.group())
                + ", which may also mean a centroid over J; for the mean over J_z, pass --jz all or write J_z = all there";
        return says.with(says.settings().with(SharedSettings.JZ, new Choices.Value("?", line.origin(), fault)));
    }

    private void set(Line line, Setting<?> setting, Choices.Value value) {
        // These two change no result in units of the fermion mass, which is what a mass of 1 says.
        boolean onlyForUnits = setting.equals(PositroniumCatalogue.MASS) || setting.equals(SharedSettings.UNIT);
        if (onlyForUnits && value.text().equals("?")) {
            if (!value.fault().matches(".*'1(\\.0*)?'")) {
                doubt(line, setting.name(), value.fault());
            }
            return;
        }
        Choices.Value earlier = keyed.over(inSentences).get(setting).orElse(value);
        boolean agrees = earlier.text().equals(value.text());
        String clash = setting + " was already set on line " + earlier.origin().line();
        if (line.parameter.isPresent()) {
            if (!agrees) {
                throw new Refusal(line.remark.line(), clash + "; use a column for a parameter that varies");
            }
            keyed = keyed.with(setting, earlier);
        } else if (!keyed.has(setting)) {
            Choices.Value disputed = new Choices.Value("?", value.origin(), clash + ", to another value");
            inSentences = inSentences.with(setting, agrees ? earlier : disputed);
        } else if (!agrees && value.fault().isEmpty()) {
            doubt(line, setting + "=" + value.text(), clash + ", to " + earlier.text());
        }
    }

    private void doubt(Line line, String text, String reason) {
        int at = line.remark.line();
        doubts.putIfAbsent(
                List.of(at, text), Unchecked.remark(at, line.remark.kind().toString(), text, reason));
    }
}
