package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.document.Source;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.value.Entry;

/** Reads small tables, and tells what was found in few words. */
public final class Tables {
    private Tables() {}

    /** A bar between blanks parts the lines. */
    public static Table read(String lines) {
        return read(lines, Optional.empty());
    }

    public static Table read(String lines, Optional<ColumnMapping> mapping) {
        return new TableFile(new Source("t", lines.replace(" | ", "\n") + "\n"), mapping, Wording.FLAGS).get(1, true);
    }

    /** As "1^1S_0 B 1.05 ±0.01; 1^3S_1 B 1.0". */
    public static String text(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.row() + " " + entry.heading() + " "
                        + entry.printed().text()
                        + entry.printed().error().stream()
                                .mapToObj(error -> " ±" + (float) error)
                                .findAny()
                                .orElse(""))
                .collect(Collectors.joining("; "));
    }
}
