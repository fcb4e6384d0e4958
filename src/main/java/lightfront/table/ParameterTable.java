package lightfront.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.ParameterName;
import lightfront.table.value.PrintedUnit;

/** A table that gives parameters and no results: names beside their values, or above them in one row. */
final class ParameterTable {
    private static final int MAX_ROWS = 40;

    private record Pair(String name, String value, int line) {}

    private ParameterTable() {}

    /** What it says to the tables after it; nothing if it is no such table. */
    static Choices settings(CellTable table, Lexicon lexicon) {
        List<Row> rows = table.rows();
        Predicate<String> ofResults = text -> lexicon.isLabel(text)
                || (lexicon.isQuantity(text)
                        && !text.equalsIgnoreCase("mass")
                        && ParameterName.readAsQuarkMass(text).isEmpty());
        Stream<String> texts =
                rows.stream().flatMap(row -> row.cells().stream()).map(Cell::text);
        if (rows.size() > MAX_ROWS || texts.anyMatch(ofResults)) {
            return Choices.NONE;
        }
        List<Pair> pairs = new ArrayList<>();
        rows.forEach(row -> besideName(row, lexicon).ifPresent(pairs::add));
        for (int i = 0; rows.size() == 2 && i < rows.get(0).width(); i++) {
            pairs.add(new Pair(
                    rows.get(0).text(i), rows.get(1).text(i), rows.get(1).line()));
        }
        Choices stated = read(pairs, ParameterName::read);
        return stated.has(MesonCatalogue.KAPPA) ? stated.over(read(pairs, ParameterName::readAsQuarkMass)) : stated;
    }

    /** "α, 0.3", "coupling, α, 0.3", "α, 0.3, fixed" or "κ, 966, MeV". */
    private static Optional<Pair> besideName(Row row, Lexicon lexicon) {
        boolean valueLast = lexicon.isNumber(row.cell(2));
        boolean threeWithOneNumber = row.width() == 3 && lexicon.isNumber(row.cell(1)) != valueLast;
        if (row.width() != 2 && !threeWithOneNumber) {
            return Optional.empty();
        }
        if (valueLast) {
            return Optional.of(new Pair(row.text(1), row.text(2), row.line()));
        }
        String withUnit = row.text(1) + " " + row.text(2);
        boolean hasUnit = PrintedUnit.takeFromCell(withUnit).unit().isPhysical();
        return Optional.of(new Pair(row.text(0), hasUnit ? withUnit : row.text(1), row.line()));
    }

    private static Choices read(List<Pair> pairs, Function<String, Optional<ParameterName>> names) {
        Map<Setting<?>, Choices.Value> values = new HashMap<>();
        for (Pair pair : pairs) {
            Origin origin = new Origin("table of parameters", pair.line);
            names.apply(pair.name)
                    .filter(name -> name.takes(pair.value))
                    .ifPresent(name -> values.putIfAbsent(name.setting(), name.read(pair.value, origin)));
        }
        return new Choices(values);
    }
}
