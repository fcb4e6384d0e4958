package lightfront.document;

import java.util.List;

/**
 * A table as any format gives it: rows of cells, head and body alike, and the text around them.
 *
 * @param labels the names by which the file refers to it
 * @param block whether it continues an earlier table, so that its nearest remarks act as a sub-heading
 * @param fault why its cells could not be read; empty if they were
 */
public record CellTable(
        int line, List<String> labels, String caption, Scope scope, List<Row> rows, boolean block, String fault) {

    public CellTable(int line, List<String> labels, String caption, Scope scope, List<Row> rows) {
        this(line, labels, caption, scope, List.copyOf(rows), false, "");
    }

    /** With further remarks, as near as the nearest. */
    public CellTable withNotes(List<Remark> notes) {
        return new CellTable(line, labels, caption, scope.with(notes), rows, block, fault);
    }

    public static CellTable unreadable(int line, Scope scope, String fault) {
        return new CellTable(line, List.of(), "", scope, List.of(), false, fault);
    }
}
