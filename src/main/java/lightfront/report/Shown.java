package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A column of a table for people, with its cell in the row of each item. */
record Shown<T>(String heading, Function<T, Optional<String>> cell) {
    /** The header, and then a row for each item. */
    static <T> List<List<String>> cells(List<Shown<T>> columns, List<T> items, Notation notation) {
        List<List<String>> cells = new ArrayList<>();
        cells.add(columns.stream().map(Shown::heading).toList());
        for (T item : items) {
            cells.add(columns.stream()
                    .map(column -> column.cell().apply(item).orElse(notation.none()))
                    .toList());
        }
        return cells;
    }
}
