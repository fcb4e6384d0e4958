package lightfront.document.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.ReadFault;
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
        List<String> notes = new ArrayList<>();
        try {
            List<CellTable> tables = tables(source, vocabulary, notes);
            if (tables.isEmpty()) {
                throw source.error("the file holds no table" + (notes.isEmpty() ? "" : "; " + notes.get(0)));
            }
            for (CellTable table : tables) {
                Limits.require(table.rows().size() - 1, Limits.ROWS, "rows", table.line());
                table.rows().forEach(row -> Limits.require(row.cells().size(), Limits.COLUMNS, "columns", row.line()));
            }
            return new Document(source, List.copyOf(tables), List.copyOf(notes));
        } catch (ReadFault fault) {
            throw fault.line() > 0 ? source.error(fault.line(), fault.reason()) : source.error(fault.reason());
        }
    }

    private static List<CellTable> tables(Source source, Vocabulary vocabulary, List<String> notes) {
        String text = source.text();
        if (JsonTree.recognises(text)) {
            return TreeTables.read(JsonTree.read(text), vocabulary);
        }
        if (WolframTree.recognises(text)) {
            return TreeTables.read(WolframTree.read(text), vocabulary);
        }
        if (YamlTree.recognises(source)) {
            return TreeTables.read(YamlTree.read(text), vocabulary);
        }
        boolean markdown = MarkdownReader.recognises(source);
        if (TexPaper.recognises(text) && (!markdown || text.contains("\\begin{document}"))) {
            return TexPaper.read(text, notes);
        }
        if (markdown) {
            return MarkdownReader.read(text, vocabulary);
        }
        if (text.stripLeading().startsWith("<") && text.toLowerCase(Locale.ROOT).contains("<td")) {
            throw source.error("HTML and XML are not read; save the table as CSV");
        }
        if (text.startsWith("%PDF-")) {
            throw source.error("a PDF is not read; paste its table into a text file");
        }
        return TextReader.read(text, vocabulary);
    }
}
