package lightfront.table.prose;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.table.value.Particle;
import lightfront.table.value.Particle.Family;
import lightfront.table.value.StateLabel;
import lightfront.table.value.StateLabel.Part;

/** Finds the names of mesons in text. A name gives J, P and C, and its brackets the level: χ_c1(2P) is 2³P₁. */
final class ParticleNames {
    private static final String START = "(?<![\\p{L}0-9])";
    private static final String END = "(?![\\p{L}0-9'])";

    /** The index "c1" as "_c1", "c1" or the Particle Data Group's "(c1)". Stars and charges tell no more. */
    private static final String INDEX = "(?<star>\\^?\\*)?(?<before>\\^?'{1,2})?"
            + "(?:(?:_ ?|\\()?(?<quark>[cb])?_?(?<j>[0-9J](?![0-9SPDFG]|\\^[0-9]))?(?<=[cb0-9J])(?:(?<=\\(.{1,2})\\))?)?"
            + "(?<after>\\^?(?:'{1,2}|\\*))?(?:\\^?[+±](?= ?\\(|$))?";
    /** "(2S)", "(1^3D_1)", a mass as in "(4040)", or the end of "psi_2S" and "ψ 2S". */
    private static final String LEVEL =
            "(?: ?\\((?:(?<n>[1-9]) ?(?:\\^?(?<spins>[13]) ?)?(?<l>[SPDFG])(?:_?(?<total>[0-9]))?"
                    + "|(?<mass>[0-9]{3,5}))\\)|(?:[_-]?|(?<=(?<![Jj/] ?)(?:ψ|psi)|Y) )(?<bareN>[1-9])(?<bareL>[SPDFG])(?!_))?"
                    + "(?:\\^?[+±](?![0-9.]))?";

    /** What makes a name of a bare ψ. */
    private static final Pattern TERM = Pattern.compile("[ _]?[1-9] ?\\^?[13] ?[SPDF]");

    /** "J/ψ", "eta_c(2S)" or "χ_b1'". */
    private static final Pattern NAME = Pattern.compile(
            START + "(?<letter>(?i:J ?/? ?(?:ψ|psi)|ψ|psi|η|eta|χ|chi|upsilon)|[ΥYhB])" + INDEX + LEVEL + END);
    /** "X(3872)", "Z_c(3900)" or "a_0(980)". A year in brackets follows a longer word. */
    private static final Pattern BY_MASS = Pattern.compile(
            START + "(?:[XYZTDKπρωφη]|[afbh](?=_?[0-9]))[_a-z0-9^*]{0,5}(?<!\\p{Ll}{3})\\([0-9]{3,5}\\)(?:\\^?[+±0])?");
    /** "charmonium", "bottomonia" or "cc̄". */
    private static final Pattern FAMILY = Pattern.compile(
            START + "(?:(?i:(?:charm|bottom)oni(?:um|a))|(?<![_^])([cb])\\p{M}?[ -]?\\1(?:\\p{M}|bar)?(?!_))" + END);
    /** "π", "ψ", "K^*" or "D_s", which are names only where a name must stand. */
    private static final Pattern BARE =
            Pattern.compile("(?:[πρωφηψKDB]|pi|rho|omega|phi|eta|psi)(?:_[sud]|[\\^*'+±0-])*");

    private final Matcher name;
    private final boolean beforeTerm;

    /** @param name a match of {@link #NAME} in the text */
    private ParticleNames(Matcher name, String text) {
        this.name = name;
        this.beforeTerm = TERM.matcher(text).region(name.end(), text.length()).lookingAt();
    }

    /** Hands over the label of each name, and returns the text without them. */
    static String takeFrom(String text, Consumer<StateLabel> found) {
        Matcher name = NAME.matcher(text);
        StringBuilder rest = new StringBuilder(text);
        while (name.find()) {
            new ParticleNames(name, text).label().ifPresent(label -> {
                found.accept(label);
                rest.replace(name.start(), name.end(), " ".repeat(name.group().length()));
            });
        }
        String others = BY_MASS.matcher(rest).replaceAll(other -> {
            found.accept(unknown(other.group()));
            return " ";
        });
        return FAMILY.matcher(others).replaceAll(word -> {
            Family family = Family.named(word.group()).orElseThrow();
            found.accept(StateLabel.NONE.with(new Particle("", family, false)));
            return " ";
        });
    }

    /** A cell of a column of states that is the name of some other meson. */
    static Optional<StateLabel> bare(String cell) {
        return Optional.of(cell).filter(BARE.asMatchPredicate()).map(ParticleNames::unknown);
    }

    private static StateLabel unknown(String name) {
        return StateLabel.NONE.with(new Particle(name, Family.UNKNOWN, false));
    }

