package lightfront.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table as any format gives it: rows of cells, head and body alike, and the text around them.
 *
 * @param labels the names by which the file refers to it
 * @param paperNumbers what the paper calls it: "2" for Table 2 or Table II
 * @param disputed captions that may as well belong to another table
 * @param block whether it continues an earlier table, so that its nearest remarks act as a sub-heading
 * @param fault why its cells could not be read; the rows are then missing, or good only for counting
 */
public record CellTable(
        int line,
        List<String> labels,
        List<String> paperNumbers,
        String caption,
        Scope scope,
        List<Remark> disputed,
        List<Row> rows,
        boolean block,
        Optional<ReadFault> fault) {

    public static CellTable of(
            int line,
            List<String> labels,
            String caption,
            Scope scope,
            List<Row> rows,
            boolean block,
            Optional<ReadFault> fault) {
        return new CellTable(line, labels, List.of(), caption, scope, List.of(), List.copyOf(rows), block, fault);
    }

    /** With further remarks, as near as the nearest. */
    public CellTable withNotes(List<Remark> notes) {
        return new CellTable(line, labels, paperNumbers, caption, scope.with(notes), disputed, rows, block, fault);
    }

    public CellTable withCaption(Remark own) {
        Scope nearest = block ? scope.with(List.of(own)) : scope.inner(List.of(own));
        return new CellTable(line, labels, paperNumbers, own.text(), nearest, disputed, rows, block, fault);
    }

    public CellTable withPaperNumbers(List<String> numbers) {
        return new CellTable(line, labels, List.copyOf(numbers), caption, scope, disputed, rows, block, fault);
    }

    public CellTable withDisputed(List<Remark> captions) {
        List<Remark> all = Stream.concat(disputed.stream(), captions.stream()).toList();
        return new CellTable(line, labels, paperNumbers, caption, scope, all, rows, block, fault);
    }

    public CellTable withRows(List<Row> other) {
        return new CellTable(line, labels, paperNumbers, caption, scope, disputed, List.copyOf(other), block, fault);
    }

    public int lastLine() {
        return rows.stream().mapToInt(Row::line).reduce(line, Math::max);
    }
}
