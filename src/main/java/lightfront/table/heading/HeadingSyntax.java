package lightfront.table.heading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.Syntax;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Heading.Role;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.SettingText;
import lightfront.table.value.Transfer;

/** The usual spellings of headings. A heading is a name with any number of qualifiers: settings, a state, a unit, a source. */
public final class HeadingSyntax {
    private static final int MAX_LENGTH = 300;

    private static final String EDGE = "(?<![\\p{L}0-9])";
    private static final String EDGE_END = "(?![\\p{L}0-9])";
    /** Words that say no more than that these are the author's results. */
    private static final Pattern OURS =
            Pattern.compile("(?i)" + EDGE + "(?:(?:this|present|our) (?:work|paper|results?|calculation)"
                    + "|ours?|present|here|lf|light[- ]front|theor(?:y|etical)?\\.?|th\\.?|model|calc(?:ulated|\\.)?|computed|num(?:erical|\\.)?"
                    + "|converged|results?|values?|mean|central|nominal|sector|the|for|at|of|and|str|str[0-9]{1,2}|[fi](?:loat|nt)?(?:32|64)|object|dbl|chr)"
                    + EDGE_END);

    private static final Pattern FOREIGN = Pattern.compile("(?i)" + EDGE
            + "(?:refs?|references?|expt?|experiment(?:al)?|measured|lit|literature"
            + "|pt|etpt|pert(?:urbative|urbation)?|qed|nrqed|bohr|dirac|nr|coulomb|pdg|et[ _]al|thesis|previous|old|others?|fit|lo|nlo|blfq|dlcq"
            + "|diff(?:erence)?|ratio|dev(?:iation)?|shift)" + EDGE_END + "|\\[[0-9]{1,3}]|(?:19|20)[0-9]{2}|O ?\\(α");

    private static final String ERROR = "(?:errors?|err|uncertaint(?:y|ies)|unc|sigma|σ|±|\\+/|pm|std(?:dev|err)?)\\.?";
    private static final String KIND =
            "(stat(?:istical)?|sys(?:t|tematic)?|plus|minus|up(?:per)?|down|lo(?:wer|w)?|hi(?:gh)?|pos|neg)\\.?";
    private static final Pattern ERRORS = Pattern.compile("(?:" + KIND + ")?(?:" + ERROR + "(?:" + KIND
            + ")?(?:of|in)?(.*?)|(.*?)(?:" + KIND + ")?" + ERROR + ")(?:" + KIND + ")?|" + KIND);
    private static final Pattern SIDE = Pattern.compile("(?:^([+-]) ?(?=\\p{L})|(?<=[\\p{L}.]) ?[_^(]?([+-])\\)?$)");
    private static final Pattern TERMS =
            Pattern.compile("terms?|states?|levels?|spectroscopic(term|notation)|termsymbol|n?2s\\+1lj|jpc?");
    /** As a program names a column: B_jz1, B_cutoff_1.8. */
    private static final Pattern SUFFIX = Pattern.compile("(?<=[_ (])(\\p{L}[\\p{L}_]*?)_?(-?[0-9][0-9.]*)(?=$|[_ )])");

    private static final Pattern AT_TRANSFER = Pattern.compile("(?i)^(F|form ?factor) ?\\(([0-9][^()]*)\\)");
    private static final Pattern LIKE_A_QUANTITY =
            Pattern.compile("[BM](?!\\p{L})[^-+/]*|(?i:binding|mass)(?!\\p{Ll}).*");

    private HeadingSyntax() {}

    /** The cells above a column, from the top. */
    public static Heading read(List<String> cells, int line) {
        List<String> stack = joinedWithValues(cells);
        String name = String.join(" ", stack).replaceFirst(";$", "");
        Heading whole = read(name, line);
        if (stack.size() < 2 || !(whole.is(Plain.OTHER) || whole.is(Plain.UNCLEAR)) || isForeign(name)) {
            return whole;
        }
        // What stands over a group of columns need not be understood, but its settings and unit hold.
        for (int top = 1; top < stack.size(); top++) {
            Heading lower = read(String.join(" ", stack.subList(top, stack.size())), line);
            if (!lower.is(Plain.OTHER) && !lower.is(Plain.UNCLEAR)) {
                Heading upper = read(String.join(" ", stack.subList(0, top)), line);
                Role role = lower.is(Plain.OPEN) && upper.is(Plain.UNCLEAR) ? Plain.UNCLEAR : lower.role();
                return new Heading(
                        name,
                        role,
                        lower.quantity(),
                        lower.says().over(upper.says()),
                        lower.unit().and(upper.unit()));
            }
        }
        return whole;
    }

