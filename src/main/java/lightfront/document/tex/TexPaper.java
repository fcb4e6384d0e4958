package lightfront.document.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.PaperNumber;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.TexCommands;
import lightfront.document.TexInput;
import lightfront.document.TexLexer;
import lightfront.document.TexText;
import lightfront.document.TexToken;
import lightfront.document.TexToken.Kind;

/** Finds the tables of a LaTeX file, be it a whole paper or a few rows. It never opens another file. */
public final class TexPaper {
    /** \begin{tabular}, \begin{document}, \startdata and their kin. */
    private static final Pattern SIGN = Pattern.compile(
            "\\\\begin\\s{0,9}\\{[A-Za-z]{0,9}(?:[tT]abu|table|tblr|array|document)|\\\\startdata|\\\\Table\\{");
    /** A line that ends in "\\" or "\\ \hline". */
    private static final Pattern BARE_ROW = Pattern.compile("(?m)\\\\\\\\\\h{0,9}(\\\\[a-z]{2,12}\\h{0,9}){0,3}$");
    /** "table*", "subfigure", and boxes that may hold a caption. */
    private static final Pattern FLOAT = Pattern.compile(
            "(sideways|wrap|sub|SC|margin|deluxe|splitdeluxe|plano|threepart)?(table|figure)\\*?|minipage|center");

    /** &amp; or \\. */
    private static final Pattern CELL_END = Pattern.compile("&|\\\\\\\\");

    private final TexMacros macros;
    private final TexOutline outline = new TexOutline();
    private final TexNumbering numbering = new TexNumbering();
    private final Deque<TexFloat> floats = new ArrayDeque<>(List.of(new TexFloat("")));
    private final List<String> notes;
    private TexFloat lastParagraph = new TexFloat("");
    /** From \tablehead, which AASTeX and supertabular write before the rows. */
    private List<TexToken> head = List.of();

    /** The last paragraph, if it is a caption and follows a tabular that has none. */
    private List<Remark> captionBelow = List.of();
    /** Whether the last paragraph held a tabular without a caption. */
    private boolean belowBareTable;

    private boolean wholePaper;
    private int nesting;
    private long cells;

    private TexPaper(TexMacros macros, List<String> notes) {
        this.macros = macros;
        this.notes = notes;
    }

    public static boolean recognises(String text) {
        return SIGN.matcher(text).find()
                || (text.contains("&") && BARE_ROW.matcher(text).find());
    }

    /** Adds a note for each file that the paper names, since none is opened. */
    public static List<CellTable> read(String text, List<String> notes) {
        // A tabular is held as tokens before it is cut, which takes far more memory than its cells.
        Limits.require(CELL_END.matcher(text).results().count(), Limits.CELLS, "cells", 0);
        TexPaper paper = new TexPaper(new TexMacros(new TexLexer(text, true)), notes);
        TexInput input = new TexInput(paper.macros);
        if (SIGN.matcher(text).find()) {
            paper.walk(input);
        } else {
            paper.bareRows(input);
        }
        while (paper.floats.size() > 1) {
            paper.closeFloat();
        }
        paper.endParagraph();
        paper.forgetParagraph();
        return paper.outline.tables();
    }

    /** A file may redefine these for their looks, and they still mean the same. */
    static boolean isStructure(String name) {
        return TexOutline.level(name) >= 0
                || name.matches(
                        "caption|label|multicolumn|multirow|cite|footnote|\\\\|(BEGIN|END) (table|tabular)\\*?");
    }

