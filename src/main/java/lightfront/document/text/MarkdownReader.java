package lightfront.document.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lightfront.document.CellTable;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.PaperNumber;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.document.Source;
import lightfront.document.Vocabulary;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Reads the tables of a Markdown page. Commonmark finds the blocks; the cells are cut here, because it drops those that
 * a row has too many. Text holds for the tables below it, to the end of the first section that has one.
 */
public final class MarkdownReader {
    /** "|:--|--:|", below the header of a table. */
    private static final Pattern DELIMITER_ROW =
            Pattern.compile("(?m)^[\\h>]*+(?=[-:\\h]*+\\|)(?=[|:\\h]*+-)[-:|\\h]++$");
    /** A line that opens too many quotes or lists: "> > - 1. ...". */
    private static final Pattern DEEP =
            Pattern.compile("(?m)^(?:\\h{0,8}+(?:>|[-*+] |[0-9]{1,9}[.)] )){" + Limits.NESTING + "}");
    /** "Table 2. Levels", or pandoc's ": Levels". */
    private static final Pattern CAPTION = Pattern.compile("(Table|TABLE|Tab\\.)[ :.].*|: .*");

    private record Section(int level, Scope before, int tablesBefore) {}

    private final String page;
    private final Vocabulary vocabulary;
    private final List<CellTable> tables = new ArrayList<>();
    private final Deque<Section> sections = new ArrayDeque<>();
    /** What stands below the last table, which is its note unless another table follows. */
    private final List<Remark> below = new ArrayList<>();

    private Scope scope = Scope.EMPTY;
    private String caption = "";
    private boolean afterTable;

    private MarkdownReader(String page, Vocabulary vocabulary) {
        this.page = page;
        this.vocabulary = vocabulary;
    }

    /** A box has rules of bars and dashes too, but also above its header. */
    public static boolean recognises(Source source) {
        String text = source.text();
        boolean box = text.stripLeading().matches("(?s)[+|][-=]{2}.*");
        boolean pipeTable =
                !box && text.indexOf('|') >= 0 && DELIMITER_ROW.matcher(text).find();
        return pipeTable || (source.name().endsWith(".md") && text.contains("```"));
    }

    public static List<CellTable> read(String page, Vocabulary vocabulary) {
        Limits.requireDepth(DEEP.matcher(page).find() ? Limits.NESTING + 1 : 0, "lists or quotes", 0);
        // Commonmark holds every cell in memory before the first can be counted.
        long bars = page.lines()
                .mapToLong(line -> line.chars().filter(c -> c == '|').skip(1).count())
                .sum();
        Limits.require(bars, Limits.CELLS, "cells", 0);
        List<CellTable> tables =
                Captions.read(page, true, vocabulary, text -> new MarkdownReader(text, vocabulary).tables());
        return tables.isEmpty() ? TextReader.read(page, vocabulary) : tables;
    }

