package lightfront.document.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Source;
import lightfront.document.TexCommands;
import lightfront.document.TexFault;
import lightfront.document.TexInput;
import lightfront.document.TexLexer;
import lightfront.document.TexText;
import lightfront.document.TexToken;
import lightfront.document.TexToken.Kind;

/** Finds the tables of a LaTeX file, be it a whole paper or a few rows. It never opens another file. */
public final class TexPaper {
    private static final Pattern SIGN = Pattern.compile(
            "\\\\begin\\s{0,9}\\{[A-Za-z]{0,9}(?:[tT]abu|table|tblr|array|document)|\\\\startdata|\\\\Table\\{");
    private static final Pattern BARE_ROW = Pattern.compile("(?m)\\\\\\\\\\h{0,9}(\\\\[a-z]{2,12}\\h{0,9}){0,3}$");
    private static final Pattern FLOAT = Pattern.compile(
            "(sideways|wrap|sub|SC|margin|deluxe|splitdeluxe|plano|threepart)?(table|figure)\\*?|minipage|center");

    private final TexInput input;
    private final TexOutline outline = new TexOutline();
    private final Deque<TexFloat> floats = new ArrayDeque<>(List.of(new TexFloat("")));
    private final List<String> notes = new ArrayList<>();
    private TexFloat lastParagraph = new TexFloat("");
    /** From \tablehead, which AASTeX and supertabular write before the rows. */
    private List<TexToken> head = List.of();

    private boolean wholePaper;
    private int nesting;
    private long cells;

    private TexPaper(TexInput input) {
        this.input = input;
    }

    public static boolean recognises(String text) {
        return SIGN.matcher(text).find()
                || (text.contains("&") && BARE_ROW.matcher(text).find());
    }

    /** @param notes is told of each file that the paper names and that is not opened */
    public static List<CellTable> read(Source source, List<String> notes) {
        TexPaper paper = new TexPaper(new TexInput(new TexMacros(new TexLexer(source.text(), true))));
        try {
            if (SIGN.matcher(source.text()).find()) {
                paper.walk(paper.input);
            } else {
                paper.bareRows();
            }
            while (paper.floats.size() > 1) {
                paper.closeFloat();
            }
            paper.endParagraph();
        } catch (TexFault fault) {
            throw source.error(fault.line(), fault.reason());
        }
        notes.addAll(paper.notes);
        return paper.outline.tables();
    }

    /** A file may redefine these for their looks, and they still mean the same. */
    static boolean isStructure(String name) {
        return TexOutline.level(name) >= 0
                || name.matches(
                        "caption|label|multicolumn|multirow|cite|footnote|\\\\|(BEGIN|END) (table|tabular)\\*?");
    }

    private void bareRows() {
        while (input.peek().isBlank()) {
            visit(input.next(), input);
        }
        List<TexToken> body = new ArrayList<>();
        while (input.hasNext()) {
            body.add(input.next());
        }
        table(1, List.of(), body);
    }

    private void walk(TexInput tokens) {
        if (++nesting > Limits.NESTING) {
            throw new TexFault(tokens.peek().line(), "tabulars are nested deeper than the limit of " + Limits.NESTING);
        }
        while (tokens.hasNext() && !tokens.peek().is(Kind.END, "document")) {
            visit(tokens.next(), tokens);
        }
        nesting--;
    }

    private void visit(TexToken token, TexInput tokens) {
        switch (token.kind()) {
            case BEGIN -> begin(token, tokens);
            case END -> end(token.text());
            case COMMAND -> command(token, tokens);
            case COMMENT -> {
                if (TexComments.isRemark(token.text())) {
                    outline.comment(TexComments.remark(token));
                }
            }
            default -> {
                if (token.is(Kind.PARAGRAPH) && floats.size() == 1) {
                    endParagraph();
                } else {
                    floats.element().text(token);
                }
            }
        }
    }

    private void begin(TexToken begin, TexInput tokens) {
        String name = begin.text();
        if (name.equals("document")) {
            wholePaper = true;
            floats.removeLast();
            floats.addLast(new TexFloat(""));
            lastParagraph = new TexFloat("");
        } else if (name.matches("appendix|appendices")) {
            outline.appendix();
        } else if (TexTabular.isTabular(name)) {
            String signature = TexCommands.tabularArguments(name);
            while (name.endsWith("tabu") && tokens.hasNext() && !tokens.peek().is(Kind.OPEN)) {
                tokens.next();
            }
            tokens.skip(signature.substring(0, signature.length() - 1));
            List<TexToken> columns = tokens.argument();
            List<TexToken> body = TexTabular.body(begin, tokens);
            // In a paper's text an array without rules is a matrix.
            if (!name.equals("array")
                    || !wholePaper
                    || inTable()
                    || body.stream().anyMatch(t -> t.is(Kind.COMMAND, "hline"))) {
                table(begin.line(), columns, body);
            }
        } else if (FLOAT.matcher(name).matches()) {
            tokens.skip(
                    name.matches("minipage|sub.*|.*(deluxe|plano).*")
                            ? "ooom"
                            : name.startsWith("wrap") ? "omom" : "o");
            open(begin, name);
        }
    }

    private void open(TexToken token, String name) {
        if (floats.size() > Limits.NESTING) {
            throw new TexFault(token.line(), "environments are nested deeper than the limit of " + Limits.NESTING);
        }
        floats.push(new TexFloat(name));
    }

    private boolean inTable() {
        return floats.stream().anyMatch(open -> open.environment().contains("table"));
    }

    private void end(String name) {
        while (floats.stream().anyMatch(open -> open.environment().equals(name))) {
            boolean last = floats.element().environment().equals(name);
            closeFloat();
            if (last) {
                break;
            }
        }
    }

