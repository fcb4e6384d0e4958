package lightfront.table.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.table.value.StateLabel;
import lightfront.table.value.StateLabel.Part;
import org.jspecify.annotations.Nullable;

/** Finds the labels of states in text: 2³P₁, 2 3P1, ³S₁, 2P, 1^--, singlet, ortho-positronium. */
public final class LabelSyntax {
    private static final String LETTERS = "SPDFGHIKLMNOQRTUVWXYZ";
    private static final String START = "(?<![\\p{L}0-9.^])";
    private static final String END = "(?![\\p{L}0-9^]|[.,][0-9])";

    /** Most text holds no label, and this tells that quickly. */
    private static final Pattern MAY_HOLD_ONE =
            Pattern.compile("[0-9][ ^(]{0,3}[A-Zspdfghik\\[+-]|[SPDF][- ][swl]|(?i:singlet|triplet|para|ortho|-ps)");

    private record Form(Pattern pattern, Function<MatchResult, StateLabel> label) {
        Form(String pattern, Function<MatchResult, StateLabel> label) {
            this(Pattern.compile(pattern), label);
        }
    }

    private static final List<Form> FORMS = List.of(
            new Form(
                    START
                            + "(?:\\(?([1-9][0-9]??)\\)?[ _]?|n ?)?\\^? ?([13])\\^? ?(?:([A-Z]|[spfghik]|(?<=\\^[13]|[0-9][13])d)|\\[([0-9]{2})])[ _]{0,2}([0-9]{1,2})"
                            + END,
                    m -> number(Part.N, m.group(1))
                            .over(multiplicity(m.group(2)))
                            .over(m.group(3) != null ? letter(m.group(3)) : number(Part.L, m.group(4)))
                            .over(number(Part.J, m.group(5)))),
            new Form(
                    START + "(?:([1-9][0-9]?) ?|n ?)?\\^([13]) ?([A-Z])(?:_J)?" + END,
                    m -> number(Part.N, m.group(1))
                            .over(multiplicity(m.group(2)))
                            .over(letter(m.group(3)))),
            new Form(
                    START + "([1-9])([SPDFG])(?:_([0-9]))?" + END,
                    m -> number(Part.N, m.group(1)).over(letter(m.group(2))).over(number(Part.J, m.group(3)))),
            new Form(
                    "(?<![\\p{L}0-9.^])(?:J\\^?PC ?= ?)?([0-9]) ?\\^?\\(?([+-]) ?([+-])\\)?(?![0-9+-]| [0-9]*[.,][0-9])",
                    m -> number(Part.J, m.group(1))
                            .over(sign(Part.P, m.group(2)))
                            .over(sign(Part.C, m.group(3)))),
            new Form(
                    START + "([0-9])\\^([+-])(?![0-9+-])",
                    m -> number(Part.J, m.group(1)).over(sign(Part.P, m.group(2)))),
            new Form(
                    "(?i)(?<!\\p{L})(singlets?|para(-?(positronium|ps))?|p-ps)(?!\\p{L})",
                    m -> StateLabel.of(Part.S, 0)),
            new Form(
                    "(?i)(?<!\\p{L})(triplets?|ortho(-?(positronium|ps))?|o-ps)(?!\\p{L})",
                    m -> StateLabel.of(Part.S, 1)),
            new Form("(?<![\\p{L}0-9^])([SPDF])[- ](?:states?|waves?|levels?)", m -> letter(m.group(1))));

    /** The labels in a text, and what is left of it. */
    public record Found(List<StateLabel> labels, String rest) {}

    private LabelSyntax() {}

    /** With raised and lowered characters behind ^ and _, and every dash as a minus. */
    public static String unfolded(String text) {
        return text.chars().allMatch(c -> c < 128)
                ? text
                : Markup.folded(text.replaceAll("[⁰¹²³⁴-⁹⁺⁻]+", "^$0").replaceAll("[₀-₉]+", "_$0"))
                        .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                        .replace("^^", "^");
    }

    public static Found takeFrom(String text) {
        List<StateLabel> labels = new ArrayList<>();
        String rest = unfolded(text);
        for (Form form : MAY_HOLD_ONE.matcher(rest).find() ? FORMS : List.<Form>of()) {
            rest = form.pattern.matcher(rest).replaceAll(match -> {
                labels.add(form.label.apply(match));
                return " ";
            });
        }
        return new Found(labels, rest);
    }

    /** Whether the text is one label and nothing else. */
    public static boolean isLabel(String text) {
        Found found = takeFrom(text.length() > 40 ? "" : text);
        return found.labels.size() == 1 && found.rest.isBlank();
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

    /** The value of a quantum number under its name. */
    public static Optional<StateLabel> value(String name, String text) {
        Part part = partNamed(name).orElseThrow();
        String value = unfolded(text).replace(" ", "").replaceFirst("(?<=[0-9])[.,]0*(e\\+?0+)?$", "");
        if (part.compareTo(Part.P) >= 0) {
            return value.matches("[+-]1?|1") ? Optional.of(sign(part, value)) : Optional.empty();
        }
        if (part == Part.L && value.matches("(?i)[spdfghik]")) {
            return Optional.of(letter(value));
        }
        if (part == Part.S && (name.contains("+") || name.length() > "spin".length())) {
            return value.matches("[13]") ? Optional.of(multiplicity(value)) : Optional.empty();
        }
        if (part == Part.S && value.matches("(?i)singlet|triplet")) {
            return Optional.of(takeFrom(value).labels.get(0));
        }
        return value.matches("[0-9]{1,2}") ? Optional.of(number(part, value)) : Optional.empty();
    }

    private static StateLabel number(Part part, @Nullable String digits) {
        return digits == null ? StateLabel.NONE : StateLabel.of(part, Integer.parseInt(digits));
    }

    private static StateLabel multiplicity(String digit) {
        return StateLabel.of(Part.S, Integer.parseInt(digit) / 2);
    }

    private static StateLabel letter(String letter) {
        int orbital = LETTERS.indexOf(letter.toUpperCase(Locale.ROOT));
        return StateLabel.of(Part.L, orbital < 0 ? Integer.MAX_VALUE / 2 : orbital);
    }

    private static StateLabel sign(Part part, String sign) {
        return StateLabel.of(part, sign.startsWith("-") ? -1 : 1);
    }
}
