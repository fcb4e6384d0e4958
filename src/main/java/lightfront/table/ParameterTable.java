package lightfront.table;

import java.util.List;
import lightfront.document.CellTable;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Facts;
import lightfront.table.value.SettingText;

/** A table that gives parameters and no results: names beside their values, or above them in one row. */
final class ParameterTable {
    private static final int MAX_ROWS = 40;

    private ParameterTable() {}

    /** What it says to the tables after it; nothing if it is no such table. */
    static Choices settings(CellTable table, Lexicon lexicon) {
        List<Row> rows = table.rows();
        if (rows.size() > MAX_ROWS
                || rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> lexicon.isLabel(cell)
                                || (lexicon.isQuantity(cell) && !cell.text().matches("m(_[fe])?|(?i)mass")))) {
            return Choices.NONE;
        }
        Choices stated = Choices.NONE;
        for (Row row : rows) {
            if (row.width() == 2
                    || (row.width() == 3 && lexicon.isNumber(row.cell(1)) != lexicon.isNumber(row.cell(2)))) {
                int value = lexicon.isNumber(row.cell(2)) ? 2 : 1;
                stated = stated.over(pair(row.text(value - 1), row.text(value), row.line()));
            }
        }
        for (int i = 0; rows.size() == 2 && i < rows.get(0).width(); i++) {
            stated = stated.over(
                    pair(rows.get(0).text(i), rows.get(1).text(i), rows.get(1).line()));
        }
        return stated;
    }

    private static Choices pair(String name, String value, int line) {
        return SettingText.named(name)
                .flatMap(setting -> SettingText.value(setting, value)
                        .map(text -> Facts.of(setting, text, new Origin("table of parameters", line))))
                .map(Facts::settings)
                .orElse(Choices.NONE);
    }
}
