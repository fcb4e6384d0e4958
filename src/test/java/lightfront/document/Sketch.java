package lightfront.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A small vocabulary for the readers' tests, and tables as one line of text. */
public final class Sketch {
    public static final Vocabulary WORDS = marked -> {
        String text = marked.strip();
        if (text.matches("-?[0-9][0-9., ±()]*")) {
            return Vocabulary.Word.NUMBER;
        }
        if (text.matches("[12] ?[13]S[01]")) {
            return Vocabulary.Word.LABEL;
        }
        if (text.matches("term|B|M 2")) {
            return Vocabulary.Word.KEY_HEADING;
        }
        return text.matches("alpha|cutoff") ? Vocabulary.Word.HEADING : Vocabulary.Word.OTHER;
    };

    private Sketch() {}

    /** With | between cells, / between rows and // between tables. */
    public static String cells(List<CellTable> tables) {
        return tables.stream()
                .map(table -> table.rows().stream().map(Sketch::cells).collect(Collectors.joining(" / ")))
                .collect(Collectors.joining(" // "));
    }

    private static String cells(Row row) {
        return row.cells().stream().map(Cell::text).collect(Collectors.joining("|"))
                + (row.comment().isEmpty() ? "" : "#" + row.comment());
    }

    /** The remarks around a table, the nearest first. */
    public static List<String> remarks(CellTable table) {
        List<String> texts = new ArrayList<>();
        for (Scope scope = table.scope(); scope != null; scope = scope.outer().orElse(null)) {
            scope.remarks().stream()
                    .map(Remark::text)
                    .filter(text -> !text.isEmpty())
                    .forEach(texts::add);
        }
        return texts;
    }

    /** For a test's data, in which ⏎ stands for the end of a line and ⇥ for a tab. */
    public static String lines(String text) {
        return text.replace('⏎', '\n').replace('⇥', '\t');
    }
}