    private void closeFloat() {
        TexFloat inner = floats.pop();
        boolean floating = floats.size() == 1 && !inner.environment().matches("minipage|center|threeparttable");
        if (inner.hasTables() && floating) {
            outline.add(inner.close());
        } else if (inner.hasTables()) {
            inner.close().forEach(this::addToFloat);
        } else if (!floating) {
            floats.element().absorb(inner);
        }
    }

    private void addToFloat(TexFloat.Draft table) {
        // A line such as "With annihilation:" may stand as a paragraph of its own.
        if (floats.size() == 1 && !floats.element().hasText()) {
            floats.element().absorb(lastParagraph);
            lastParagraph = new TexFloat("");
        }
        floats.element().add(table);
        outline.claimComments(table);
    }

    private void endParagraph() {
        TexFloat paragraph = floats.pop();
        if (paragraph.hasTables()) {
            outline.add(paragraph.close());
        }
        lastParagraph = paragraph.hasTables() ? new TexFloat("") : paragraph;
        floats.push(new TexFloat(""));
    }

    private void command(TexToken command, TexInput tokens) {
        String name = command.text();
        TexFloat here = floats.element();
        switch (name) {
            case "caption",
                    "tablecaption",
                    "topcaption",
                    "bottomcaption",
                    "subcaption",
                    "captionof",
                    "tbl",
                    "Table" -> {
                if (name.equals("Table")) {
                    open(command, "table");
                }
                tokens.skip(name.equals("captionof") ? "sm" : "s");
                tokens.optional()
                        .ifPresent(brief -> floats.element()
                                .note(new Remark(Remark.Kind.TITLE, command.line(), new TexText().of(brief))));
                caption(command, tokens.argument());
                if (name.equals("Table")) {
                    table(command.line(), List.of(), upTo("endTable", command, tokens));
                    closeFloat();
                }
            }
            case "label" -> here.label(TexInput.literal(tokens.argument()));
            case "tablehead", "tablefirsthead" -> {
                List<TexToken> given = tokens.argument();
                head = head.isEmpty() ? given : head;
            }
            case "tabletail", "tablelasttail", "documentclass", "usepackage" -> tokens.skip("om");
            case "startdata" -> table(command.line(), List.of(), upTo("enddata", command, tokens));
            case "tablenotetext", "tablefoottext", "footnotetext", "item" -> {
                List<TexToken> mark = name.startsWith("table")
                        ? tokens.argument()
                        : tokens.optional().orElse(List.of());
                String text = new TexText().of(mark).replaceAll("[\\^()⟦⟧]", "");
                here.text(command.as(Kind.TEXT, text.isEmpty() || text.length() > 2 ? " " : " ⟦" + text + "⟧"));
            }
            case "tablecomments", "tablerefs", "tablefoot" ->
                here.note(new Remark(Remark.Kind.NOTE, command.line(), new TexText().of(tokens.argument())));
            case "input", "include", "csvautotabular", "pgfplotstabletypeset" -> unread(command, tokens);
            case "appendix" -> outline.appendix();
            default -> {
                if (TexOutline.level(name) >= 0 && floats.size() == 1) {
                    endParagraph();
                    lastParagraph = new TexFloat("");
                    boolean numbered = !tokens.take("*");
                    tokens.optional();
                    outline.section(command, new TexText().of(tokens.argument()), numbered);
                } else {
                    here.text(command);
                }
            }
        }
    }

    private void unread(TexToken command, TexInput tokens) {
        tokens.optional();
        String file = tokens.peek().is(Kind.OPEN)
                ? TexInput.literal(tokens.argument())
                : tokens.next().text();
        String note = "\\" + command.text() + " names " + Markup.quoted(file) + ", and no other file is opened";
        if (inTable()) {
            addToFloat(new TexFloat.Draft(command.line(), List.of(), note));
        } else {
            notes.add("line " + command.line() + ": " + note);
        }
    }

    private void caption(TexToken command, List<TexToken> content) {
        TexFloat here = floats.element();
        TexCaption.read(command, content, here, outline);
        if (inTable()
                && !command.text().equals("subcaption")
                && !here.environment().startsWith("sub")) {
            outline.printedNumber().ifPresent(here::number);
        }
    }

    private static List<TexToken> upTo(String end, TexToken start, TexInput tokens) {
        List<TexToken> body = new ArrayList<>();
        while (tokens.hasNext()) {
            TexToken token = tokens.next();
            if (token.is(Kind.COMMAND, end)) {
                return body;
            }
            body.add(token);
        }
        throw new TexFault(start.line(), "\\" + start.text() + " has no \\" + end + "; is the file cut short?");
    }

    private void table(int line, List<TexToken> columns, List<TexToken> body) {
        List<TexToken> all = new ArrayList<>(head);
        all.add(new TexToken(Kind.COMMAND, "cr", line, 0));
        all.addAll(body);
        head = List.of();
        TexText text = new TexText();
        TexTabular tabular = new TexTabular(text, this::walk);
        List<Row> rows = tabular.rows(columns, all);
        cells += rows.stream().mapToLong(row -> row.cells().size()).sum();
        if (cells > Limits.CELLS) {
            throw new TexFault(line, "more cells than the limit of " + Limits.CELLS);
        }
        if (rows.stream().anyMatch(row -> !row.cells().isEmpty())) {
            TexFloat.Draft table = new TexFloat.Draft(line, rows, "");
            table.scopes.add(text.footnotes());
            // A longtable is its own float.
            boolean captioned = !tabular.outside().isEmpty();
            if (captioned) {
                open(all.get(0), "table");
                walk(TexInput.of(tabular.outside()));
            }
            addToFloat(table);
            if (captioned) {
                closeFloat();
            }
        }
    }
}
