package lightfront.table.heading;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.problem.Measures;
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
 * @param ofWidths whether it speaks of widths, which the rows may say more about
 */
public record Subject(PrintedUnit unit, Map<Quantity, PrintedUnit> units, boolean ofWidths) {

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
                    + "((?:10\\^-?[0-9]+ ?)?(?:[μmkMG]?eV(?:\\^2)?|[kMG]?Hz|[pn]s|fm(?:\\^2)?)|10\\^-?[0-9]+)(?![\\p{L}0-9])");

    /** Empty if the text names neither a quantity nor a unit. Words count before symbols, and those before "masses". */
    public static Optional<Subject> of(String printed, QuantityNames names) {
        String text = LabelSyntax.unfolded(printed);
        Map<Quantity, Integer> named = Stream.of(
                        names.inWords(text), places(SYMBOLS, text, names), places(MASSES, text, names))
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElseGet(HashMap::new);
        // A table of mesons often has both.
        if (named.keySet().stream()
                .anyMatch(quantity ->
                        quantity.isObservable() && quantity.products().isEmpty() && quantity.dimension() == 1)) {
            named.putAll(places(MASSES, text, names));
        }
        PrintedUnit first = unitFrom(0, text).orElse(PrintedUnit.NONE);
        Map<Quantity, PrintedUnit> units = new LinkedHashMap<>();
        named.forEach(
                (quantity, place) -> units.put(quantity, unitFrom(place, text).orElse(first)));
        boolean saysSomething = units.size() == 1 || !first.equals(PrintedUnit.NONE);
        return saysSomething
                ? Optional.of(new Subject(first, units, text.matches("(?is).*\\bwidths?\\b.*")))
                : Optional.empty();
    }

    private static Map<Quantity, Integer> places(Pattern form, String text, QuantityNames names) {
        Map<Quantity, Integer> places = new LinkedHashMap<>();
        form.matcher(text)
                .results()
                .forEach(name -> places.putIfAbsent(names.named(name.group()).orElse(Measures.MASS), name.start()));
        return places;
    }

    private static Optional<PrintedUnit> unitFrom(int place, String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find(place)
                ? Optional.of(PrintedUnit.takeFrom("(" + unit.group(1) + ")").unit())
                : Optional.empty();
    }

    /** The heading that it gives to an open column in a row that names its decay. */
    public Optional<Heading> headingOfDecay() {
        boolean onlyWidths = ofWidths
                && units.keySet().stream()
                        .noneMatch(quantity -> quantity.products().isEmpty());
        return onlyWidths
                ? Optional.of(new Heading("", Heading.Plain.VALUES, QuantityNames.WIDTH, Facts.NONE, unit))
                : heading();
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
        PrintedUnit given = units.getOrDefault(
                quantity, units.size() == 1 && !quantity.equals(QuantityNames.WIDTH) ? PrintedUnit.NONE : unit);
        boolean fits = given.isPhysical() && given.dimension() == quantity.dimension();
        return fits && heading.unit().symbol().isEmpty() ? heading.in(given) : heading;
    }
}
