package lightfront.document.tex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lightfront.document.Limits;
import lightfront.document.ReadFault;
import lightfront.document.TexInput;
import lightfront.document.TexToken;
import lightfront.document.TexToken.Kind;

/**
 * Expands the simple macros that a file defines for itself. One that programs, with conditions or definitions of its
 * own, stays unknown, and is refused by name if a cell that matters holds it.
 */
final class TexMacros implements Supplier<TexToken> {
    /** Commands such as \ifmmode and \def, without their backslash. */
    private static final Pattern PROGRAMMING =
            Pattern.compile("if(?!f$).*|@|csname|expandafter|[egx]?def|let|futurelet|(re)?newcommand|catcode");

    private record Macro(int arguments, Optional<List<TexToken>> firstByDefault, List<TexToken> body) {}

    private final TexInput input;
    private final Map<String, Macro> macros = new HashMap<>();
    private int expanded;

    TexMacros(Supplier<TexToken> lexer) {
        this.input = new TexInput(lexer);
    }

    @Override
    public TexToken get() {
        while (true) {
            TexToken token = input.next();
            if (token.is(Kind.PRIMITIVE)) {
                return token.as(Kind.COMMAND, token.text());
            }
            Macro macro = switch (token.kind()) {
                case COMMAND -> macros.get(token.text());
                case BEGIN, END -> macros.get(token.kind() + " " + token.text());
                default -> null;
            };
            if (macro != null) {
                expand(token, macro);
            } else if (!token.is(Kind.COMMAND) || !obey(token)) {
                return token;
            }
        }
    }

    /** What a macro stands for at this point of the file, as it was written. */
    Optional<String> definition(String name) {
        return Optional.ofNullable(macros.get(name)).map(macro -> TexInput.literal(macro.body()));
    }

    /** Whether the command was a definition, or opened a part that is switched off. */
    private boolean obey(TexToken command) {
        switch (command.text()) {
            case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand", "DeclareMathOperator" -> {
                input.take("*");
                String name = name();
                Macro macro = declared();
                if (!command.text().equals("providecommand") || !macros.containsKey(name)) {
                    define(name, macro);
                }
            }
            case "newenvironment", "renewenvironment" -> {
                input.take("*");
                String name = TexInput.literal(input.argument());
                define(Kind.BEGIN + " " + name, declared());
                define(Kind.END + " " + name, new Macro(0, Optional.empty(), input.argument()));
            }
            case "def", "gdef", "edef", "xdef" -> plainDefinition();
            case "let" -> alias();
            case "newcolumntype" -> input.skip("mom");
            case "iffalse" -> skipBranch();
            default -> {
                return false;
            }
        }
        return true;
    }

    private String name() {
        return TexInput.literal(input.argument()).replaceFirst("^\\\\", "");
    }

    private Macro declared() {
        String count = input.optional().map(TexInput::literal).orElse("0");
        return new Macro(count.matches("[0-9]") ? Integer.parseInt(count) : 0, input.optional(), input.argument());
    }

    private void plainDefinition() {
        String name = name();
        List<TexToken> pattern = new ArrayList<>();
        while (input.hasNext() && !input.peek().is(Kind.OPEN) && pattern.size() < 100) {
            pattern.add(input.next());
        }
        String parameters = TexInput.literal(pattern);
        List<TexToken> body = input.argument();
        if (parameters.matches("(#[1-9]){0,9}")) {
            define(name, new Macro(parameters.length() / 2, Optional.empty(), body));
        } else if (!parameters.startsWith("@")) {
            macros.remove(name);
        }
    }

    private void alias() {
        String name = name();
        if (input.peek().isText("@")) {
            return;
        }
        input.take("=");
        input.skipBlanks();
        TexToken meaning = input.next();
        Macro known = meaning.is(Kind.COMMAND) ? macros.get(meaning.text()) : null;
        TexToken frozen = meaning.is(Kind.COMMAND) ? meaning.as(Kind.PRIMITIVE, meaning.text()) : meaning;
        define(name, known != null ? known : new Macro(0, Optional.empty(), List.of(frozen)));
    }

    private void define(String name, Macro macro) {
        boolean programs = macro.body().stream()
                .anyMatch(token -> token.is(Kind.COMMAND)
                        && PROGRAMMING.matcher(token.text()).matches());
        if (programs || TexPaper.isStructure(name)) {
            macros.remove(name);
        } else {
            macros.put(name, macro);
        }
    }

    private void skipBranch() {
        for (int depth = 1; depth > 0 && input.hasNext(); ) {
            TexToken token = input.next();
            String name = token.is(Kind.COMMAND) ? token.text() : "";
            if (name.startsWith("if") && !name.equals("iff") && !name.equals("ifthenelse")) {
                depth++;
            } else if (name.equals("fi") || (name.equals("else") && depth == 1)) {
                depth--;
            }
        }
    }

    private void expand(TexToken call, Macro macro) {
        if (call.depth() >= Limits.NESTING) {
            throw new ReadFault(
                    call.line(),
                    "the macro \\" + call.text() + " is nested deeper than the limit of " + Limits.NESTING);
        }
        List<List<TexToken>> arguments = new ArrayList<>();
        macro.firstByDefault().ifPresent(given -> arguments.add(input.optional().orElse(given)));
        while (arguments.size() < macro.arguments()) {
            arguments.add(input.argument());
        }
        List<TexToken> result = new ArrayList<>();
        TexInput body = TexInput.of(macro.body());
        while (body.hasNext()) {
            TexToken token = body.next();
            String digit = body.peek().is(Kind.TEXT) ? body.peek().text() : "";
            int index = token.isText("#") && !digit.isEmpty() ? digit.charAt(0) - '1' : -1;
            List<TexToken> piece = List.of(new TexToken(token.kind(), token.text(), call.line(), call.depth() + 1));
            if (index >= 0 && index < arguments.size()) {
                body.argument();
                piece = arguments.get(index);
            }
            expanded += Math.max(1, piece.size());
            if (expanded > Limits.EXPANSION) {
                throw new ReadFault(
                        call.line(),
                        "at \\" + call.text() + ", macros expand to more than the limit of " + Limits.EXPANSION
                                + " tokens");
            }
            result.addAll(piece);
        }
        input.putBack(result);
    }
}
