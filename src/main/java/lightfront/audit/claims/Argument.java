package lightfront.audit.claims;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.table.value.Printed;

/** One word after the name of a measurement, with the name that its help gives it. */
public record Argument<T>(String name, Function<String, T> reader) {
    public static final Argument<Term> TERM = new Argument<>("TERM", Term::parse);
    public static final Argument<Term> OTHER = new Argument<>("OTHER", Term::parse);
    public static final Argument<Integer> SHELL = whole("SHELL", 1);
    public static final Argument<Integer> RANK = whole("RANK", 1);
    public static final Argument<Double> FROM = number("FROM");
    public static final Argument<Double> VIA = number("VIA");
    public static final Argument<Double> TO = number("TO");
    public static final Argument<Double> MU = number("MU");
    public static final Argument<Double> Q2 = number("Q2");
    public static final Argument<Helicity> PAIR = choice("PAIR", Helicity.class);
    public static final Argument<Helicity> PAIR2 = choice("PAIR2", Helicity.class);

    public static Argument<Double> number(String name) {
        return new Argument<>(name, Printed::parsePlain);
    }

    /** A shell, a rank or a number of points: none of them can be large. */
    public static Argument<Integer> whole(String name, int least) {
        return new Argument<>(name, word -> {
            double value = Printed.parsePlain(word);
            if (value != (int) value || value < least || value > Method.Grid.MAX_POINTS) {
                throw new BadInputException(
                        "'" + word + "' is not a whole number from " + least + " to " + Method.Grid.MAX_POINTS);
            }
            return (int) value;
        });
    }

    public static <E extends Enum<E>> Argument<E> choice(String name, Class<E> type) {
        List<String> words =
                Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
        return new Argument<>(name, word -> Enum.valueOf(type, among(word, words)));
    }

    /** True for the first word and false for the second. */
    public static Argument<Boolean> either(String first, String second) {
        return new Argument<>(
                first + "|" + second,
                word -> among(word, List.of(first, second)).equals(first));
    }

    private static String among(String word, List<String> words) {
        if (!words.contains(word)) {
            throw new BadInputException("'" + word + "' is none of " + String.join(", ", words));
        }
        return word;
    }
}
