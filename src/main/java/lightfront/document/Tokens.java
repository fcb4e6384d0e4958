package lightfront.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lightfront.document.Token.Kind;

/** A stream of tokens from which arguments can be taken as TeX takes them. */
final class Tokens {
    /** A bracket that is not closed within so many tokens opens no argument. */
    private static final int MAX_OPTIONAL = 400;

    private static final Token END = new Token(Kind.END_OF_FILE, "", 0, 0);

    private final Supplier<Token> supply;
    private final Deque<Token> ahead = new ArrayDeque<>();
    /** So that a long run of open brackets is searched once, and not once for each. */
    private int withoutClosingBracket;

    Tokens(Supplier<Token> supply) {
        this.supply = supply;
    }

    static Tokens of(List<Token> tokens) {
        Iterator<Token> each = tokens.iterator();
        return new Tokens(() -> each.hasNext() ? each.next() : END);
    }

    Token next() {
        withoutClosingBracket = Math.max(0, withoutClosingBracket - 1);
        return ahead.isEmpty() ? supply.get() : ahead.pop();
    }

    Token peek() {
        if (ahead.isEmpty()) {
            ahead.push(supply.get());
        }
        return ahead.element();
    }

    boolean hasNext() {
        return !peek().is(Kind.END_OF_FILE);
    }

    void putBack(List<Token> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            ahead.push(tokens.get(i));
        }
    }

    void skipBlanks() {
        while (peek().isBlank()) {
            next();
        }
    }

    /** Takes the character if it comes next. */
    boolean take(String character) {
        boolean found = peek().isText(character);
        if (found) {
            next();
        }
        return found;
    }

    /** A group without its braces, or else one command or character. */
    List<Token> argument() {
        skipBlanks();
        if (!hasNext() || peek().is(Kind.CLOSE)) {
            return List.of();
        }
        Token first = next();
        if (first.is(Kind.TEXT) && first.text().length() > 1 && first.text().length() < Limits.LINE) {
            ahead.push(first.as(Kind.TEXT, first.text().substring(1)));
            return List.of(first.as(Kind.TEXT, first.text().substring(0, 1)));
        }
        if (!first.is(Kind.OPEN)) {
            return List.of(first);
        }
        List<Token> group = new ArrayList<>();
        for (int depth = 1; hasNext(); ) {
            Token token = next();
            depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
            if (depth == 0) {
                return group;
            }
            if (depth > Limits.NESTING) {
                throw new TexFault(token.line(), "groups are nested deeper than the limit of " + Limits.NESTING);
            }
            group.add(token);
        }
        throw new TexFault(first.line(), "a brace is opened and never closed");
    }

    Optional<List<Token>> optional() {
        return between("[", "]");
    }

    /** What stands between the two characters, if the first comes next. */
    Optional<List<Token>> between(String open, String close) {
        List<Token> seen = new ArrayList<>();
        if (peek().is(Kind.SPACE)) {
            seen.add(next());
        }
        if (withoutClosingBracket == 0 && peek().isText(open)) {
            seen.add(next());
            int start = seen.size();
            for (int depth = 0; depth >= 0 && hasNext() && seen.size() < MAX_OPTIONAL; ) {
                Token token = next();
                if (depth == 0 && token.isText(close)) {
                    return Optional.of(seen.subList(start, seen.size()));
                }
                depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
                seen.add(token);
            }
            withoutClosingBracket = seen.size() / 2;
        }
        putBack(seen);
        return Optional.empty();
    }

    /** Passes over arguments: s for a star, o for brackets, p for parentheses and m for a group. */
    void skip(String signature) {
        for (int i = 0; i < signature.length(); i++) {
            switch (signature.charAt(i)) {
                case 's' -> take("*");
                case 'o' -> optional();
                case 'p' -> between("(", ")");
                default -> argument();
            }
        }
    }

    /** The characters of the tokens as they stand, for names and numbers. */
    static String literal(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(token.is(Kind.COMMAND) ? "\\" : "").append(token.is(Kind.COMMENT) ? "" : token.text());
        }
        return text.toString().strip();
    }
}