    /** The name of a setting above one of its values is one statement. */
    private static List<String> joinedWithValues(List<String> cells) {
        List<String> stack = new ArrayList<>();
        for (String cell : cells) {
            int last = stack.size() - 1;
            if (last >= 0 && isValueOf(stack.get(last), cell)) {
                stack.set(last, assignment(stack.get(last), cell));
            } else if (!NumberSyntax.isNoValue(cell)) {
                stack.add(cell);
            }
        }
        return stack;
    }

    public static String assignment(String name, String value) {
        Heading heading = read(name, 0);
        return heading.is(Plain.TRANSFERS) && heading.unit().isPhysical()
                ? "Q^2=" + value + " " + heading.unit().symbol() + ";"
                : (heading.role() instanceof Heading.Parameter parameter && !parameter.inverse()
                                ? parameter.setting().name()
                                : heading.is(Plain.TRANSFERS) ? "Q^2" : name)
                        + "=" + value + ";";
    }

    public static boolean isValueOf(String name, String value) {
        Heading heading = read(name, 0);
        return heading.role() instanceof Heading.Parameter parameter
                ? SettingText.value(parameter.setting(), value).isPresent()
                : heading.role() instanceof Heading.QuantumNumber number
                        ? LabelSyntax.value(number.name(), value).isPresent()
                        : heading.is(Plain.TRANSFERS)
                                && Transfer.read(value, heading.unit()).isPresent();
    }

    public static boolean isForeign(String text) {
        return FOREIGN.matcher(text).find() && !text.matches("(?i).*(thesis method|method[=: ]+thesis|strength).*");
    }

    public static boolean isOurs(String text) {
        return text.matches("(?i).*\\b((this|present|our) (work|paper|results?|calculation)|ours|present)\\b.*");
    }

    public static Heading read(String printed, int line) {
        if (printed.isEmpty() || printed.length() > MAX_LENGTH) {
            return new Heading(
                    printed, printed.isEmpty() ? Plain.BLANK : Plain.OTHER, null, Facts.NONE, PrintedUnit.NONE);
        }
        String text = LabelSyntax.unfolded(printed).replaceFirst(" ?(:|± ?(error|err|σ|δ\\S*)?)$(?<=..)", "");
        text = text.isEmpty() ? printed : text;
        PrintedUnit.Found sized = PrintedUnit.takeFrom(text);
        Optional<Heading> bare = named(printed, sized.rest(), Facts.NONE, sized.unit());
        if (bare.isPresent()) {
            return bare.get();
        }
        text = AT_TRANSFER.matcher(text).replaceFirst("$1(Q^2=$2)");
        text = SUFFIX.matcher(text)
                .replaceAll(m -> SettingText.named(m.group(1)).isPresent() ? " $1=$2;" : "$0");
        Facts says = withChoices(
                Facts.of(
                        text.replaceAll("(?<=\\S)(?<!^.)_(?=\\p{L}{2}|[0-9]\\^| )|(?<=^[BM])_(?=\\p{L}{4}| )", " "),
                        new Origin("heading", line)),
                line);
        sized = PrintedUnit.takeFrom(says.rest());
        String rest = sized.rest().replaceAll("[(\\[][ ,;]*[)\\]]|[;@]", " ").strip();
        String core = OURS.matcher(
                        says.labels().isEmpty() ? rest : rest.replaceAll("(?i)\\b(states?|terms?|levels?)\\b", " "))
                .replaceAll(" ")
                .replaceAll("[()\\[\\]<>,:=^]", " ")
                .strip();
        PrintedUnit unit = sized.unit();
        Optional<Heading> qualified = named(printed, rest, says, unit).or(() -> named(printed, core, says, unit));
        if (qualified.isPresent()) {
            return qualified.get();
        }
        Role role = Markup.key(core).isEmpty()
                ? Plain.OPEN
                : !isForeign(rest) && LIKE_A_QUANTITY.matcher(rest).matches() ? Plain.UNCLEAR : Plain.OTHER;
        return new Heading(printed, role, null, says, unit);
    }

