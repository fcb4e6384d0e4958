package lightfront.document.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Source;
import lightfront.document.Vocabulary;
import lightfront.document.count.SecondCount;
import lightfront.document.tex.TexPaper;
import lightfront.document.text.MarkdownReader;
import lightfront.document.text.TextReader;
import lightfront.document.tree.HepData;
import lightfront.document.tree.JsonTree;
import lightfront.document.tree.TreeTables;
import lightfront.document.tree.WolframTree;
import lightfront.document.tree.YamlTree;
import lightfront.model.BadInputException;

/**
 * The tables of a file, in their order.
 *
 * @param notes what the file refers to and was not read
 */
public record Document(Source source, List<CellTable> tables, List<String> notes) {

    /** A byte-order mark, or a terminal's code for a colour: ESC[1;31m. */
    private static final Pattern UNSEEN = Pattern.compile("\\uFEFF|\\e\\[[0-9;]{0,20}m");

    /** Tells the format from the content, since standard input has no name and a name may mislead. */
    public static Document read(Source given, Vocabulary vocabulary) {
        Source source = new Source(
                given.name(), UNSEEN.matcher(given.text()).replaceAll("").replaceAll("\r\n?", "\n"));
        List<String> notes = new ArrayList<>();
        try {
            List<CellTable> tables = tables(source, vocabulary, notes);
            if (tables.isEmpty()) {
                throw withoutTable(source, notes);
            }
            for (CellTable table : tables) {
                Limits.require(table.rows().size() - 1, Limits.ROWS, "rows", table.line());
                table.rows().forEach(row -> Limits.require(row.cells().size(), Limits.COLUMNS, "columns", row.line()));
            }
            return new Document(source, List.copyOf(tables), List.copyOf(notes));
        } catch (ReadFault fault) {
            throw fault.line() > 0 ? source.error(fault.line(), fault.reason()) : source.error(fault.reason());
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | StackOverflowError failure) {
            // The libraries for JSON, YAML, CSV and Markdown also throw what they do not declare.
            BadInputException refusal = source.error("the file is damaged, or beyond what its parser reads: "
                    + Markup.quoted(String.valueOf(failure.getMessage())));
            refusal.initCause(failure);
            throw refusal;
        }
    }

    /** The table with a number, from 1, ready to be given its meaning. */
    public CellTable table(int number) {
        boolean hepDataCsv = source.text().startsWith("#: ");
        return hepDataCsv ? HepData.withSignedErrors(tables.get(number - 1)) : tables.get(number - 1);
    }

    /** The numbers that are in none of the tables, and look as if they should be. */
    public List<SecondCount.Stray> strays() {
        return SecondCount.strays(source.text(), tables);
    }

    private static BadInputException withoutTable(Source source, List<String> notes) {
        List<SecondCount.Stray> strays = SecondCount.strays(source.text(), List.of());
        if (strays.isEmpty()) {
            return source.error("the file holds no table" + (notes.isEmpty() ? "" : "; " + notes.get(0)));
        }
        return source.error(
                strays.get(0).line(),
                "the values are in a layout that is not read; write them as CSV under a header such as 'term,B'");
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