    private List<CellTable> tables() {
        Parser parser = Parser.builder()
                .extensions(
                        List.of(TablesExtension.builder().maxCells(Limits.CELLS).build()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .inlineParserFactory(context -> (lines, node) -> {})
                .build();
        children(parser.parse(page), 0);
        endNotes();
        return tables;
    }

    private void children(Node parent, int depth) {
        Limits.requireDepth(depth / 2, "lists or quotes", 0);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            List<SourceSpan> spans = node.getSourceSpans();
            if (spans.isEmpty()) {
                continue;
            }
            int line = spans.get(0).getLineIndex() + 1;
            if (node instanceof TableBlock) {
                table(spans);
            } else if (node instanceof Heading && spans.size() > 2) {
                // Front matter, which ends in a line of dashes as a heading may.
                paragraph(spans.subList(0, spans.size() - 1), line);
            } else if (node instanceof Heading heading) {
                heading(heading.getLevel(), line, text(spans.get(0)).replaceFirst("^#+", ""));
            } else if (node instanceof FencedCodeBlock code) {
                plainTables(code.getLiteral(), line + 1);
            } else if (node instanceof IndentedCodeBlock code) {
                plainTables(code.getLiteral(), line);
            } else if (node instanceof HtmlBlock html) {
                html(html.getLiteral(), line);
            } else if (node instanceof Paragraph || node instanceof LinkReferenceDefinition) {
                paragraph(spans, line);
            } else {
                children(node, depth + 1);
            }
        }
    }

    private String text(SourceSpan span) {
        return page.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
    }

    private void heading(int level, int line, String marked) {
        String title = Markup.plain(marked);
        boolean isCaption = CAPTION.matcher(title).matches();
        // "# alpha: 0.3" is meant as a comment.
        if (!isCaption && KeyValue.matches(title) && title.matches("[^ ]+( [^ ]+)? ?[:=].*")) {
            remark(new Remark(Remark.Kind.COMMENT, line, title));
            return;
        }
        endNotes();
        while (!sections.isEmpty() && sections.element().level() >= level) {
            Section ended = sections.pop();
            scope = tables.size() > ended.tablesBefore() ? ended.before() : scope;
        }
        sections.push(new Section(level, scope, tables.size()));
        scope = scope.inner(List.of(new Remark(isCaption ? Remark.Kind.CAPTION : Remark.Kind.SECTION, line, title)));
        caption = title;
    }

    private void html(String text, int line) {
        if (text.contains("<table")) {
            Optional<ReadFault> unread = Optional.of(new ReadFault(line, "HTML tables are not read"));
            tables.add(CellTable.of(line, List.of(), "", scope, List.of(), false, unread));
        } else if (text.strip().startsWith("<!--")) {
            List<String> parts = text.lines().toList();
            for (int i = 0; i < parts.size(); i++) {
                remark(new Remark(
                        Remark.Kind.COMMENT, line + i, Markup.plain(parts.get(i).replaceAll("<!--|-->", ""))));
            }
        }
    }

    private void paragraph(List<SourceSpan> spans, int line) {
        List<String> lines = spans.stream().map(this::text).toList();
        boolean rowsWithoutHeader = lines.stream().anyMatch(text -> text.strip().matches("\\|.*[0-9][.,][0-9].*"));
        if (rowsWithoutHeader) {
            plainTables(String.join("\n", lines), line);
            return;
        }
        boolean keysOrFootnotes = lines.stream()
                .allMatch(
                        text -> KeyValue.matches(Markup.plain(text)) || text.startsWith("%") || text.startsWith("[^"));
        if (keysOrFootnotes && !CAPTION.matcher(Markup.plain(lines.get(0))).matches()) {
            for (int i = 0; i < lines.size(); i++) {
                Remark note = Remark.note(line + i, Markup.plain(lines.get(i).replaceFirst("^%+", "")));
                remark(note.mark().isEmpty() ? new Remark(Remark.Kind.COMMENT, line + i, note.text()) : note);
            }
            return;
        }
        String text = lines.stream().map(Markup::plain).collect(Collectors.joining(" "));
        Remark.Kind kind = CAPTION.matcher(text).matches() ? Remark.Kind.CAPTION : Remark.Kind.TEXT;
        Remark note = Remark.note(line, text);
        remark(afterTable && !note.mark().isEmpty() ? note : new Remark(kind, line, text));
        caption = text;
    }

    private void remark(Remark remark) {
        if (afterTable && !remark.mark().isEmpty()) {
            Limits.require(
                    tables.get(tables.size() - 1).scope().remarks().size(), Limits.COLUMNS, "footnotes", remark.line());
            tables.add(tables.remove(tables.size() - 1).withNotes(List.of(remark)));
            return;
        }
        if (afterTable) {
            below.add(remark);
        }
        scope = scope.inner(List.of(remark));
    }

    private void endNotes() {
        if (afterTable) {
            tables.add(tables.remove(tables.size() - 1).withNotes(below));
        }
        below.clear();
        afterTable = false;
    }

    private void plainTables(String text, int line) {
        if (TextHeader.LONG_DECIMAL.matcher(text).find()) {
            new TextReader(new TextLines(text, line), scope, vocabulary)
                    .tables()
                    .forEach(this::add);
        }
    }

    private void table(List<SourceSpan> spans) {
        List<Row> rows = new ArrayList<>();
        for (SourceSpan span : spans) {
            String text = text(span);
            int line = span.getLineIndex() + 1;
            TextLines.requireShort(text, line);
            if (!text.matches("[-:|+\\h]*")) {
                rows.add(TextLines.commentIn(text)
                        .map(comment -> new Row(line, List.of(), Markup.plain(comment)))
                        .orElseGet(() -> Row.of(line, Separator.bars(text))));
            }
        }
        add(CellTable.of(spans.get(0).getLineIndex() + 1, List.of(), caption, scope, rows, false, Optional.empty())
                .withPaperNumbers(PaperNumber.in(caption).stream().toList()));
    }

    private void add(CellTable table) {
        tables.add(table);
        scope = scope.afterTable();
        below.clear();
        caption = "";
        afterTable = true;
    }
}