    /** In a heading, a word such as "grid" or "doubled" chooses without its setting's name. */
    public static Facts withChoices(Facts says, int line) {
        Facts all = says;
        for (Setting<?> setting : SettingNames.ALL) {
            for (String word : setting.syntax().kind() == Syntax.Kind.WORD
                    ? setting.syntax().words()
                    : List.<String>of()) {
                String rest = all.rest().contains(word) || all.rest().regionMatches(true, 0, word, 0, word.length())
                        ? all.rest().replaceFirst("(?i)" + EDGE + word + EDGE_END, " ")
                        : all.rest();
                if (!rest.equals(all.rest())
                        && !isForeign(word)
                        && all.settings().get(setting).isEmpty()) {
                    Choices more =
                            all.settings().with(setting, new Choices.Value(word, new Origin("heading", line), ""));
                    all = new Facts(more, all.labels(), all.transfer(), all.doubts(), rest.strip());
                }
            }
        }
        return all;
    }

    private static Optional<Heading> named(String printed, String name, Facts says, PrintedUnit unit) {
        String key = Markup.key(name).replaceAll("[()\\[\\]]", "");
        Optional<Quantity> quantity = Quantity.named(key)
                .filter(found -> found != Quantity.CHARGE_PARITY && found != Quantity.T_PARITY)
                .map(found -> found == Quantity.DECAY_CONSTANT && name.startsWith("F") && key.equals("f")
                        ? Quantity.FORM_FACTOR
                        : found)
                .map(found -> found.inUnit(unit.isPhysical()));
        if (quantity.isPresent()) {
            boolean fits =
                    !unit.isPhysical() || unit.dimension() == quantity.get().dimension();
            return Optional.of(new Heading(printed, fits ? Plain.VALUES : Plain.UNCLEAR, quantity.get(), says, unit));
        }
        Optional<Role> role = says.labels().isEmpty() ? roleOf(name, key) : Optional.empty();
        if (role.isPresent()) {
            return Optional.of(new Heading(printed, role.get(), null, says, unit));
        }
        Matcher side = SIDE.matcher(name);
        String sign = side.find() ? side.group(side.group(1) != null ? 1 : 2) : "";
        Matcher errors = ERRORS.matcher(
                sign.isEmpty() ? key : Markup.key(side.replaceFirst("")).replaceAll("[()\\[\\]]", ""));
        if (key.isEmpty() || !errors.matches() || (errors.group(7) != null && !key.matches("s.*"))) {
            return Optional.empty();
        }
        String owner = errors.group(3) != null ? errors.group(3) : errors.group(4) != null ? errors.group(4) : "";
        Optional<Quantity> of = Quantity.named(owner).map(found -> found.inUnit(unit.isPhysical()));
        return owner.isEmpty() || of.isPresent()
                ? Optional.of(
                        new Heading(printed, new Heading.Errors(kind(errors) + sign), of.orElse(null), says, unit))
                : Optional.empty();
    }

    private static String kind(Matcher errors) {
        StringBuilder kind = new StringBuilder();
        for (int group : new int[] {1, 2, 5, 6, 7}) {
            String word = errors.group(group) == null ? "" : errors.group(group);
            kind.append(word.matches("plus|up.*|hi.*|pos") ? "+" : word.matches("minus|down|lo.*|neg") ? "-" : word);
        }
        return kind.toString();
    }

    private static Optional<Role> roleOf(String name, String key) {
        if (TERMS.matcher(key).matches()) {
            return Optional.of(Plain.TERMS);
        }
        if (Transfer.isName(key)) {
            return Optional.of(Plain.TRANSFERS);
        }
        if (LabelSyntax.partNamed(name).isPresent()) {
            return Optional.of(new Heading.QuantumNumber(name, false));
        }
        List<String> names = LabelSyntax.tuple(name);
        if (name.contains(",")
                && names.size() > 1
                && names.stream().allMatch(part -> LabelSyntax.partNamed(part).isPresent())) {
            return Optional.of(new Heading.QuantumNumbers(names));
        }
        Optional<Setting<?>> inverse = SettingText.inverted(name);
        Optional<Setting<?>> setting = SettingText.named(name).or(() -> inverse);
        if (setting.isPresent()) {
            return Optional.of(new Heading.Parameter(setting.get(), inverse.isPresent()));
        }
        return Optional.ofNullable(
                switch (key) {
                    case "tol", "tolerance" -> Plain.TOLERANCES;
                    case "#", "i", "k", "no.", "nr.", "index", "idx", "id", "row", "rank", "unnamed:0" -> Plain.INDEX;
                    case "vary", "converged", "solvertolerance" -> Plain.RECORD;
                    case "version" -> Plain.VERSION;
                    case "grid", "n1×n2", "n1xn2", "n1,n2", "gridsize", "n1=n2" -> Plain.GRIDS;
                    case "quantity", "observable" -> Plain.QUANTITIES;
                    default -> null;
                });
    }
}
