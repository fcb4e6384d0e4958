package lightfront.table.heading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.settings.Catalogue;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.Syntax;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Heading.Role;
import lightfront.table.prose.Arrows;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.ParameterName;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Transfer;
import org.jspecify.annotations.Nullable;

/** The usual spellings of headings. A heading is a name with any number of qualifiers: settings, a state, a unit, a source. */
public final class HeadingSyntax {
    private static final int MAX_LENGTH = 300;

    /** The end of "B:" or "B ± error". */
    private static final Pattern TRAILER = Pattern.compile(" ?(:|± ?(error|err|σ|δ\\S*)?)$(?<=..)");
    /** As a program names a column: "B_jz1", "M_jz_all" or "B_cutoff_1.8". */
    private static final Pattern SUFFIX =
            Pattern.compile("(?<=[_ (])(\\p{L}[\\p{L}_]*?)_?(-?[0-9][0-9.]*|all)(?=$|[_ )])");
    /** An underscore for a blank, as in "B_without_annihilation", and not for an index, as in "C_hf". */
    private static final Pattern JOINT =
            Pattern.compile("(?<=\\S)(?<!^.)_(?=\\p{L}{2}|[0-9]\\^| )(?!max)|(?<=^[BM])_(?=\\p{L}{4}| )");
    /** "F(0.5)" or "formFactorError(0.5)". */
    private static final Pattern AT_TRANSFER = Pattern.compile("^(\\p{L}[\\p{L}_ ]*?)(Error)? ?\\(([0-9][^()]*)\\)");
    /** The "( , )" that is left where settings stood, and the signs before and behind them. */
    private static final Pattern LEFTOVER = Pattern.compile("[(\\[][ ,;]*[)\\]]|[;@]");
    /** "B (new)" or "mass 2", but not "B - B_0" or "massive". */
    private static final Pattern LIKE_A_QUANTITY =
            Pattern.compile("[BM](?!\\p{L})[^-+/]*|(?i:binding|mass)(?!\\p{Ll}).*");

    private final QuantityNames quantities;

    HeadingSyntax(QuantityNames quantities) {
        this.quantities = quantities;
    }

    /** The cells above a column, from the top. */
    Heading read(List<String> cells) {
        List<String> stack = joinedWithValues(cells);
        String name = String.join(" ", stack).replaceFirst(";$", "");
        Heading whole = read(name);
        if (whole.isUnderstood() || Authorship.isForeign(name)) {
            return whole;
        }
        // What stands over a group of columns need not be understood, but its settings and unit hold.
        for (int top = 1; top < stack.size(); top++) {
            Heading lower = read(String.join(" ", stack.subList(top, stack.size())));
            if (lower.isUnderstood()) {
                Heading upper = read(String.join(" ", stack.subList(0, top)));
                Role role = lower.is(Plain.OPEN) && upper.is(Plain.UNCLEAR) ? Plain.UNCLEAR : lower.role();
                return lower.in(upper.unit())
                        .saying(lower.says().over(upper.says()))
                        .as(role)
                        .called(name);
            }
        }
        return whole;
    }

    /** The name of a setting above one of its values is one statement. */
    private List<String> joinedWithValues(List<String> cells) {
        List<String> stack = new ArrayList<>();
        for (String cell : cells) {
            int last = stack.size() - 1;
            if (last >= 0 && read(stack.get(last)).takes(cell)) {
                stack.set(last, read(stack.get(last)).equation(cell));
            } else if (!NumberSyntax.isNoValue(cell)) {
                stack.add(cell);
            }
        }
        return stack;
    }

    Heading read(String printed) {
        Heading unread = Heading.bare(printed, printed.isEmpty() ? Plain.BLANK : Plain.OTHER, null);
        if (printed.isEmpty() || printed.length() > MAX_LENGTH) {
            return unread;
        }
        String text = TRAILER.matcher(LabelSyntax.unfolded(printed)).replaceFirst("");
        PrintedUnit.Found sized = PrintedUnit.takeFrom(text.isEmpty() ? "error" : text);
        Heading heading = named(sized.rest(), unread.in(sized.unit())).orElseGet(() -> qualified(text, unread));
        return heading.holdsParameter() && ParameterName.hasPowerOfMass(text) ? unread : heading;
    }

    /** A name with settings, a state or idle words around it. */
    private Heading qualified(String text, Heading unread) {
        Facts says = withChoices(Facts.of(asProse(text)));
        if (LabelSyntax.joinsStates(says) && Arrows.read(text).isEmpty()) {
            return unread;
        }
        PrintedUnit.Found sized = PrintedUnit.takeFrom(says.rest());
        String rest = LEFTOVER.matcher(sized.rest()).replaceAll(" ").strip();
        String words = says.labels().isEmpty() ? rest : rest.replaceAll("(?i)\\b(states?|terms?|levels?)\\b", " ");
        String core = Authorship.withoutIdleWords(words)
                .replaceAll("[()\\[\\]<>,:=^]", " ")
                .strip();
        Heading plain = unread.saying(says).in(sized.unit());
        return named(rest, plain).or(() -> named(core, plain)).orElseGet(() -> plain.as(roleWithoutName(rest, core)));
    }

