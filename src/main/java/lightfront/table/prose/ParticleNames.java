package lightfront.table.prose;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    /** "(2S)", "(1^3D_1)", or a mass as in "(4040)". */
    private static final String LEVEL =
            "(?: ?\\((?:(?<n>[1-9]) ?(?:\\^?(?<spins>[13]) ?)?(?<l>[SPDFG])(?:_?(?<total>[0-9]))?"
                    + "|(?<mass>[0-9]{3,5}))\\))?(?:\\^?[+±](?![0-9.]))?";

    private static final Pattern NAME = Pattern.compile(
            START + "(?<letter>(?i:J ?/? ?(?:ψ|psi)|ψ|psi|η|eta|χ|chi|upsilon)|[ΥYhB])" + INDEX + LEVEL + END);
    /** "X(3872)", "Z_c(3900)" or "a_0(980)". A year in brackets follows a longer word. */
    private static final Pattern BY_MASS = Pattern.compile(
            START + "(?:[XYZTDKπρωφη]|[afbh](?=_?[0-9]))[_a-z0-9^*]{0,5}(?<!\\p{Ll}{3})\\([0-9]{3,5}\\)(?:\\^?[+±0])?");
    /** "charmonium" or "bottomonia". */
    private static final Pattern FAMILY = Pattern.compile("(?i)" + START + "(charm|bottom)oni(?:um|a)" + END);
    /** "π", "ψ", "K^*" or "D_s", which are names only where a name must stand. */
    private static final Pattern BARE =
            Pattern.compile("(?:[πρωφηψKDB]|pi|rho|omega|phi|eta|psi)(?:_[sud]|[\\^*'+±0-])*");

    private ParticleNames() {}

    /** Hands over the label of each name, and returns the text without them. */
    static String takeFrom(String text, Consumer<StateLabel> found) {
        Matcher name = NAME.matcher(text);
        StringBuilder rest = new StringBuilder(text);
        while (name.find()) {
            label(name).ifPresent(label -> {
                found.accept(label);
                rest.replace(name.start(), name.end(), " ".repeat(name.group().length()));
            });
        }
        String others = BY_MASS.matcher(rest).replaceAll(other -> {
            found.accept(unknown(other.group()));
            return " ";
        });
        return FAMILY.matcher(others).replaceAll(word -> {
            Family family = word.group(1).equalsIgnoreCase("charm") ? Family.CHARMONIUM : Family.BOTTOMONIUM;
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
    private static Optional<StateLabel> label(Matcher name) {
        String letter = name.group("letter").toLowerCase(Locale.ROOT);
        String quark = part(name, "quark");
        int primes = (part(name, "before") + part(name, "after"))
                .replaceAll("[^']", "")
                .length();
        boolean bracketed = name.group("n") != null || name.group("mass") != null;
        Family ofQuark = quark.equals("c") ? Family.CHARMONIUM : Family.BOTTOMONIUM;
        return switch (letter) {
            case "η", "eta" -> when(!quark.isEmpty(), () -> state(name, ofQuark, primes, 0, -1, 0));
            case "h" -> when(!quark.isEmpty(), () -> state(name, ofQuark, primes, 0, 1, 1));
            case "χ", "chi" -> when(!quark.isEmpty(), () -> state(name, ofQuark, primes, 1, 1, -1));
            case "ψ", "psi" -> when(bracketed || primes > 0, () -> state(name, Family.CHARMONIUM, primes, 1, -1, 1));
            case "y" -> when(name.group("n") != null, () -> state(name, Family.BOTTOMONIUM, primes, 1, -1, 1));
            case "υ", "upsilon" -> Optional.of(state(name, Family.BOTTOMONIUM, primes, 1, -1, 1));
            case "b" -> when(quark.equals("c") && name.group().matches("B(\\^?\\*)?[_(c].*"), () -> bc(name, primes));
            default -> Optional.of(state(name, Family.CHARMONIUM, 0, 1, -1, 1).with(Part.N, 1));
        };
    }

    private static Optional<StateLabel> when(boolean isName, Supplier<StateLabel> label) {
        return isName ? Optional.of(label.get()) : Optional.empty();
    }

    /** @param usualTotal the J that goes without saying, or −1 if none does */
    private static StateLabel state(Matcher name, Family family, int primes, int spin, int parity, int usualTotal) {
        // ψ'' has been both ψ(1D) and ψ(3S), and Υ(1D) has stood for J = 1 and for J = 2.
        boolean disputed = family == Family.CHARMONIUM
                ? primes == 2 && usualTotal == 1 && spin == 1
                : spin == 1 && part(name, "l").equals("D");
        StateLabel label = StateLabel.NONE.with(Part.S, spin).with(Part.P, parity);
        boolean usual = usualTotal >= 0 && !disputed && name.group("j") == null;
        return completed(usual ? label.with(Part.J, usualTotal) : label, name, family, disputed ? 0 : primes);
    }

    /** B_c is 0⁻ and B_c* is 1⁻. An index gives J of a P wave, whose two states with J = 1 mix. */
    private static StateLabel bc(Matcher name, int primes) {
        boolean starred = name.group().contains("*");
        boolean sWave = name.group("j") == null && part(name, "l").matches("S?") && name.group("spins") == null;
        StateLabel label = sWave
                ? StateLabel.NONE.with(Part.L, 0).with(Part.J, starred ? 1 : 0)
                : part(name, "l").isEmpty() ? StateLabel.NONE.with(Part.L, 1) : StateLabel.NONE;
        return completed(label, name, Family.B_C, primes);
    }

    /** With what the index and the brackets add. */
    private static StateLabel completed(StateLabel ofLetter, Matcher name, Family family, int primes) {
        StateLabel label = LabelSyntax.number(Part.J, name.group("total"))
                .over(LabelSyntax.number(Part.J, part(name, "j").matches("[0-9]") ? name.group("j") : null))
                .over(LabelSyntax.number(Part.N, name.group("n")))
                .over(name.group("l") == null ? StateLabel.NONE : LabelSyntax.letter(name.group("l")))
                .over(name.group("spins") == null ? StateLabel.NONE : LabelSyntax.multiplicity(name.group("spins")))
                .over(primes > 0 ? ofLetter.with(Part.N, 1 + primes) : ofLetter);
        boolean lowest = name.group("mass") == null && label.parts().containsKey(Part.J);
        return label.with(new Particle(name.group(), family, lowest));
    }

    private static String part(Matcher name, String group) {
        return Objects.requireNonNullElse(name.group(group), "");
    }
}
