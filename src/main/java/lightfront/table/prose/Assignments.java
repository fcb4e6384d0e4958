package lightfront.table.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.SettingText;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;

/** Finds names with values in text: α = 0.3, N₁ = N₂ = 21, a cutoff of 1.8 m, a 41×11 grid. */
final class Assignments {
    private static final String WORD =
            "(?:1/|\\|)?\\\\?\\p{L}[\\p{L}0-9_^/|'+-]{0,40}(?: ?\\[[^]]{1,12}]|\\((?:m[_fe]{0,2}|[kMG]?eV)\\))?";
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}0-9_^/|\\\\'])" + WORD + "(?: " + WORD + "){0,2}$");
    /** A blank before a number binds too, if a setting's name stands before it. */
    private static final Pattern SIGN = Pattern.compile(
            " ?(?::=|[=≈≃→]|->) ?| ?([≠≤≥<>∈]) ?|( ?: ?| (?:is )?(?:set to|fixed at|equal to|equals) | is | of | (?=[-+±]?[0-9∞]))");

    private static final Pattern GRID = Pattern.compile(
            "(?i)(?:\\(?n_?1 ?[,×x] ?n_?2\\)? ?[=:]? ?\\(?|grid(?: size)?(?: of|:| =)? ?)"
                    + "([0-9]{1,3}) ?[,×x] ?([0-9]{1,3})\\)?(?: points| grid)?"
                    + "|(?<![0-9.])([0-9]{1,3}) ?[×x] ?([0-9]{1,3})(?:[- ]points?)?[- ](?:\\p{L}{1,9}(?:-\\p{L}{1,9})? )?(?:grid|mesh|points)");
    private static final Pattern VALUE_END =
            Pattern.compile("[;:)\\]]|,(?![0-9])|\\.(?= |$)|,[0-9]+[.,](?=[0-9])|(?<![,.]) |(?<![,.])$");
    /** What shows that a value is one of several, or has a factor or a unit that changes it. */
    private static final Pattern MORE = Pattern.compile(
            "(?:,? (?:and|or|to)|[,;] ?(?:…|\\.{3}),?|,| ?-+| ?…| ?\\.{2,3}) ?"
                    + "(?:[-+±]? ?[0-9]++(?:\\.[0-9]++)?+(?! ?[×x^] ?[0-9]|/|[SPDF]| ?[13][SPDF]| (?:states|levels|points))|∞|inf)");

    private static final Pattern FACTOR =
            Pattern.compile(" ?(?:[×·*/] ?\\S|[kMG]?eV|[απ](?! ?[=≈])|p_?B|fm|\\\\[a-zA-Z])");
    private static final Pattern PLAIN_VALUE = Pattern.compile(
            "[-+±]? ?(?:[0-9.]*[0-9](?:[eE][-+]?[0-9]+)?|∞|inf\\b)(?! ?[(/*^\\p{L}&&[^\\p{Ll}]]|[(\\p{L}])|(?i:true|false|on|off|yes|no)\\b");

    private static final int LONGEST_VALUE = 60;

    private final String text;
    private final FactsBuilder found;
    private final StringBuilder rest = new StringBuilder();
    /** The names before the last one in a chain such as N₁ = N₂ = 21. */
    private final List<String> chain = new ArrayList<>();

    private int done;

    private Assignments(String text, FactsBuilder found) {
        this.text = text;
        this.found = found;
    }

    /** Returns the text without them. */
    static String takeFrom(String text, FactsBuilder found) {
        String withoutGrid = GRID.matcher(text).replaceAll(grid -> {
            int first = grid.group(1) != null ? 1 : 3;
            found.set(PositroniumCatalogue.N1, Integer.toString(Integer.parseInt(grid.group(first))));
            found.set(PositroniumCatalogue.N2, Integer.toString(Integer.parseInt(grid.group(first + 1))));
            return " ";
        });
        Assignments reader = new Assignments(withoutGrid, found);
        Matcher sign = SIGN.matcher(withoutGrid);
        while (sign.find()) {
            if (sign.start() >= reader.done) {
                reader.at(sign);
            }
        }
        return reader.rest
                .append(withoutGrid, reader.done, withoutGrid.length())
                .toString();
    }

    private void at(Matcher sign) {
        Matcher before = NAME.matcher(text)
                .region(Math.max(done, sign.start() - 70), sign.start())
                .useTransparentBounds(true);
        if (!before.find()) {
            return;
        }
        String name = knownEnd(before.group());
        int start = sign.start() - name.length();
        String after = text.substring(sign.end(), Math.min(text.length(), sign.end() + LONGEST_VALUE));
        boolean firm = sign.group(2) == null;
        if (firm
                && sign.group(1) == null
                && after.matches(WORD + " ?=.*")
                && SettingText.named(name).isPresent()) {
            chain.add(name);
            remove(start, sign.end());
            return;
        }
        chain.add(name);
        int length = -1;
        for (String each : chain) {
            length = sign.group(1) != null
                    ? bound(each)
                    : assign(each, after, firm, sign.group().contains(":"));
        }
        chain.clear();
        if (length >= 0) {
            remove(start, sign.end() + length);
        }
    }

    /** The longest run of last words that names a setting, or else the last word. B_Jz ends in one too. */
    private static String knownEnd(String words) {
        String name = words;
        while (name.contains(" ") && SettingText.named(name).isEmpty() && !name.matches("[^ ]+ \\[.*")) {
            name = name.substring(name.indexOf(' ') + 1);
        }
        String index = name.replaceFirst("^[BM][\\^2n]{0,3}[_^]", "");
        return SettingText.named(name).isEmpty() && SettingText.named(index).isPresent() ? index : name;
    }

    private void remove(int start, int end) {
        rest.append(text, done, start).append(' ');
        done = end;
    }

    /** J_z ≠ 0 says that the default does not hold, and not what does. */
    private int bound(String name) {
        SettingText.named(name).ifPresent(found::several);
        return -1;
    }

    /** Returns the length of the value, or −1 if this is no assignment. */
    private int assign(String name, String after, boolean firm, boolean colon) {
        Optional<Setting<?>> inverse = SettingText.inverted(name);
        Optional<Setting<?>> setting = SettingText.named(name).or(() -> inverse);
        if (setting.isPresent()) {
            Syntax.Kind kind = setting.get().syntax().kind();
            return firm || colon || kind == Syntax.Kind.NUMBER || kind == Syntax.Kind.WHOLE_NUMBER || name.contains(" ")
                    ? setting(setting.get(), inverse.isPresent() ? "1/" : "", after, firm)
                    : -1;
        }
        if (!firm) {
            return -1;
        }
        for (int end : ends(after)) {
            String value = after.substring(0, end);
            boolean alone = !MORE.matcher(after).region(end, after.length()).lookingAt();
            Optional<Transfer> transfer =
                    Transfer.isName(name) ? Transfer.read(value, PrintedUnit.NONE) : Optional.empty();
            Optional<StateLabel> label = LabelSyntax.partNamed(name).flatMap(part -> LabelSyntax.value(name, value));
            Optional<String> mass =
                    name.matches("m(_?[fe])?") ? SettingText.value(PositroniumCatalogue.MASS, value) : Optional.empty();
            // N counts a grid's points as often as it names a shell.
            if (label.isPresent() && !(name.equals("N") && value.length() > 1)) {
                label.filter(any -> alone).ifPresent(found::label);
                return end;
            }
            if (transfer.isPresent()
                    || mass.isPresent()
                    || (name.matches("m(_?[fe])?|c|ħ") && value.matches("1(\\.0*)?"))) {
                transfer.filter(any -> alone).ifPresent(q2 -> found.transfer(q2, name + "=" + value));
                mass.ifPresent(given -> found.set(PositroniumCatalogue.MASS, given));
                return end;
            }
        }
        Matcher plain = PLAIN_VALUE.matcher(after);
        if (plain.lookingAt() && !name.matches("J\\^?PC?|length")) {
            found.doubt(name + "=" + plain.group());
            return plain.end();
        }
        return -1;
    }

    private int setting(Setting<?> setting, String prefix, String after, boolean firm) {
        List<Integer> ends = ends(after);
        for (int end : ends) {
            Optional<String> value = SettingText.value(setting, prefix + after.substring(0, end));
            if (value.isEmpty()) {
                continue;
            }
            Matcher factor = FACTOR.matcher(after).region(end, after.length());
            if (MORE.matcher(after).region(end, after.length()).lookingAt()) {
                found.several(setting);
            } else if (factor.lookingAt()) {
                int next = ends.stream()
                        .filter(other -> other >= factor.end())
                        .reduce((a, b) -> b)
                        .orElse(after.length());
                found.fault(setting, SettingText.complaint(setting, after.substring(0, next)));
            } else {
                found.set(setting, value.get());
            }
            return end;
        }
        int first = ends.isEmpty() ? 0 : ends.get(ends.size() - 1);
        if (firm) {
            found.fault(setting, SettingText.complaint(setting, after.substring(0, first)));
        }
        return firm ? first : -1;
    }

    /** Where a value may end, the furthest first. */
    private static List<Integer> ends(String after) {
        List<Integer> ends = new ArrayList<>();
        Matcher end = VALUE_END.matcher(after);
        while (end.find() && ends.size() < 8) {
            if (end.start() > 0) {
                ends.add(0, end.start());
            }
            if (end.group().matches("[;:)\\]]")) {
                break;
            }
        }
        return ends;
    }
}
