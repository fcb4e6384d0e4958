package lightfront.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lightfront.numerics.Digits;
import lightfront.observable.Charges;

/** The value of the setting {@code charges}: two numbers such as 2/3,-2/3, or the word for those of the system. */
final class ChargeSyntax {
    private static final String DEFAULT = "default";

    static final Syntax<Optional<Charges>> PAIR = new Syntax<>(
            Syntax.Kind.PHRASE,
            "two charges with a comma between them, such as 2/3,-2/3",
            List.of(),
            ChargeSyntax::chosen,
            value -> value.map(pair -> text(pair.first()) + " " + text(pair.second()))
                    .orElse(DEFAULT));

    private ChargeSyntax() {}

    private static Optional<Optional<Charges>> chosen(String text) {
        Optional<Charges> pair = read(text);
        return pair.isPresent() || text.equalsIgnoreCase(DEFAULT) ? Optional.of(pair) : Optional.empty();
    }

    private static Optional<Charges> read(String text) {
        List<Optional<Double>> each = Arrays.stream(
                        text.replaceAll("^[\\[(]|[])]$", "").strip().split("\\h*[,;]\\h*|\\h+", -1))
                .map(Numbers::read)
                .toList();
        return each.size() == 2
                ? each.get(0).flatMap(first -> each.get(1).map(second -> new Charges(first, second)))
                : Optional.empty();
    }

    /** A quark's charge as the fraction that it is. */
    private static String text(double charge) {
        long thirds = Math.round(3 * charge);
        return thirds % 3 != 0 && thirds / 3.0 == charge ? thirds + "/3" : Digits.exact(charge);
    }
}
