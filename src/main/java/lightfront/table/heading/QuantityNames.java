package lightfront.table.heading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Markup;
import lightfront.problem.Column;
import lightfront.problem.Quantities;
import lightfront.problem.Quantity;
import lightfront.problem.Quantity.Kind;

/** Finds the declared quantities by what tables call them. */
public final class QuantityNames {

    /** Stands for any quantity with decay products, until the row says which decay it is. */
    public static final Quantity WIDTH = Quantity.named("width", "width")
            .written("Gamma", "$\\Gamma$")
            .spelled("γ|(partial|radiative)?(decay)?widths?γ?")
            .dimension(1)
            .as(Kind.OBSERVABLE);

    private final List<Quantity> all;
    private final Map<Quantity, Pattern> spellings = new LinkedHashMap<>();
    private final Map<Quantity, Pattern> words = new LinkedHashMap<>();

    QuantityNames(Quantities quantities) {
        this.all = quantities.all();
        for (Quantity quantity : Stream.concat(all.stream(), Stream.of(WIDTH)).toList()) {
            if (quantity.kind() != Kind.ARITHMETIC) {
                spellings.put(quantity, Pattern.compile(spellings(quantity)));
            }
            if (!quantity.inCaptions().isEmpty()) {
                words.put(quantity, Pattern.compile("(?i)" + quantity.inCaptions()));
            }
        }
    }

    private static String spellings(Quantity quantity) {
        List<String> forms = new ArrayList<>(List.of(quantity.spellings()));
        Stream.of(quantity.field(), quantity.label(), quantity.heading(), quantity.latex())
                .map(name -> Pattern.quote(key(name)))
                .forEach(forms::add);
        return String.join("|", forms);
    }

    /** The form in which headings are compared: in lower case, and without blanks, brackets or markup. */
    static String key(String name) {
        return Markup.key(name).replaceAll("[()\\[\\]]", "");
    }

    /** Where two have one spelling, letter case tells them apart, as it does F from f. */
    public Optional<Quantity> named(String name) {
        // Saved output has each result again in its physical unit, as physicalMass.
        String key = key(name).replaceFirst("^" + Column.PHYSICAL, "");
        List<Quantity> spelled = spellings.entrySet().stream()
                .filter(entry -> !key.isEmpty() && entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .toList();
        return spelled.stream()
                .filter(quantity -> name.startsWith(quantity.label()))
                .findFirst()
                .or(() -> spelled.stream().findFirst());
    }

    /** Where a text first names each quantity in words. */
    Map<Quantity, Integer> inWords(String text) {
        Map<Quantity, Integer> places = new LinkedHashMap<>();
        words.forEach((quantity, pattern) ->
                pattern.matcher(text).results().findFirst().ifPresent(found -> places.put(quantity, found.start())));
        return places;
    }

    /** The widths of the decays into some products, with or without a final state. */
    public List<Quantity> decayingInto(String products) {
        String key = key(products);
        return all.stream()
                .filter(quantity -> !quantity.products().isEmpty() && key.matches(quantity.products()))
                .toList();
    }

    /** What a name means in the row of one decay, as a lifetime there is the partial one. */
    public Quantity ofOneDecay(Quantity named) {
        return all.stream()
                .filter(other ->
                        other.is(Quantity.Trait.OF_ANY_DECAY) && other.unit().isPresent())
                .filter(other -> other.unit().equals(named.unit()))
                .findFirst()
                .orElse(named);
    }
}
