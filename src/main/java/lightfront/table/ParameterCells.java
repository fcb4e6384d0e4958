package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Row;
import lightfront.settings.Catalogue;
import lightfront.settings.MesonCatalogue;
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

/** Finds the names and values in a table of parameters: side by side, or one above the other, in one set or several. */
record ParameterCells(CellTable table, Lexicon lexicon) {
    private static final int MAX_ROWS = 40;

    /** A value under or beside its name, and the family of mesons that it is given for. */
    record Pair(Family family, String name, String value, int line) {}

    /** Whether a cell names a quantity. A small m is a quark's mass here. */
    boolean hasResults() {
        return any(text ->
                lexicon.isQuantity(text) && ParameterName.readAsQuarkMass(text).isEmpty());
    }

    /** None for a table that names a state, or is too long to be one of parameters. */
    List<Pair> pairs() {
        if (table.rows().size() > MAX_ROWS
                || any(text -> lexicon.isLabel(text) && Family.named(text).isEmpty())) {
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

    boolean namesMesonParameter(Stream<String> names) {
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
    List<ParameterName> parameters(String name, boolean withBareMass) {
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
}
