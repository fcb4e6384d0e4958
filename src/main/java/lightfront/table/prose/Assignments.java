package lightfront.table.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.SharedSettings;
import lightfront.settings.Syntax;
import lightfront.table.value.ParameterName;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;

/** Finds names with values in text: α = 0.3, N₁ = N₂ = 21, a cutoff of 1.8 m, a 41×11 grid. */
final class Assignments {
    /** "J_z", "1/α", "α_s(0)", "κ (MeV)" or "mass [m]". */
    private static final String WORD = "(?:1/|\\|)?\\\\?\\p{L}[\\p{L}0-9_^/|'+\\\\-]{0,40}"
            + "(?: ?\\[[^]]{1,12}]|\\((?:m[_fe]{0,2}|0|[Mm]_?Z(?:\\^2)?)\\)| ?\\([kMG]?eV\\))?";
    /** Up to three words before a sign. */
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}0-9_^/|\\\\'])" + WORD + "(?: " + WORD + "){0,2}$");
    /** The "N₂ = 21" behind "N₁ =". */
    private static final Pattern CHAINED = Pattern.compile(WORD + " ?=");
    /** "=", "≠", ":", "is set to", or just the blank of "alpha 0.3". */
    private static final Pattern SIGN = Pattern.compile("(?<equals> ?(?::=|[=≈≃→]|->) ?)|(?<bound> ?[≠≤≥<>∈] ?)"
            + "|(?<colon> ?: ?)| (?:is )?(?:set to|fixed at|equal to|equals) | is | of | (?=[-+±]?[0-9∞]|all$)");

    /** "(N_1, N_2) = (41, 11)", "grid of 41×11", or "41 × 11 Gauss points". */
    private static final Pattern GRID =
            Pattern.compile("(?i)(?:\\(?n_?1 ?[,×x] ?n_?2\\)? ?[=:]? ?\\(?|grid(?: size)?(?: of|:| =)? ?)"
                    + "([0-9]{1,3}) ?[,×x] ?([0-9]{1,3})\\)?(?: points| grid)?"
                    + "|(?<![0-9.])([0-9]{1,3}) ?[×x] ?([0-9]{1,3})(?:[- ]points?)?[- ]"
                    + "(?:\\p{L}{1,9}(?:-\\p{L}{1,9})? )?(?:grid|mesh|points)");

    /** "N_max = L_max", with no value and no arithmetic behind it. */
    private static final Pattern EQUAL_SIZES = Pattern.compile(
            "(?i)(?<![\\p{L}0-9]|= ?)(?:n_?max ?= ?l|l_?max ?= ?n)_?max(?![\\p{L}0-9]| ?[-+=≈/×*:0-9]| (?:is|of) [0-9])");

    /** A blank or a mark of punctuation, but not the comma of "0,3" or the point of "0.3". */
    private static final Pattern VALUE_END =
            Pattern.compile("[;:)\\]]|,(?![0-9])|\\.(?= |$)|,[0-9]+[.,](?=[0-9])|(?<![,.]) |(?<![,.])$");
    /** The " and 2", ", 1.8, …" or " (top) to 18" behind a value. ", 2 states" and ", 1^3S_1" are no further values. */
    private static final Pattern MORE = Pattern.compile(
            "(?: \\([^()]{1,30}\\))?(?:,? (?:and|or|to|vs\\.?|versus)|[,;] ?(?:…|\\.{3}),?|,| ?-+| ?…| ?\\.{2,3}) ?"
                    + "(?:[-+±]? ?[0-9]++(?:\\.[0-9]++)?+(?! ?[×x^] ?[0-9]|/|[SPDF]| ?[13][SPDF]| (?:states|levels|points))|∞|inf)"
                    + "| \\([-+]?[0-9.]+\\)| (?:and|or) (?:above|below|higher|more|larger)");
    /** The "× 2", "GeV", "α" or "%" behind a number, which changes it. */
    private static final Pattern FACTOR = Pattern.compile(" ?(?:[×·*/+] ?[0-9(απ]\\S*|[×·*/] ?\\S+"
            + "|[απ](?![_a-z^(0-9]* ?[=≈])m?|(?:[kMGT]?eV|p_?B|fm|a\\.u\\.|%|times|Ry|\\\\[a-zA-Z]+)(?!\\p{L}))");
    /** The "0.1" or "on" of a name that the model does not know. */
    private static final Pattern PLAIN_VALUE = Pattern.compile("[-+±]? ?(?:[0-9.]*[0-9](?:[eE][-+]?[0-9]+)?|∞|inf\\b)"
            + "(?! ?[(/*^\\p{L}&&[^\\p{Ll}]]|[(\\p{L}])|(?i:true|false|on|off|yes|no)\\b");

    private static final int LONGEST_NAME = 70;
    private static final int LONGEST_VALUE = 60;
    private static final int MOST_ENDS = 8;

    private final String text;
    private final FactsBuilder found;
    private final Matcher sign;
    private final StringBuilder rest = new StringBuilder();
    /** The names before the last one in a chain such as N₁ = N₂ = 21. */
    private final List<ParameterName> chain = new ArrayList<>();
    /** Up to where the text has been read. */
    private int done;

    private Assignments(String text, FactsBuilder found) {
        this.text = text;
        this.found = found;
        this.sign = SIGN.matcher(text);
    }

    /** Returns the text without them. */
    static String takeFrom(String text, FactsBuilder found) {
        String withoutGrid = GRID.matcher(text).replaceAll(grid -> {
            int first = grid.group(1) != null ? 1 : 3;
            found.set(ParameterName.of(PositroniumCatalogue.N1), grid.group(first));
            found.set(ParameterName.of(PositroniumCatalogue.N2), grid.group(first + 1));
            return " ";
        });
        String withoutSizes = EQUAL_SIZES.matcher(withoutGrid).replaceAll(sizes -> {
            if (Hedges.aroundValue(withoutGrid, sizes.start(), sizes.end())) {
                return "$0";
            }
            found.set(ParameterName.of(MesonCatalogue.EQUAL_SIZES), "true");
            return " ";
        });
        return new Assignments(withoutSizes, found).read();
    }

    private String read() {
        while (sign.find()) {
            if (sign.start() >= done) {
                nameBeforeSign().ifPresent(this::assign);
            }
        }
        return rest.append(text, done, text.length()).toString();
    }

    /** The longest run of last words that names a setting, or else the last word. */
    private Optional<String> nameBeforeSign() {
        Matcher words = NAME.matcher(text)
                .region(Math.max(done, sign.start() - LONGEST_NAME), sign.start())
                .useTransparentBounds(true);
        if (!words.find()) {
            return Optional.empty();
        }
        String name = words.group();
        while (name.contains(" ")
                && !name.matches(WORD)
                && ParameterName.read(name).isEmpty()) {
            name = name.substring(name.indexOf(' ') + 1);
        }
        // The "Jz" of "B_Jz" or "M^2_Jz".
        String index = name.replaceFirst("^[BM][\\^2n]{0,3}[_^]", "");
        return Optional.of(
                ParameterName.read(name).isEmpty() && ParameterName.read(index).isPresent() ? index : name);
    }

    private void assign(String name) {
        String after = text.substring(sign.end(), Math.min(text.length(), sign.end() + LONGEST_VALUE));
        Optional<ParameterName> parameter = ParameterName.read(name).or(() -> mass(name, after));
        int start = sign.start() - name.length();
        if (sign.group("bound") != null) {
            // J_z ≠ 0 says that the default does not hold, and not what does.
            ParameterName.read(name).ifPresent(bounded -> found.several(bounded.setting()));
        } else if (parameter.isPresent()
                && isEquation()
                && CHAINED.matcher(after).lookingAt()) {
            chain.add(parameter.get());
            remove(start, sign.end());
        } else {
            Optional<String> value = parameter.isPresent() ? setting(name, parameter.get(), after) : other(name, after);
            value.ifPresent(taken -> {
                chain.forEach(earlier -> setting(name, earlier, after));
                remove(start, sign.end() + taken.length());
            });
            chain.clear();
        }
    }

    private boolean isEquation() {
        return sign.group("equals") != null;
    }

    /** Whether the sign is more than words such as "is" and "of". */
    private boolean isEquationOrColon() {
        return isEquation() || sign.group("colon") != null;
    }

    private void remove(int start, int end) {
        rest.append(text, done, start).append(' ');
        done = end;
    }

    /** "m = 0.511 MeV" is the fermion's mass and "m = 1.57" a quark's. "m = 1" only says what the unit is. */
    private Optional<ParameterName> mass(String name, String after) {
        if (!isEquationOrColon()) {
            return Optional.empty();
        }
        List<String> values = values(after);
        ParameterName fermion = ParameterName.of(PositroniumCatalogue.MASS);
        if (ParameterName.isMass(name) && values.stream().anyMatch(fermion::takes)) {
            return Optional.of(fermion);
        }
        boolean chained = CHAINED.matcher(after).lookingAt();
        return ParameterName.readAsQuarkMass(name)
                .filter(quark -> values.stream().noneMatch(Assignments::isOne))
                .filter(quark ->
                        chained ? after.startsWith("m_") : values.stream().anyMatch(quark::takes));
    }

    private static boolean isOne(String value) {
        return value.matches("1(\\.0*)?");
    }

    /** Returns the text of the value; empty if this is no assignment. */
    private Optional<String> setting(String name, ParameterName parameter, String after) {
        Syntax.Kind kind = parameter.setting().syntax().kind();
        boolean isWord = kind != Syntax.Kind.NUMBER && kind != Syntax.Kind.WHOLE_NUMBER;
        // In "the method of Ref. 3" or "annihilation is on" a word follows as part of a sentence.
        if (isWord && !isEquationOrColon() && !name.contains(" ")) {
            return Optional.empty();
        }
        List<String> values = values(after);
        // In "J_z of all states", the word is no value.
        Optional<String> value = values.stream()
                .filter(parameter::takes)
                .filter(text -> isWord
                        || isEquationOrColon()
                        || after.equals(text)
                        || !text.equalsIgnoreCase(SharedSettings.ALL))
                .findFirst();
        if (value.isEmpty() && !isEquation()) {
            return Optional.empty();
        }
        if (value.isEmpty()) {
            String faulty = values.isEmpty() ? "" : values.get(values.size() - 1);
            found.set(parameter, faulty);
            return Optional.of(faulty);
        }
        int end = value.get().length();
        Matcher factor = FACTOR.matcher(after).region(end, after.length());
        if (hasMore(after, end)) {
            found.several(parameter.setting());
        } else if (Hedges.aroundValue(text, sign.start() - name.length(), sign.end() + end)) {
            found.unclear(parameter.setting());
        } else {
            found.set(parameter, factor.lookingAt() ? after.substring(0, factor.end()) : value.get());
        }
        return value;
    }

    /** An equation for a quantum number, for Q², for a natural unit, or for something that the model does not have. */
    private Optional<String> other(String name, String after) {
        if (!isEquation()) {
            return Optional.empty();
        }
        for (String value : values(after)) {
            if (name.matches("m(_?[fe])?|c|ħ") && isOne(value)) {
                return Optional.of(value);
            }
            // N counts a grid's points as often as it names a shell.
            Optional<StateLabel> label = LabelSyntax.partNamed(name)
                    .filter(part -> !name.equals("N") || value.length() == 1)
                    .flatMap(part -> LabelSyntax.value(name, value));
            Optional<Transfer> transfer = Transfer.read(value, PrintedUnit.NONE).filter(any -> Transfer.isName(name));
            if (!hasMore(after, value.length())) {
                label.ifPresent(found::label);
                transfer.ifPresent(q2 -> found.transfer(q2, name + "=" + value));
            }
            if (label.isPresent() || transfer.isPresent()) {
                return Optional.of(value);
            }
        }
        Matcher plain = PLAIN_VALUE.matcher(after);
        if (!plain.lookingAt() || name.matches("J\\^?PC?|length")) {
            return Optional.empty();
        }
        found.doubt(name + "=" + plain.group());
        return Optional.of(plain.group());
    }

    private static boolean hasMore(String after, int end) {
        return MORE.matcher(after).region(end, after.length()).lookingAt();
    }

    /** What the value may be, the longest first. */
    private static List<String> values(String after) {
        List<String> values = new ArrayList<>();
        Matcher end = VALUE_END.matcher(after);
        while (values.size() < MOST_ENDS && end.find()) {
            if (end.start() > 0) {
                values.add(0, after.substring(0, end.start()));
            }
            if (end.group().matches("[;:)\\]]")) {
                break;
            }
        }
        return values;
    }
}
