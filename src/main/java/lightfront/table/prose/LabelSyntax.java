package lightfront.table.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.settings.Numbers;
import lightfront.spectrum.TermSyntax;
import lightfront.table.value.Particle;
import lightfront.table.value.StateLabel;
import lightfront.table.value.StateLabel.Part;
import org.jspecify.annotations.Nullable;

/** Finds the labels of states in text: 2³P₁, 2 3P1, ³S₁, 2P, 1^--, singlet, ortho-positronium, J/ψ. */
public final class LabelSyntax {
    private static final String LETTERS = "SPDFGHIKLMNOQRTUVWXYZ";
    /** The L of a letter that stands for no wave. No J of two digits fits it. */
    private static final int NO_WAVE = 999;

    private static final int LONGEST = 40;
    private static final String START = "(?<![\\p{L}0-9.^])";
    private static final String END = "(?![\\p{L}0-9^]|[.,][0-9])";

    private static final Pattern JOINT = Pattern.compile("[-+/&]|\\b(?:and|minus|over)\\b");
    /** Words that describe a state, and the M of "M(J/ψ)". */
    private static final Pattern IDLE = Pattern.compile(
            "(?<!\\p{L})(?:(?i:the|(?:state|level|meson)s?|ground|excited|first|second"
                    + "|lowest|(?:pseudo)?(?:scalar|vector)|axial|tensor|input|fit(?:ted)?|predict(?:ed|ion)|mass)|[Mm])(?!\\p{L})");

    private record Form(Pattern pattern, Function<MatchResult, StateLabel> label) {
        Form(String pattern, Function<MatchResult, StateLabel> label) {
            this(Pattern.compile(pattern), label);
        }
    }

    private static final List<Form> FORMS = List.of(
            // "2^3P_1", "2 3P1", "23p1" or "3S1". A small d needs more than "3d1", which is Fortran's 30.
            new Form(
                    START + "(?:\\(?([1-9][0-9]??)\\)?[ _]?|n ?)?\\^? ?([13])\\^? ?"
                            + "(?:([A-Z]|[spfghik]|(?<=\\^[13]|[0-9][13])d)|\\[([0-9]{2})])[ _]{0,2}([0-9]{1,2})" + END,
                    m -> number(Part.N, m.group(1))
                            .over(multiplicity(m.group(2)))
                            .over(letter(m.group(3)))
                            .over(number(Part.L, m.group(4)))
                            .over(number(Part.J, m.group(5)))),
            // "2^3P" or "n^3P_J".
            new Form(
                    START + "(?:([1-9][0-9]?) ?|n ?)?\\^([13]) ?([A-Z])(?:_J)?" + END,
                    m -> number(Part.N, m.group(1))
                            .over(multiplicity(m.group(2)))
                            .over(letter(m.group(3)))),
            // "2P" or "2P_1".
            new Form(
                    START + "([1-9])([SPDFG])(?:_([0-9]))?" + END,
                    m -> number(Part.N, m.group(1)).over(letter(m.group(2))).over(number(Part.J, m.group(3)))),
            // "1^--", "10-+" or "J^PC = 1^(+-)". With blanks, two digits are rather a number before its error.
            new Form(
                    START
                            + "(?:J\\^?PC ?= ?)?([0-9]|[1-9][0-9](?=\\^?\\(?[+-]{2})) ?\\^?\\(?([+-]) ?([+-])\\)?(?![0-9+-]| [0-9]*[.,][0-9])",
                    m -> number(Part.J, m.group(1))
                            .over(sign(Part.P, m.group(2)))
                            .over(sign(Part.C, m.group(3)))),
            // "1^+", or "1+" as a whole cell.
            new Form(
                    START + "([0-9]|[1-9][0-9](?=\\^?[+-]$))(?:\\^|(?<=^.{1,2})(?=.$))([+-])(?![0-9+-])",
                    m -> number(Part.J, m.group(1)).over(sign(Part.P, m.group(2)))),
            new Form("(?i)(?<!\\p{L})(singlets?|para(-?(positronium|ps))?|p-ps)(?!\\p{L})", m -> multiplicity("1")),
            new Form("(?i)(?<!\\p{L})(triplets?|ortho(-?(positronium|ps))?|o-ps)(?!\\p{L})", m -> multiplicity("3")),
            // "S states" or "P-wave".
            new Form("(?<![\\p{L}0-9^])([SPDF])[- ](?:states?|waves?|levels?)", m -> letter(m.group(1))));

    /** The labels in a text, and what is left of it. */
    public record Found(List<StateLabel> labels, String rest) {}

    private LabelSyntax() {}

    /** With raised and lowered characters behind ^ and _, every dash as a minus, and every prime as an apostrophe. */
    public static String unfolded(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        String marked = text.replaceAll("[⁰¹²³⁴-⁹⁺⁻]+", "^$0").replaceAll("[₀-₉]+", "_$0");
        return Numbers.withMinus(Markup.folded(marked)).replaceAll("[′’]", "'").replace("^^", "^");
    }

    public static Found takeFrom(String text) {
        List<StateLabel> labels = new ArrayList<>();
        String rest = ParticleNames.takeFrom(unfolded(text), labels::add);
        for (Form form : FORMS) {
            rest = form.pattern.matcher(rest).replaceAll(match -> {
                labels.add(form.label.apply(match));
                return " ";
            });
        }
        return new Found(labels, rest);
    }

