package lightfront.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.Reshaping;
import lightfront.table.prose.Facts;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Particle;
import lightfront.table.value.Particle.Family;
import lightfront.table.value.PrintedUnit;

/**
 * A table that gives parameters and no results: names beside their values, or above them. One of mesons may have a row or
 * a column for each family.
 */
final class ParameterTable {
    private static final int MAX_ROWS = 40;

    /** What says how well the parameters fit, and so counts with the errors. */
    private static final Pattern OF_FIT = Pattern.compile("(r\\.?m\\.?s\\.?|χ2|chi2|n(exp|data))(?!radi).*");

    private final CellTable table;
    private final Lexicon lexicon;
    private final List<Pair> pairs;
    private final boolean ofMesons;
    private final Set<String> used = new HashSet<>();
    private final Map<Family, Choices> byFamily = new EnumMap<>(Family.class);

    private record Pair(Family family, String name, String value, int line) {}

    ParameterTable(CellTable table, Lexicon lexicon) {
        this.table = table;
        this.lexicon = lexicon;
        this.pairs = table.rows().size() > MAX_ROWS ? List.of() : pairs();
        this.ofMesons = namesMesonParameter(pairs.stream().map(Pair::name));
        Set<Family> named = pairs.stream().map(Pair::family).collect(Collectors.toSet());
        for (Family family : Family.values()) {
            byFamily.put(family, read(family, named));
        }
    }

    /** What it says to the rows of a family in the tables after it; nothing if it is no such table. */
    Choices of(Family family) {
        return byFamily.getOrDefault(family, Choices.NONE);
    }

    /** Whether a cell's number is a parameter that was read, or tells of their fit. */
    boolean uses(Cell cell) {
        return used.contains(cell.text());
    }

    boolean isOfMesons() {
        return ofMesons;
    }

    /** The names that are no parameters, each behind a semicolon. */
    String unread() {
        return pairs.stream()
                .map(Pair::name)
                .distinct()
                .filter(name -> parameters(name, true).isEmpty())
                .map(name -> "; " + name)
                .collect(Collectors.joining());
    }

    /** Whether a cell names a quantity. A small m is a quark's mass here. */
    boolean hasResults() {
        return any(text ->
                lexicon.isQuantity(text) && ParameterName.readAsQuarkMass(text).isEmpty());
    }

    private List<Pair> pairs() {
        if (any(text -> lexicon.isLabel(text) && Family.named(text).isEmpty())) {
            return List.of();
        }
        List<Row> rows =
                table.rows().stream().filter(row -> !row.cells().isEmpty()).toList();
        return inSets(rows, (row, column) -> row.line())
                .or(() -> inSets(
                        Reshaping.transposed(rows),
                        (row, column) -> rows.get(column).line()))
                .orElseGet(() -> withFamilyOfCaption(inOneSet(rows)));
    }

    private boolean any(Predicate<String> test) {
        return table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(Cell::text)
                .anyMatch(test);
    }

    private List<Pair> inOneSet(List<Row> rows) {
        List<Pair> single = new ArrayList<>();
        rows.forEach(row -> besideName(row).ifPresent(single::add));
        for (int i = 0; rows.size() == 2 && i < rows.get(0).width(); i++) {
            single.add(new Pair(
                    Family.UNKNOWN,
                    rows.get(0).text(i),
                    rows.get(1).text(i),
                    rows.get(1).line()));
        }
        // "Mass" may be the fermion's.
        boolean ofResults = any(text -> lexicon.isQuantity(text)
                && !text.equalsIgnoreCase("mass")
                && ParameterName.readAsQuarkMass(text).isEmpty());
        return ofResults ? List.of() : single;
    }

    /**
     * Each row of numbers is a set of a meson's parameters, under the words of the other rows. A family holds for the rows
     * below it that name nothing else. Empty unless there is a family, or several sets and no results.
     */
    private Optional<List<Pair>> inSets(List<Row> rows, ToIntBiFunction<Row, Integer> line) {
        List<Row> head = rows.stream()
                .filter(row -> !lexicon.hasNumber(row) && familyOf(row).isEmpty())
                .toList();
        int width = head.stream().mapToInt(Row::width).max().orElse(0);
        List<String> names = IntStream.range(0, Math.min(width, MAX_ROWS))
                .mapToObj(column -> name(head, column))
                .toList();
        if (!namesMesonParameter(names.stream())) {
            return Optional.empty();
        }
        List<Pair> sets = new ArrayList<>();
        Family family = Family.UNKNOWN;
        for (Row row : rows) {
            boolean unnamed = row.cell(0).isBlank() || lexicon.isNumber(row.cell(0));
            family = familyOf(row).orElse(unnamed ? family : Family.UNKNOWN);
            for (int i = 0; i < names.size() && lexicon.hasNumber(row); i++) {
                sets.add(new Pair(family, names.get(i), row.text(i), line.applyAsInt(row, i)));
            }
        }
        boolean byFamily = sets.stream().anyMatch(pair -> pair.family != Family.UNKNOWN);
        return Optional.of(sets).filter(any -> byFamily || (sets.size() > names.size() && !hasResults()));
    }

    private static Optional<Family> familyOf(Row row) {
        return row.cells().stream()
                .flatMap(cell -> Family.named(cell.text()).stream())
                .findFirst();
    }

