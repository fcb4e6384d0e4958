package lightfront.table.layout;

import java.util.List;
import lightfront.document.Row;
import lightfront.table.heading.Heading;

/**
 * Rows under one header. A table has several if it is headed anew part way down.
 *
 * @param marks for each column, those of the footnotes in its heading
 * @param rows with the sub-headings above and among them
 * @param columnLines in a table that was transposed, the line on which each column stood; otherwise empty
 */
public record SubTable(
        int line, List<Heading> headings, List<List<String>> marks, List<Row> rows, List<Integer> columnLines) {
    public int lineOf(Row row, int column) {
        return column < columnLines.size() ? columnLines.get(column) : row.line();
    }
}