    private void bareRows(TexInput input) {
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
        Limits.requireDepth(++nesting, "tabulars", tokens.peek().line());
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
            case COMMENT -> TexOutline.remark(token).ifPresent(outline::comment);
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
            numbering.appendix();
        } else if (TexTabular.isTabular(name)) {
            tabular(begin, tokens);
        } else if (FLOAT.matcher(name).matches()) {
            boolean takesWidth = name.matches("minipage|sub.*|.*(deluxe|plano).*");
            tokens.skip(takesWidth ? "ooom" : name.startsWith("wrap") ? "omom" : "o");
            open(begin, name);
        }
    }

    private void tabular(TexToken begin, TexInput tokens) {
        String arguments = TexCommands.tabularArguments(begin.text());
        // A tabu gives its width without braces: "to 5cm".
        while (begin.text().endsWith("tabu")
                && tokens.hasNext()
                && !tokens.peek().is(Kind.OPEN)) {
            tokens.next();
        }
        tokens.skip(arguments.substring(0, arguments.length() - 1));
        List<TexToken> columns = tokens.argument();
        List<TexToken> body = TexTabular.body(begin, tokens);
        boolean matrix = begin.text().equals("array") && wholePaper && !inTable() && !holds(body, "hline");
        if (begin.text().startsWith("longtable") && !holds(body, "caption")) {
            // It takes a number even without a caption.
            numbering.add("table", 1);
        }
        if (!matrix) {
            table(begin.line(), columns, body);
        }
    }

    private static boolean holds(List<TexToken> tokens, String command) {
        return tokens.stream().anyMatch(token -> token.is(Kind.COMMAND, command));
    }

    private void open(TexToken token, String name) {
        Limits.requireDepth(floats.size(), "environments", token.line());
        floats.push(new TexFloat(name));
    }

    private boolean inTable() {
        return floats.stream().anyMatch(open -> open.environment().contains("table"));
    }

    private void end(String name) {
        boolean isOpen = floats.stream().anyMatch(open -> open.environment().equals(name));
        while (isOpen) {
            isOpen = !floats.element().environment().equals(name);
            closeFloat();
        }
    }

    private void closeFloat() {
        TexFloat inner = floats.pop();
        boolean floating = floats.size() == 1 && !inner.environment().matches("minipage|center|threeparttable");
        if (inner.hasTables() && floating) {
            forgetParagraph();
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
            if (captionBelow.isEmpty()) {
                floats.element().absorb(lastParagraph);
            } else {
                outline.amendLast(upper -> upper.withDisputed(captionBelow));
                table.disputed.addAll(captionBelow);
                captionBelow = List.of();
            }
            lastParagraph = new TexFloat("");
        }
        floats.element().add(table);
        outline.claimComments(table);
    }

    private void endParagraph() {
        TexFloat paragraph = floats.pop();
        floats.push(new TexFloat(""));
        if (!paragraph.hasTables() && !paragraph.hasText() && !captionBelow.isEmpty()) {
            return;
        }
        boolean followsBareTable = belowBareTable;
        forgetParagraph();
        if (paragraph.hasTables()) {
            belowBareTable = paragraph.captionLike().isEmpty();
            outline.add(paragraph.close());
        } else {
            lastParagraph = paragraph;
            captionBelow = followsBareTable ? paragraph.captionLike() : List.of();
        }
    }

    /** A caption below a tabular that no other has claimed is that tabular's. */
    private void forgetParagraph() {
        for (Remark caption : captionBelow) {
            List<String> numbers = PaperNumber.in(caption.text()).map(List::of).orElse(lastParagraph.numbers());
            outline.amendLast(upper -> upper.withCaption(caption).withPaperNumbers(numbers));
        }
        lastParagraph = new TexFloat("");
        captionBelow = List.of();
        belowBareTable = false;
    }

    private void command(TexToken command, TexInput tokens) {
        String name = command.text();
        TexFloat here = floats.element();
        switch (name) {
            case "caption", "tablecaption", "topcaption", "bottomcaption", "subcaption", "captionof", "tbl" ->
                caption(command, tokens);
            case "Table" -> {
                open(command, "table");
                caption(command, tokens);
                table(command.line(), List.of(), upTo("endTable", command, tokens));
                closeFloat();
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
            case "appendix" -> numbering.appendix();
            case "ContinuedFloat" -> numbering.add("table", inTable() ? -1 : 0);
            case "setcounter", "addtocounter", "numberwithin", "counterwithin", "counterwithout" ->
                counter(name, tokens);
            default -> {
                if (TexOutline.level(name) >= 0 && floats.size() == 1) {
                    section(command, tokens);
                } else {
                    here.text(command);
                }
            }
        }
    }

    private void section(TexToken command, TexInput tokens) {
        endParagraph();
        forgetParagraph();
        if (!tokens.take("*")) {
            numbering.section(command.text());
        }
        tokens.optional();
        outline.section(command, new TexText().of(tokens.argument()));
    }

    private void counter(String command, TexInput tokens) {
        String counter = TexInput.literal(tokens.argument());
        String value = TexInput.literal(tokens.argument());
        if (value.matches("-?[0-9]{1,3}")) {
            if (command.equals("setcounter")) {
                numbering.set(counter, 0);
            }
            numbering.add(counter, Integer.parseInt(value));
        } else if (counter.equals("table") && command.contains("with")) {
            numbering.within(command.endsWith("within") ? value : "");
        }
    }

    private void unread(TexToken command, TexInput tokens) {
        tokens.optional();
        String file = tokens.peek().is(Kind.OPEN)
                ? TexInput.literal(tokens.argument())
                : tokens.next().text();
        String note = "\\" + command.text() + " names " + Markup.quoted(file) + ", and no other file is opened";
        if (inTable()) {
            addToFloat(new TexFloat.Draft(command.line(), List.of(), Optional.of(new ReadFault(command.line(), note))));
        } else {
            notes.add("line " + command.line() + ": " + note);
        }
    }

    private void caption(TexToken command, TexInput tokens) {
        TexFloat here = floats.element();
        boolean starred = tokens.take("*");
        boolean ofATable = command.text().equals("captionof")
                ? TexInput.literal(tokens.argument()).equals("table")
                : inTable();
        tokens.optional()
                .ifPresent(brief -> here.note(new Remark(Remark.Kind.TITLE, command.line(), new TexText().of(brief))));
        here.caption(command.line(), tokens.argument(), outline::hasLabel);
        boolean ofAPart =
                command.text().equals("subcaption") || here.environment().startsWith("sub");
        if (ofATable && !ofAPart && !starred) {
            numbering.next(macros.definition("thetable")).ifPresent(here::number);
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
        throw new ReadFault(start.line(), "\\" + start.text() + " has no \\" + end + "; is the file cut short?");
    }

    private void table(int line, List<TexToken> columns, List<TexToken> body) {
        List<TexToken> all = new ArrayList<>(head);
        all.add(new TexToken(Kind.COMMAND, "cr", line, 0));
        all.addAll(body);
        head = List.of();
        TexText text = new TexText();
        TexTabular tabular = new TexTabular(text, this::walk);
        Optional<ReadFault> fault = Optional.empty();
        List<Row> rows;
        int depth = nesting;
        try {
            rows = tabular.rows(columns, all);
        } catch (ReadFault inThisTable) {
            // It may be a table that does not matter, whose numbers need only be counted.
            nesting = depth;
            fault = Optional.of(inThisTable);
            rows = new TexTabular(text, this::walk).rows(List.of(), TexTabular.flattened(all));
        }
        cells += rows.stream().mapToLong(row -> row.cells().size()).sum();
        Limits.require(cells, Limits.CELLS, "cells", line);
        if (rows.stream().allMatch(row -> row.cells().isEmpty())) {
            return;
        }
        TexFloat.Draft table = new TexFloat.Draft(line, rows, fault);
        table.scopes.push(text.footnotes());
        if (tabular.outside().isEmpty()) {
            addToFloat(table);
        } else {
            // A longtable is its own float.
            open(all.get(0), "table");
            walk(TexInput.of(tabular.outside()));
            addToFloat(table);
            closeFloat();
        }
    }
}