    /** "B_cutoff_1.8" as "B cutoff=1.8;", and "F(0.5)" as "F(Q^2=0.5)". */
    private String asProse(String heading) {
        Matcher at = AT_TRANSFER.matcher(heading);
        boolean takesTransfer = at.find()
                && quantityNamed(at.group(1))
                        .filter(named -> named.is(Quantity.Trait.AT_TRANSFER))
                        .isPresent();
        String equations = SUFFIX.matcher(takesTransfer ? at.replaceFirst("$1$2(Q^2=$3)") : heading)
                .replaceAll(suffix -> SettingNames.find(suffix.group(1)).isPresent() ? " $1=$2;" : "$0");
        return JOINT.matcher(equations).replaceAll(" ");
    }

    private static Plain roleWithoutName(String rest, String core) {
        if (Markup.key(core).isEmpty()) {
            return Plain.OPEN;
        }
        return !Authorship.isForeign(rest) && LIKE_A_QUANTITY.matcher(rest).matches() ? Plain.UNCLEAR : Plain.OTHER;
    }

    /** In a heading, a word such as "grid" or "doubled" chooses without its setting's name. "Meson" heads names. */
    public static Facts withChoices(Facts says) {
        Facts all = says;
        for (Setting<?> setting : SettingNames.ALL) {
            boolean chosenByWord = setting.syntax().kind() == Syntax.Kind.WORD && !setting.equals(Catalogue.SYSTEM);
            for (String word : chosenByWord ? setting.syntax().words() : List.<String>of()) {
                String rest = all.rest().replaceFirst("(?i)(?<![\\p{L}0-9])" + word + "(?![\\p{L}0-9])", " ");
                if (!rest.equals(all.rest())
                        && !Authorship.isForeign(word)
                        && !all.settings().has(setting)) {
                    all = all.with(all.settings().with(setting, word)).withRest(rest.strip());
                }
            }
        }
        return all;
    }

    /** @param plain the heading without a role */
    private Optional<Heading> named(String name, Heading plain) {
        Optional<Heading> values = quantityNamed(name).map(plain::of);
        if (values.isPresent()) {
            PrintedUnit unit = plain.unit();
            boolean fits =
                    !unit.isPhysical() || values.get().names(quantity -> quantity.dimension() == unit.dimension());
            return Optional.of(values.get().as(fits ? Plain.VALUES : Plain.UNCLEAR));
        }
        // Beside a label, "state" or "S" is a part of the label.
        Optional<Role> role = plain.says().labels().isEmpty() ? roleNamed(name) : Optional.empty();
        return role.map(plain::as).or(() -> ErrorHeadings.read(name, plain, quantities));
    }

    /** Letter case tells M^2 from the mass m_2. C and H are labels unless a mapping asks for them. */
    private Optional<Quantity> quantityNamed(String name) {
        return quantities.named(name).filter(quantity -> !name.equals("m_2") && quantity.kind() != Quantity.Kind.SIGN);
    }

    private static Optional<Role> roleNamed(String name) {
        List<String> parts = LabelSyntax.tuple(name);
        if (LabelSyntax.partNamed(name).isPresent()) {
            return Optional.of(new Heading.QuantumNumber(name, false));
        }
        if (parts.size() > 1
                && parts.stream().allMatch(part -> LabelSyntax.partNamed(part).isPresent())) {
            return Optional.of(new Heading.QuantumNumbers(parts));
        }
        return ParameterName.read(name)
                .<Role>map(parameter -> new Heading.Parameter(parameter.setting(), parameter.inverse()))
                .or(() -> Optional.ofNullable(plainRole(QuantityNames.key(name))));
    }

    private static @Nullable Plain plainRole(String key) {
        return switch (key) {
            case "term", "terms", "state", "states", "level", "levels", "termsymbol" -> Plain.TERMS;
            case "spectroscopicterm", "spectroscopicnotation", "2s+1lj", "n2s+1lj", "initial", "initialstate" ->
                Plain.TERMS;
            case "jp", "jpc" -> Plain.PARITIES;
            case "tol", "tolerance" -> Plain.TOLERANCES;
            case "#", "i", "k", "no.", "nr.", "index", "idx", "id", "row", "rank", "unnamed:0" -> Plain.INDEX;
            case "vary", "converged", "solvertolerance" -> Plain.RECORD;
            case "version" -> Plain.VERSION;
            case "grid", "n1×n2", "n1xn2", "n1,n2", "gridsize", "n1=n2" -> Plain.GRIDS;
            case "nmax=lmax", "lmax=nmax" -> Plain.BASES;
            case "quantity", "observable" -> Plain.QUANTITIES;
            default -> Transfer.isName(key) ? Plain.TRANSFERS : null;
        };
    }
}