    /** Whether the text is the label of a state and nothing else. A name may have its term beside it. */
    public static boolean isLabel(String text) {
        Found found = takeFrom(text.length() > LONGEST ? "" : text);
        if (found.labels.size() == 2 && found.labels.get(0).named().isPresent()) {
            return found.rest.matches("[ ()\\[\\],]*");
        }
        return found.labels.size() == 1 && !found.labels.get(0).isEmpty() && found.rest.isBlank();
    }

    /** Whether a text sets several states against each other, as "J/ψ − η_c" does, and so is the label of none. */
    public static boolean joinsStates(Facts says) {
        List<StateLabel> states = says.labels().stream()
                .filter(label -> !label.isEmpty())
                .map(StateLabel::settled)
                .toList();
        boolean twoNames =
                states.stream().filter(label -> label.named().isPresent()).count() > 1;
        boolean differ = states.stream().anyMatch(one -> states.stream().anyMatch(one::contradicts))
                || states.stream()
                                .flatMap(label -> label.named().stream())
                                .map(Particle::family)
                                .filter(family -> family != Particle.Family.UNKNOWN)
                                .distinct()
                                .count()
                        > 1;
        return differ
                ? twoNames || JOINT.matcher(says.rest()).find()
                : twoNames && says.rest().contains("-");
    }

    /** Whether what stands beside the labels of a text cannot change what they mean. */
    public static boolean isIdle(String rest) {
        return IDLE.matcher(rest)
                .replaceAll("")
                .codePoints()
                .noneMatch(c -> Character.isLetter(c) || "⟨<∆".indexOf(c) >= 0);
    }

    /**
     * A cell of a column of states in which no label is found: a meson such as π, or a term in an unusual spelling.
     *
     * @throws BadInputException if it is neither
     */
    public static StateLabel required(String cell) {
        return ParticleNames.bare(unfolded(cell))
                .orElseGet(() -> TermSyntax.parse(
                        cell,
                        (number, spin, orbital, total) -> StateLabel.NONE
                                .with(Part.N, number)
                                .with(Part.S, spin)
                                .with(Part.L, orbital < 0 ? NO_WAVE : orbital)
                                .with(Part.J, total)));
    }

    /** The quantum number that a name stands for. 2S+1 counts as S. */
    public static Optional<Part> partNamed(String name) {
        return Optional.ofNullable(
                switch (Markup.key(name)) {
                    case "n", "shell", "principalquantumnumber" -> Part.N;
                    case "nr", "nodes" -> Part.NODES;
                    case "s", "spin", "2s+1", "multiplicity" -> Part.S;
                    case "l", "orbital" -> Part.L;
                    case "j" -> Part.J;
                    case "p", "parity", "πp" -> Part.P;
                    case "c", "πc", "cparity", "chargeparity" -> Part.C;
                    case "h", "πh", "tparity" -> Part.H;
                    default -> null;
                });
    }

    /** The items of "(n, L, S, J)" or "|1, 0, 1, 1⟩". */
    public static List<String> tuple(String text) {
        return List.of(text.replaceAll("[()|⟩>]", "").strip().split(" ?, ?", -1));
    }

    /** The value of a quantum number under its name. A program may have printed 1 as 1.0 or 1.000e+00. */
    public static Optional<StateLabel> value(String name, String text) {
        Part part = partNamed(name).orElseThrow();
        String value = unfolded(text).replace(" ", "").replaceFirst("(?<=[0-9])[.,]0*(e\\+?0+)?$", "");
        if (part.isSign()) {
            return value.matches("[+-]1?|1") ? Optional.of(sign(part, value)) : Optional.empty();
        }
        if (part == Part.L && value.matches("(?i)[spdfghik]")) {
            return Optional.of(letter(value));
        }
        if (Markup.key(name).matches("2s\\+1|multiplicity")) {
            return value.matches("[13]") ? Optional.of(multiplicity(value)) : Optional.empty();
        }
        if (part == Part.S && value.matches("(?i)singlet|triplet")) {
            return Optional.of(takeFrom(value).labels.get(0));
        }
        return value.matches("[0-9]{1,2}") ? Optional.of(number(part, value)) : Optional.empty();
    }

    /** This and the next two give no label for a group that did not match. */
    static StateLabel number(Part part, @Nullable String digits) {
        return digits == null ? StateLabel.NONE : StateLabel.NONE.with(part, Integer.parseInt(digits));
    }

    static StateLabel multiplicity(@Nullable String digit) {
        return digit == null ? StateLabel.NONE : StateLabel.NONE.with(Part.S, Integer.parseInt(digit) / 2);
    }

    static StateLabel letter(@Nullable String letter) {
        if (letter == null) {
            return StateLabel.NONE;
        }
        int orbital = LETTERS.indexOf(letter.toUpperCase(Locale.ROOT));
        return StateLabel.NONE.with(Part.L, orbital < 0 ? NO_WAVE : orbital);
    }

    private static StateLabel sign(Part part, String sign) {
        return StateLabel.NONE.with(part, sign.startsWith("-") ? -1 : 1);
    }
}
