package lightfront.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lightfront.document.Token.Kind;

/** Cuts the body of a tabular, or of one of its relatives, into rows and cells. */
final class TexTabular {
    private static final Pattern LENGTH = Pattern.compile("[-+]?[0-9.,]* ?(pt|ex|em|mm|cm|in|bp|pc|\\\\[a-zA-Z]+).*");

    private final Consumer<Tokens> nested;
    private final TexCells cells;
    private final List<Token> outside = new ArrayList<>();
    private List<List<Token>> row = new ArrayList<>();
    private List<Token> cell = new ArrayList<>();
    /** Where the present part of a longtable starts among the rows. */
    private int part;

    private boolean hasHead;

    /** @param nested is given each tabular of several columns that stands in a cell, from its \begin on */
    TexTabular(TexText text, Consumer<Tokens> nested) {
        this.nested = nested;
        this.cells = new TexCells(text);
    }

    static boolean isTabular(String environment) {
        return !signature(environment).isEmpty();
    }

    /** The arguments of such an environment, of which the last gives the columns. Empty for any other. */
    static String signature(String environment) {
        return switch (environment) {
            case "tabular", "array", "longtable", "longtable*", "supertabular", "xtabular", "mpsupertabular" -> "om";
            case "tabu", "longtabu", "tblr", "longtblr", "talltblr", "NiceTabular" -> "om";
            case "tabular*", "tabularx", "tabulary", "supertabular*", "xtabular*", "xltabular", "NiceTabular*" ->
                "omom";
            default -> "";
        };
    }

    /** The tokens up to the end of the environment that has just begun. */
    static List<Token> body(Token begin, Tokens input) {
        List<Token> body = new ArrayList<>();
        for (int depth = 1; input.hasNext(); ) {
            Token token = input.next();
            depth += token.is(Kind.BEGIN, begin.text()) ? 1 : token.is(Kind.END, begin.text()) ? -1 : 0;
            if (depth == 0) {
                return body;
            }
            if (depth > Limits.NESTING) {
                throw new TexFault(token.line(), "tabulars are nested deeper than the limit of " + Limits.NESTING);
            }
            body.add(token);
        }
        throw new TexFault(begin.line(), "this " + begin.text() + " has no \\end; is the file cut short?");
    }

    /** Captions, labels and notes that stood among the rows. */
    List<Token> outside() {
        return outside;
    }

    List<Row> rows(List<Token> columns, List<Token> body) {
        Tokens input = Tokens.of(body);
        while (input.hasNext()) {
            Token token = input.peek();
            if (token.is(Kind.OPEN)) {
                group(input, cell);
                continue;
            }
            input.next();
            switch (token.kind()) {
                case TAB -> endCell();
                case COMMAND -> command(token, input);
                case BEGIN -> environment(token, input);
                case COMMENT -> comment(token);
                case CLOSE -> throw new TexFault(token.line(), "a brace is closed that was never opened");
                default -> cell.add(token);
            }
        }
        endRow();
        return cells.joined(columns);
    }

    private void comment(Token token) {
        if (TexComments.isRemark(token.text())) {
            boolean trailing = row.isEmpty() && cell.stream().allMatch(Token::isBlank);
            cells.comment(token.line(), TexComments.remark(token).text(), trailing);
        }
    }

    private void environment(Token begin, Tokens input) {
        List<Token> whole = new ArrayList<>(List.of(begin));
        whole.addAll(body(begin, input));
        whole.add(begin.as(Kind.END, begin.text()));
        if (isTabular(begin.text())
                && !begin.text().equals("array")
                && whole.stream().anyMatch(t -> t.is(Kind.TAB))) {
            nested.accept(Tokens.of(whole));
        } else {
            cell.addAll(whole);
        }
    }

    private void command(Token command, Tokens input) {
        switch (command.text()) {
            case "\\", "tabularnewline", "cr", "crcr", "nl" -> {
                input.take("*");
                input.optional()
                        .filter(skip -> !LENGTH.matcher(Tokens.literal(skip)).matches())
                        .ifPresent(content -> {
                            input.putBack(List.of(command.as(Kind.TEXT, "]")));
                            input.putBack(content);
                            input.putBack(List.of(command.as(Kind.TEXT, "[")));
                        });
                endRow();
            }
            case "kill" -> {
                row = new ArrayList<>();
                cell = new ArrayList<>();
            }
            case "endfirsthead", "endhead", "endfoot", "endlastfoot" -> endPart(command.text());
            case "cutinhead", "sidehead" -> {
                endRow();
                cell.addAll(input.argument());
                endRow();
            }
            case "caption", "label" -> {
                input.skip("so");
                if (!hasHead) {
                    outside.add(command);
                }
                group(input, hasHead ? new ArrayList<>() : outside);
            }
            default -> cell.add(command);
        }
    }

    /** A longtable gives its head twice, and its feet before its body. */
    private void endPart(String name) {
        endRow();
        if (name.endsWith("foot")) {
            cells.moveToEnd(part);
        } else if (hasHead) {
            cells.dropFrom(part);
        }
        hasHead |= name.endsWith("head");
        part = cells.size();
    }

    private static void group(Tokens input, List<Token> target) {
        Token start = input.peek();
        List<Token> content = input.argument();
        target.add(start.as(Kind.OPEN, "{"));
        target.addAll(content);
        target.add(start.as(Kind.CLOSE, "}"));
    }

    private void endCell() {
        row.add(cell);
        cell = new ArrayList<>();
    }

    private void endRow() {
        endCell();
        cells.add(row);
        row = new ArrayList<>();
    }
}
