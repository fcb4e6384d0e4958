package lightfront.document.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lightfront.document.CellTable;
import lightfront.document.KeyValue;
import lightfront.document.Limits;
import lightfront.document.Markup;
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
    private static final Pattern DELIMITER_ROW =
            Pattern.compile("(?m)^[\\h>]*+(?=[-:\\h]*+\\|)(?=[|:\\h]*+-)[-:|\\h]++$");
    private static final Pattern DEEP =
            Pattern.compile("(?m)^(?:\\h{0,8}+(?:>|[-*+] |[0-9]{1,9}[.)] )){" + Limits.NESTING + "}");
    private static final Pattern CAPTION = Pattern.compile("(Table|TABLE|Tab\\.)[ :.].*|: .*");

    private record Section(int level, Scope before, int tablesBefore) {}

    private final Source source;
    private final Vocabulary vocabulary;
    private final List<CellTable> tables = new ArrayList<>();
    private final Deque<Section> sections = new ArrayDeque<>();
    /** What stands below the last table, which is its note unless another table follows. */
    private final List<Remark> below = new ArrayList<>();

    private Scope scope = Scope.EMPTY;
    private String caption = "";
    private boolean afterTable;

    private MarkdownReader(Source source, Vocabulary vocabulary) {
        this.source = source;
        this.vocabulary = vocabulary;
    }

    /** A box has rules of bars and dashes too, but also above its header. */
    public static boolean recognises(Source source) {
        String text = source.text();
        return (text.indexOf('|') >= 0
                        && DELIMITER_ROW.matcher(text).find()
                        && !text.stripLeading().matches("(?s)[+|][-=]{2}.*"))
                || (source.name().endsWith(".md") && text.contains("```"));
    }

    public static List<CellTable> read(Source source, Vocabulary vocabulary) {
        if (DEEP.matcher(source.text()).find()) {
            throw source.error("lists or quotes are nested deeper than the limit of " + Limits.NESTING);
        }
        MarkdownReader reader = new MarkdownReader(source, vocabulary);
        Node page = Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .inlineParserFactory(context -> (lines, node) -> {})
                .build()
                .parse(source.text());
        reader.children(page, 0);
        reader.endNotes();
        return reader.tables.isEmpty() ? new TextReader(source, vocabulary).tables() : reader.tables;
    }

    private void children(Node parent, int depth) {
        if (depth > 2 * Limits.NESTING) {
            throw source.error("lists or quotes are nested deeper than the limit of " + Limits.NESTING);
        }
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
        return source.text().substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
    }

    private void heading(int level, int line, String marked) {
        String title = Markup.plain(marked);
        if (KeyValue.matches(title) && !CAPTION.matcher(title).matches() && title.matches("[^ ]+( [^ ]+)? ?[:=].*")) {
            remark(new Remark(Remark.Kind.COMMENT, line, title));
            return;
        }
        endNotes();
        while (!sections.isEmpty() && sections.element().level() >= level) {
            Section ended = sections.pop();
            scope = tables.size() > ended.tablesBefore() ? ended.before() : scope;
        }
        sections.push(new Section(level, scope, tables.size()));
        scope = scope.inner(List.of(
                new Remark(CAPTION.matcher(title).matches() ? Remark.Kind.CAPTION : Remark.Kind.SECTION, line, title)));
        caption = title;
    }

    private void html(String text, int line) {
        if (text.contains("<table")) {
            tables.add(CellTable.unreadable(line, scope, "HTML tables are not read"));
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
        if (lines.stream().anyMatch(text -> text.strip().matches("\\|.*[0-9][.,][0-9].*"))) {
            plainTables(String.join("\n", lines), line);
            return;
        }
        if (lines.stream().allMatch(text -> KeyValue.matches(Markup.plain(text)) || text.matches("%.*|\\[\\^.*"))
                && !CAPTION.matcher(Markup.plain(lines.get(0))).matches()) {
            for (int i = 0; i < lines.size(); i++) {
                Remark note = Remark.note(line + i, Markup.plain(lines.get(i).replaceFirst("^%+", "")));
                remark(note.mark().isEmpty() ? new Remark(Remark.Kind.COMMENT, line + i, note.text()) : note);
            }
            return;
        }
        String text = lines.stream().map(Markup::plain).collect(Collectors.joining(" "));
        boolean isCaption = CAPTION.matcher(text).matches();
        CellTable last = afterTable ? tables.get(tables.size() - 1) : null;
        boolean captionsBelow = last != null
                && !CAPTION.matcher(last.caption()).matches()
                && (tables.size() == 1
                        || CAPTION.matcher(tables.get(tables.size() - 2).caption())
                                .matches());
        if (isCaption && last != null && below.isEmpty() && captionsBelow) {
            Scope nearest = last.scope().inner(List.of(new Remark(Remark.Kind.CAPTION, line, text)));
            tables.set(tables.size() - 1, new CellTable(last.line(), last.labels(), text, nearest, last.rows()));
        } else {
            Remark note = Remark.note(line, text);
            remark(
                    afterTable && !note.mark().isEmpty()
                            ? note
                            : new Remark(isCaption ? Remark.Kind.CAPTION : Remark.Kind.TEXT, line, text));
            caption = text;
        }
    }

    private void remark(Remark remark) {
        if (afterTable && !remark.mark().isEmpty()) {
            if (tables.get(tables.size() - 1).scope().remarks().size() > Limits.COLUMNS) {
                throw source.error(remark.line(), "a table has more footnotes than the limit of " + Limits.COLUMNS);
            }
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
        if (text.matches("(?s).*[0-9][.,][0-9]{3}.*")) {
            new TextReader(new TextLines(source, text, line), scope, vocabulary)
                    .tables()
                    .forEach(this::add);
        }
    }

    private void table(List<SourceSpan> spans) {
        List<Row> rows = new ArrayList<>();
        for (SourceSpan span : spans) {
            String text = text(span);
            if (text.length() > Limits.LINE) {
                throw source.error(
                        span.getLineIndex() + 1, "the line is longer than the limit of " + Limits.LINE + " characters");
            }
            if (!text.matches("[-:|+\\h]*")) {
                rows.add(CommentLine.text(text)
                        .map(comment -> new Row(span.getLineIndex() + 1, List.of(), Markup.plain(comment)))
                        .orElseGet(() -> Row.of(span.getLineIndex() + 1, Separator.bars(text))));
            }
        }
        add(new CellTable(spans.get(0).getLineIndex() + 1, List.of(), caption, scope, rows));
    }

    private void add(CellTable table) {
        tables.add(table);
        scope = scope.afterTable();
        below.clear();
        caption = "";
        afterTable = true;
    }
}
