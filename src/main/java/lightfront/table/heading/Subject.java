package lightfront.table.heading;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.PrintedUnit;

/**
 * What a caption or a sub-heading says of the columns: their quantity, for those whose headings name only states or
 * settings, and the units of those that name none.
 *
 * @param unit the first that it names
 * @param units that of each quantity which it names; open columns can take only a single one
 */
public record Subject(PrintedUnit unit, Map<Quantity, PrintedUnit> units) {
    /** "binding energies" or "decay constants". */
    private static final Pattern WORDS = Pattern.compile(
            "(?i)binding (?:coefficients?|energ(?:y|ies))(?: B(?!\\p{L}))?|squared mass(?:es)?|mass(?:es)?[- ]squared"
                    + "|decay constants?|(?:two-photon|pair|leptonic) (?:decay )?widths?|lifetimes?|form factors?");
    /** "B_n" or "M^2". */
    private static final Pattern SYMBOLS =
            Pattern.compile("(?<![\\p{L}0-9_^(/-])(?:B(?:_[nst])?|M(?:_n)?(?:\\^2)?(?:_n)?|C_hf)(?![\\p{L}0-9_^])");
    /** "masses", "mass spectrum" or "charmonium spectrum", but not "quark masses". */
    private static final Pattern MASSES = Pattern.compile(
            "(?i)(?<!electron |fermion |muon |photon |lepton |loop |quark |squared )masses(?![- ]squared)"
                    + "|(?:mass|meson|(?:charm|bottom|quark)onium|B_c) spectr(?:um|a)|spectr(?:um|a) of (?:charm|bottom)onium");
    /** "in MeV", "[10^-3 eV]" or "(10^-3". The unit of "κ in GeV" or "m_c (GeV)" is no column's. */
    private static final Pattern UNIT = Pattern.compile(
            "(?<!(?:κ|m_[cbq]|μ_g|Q\\^2)(?: (?:is|are)(?: given)?)? ?\\(?)(?:\\bin |[(\\[])(?:units of )?"
                    + "((?:10\\^-?[0-9]+ ?)?(?:[μmkMG]?eV(?:\\^2)?|[kMG]?Hz|[pn]s)|10\\^-?[0-9]+)(?![\\p{L}0-9])");

    /** Empty if the text names neither a quantity nor a unit. Words count before symbols, and those before "masses". */
    public static Optional<Subject> of(String printed) {
        String text = LabelSyntax.unfolded(printed);
        Map<Quantity, Integer> named = Stream.of(WORDS, SYMBOLS, MASSES)
                .map(names -> places(names, text))
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElseGet(HashMap::new);
        // A table of mesons often has both.
        if (named.containsKey(Quantity.DECAY_CONSTANT)) {
            named.putAll(places(MASSES, text));
        }
        PrintedUnit first = unitFrom(0, text).orElse(PrintedUnit.NONE);
        Map<Quantity, PrintedUnit> units = new EnumMap<>(Quantity.class);
        named.forEach(
                (quantity, place) -> units.put(quantity, unitFrom(place, text).orElse(first)));
        boolean saysSomething = units.size() == 1 || !first.equals(PrintedUnit.NONE);
        return saysSomething ? Optional.of(new Subject(first, units)) : Optional.empty();
    }

    private static Map<Quantity, Integer> places(Pattern names, String text) {
        Map<Quantity, Integer> places = new EnumMap<>(Quantity.class);
        names.matcher(text)
                .results()
                .forEach(name -> places.putIfAbsent(
                        Quantity.named(Markup.key(name.group())).orElse(Quantity.MASS), name.start()));
        return places;
    }

    private static Optional<PrintedUnit> unitFrom(int place, String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find(place)
                ? Optional.of(PrintedUnit.takeFrom("(" + unit.group(1) + ")").unit())
                : Optional.empty();
    }

    /** The heading that it gives to an open column, if it names one quantity. */
    public Optional<Heading> heading() {
        return units.entrySet().stream()
                .filter(any -> units.size() == 1)
                .map(only -> new Heading("", Heading.Plain.VALUES, only.getKey(), Facts.NONE, only.getValue()))
                .findFirst();
    }

    /** "Masses in MeV" gives its unit to a column of masses that names none, and "all in MeV" to any energy. */
    public Heading givingUnit(Heading heading) {
        Quantity quantity = heading.named().orElseThrow();
        PrintedUnit given = units.getOrDefault(quantity, units.size() == 1 ? PrintedUnit.NONE : unit);
        boolean fits = given.isPhysical() && given.dimension() == quantity.dimension();
        return fits && heading.unit().symbol().isEmpty() ? heading.in(given) : heading;
    }
}