    /** Empty for a letter without the index or the brackets that make it a name. */
    private Optional<StateLabel> label() {
        String letter = group("letter").toLowerCase(Locale.ROOT);
        boolean isName = switch (letter) {
            case "η", "eta", "h", "χ", "chi" -> has("quark");
            case "ψ", "psi" -> has("n") || has("mass") || primes() > 0 || beforeTerm;
            case "y" -> has("n");
            // "B_c", "Bc" or "B^*_c", with a capital.
            case "b" -> group("quark").equals("c") && name.group().matches("B(\\^?\\*)?[_(c].*");
            default -> true;
        };
        return isName ? Optional.of(state(letter)) : Optional.empty();
    }

    private StateLabel state(String letter) {
        Family ofQuark = group("quark").equals("c") ? Family.CHARMONIUM : Family.BOTTOMONIUM;
        return switch (letter) {
            case "η", "eta" -> completed(withUsualJ(0, spinAndParity(0, -1)), ofQuark, primes());
            case "h" -> completed(withUsualJ(1, spinAndParity(0, 1)), ofQuark, primes());
            case "χ", "chi" -> completed(spinAndParity(1, 1), ofQuark, primes());
            // ψ'' has been both ψ(1D) and ψ(3S), and Υ(1D) has stood for J = 1 and for J = 2.
            case "ψ", "psi" ->
                vector(
                        Family.CHARMONIUM,
                        primes() == 2 || (beforeTerm && name.group().length() <= 3 && primes() == 0),
                        primes());
            case "y", "υ", "upsilon" -> vector(Family.BOTTOMONIUM, group("l").equals("D"), primes());
            case "b" -> completed(bc(), Family.B_C, has("j") ? 0 : primes());
            default -> completed(withUsualJ(1, spinAndParity(1, -1)).with(Part.N, 1), Family.CHARMONIUM, primes());
        };
    }

    /** @param disputed whether the name has stood for several states, and so tells neither J nor the level */
    private StateLabel vector(Family family, boolean disputed, int primes) {
        StateLabel label = spinAndParity(1, -1);
        return disputed ? completed(label, family, 0) : completed(withUsualJ(1, label), family, primes);
    }

    /** B_c is 0⁻ and B_c* is 1⁻. An index gives J of a P wave, whose two states with J = 1 mix. */
    private StateLabel bc() {
        boolean sWave = !has("j") && !has("spins") && group("l").matches("S?");
        if (sWave) {
            return StateLabel.NONE.with(Part.L, 0).with(Part.J, name.group().contains("*") ? 1 : 0);
        }
        return has("l") ? StateLabel.NONE : StateLabel.NONE.with(Part.L, 1);
    }

    private static StateLabel spinAndParity(int spin, int parity) {
        return StateLabel.NONE.with(Part.S, spin).with(Part.P, parity);
    }

    private StateLabel withUsualJ(int total, StateLabel label) {
        return has("j") ? label : label.with(Part.J, total);
    }

    /** With what the index, the brackets and the primes add. A name whose parts disagree fixes no state. */
    private StateLabel completed(StateLabel ofLetter, Family family, int primes) {
        StateLabel own = LabelSyntax.number(Part.J, group("j").equals("J") ? null : name.group("j"))
                .over(primes > 0 ? ofLetter.with(Part.N, 1 + primes) : ofLetter);
        StateLabel level = LabelSyntax.number(Part.J, name.group("total"))
                .over(LabelSyntax.number(Part.N, has("n") ? group("n") : null))
                .over(LabelSyntax.letter(has("l") ? group("l") : null))
                .over(LabelSyntax.multiplicity(name.group("spins")));
        // Without an index, J is only the usual one.
        boolean disagree = level.parts().entrySet().stream()
                .filter(part -> part.getKey() != Part.J || has("j"))
                .anyMatch(part -> !part.getValue().equals(own.parts().getOrDefault(part.getKey(), part.getValue())));
        StateLabel label = disagree ? StateLabel.NONE : level.over(own);
        boolean lowest = !has("mass") && label.parts().containsKey(Part.J);
        return label.with(new Particle(name.group(), family, lowest));
    }

    private int primes() {
        return (group("before") + group("after")).replaceAll("[^']", "").length();
    }

    private boolean has(String group) {
        return !group(group).isEmpty();
    }

    /** The level is the same with or without its brackets. */
    private String group(String group) {
        String bare =
                group.length() == 1 && !group.equals("j") ? name.group("bare" + group.toUpperCase(Locale.ROOT)) : null;
        return Objects.requireNonNullElse(name.group(group), Objects.requireNonNullElse(bare, ""));
    }
}
