package lightfront.document;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The cells of one row, with the line on which it starts.
 *
 * @param comment one that ends the row's line; a comment between rows is a row without cells
 */
public record Row(int line, List<Cell> cells, String comment) {
    public Row {
        cells = List.copyOf(cells);
    }

    public Row(int line, List<Cell> cells) {
        this(line, cells, "");
    }

    public static Row of(int line, List<String> marked) {
        return new Row(line, marked.stream().map(Cell::of).toList());
    }

    /** Blank beyond the last cell. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** The number of cells up to the last that is not blank. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    /** The cells that begin in this row and are not blank. */
    public List<Cell> filled() {
        return cells.stream()
                .filter(cell -> !cell.isBlank() && cell.span() == Cell.Span.ORIGIN)
                .toList();
    }

    public String text() {
        return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
