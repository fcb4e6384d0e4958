package lightfront.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lightfront.document.TexToken.Kind;

/** Turns tokens into the text that they print. A command that is not known stays, with its backslash. */
public final class TexText {
    /** A token of the "-1.5pt" behind \kern. */
    private static final Pattern DIMENSION = Pattern.compile("[-+=.0-9]|[0-9]*(pt|em|ex|mm|cm|in|mu)|[0-9]+");

    private final List<Remark> footnotes = new ArrayList<>();

    /** For LaTeX within another format. What cannot be followed stays as it is. */
    static String ofSnippet(String text) {
        try {
            return new TexText().of(new TexInput(new TexLexer(text, false)), 0);
        } catch (ReadFault fault) {
            return Markup.trimmed(text);
        }
    }

    public String of(List<TexToken> tokens) {
        return of(TexInput.of(tokens), 0);
    }

    /** The footnotes that were written out in the text so far. */
    public List<Remark> footnotes() {
        return footnotes;
    }

    private String of(TexInput input, int depth) {
        StringBuilder text = new StringBuilder();
        while (input.hasNext()) {
            TexToken token = input.next();
            switch (token.kind()) {
                case COMMAND -> text.append(command(token, input, depth));
                case TEXT -> text.append(token.isText("$") ? "" : token.isText("~") ? " " : token.text());
                case SPACE, PARAGRAPH, TAB -> text.append(' ');
                case BEGIN ->
                    input.skip(token.text().equals("minipage") ? "ooom" : TexCommands.tabularArguments(token.text()));
                default -> {}
            }
        }
        return Markup.trimmed(text.toString());
    }

    private String inner(TexToken command, List<TexToken> tokens, int depth) {
        Limits.requireDepth(depth + 1, "groups", command.line());
        return of(TexInput.of(tokens), depth + 1);
    }

    private String command(TexToken command, TexInput input, int depth) {
        String name = command.text();
        Supplier<String> argument = () -> inner(command, input.argument(), depth);
        return switch (name) {
            case "frac", "tfrac", "dfrac", "nicefrac", "sfrac" -> factor(argument.get()) + "/" + factor(argument.get());
            case "prescript" -> "^" + argument.get() + argument.get();
            case "SI", "qty" -> {
                input.optional();
                yield argument.get() + " " + argument.get();
            }
            case "diagbox", "backslashbox", "slashbox" -> {
                input.optional();
                yield argument.get() + " \\ " + argument.get();
            }
            case "tnote", "tablenotemark", "tablefootmark", "tmark", "TblrNote" ->
                mark(inner(command, input.optional().orElseGet(input::argument), depth));
            case "footnotemark" -> mark(input.optional().map(TexInput::literal).orElse(""));
            case "footnote", "tablefootnote", "tabularnote" -> {
                String mark = input.optional().map(TexInput::literal).orElse("#" + (footnotes.size() + 1));
                footnotes.add(new Remark(Remark.Kind.NOTE, command.line(), argument.get(), mark));
                yield mark(mark);
            }
            case "cite", "citep", "citet", "citealt", "citealp", "onlinecite", "citenum", "textcite", "autocite" ->
                skipping(input, "soom", "[ref]");
            case "ref", "eqref", "autoref", "cref", "Cref", "pageref" -> skipping(input, "sm", "?");
            case "kern", "hskip", "vskip", "mkern" -> {
                skipDimension(input);
                yield " ";
            }
            // IOP's minus that hangs in the margin; between letters it is a place to break the word.
            case "-" -> input.peek().text().matches("[0-9].*") ? "-" : "";
            default ->
                TexCommands.silentArguments(name)
                        .map(arguments -> skipping(input, arguments, ""))
                        .or(() -> TexCommands.text(name))
                        .orElse("\\" + name + " ");
        };
    }

    /** Passes over arguments, and gives what is printed in their place. */
    private static String skipping(TexInput input, String arguments, String printed) {
        input.skip(arguments);
        return printed;
    }

    /** It ends with its unit. */
    private static void skipDimension(TexInput input) {
        boolean unit = false;
        while (!unit
                && input.peek().is(Kind.TEXT)
                && DIMENSION.matcher(input.peek().text()).matches()) {
            unit = input.next().text().chars().anyMatch(Character::isLetter);
        }
    }

    private static String mark(String mark) {
        return "⟦" + mark + "⟧";
    }

    private static String factor(String text) {
        return text.matches("[\\p{L}\\p{N}._^]*") ? text : "(" + text + ")";
    }
}
