package lightfront.table;

import java.util.List;

/** The cells of one row, with the line of the file on which it starts. */
public record Row(int line, List<String> cells) {
    public Row {
        cells = cells.stream().map(Markup::trimmed).toList();
    }

    /** Blank beyond the last cell. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not blank. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    String text() {
        return String.join(" ", cells).strip();
    }
}
