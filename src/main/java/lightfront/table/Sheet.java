package lightfront.table;

import java.util.List;

/**
 * A file cut into its {@code # key: value} lines, a header and rows, whatever its layout.
 *
 * @param skipped the lines above the header that were taken for a title
 */
public record Sheet(Source source, Preamble preamble, Row header, List<Row> rows, List<Row> skipped) {
    public static final int MAX_ROWS = 5000;

    /** Reads a file whose header is known to have all these names. */
    public static Sheet read(Source source, String... names) {
        return new Lines(source)
                .sheet((row, next, distinct) -> row.cells().containsAll(List.of(names)))
                .orElseThrow(
                        () -> source.error("no header with the columns " + String.join(", ", names) + " was found"));
    }

    /** The cell of a row under a name in the header; blank if there is no such column. */
    public String cell(Row row, String name) {
        int column = header.cells().indexOf(name);
        return column < 0 ? "" : row.cell(column);
    }
}