    /** A name may have a description above it, and its unit below. */
    private String name(List<Row> head, int column) {
        List<String> words = head.stream()
                .map(row -> row.text(column))
                .filter(text -> !NumberSyntax.isNoValue(text))
                .distinct()
                .toList();
        return Stream.iterate(words, rest -> !rest.isEmpty(), rest -> rest.subList(1, rest.size()))
                .map(rest -> String.join(" ", rest))
                .filter(name -> !parameters(name, true).isEmpty())
                .findFirst()
                .orElse(String.join(" ", words));
    }

    /** "α, 0.3", "coupling, α, 0.3", "α, 0.3, fixed" or "κ, 966, MeV". */
    private Optional<Pair> besideName(Row row) {
        boolean valueLast = lexicon.isNumber(row.cell(2));
        boolean threeWithOneNumber = row.width() == 3 && lexicon.isNumber(row.cell(1)) != valueLast;
        if (row.width() != 2 && !threeWithOneNumber) {
            return Optional.empty();
        }
        if (valueLast) {
            return Optional.of(new Pair(Family.UNKNOWN, row.text(1), row.text(2), row.line()));
        }
        String withUnit = row.text(1) + " " + row.text(2);
        boolean hasUnit = PrintedUnit.takeFromCell(withUnit).unit().isPhysical();
        return Optional.of(new Pair(Family.UNKNOWN, row.text(0), hasUnit ? withUnit : row.text(1), row.line()));
    }

    /** "Parameters of charmonium" are no other family's, unless the table gives the masses of both flavours. */
    private List<Pair> withFamilyOfCaption(List<Pair> single) {
        List<String> names = single.stream().map(Pair::name).toList();
        boolean ofOne = namesMesonParameter(names.stream())
                && !settings(names.stream())
                        .toList()
                        .containsAll(List.of(MesonCatalogue.CHARM_MASS, MesonCatalogue.BOTTOM_MASS));
        Family family = Optional.of(table.caption())
                .filter(any -> ofOne)
                .flatMap(caption -> Facts.of(caption).label().particle())
                .filter(word -> !word.isNamed())
                .map(Particle::family)
                .orElse(Family.UNKNOWN);
        return single.stream()
                .map(pair -> new Pair(family, pair.name, pair.value, pair.line))
                .toList();
    }

    private boolean namesMesonParameter(Stream<String> names) {
        return settings(names)
                .anyMatch(setting -> !setting.equals(Catalogue.SYSTEM)
                        && PositroniumCatalogue.INSTANCE.own(setting).isEmpty());
    }

    private Stream<Setting<?>> settings(Stream<String> names) {
        return names.distinct()
                .flatMap(name -> parameters(name, false).stream())
                .map(ParameterName::setting);
    }

    /** @param withBareMass whether an m is a quark's mass */
    private List<ParameterName> parameters(String name, boolean withBareMass) {
        if (lexicon.heading(name).is(Heading.Plain.BASES)) {
            return MesonCatalogue.BASIS.settings().stream()
                    .map(ParameterName::of)
                    .toList();
        }
        return ParameterName.read(name)
                .or(() -> ParameterName.readAsQuarkMass(name).filter(any -> withBareMass))
                .stream()
                .toList();
    }

    /** Rows that name no family could be any's. B_c may take its quarks from the two others, and what they agree on. */
    private Choices read(Family family, Set<Family> named) {
        boolean mixed = family == Family.B_C
                && !named.contains(family)
                && named.containsAll(Set.of(Family.CHARMONIUM, Family.BOTTOMONIUM));
        boolean all = family == Family.UNKNOWN || named.equals(Set.of(Family.UNKNOWN)) || mixed;
        List<Pair> own =
                pairs.stream().filter(pair -> all || pair.family == family).toList();
        Choices choices = Choices.NONE;
        for (Pair pair : own) {
            for (ParameterName name : parameters(pair.name, ofMesons)) {
                boolean ofFlavour = mixed && name.setting().equals(MesonCatalogue.QUARK_MASS);
                Setting<?> setting = !ofFlavour
                        ? name.setting()
                        : pair.family == Family.BOTTOMONIUM ? MesonCatalogue.BOTTOM_MASS : MesonCatalogue.CHARM_MASS;
                choices = with(choices, setting, name, pair);
            }
            if (ofMesons && OF_FIT.matcher(Markup.key(pair.name)).matches()) {
                used.add(pair.value);
            }
        }
        return ofMesons && !own.isEmpty()
                ? choices.over(Facts.of(table.caption(), origin(table.line())).settings())
                : choices;
    }

    /** Mesons have defaults, so a number that cannot be used must not be passed over. */
    private Choices with(Choices earlier, Setting<?> setting, ParameterName name, Pair pair) {
        boolean blank = pair.value.isEmpty()
                && MesonCatalogue.MESON.settings().contains(setting)
                && pair.family != Family.UNKNOWN;
        boolean meant = name.takes(pair.value) || (ofMesons && (blank || pair.value.matches(".*[0-9].*")));
        if (!meant
                || (pair.family != Family.UNKNOWN && setting.equals(Catalogue.SYSTEM))
                || (!ofMesons && earlier.has(setting))) {
            return earlier;
        }
        used.add(pair.value);
        Choices.Value value = name.read(pair.value, origin(pair.line));
        Choices.Value first = earlier.get(setting).orElse(value);
        String clash = "the table of parameters gives more than one value of " + setting
                + ", and nothing says which holds for this row";
        return earlier.with(
                setting, first.text().equals(value.text()) ? first : new Choices.Value("?", first.origin(), clash));
    }

    static Origin origin(int line) {
        return new Origin("table of parameters", line);
    }
}
