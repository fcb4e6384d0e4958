package lightfront.document.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lightfront.document.ReadFault;
import lightfront.document.Row;
import lightfront.document.TexCommands;
import lightfront.document.TexInput;
import lightfront.document.TexText;
import lightfront.document.TexToken;
import lightfront.document.TexToken.Kind;

/** Cuts the body of a tabular, or of one of its relatives, into rows and cells. */
final class TexTabular {
    /** The "2pt" or "\smallskipamount" in brackets behind the end of a row. */
    private static final Pattern LENGTH = Pattern.compile("[-+]?[0-9.,]* ?(pt|ex|em|mm|cm|in|bp|pc|\\\\[a-zA-Z]+).*");

    private final Consumer<TexInput> nested;
    private final TexGrid cells;
    private final List<TexToken> outside = new ArrayList<>();
    private List<List<TexToken>> row = new ArrayList<>();
    private List<TexToken> cell = new ArrayList<>();
    /** Where the present part of a longtable starts among the rows. */
    private int part;

    private boolean hasHead;

    /** @param nested is given each tabular of several columns that stands in a cell, from its \begin on */
    TexTabular(TexText text, Consumer<TexInput> nested) {
        this.nested = nested;
        this.cells = new TexGrid(text);
    }

    static boolean isTabular(String environment) {
        return !TexCommands.tabularArguments(environment).isEmpty();
    }

    /** The tokens up to the end of the environment that has just begun. */
    static List<TexToken> body(TexToken begin, TexInput input) {
        String name = begin.text();
        return input.restOfGroup(token -> token.is(Kind.BEGIN, name), token -> token.is(Kind.END, name), "tabulars")
                .orElseThrow(
                        () -> new ReadFault(begin.line(), "this " + name + " has no \\end; is the file cut short?"));
    }

    /** Without groups, spans and environments, so that nothing is left that could be unbalanced. */
    static List<TexToken> flattened(List<TexToken> body) {
        return body.stream()
                .filter(token -> switch (token.kind()) {
                    case OPEN, CLOSE, BEGIN, END -> false;
                    case COMMAND -> !token.text().matches("multi.*|centre");
                    default -> true;
                })
                .toList();
    }

    /** Captions, labels and notes that stood among the rows. */
    List<TexToken> outside() {
        return outside;
    }

    List<Row> rows(List<TexToken> columns, List<TexToken> body) {
        TexInput input = TexInput.of(body);
        while (input.hasNext()) {
            TexToken token = input.peek();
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
                case CLOSE -> throw new ReadFault(token.line(), "a brace is closed that was never opened");
                default -> cell.add(token);
            }
        }
        endRow();
        return cells.joined(columns);
    }

    private void comment(TexToken token) {
        boolean trailing = row.isEmpty() && cell.stream().allMatch(TexToken::isBlank);
        TexOutline.remark(token).ifPresent(comment -> cells.comment(token.line(), comment.text(), trailing));
    }

    private void environment(TexToken begin, TexInput input) {
        List<TexToken> whole = new ArrayList<>(List.of(begin));
        whole.addAll(body(begin, input));
        whole.add(begin.as(Kind.END, begin.text()));
        boolean severalColumns = whole.stream().anyMatch(token -> token.is(Kind.TAB));
        if (severalColumns && isTabular(begin.text()) && !begin.text().equals("array")) {
            nested.accept(TexInput.of(whole));
        } else {
            cell.addAll(whole);
        }
    }

    private void command(TexToken command, TexInput input) {
        switch (command.text()) {
            case "\\", "tabularnewline", "cr", "crcr", "nl" -> {
                skipGap(command, input);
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

    /** Takes the "*[2pt]" behind the end of a row. Any other brackets, such as "[MeV]", begin the next row. */
    private static void skipGap(TexToken rowEnd, TexInput input) {
        input.take("*");
        Optional<List<TexToken>> content = input.optional();
        if (content.isPresent()
                && !LENGTH.matcher(TexInput.literal(content.get())).matches()) {
            input.putBack(List.of(rowEnd.as(Kind.TEXT, "]")));
            input.putBack(content.get());
            input.putBack(List.of(rowEnd.as(Kind.TEXT, "[")));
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

    private static void group(TexInput input, List<TexToken> target) {
        TexToken start = input.peek();
        List<TexToken> content = input.argument();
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
