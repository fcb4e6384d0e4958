package lightfront.document.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.Row;
import lightfront.document.Source;
import lightfront.document.Vocabulary;
import lightfront.document.tex.TexPaper;
import lightfront.document.text.MarkdownReader;
import lightfront.document.text.TextReader;
import lightfront.document.tree.JsonTree;
import lightfront.document.tree.TreeTables;
import lightfront.document.tree.WolframTree;
import lightfront.document.tree.YamlTree;

/**
 * The tables of a file, in their order.
 *
 * @param notes what the file refers to and was not read
 */
public record Document(Source source, List<CellTable> tables, List<String> notes) {

    /** Tells the format from the content, since standard input has no name and a name may mislead. */
    public static Document read(Source given, Vocabulary vocabulary) {
        Source source =
                new Source(given.name(), given.text().replace("\uFEFF", "").replaceAll("\r\n?", "\n"));
        Document document = inItsFormat(source, vocabulary);
        if (document.tables.isEmpty()) {
            throw source.error(
                    "the file holds no table" + (document.notes.isEmpty() ? "" : "; " + document.notes.get(0)));
        }
        for (CellTable table : document.tables) {
            if (table.rows().size() > Limits.ROWS + 1) {
                throw source.error(table.line(), "more rows than the limit of " + Limits.ROWS);
            }
            for (Row row : table.rows()) {
                if (row.cells().size() > Limits.COLUMNS) {
                    throw source.error(row.line(), "more columns than the limit of " + Limits.COLUMNS);
                }
            }
        }
        return document;
    }

    private static Document inItsFormat(Source source, Vocabulary vocabulary) {
        String text = source.text();
        if (JsonTree.recognises(text)) {
            return of(source, TreeTables.read(source, JsonTree.read(source), vocabulary));
        }
        if (WolframTree.recognises(text)) {
            return of(source, TreeTables.read(source, WolframTree.read(source), vocabulary));
        }
        if (YamlTree.recognises(source)) {
            return of(source, TreeTables.read(source, YamlTree.read(source), vocabulary));
        }
        boolean markdown = MarkdownReader.recognises(source);
        if (TexPaper.recognises(text) && (!markdown || text.contains("\\begin{document}"))) {
            List<String> notes = new ArrayList<>();
            return new Document(source, TexPaper.read(source, notes), List.copyOf(notes));
        }
        if (markdown) {
            return of(source, MarkdownReader.read(source, vocabulary));
        }
        if (text.stripLeading().startsWith("<") && text.toLowerCase(Locale.ROOT).contains("<td")) {
            throw source.error("HTML and XML are not read; save the table as CSV");
        }
        if (text.startsWith("%PDF-")) {
            throw source.error("a PDF is not read; paste its table into a text file");
        }
        return of(source, new TextReader(source, vocabulary).tables());
    }

    private static Document of(Source source, List<CellTable> tables) {
        return new Document(source, List.copyOf(tables), List.of());
    }
}
