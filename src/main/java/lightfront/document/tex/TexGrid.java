package lightfront.document.tex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightfront.document.Cell;
import lightfront.document.Cell.Span;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Row;
import lightfront.document.TexInput;
import lightfront.document.TexText;
import lightfront.document.TexToken;
import lightfront.document.TexToken.Kind;

/** Lays the cells of a tabular out on a grid: spans fill their places, and columns that print as one are joined. */
final class TexGrid {
    private record Spanning(Cell cell, int line, int columns, int rows) {}

    /** A cell that reaches into further rows. */
    private record Reach(Cell cell, int rowsLeft) {}

    private final TexText text;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> feet = new ArrayList<>();
    private final Map<Integer, Reach> reaches = new HashMap<>();

    TexGrid(TexText text) {
        this.text = text;
    }

    int size() {
        return rows.size();
    }

    void dropFrom(int first) {
        rows.subList(first, rows.size()).clear();
    }

    void moveToEnd(int first) {
        feet.addAll(rows.subList(first, rows.size()));
        dropFrom(first);
    }

    /** @param afterRow whether nothing but the end of a row stands before it */
    void comment(int line, String comment, boolean afterRow) {
        int last = rows.size() - 1;
        if (afterRow && last >= 0 && rows.get(last).line() == line) {
            rows.set(last, new Row(line, rows.get(last).cells(), comment));
        } else {
            rows.add(new Row(line, List.of(), comment));
        }
    }

    void add(List<List<TexToken>> tokens) {
        List<Cell> cells = new ArrayList<>();
        int line = 0;
        for (List<TexToken> content : tokens) {
            Spanning spanning = spanning(content);
            line = line == 0 && !spanning.cell().isBlank() ? spanning.line() : line;
            Limits.require(
                    cells.size() + spanning.columns(), Limits.COLUMNS, "columns", Math.max(line, spanning.line()));
            for (int i = 0; i < spanning.columns(); i++) {
                Cell cell = i == 0 ? spanning.cell() : spanning.cell().continued(Span.LEFT);
                cells.add(place(cells.size(), cell, spanning.rows()));
            }
        }
        if (line > 0) {
            rows.add(new Row(line, cells));
        }
        Limits.require(rows.size() / 2, Limits.ROWS, "rows", line);
    }

    /** What stands in a column of the new row: a cell that spans so many rows, or one that reaches down from above. */
    private Cell place(int column, Cell cell, int height) {
        Reach above = reaches.remove(column);
        if (cell.isBlank() && above != null) {
            if (above.rowsLeft() > 1) {
                reaches.put(column, new Reach(above.cell(), above.rowsLeft() - 1));
            }
            return above.cell().continued(Span.ABOVE);
        }
        if (height > 1) {
            reaches.put(column, new Reach(cell, height - 1));
        }
        // A negative count reaches upwards, which lets a coloured cell cover its neighbours.
        for (int i = rows.size() - 1; i > rows.size() + height && i >= 0; i--) {
            List<Cell> earlier = new ArrayList<>(rows.get(i).cells());
            if (column >= earlier.size() || !earlier.get(column).isBlank()) {
                break;
            }
            earlier.set(column, cell);
            rows.set(i, new Row(rows.get(i).line(), earlier, rows.get(i).comment()));
        }
        return cell;
    }

    private Spanning spanning(List<TexToken> content) {
        TexInput input = TexInput.of(content);
        List<TexToken> printed = new ArrayList<>();
        int columns = 1;
        int height = 1;
        int line = 0;
        while (input.hasNext()) {
            TexToken token = input.next();
            switch (token.is(Kind.COMMAND) ? token.text() : "") {
                case "multicolumn" -> {
                    columns = Math.max(1, count(token, input.argument()));
                    input.argument();
                }
                case "centre", "multispan" -> columns = Math.max(1, count(token, input.argument()));
                case "twocolhead" -> columns = 2;
                case "multirow", "multirowcell", "multirowthead" -> {
                    input.optional();
                    height = count(token, input.argument());
                    input.skip(token.text().equals("multirow") ? "omo" : "o");
                }
                default -> printed.add(token);
            }
            line = token.isBlank() || token.is(Kind.CLOSE) ? line : token.line();
        }
        String plain = text.of(printed);
        if (plain.length() > Limits.LINE) {
            plain = plain.substring(0, Limits.LINE) + "…";
        }
        return new Spanning(Cell.ofPlain(plain), line, columns, height);
    }

    private static int count(TexToken command, List<TexToken> argument) {
        String number = TexInput.literal(argument).replaceFirst("\\.[0-9]*$", "");
        if (!number.matches("[-+]?[0-9]{1,3}") || Math.abs(Integer.parseInt(number)) > Limits.COLUMNS) {
            throw new ReadFault(
                    command.line(),
                    "\\" + command.text() + " spans " + Markup.quoted(number) + "; the limit is a number up to "
                            + Limits.COLUMNS);
        }
        return Integer.parseInt(number);
    }

    /** The rows, with the two halves of columns such as r@{.}l or r@{$\pm$}l as one cell. */
    List<Row> joined(List<TexToken> columns) {
        rows.addAll(feet);
        Map<Integer, String> inserts = inserts(columns);
        return inserts.isEmpty()
                ? rows
                : rows.stream().map(row -> joined(row, inserts)).toList();
    }

    private static Row joined(Row row, Map<Integer, String> inserts) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
            Cell cell = row.cell(i);
            String insert = inserts.get(i);
            if (i == 0 || insert == null) {
                cells.add(cell);
            } else if (!cell.isBlank() && cell.span() != Span.LEFT) {
                Cell left = cells.get(cells.size() - 1);
                List<String> marks = new ArrayList<>(left.marks());
                marks.addAll(cell.marks());
                String both = left.text() + insert + cell.text() + (insert.equals("(") ? ")" : "");
                cells.set(cells.size() - 1, new Cell(both, List.copyOf(marks), left.span()));
            }
        }
        return new Row(row.line(), cells, row.comment());
    }

    /** What is printed before each column that continues a number. */
    private Map<Integer, String> inserts(List<TexToken> columns) {
        Map<Integer, String> inserts = new HashMap<>();
        TexInput input = TexInput.of(columns);
        int column = 0;
        for (int steps = 0; input.hasNext() && steps < 20 * Limits.COLUMNS; steps++) {
            TexToken token = input.peek();
            if (input.optional().isPresent()) {
                continue;
            }
            List<TexToken> item = input.argument();
            String letter = token.is(Kind.OPEN) ? "" : TexInput.literal(item);
            if (letter.equals("@") || letter.equals("!")) {
                String insert = text.of(input.argument());
                if (insert.matches("[.,±(]|× ?10\\^?")) {
                    inserts.put(column, insert.startsWith("×") ? "×10^" : insert);
                }
            } else if (letter.equals("*")) {
                int times = count(token, input.argument());
                List<TexToken> repeated = input.argument();
                for (int i = 0; i < times && repeated.size() * (long) i < 20 * Limits.COLUMNS; i++) {
                    input.putBack(repeated);
                }
            } else if (letter.matches("[A-Za-z]")) {
                column++;
            }
        }
        return inserts;
    }
}
