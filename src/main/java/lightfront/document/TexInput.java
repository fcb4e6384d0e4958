package lightfront.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lightfront.document.TexToken.Kind;

/** A stream of tokens from which arguments can be taken as TeX takes them. */
public final class TexInput {
    /** A bracket that is not closed within so many tokens opens no argument. */
    private static final int MAX_OPTIONAL = 400;

    private static final TexToken END = new TexToken(Kind.END_OF_FILE, "", 0, 0);

    private final Supplier<TexToken> supply;
    private final Deque<TexToken> ahead = new ArrayDeque<>();
    /** So that a long run of open brackets is searched once, and not once for each. */
    private int withoutClosingBracket;

    public TexInput(Supplier<TexToken> supply) {
        this.supply = supply;
    }

    public static TexInput of(List<TexToken> tokens) {
        Iterator<TexToken> each = tokens.iterator();
        return new TexInput(() -> each.hasNext() ? each.next() : END);
    }

    public TexToken next() {
        withoutClosingBracket = Math.max(0, withoutClosingBracket - 1);
        return ahead.isEmpty() ? supply.get() : ahead.pop();
    }

    public TexToken peek() {
        if (ahead.isEmpty()) {
            ahead.push(supply.get());
        }
        return ahead.element();
    }

    public boolean hasNext() {
        return !peek().is(Kind.END_OF_FILE);
    }

    public void putBack(List<TexToken> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            ahead.push(tokens.get(i));
        }
    }

    public void skipBlanks() {
        while (peek().isBlank()) {
            next();
        }
    }

    /** Takes the character if it comes next. */
    public boolean take(String character) {
        boolean found = peek().isText(character);
        if (found) {
            next();
        }
        return found;
    }

    /** A group without its braces, or else one command or character. */
    public List<TexToken> argument() {
        skipBlanks();
        if (!hasNext() || peek().is(Kind.CLOSE)) {
            return List.of();
        }
        TexToken first = next();
        if (first.is(Kind.TEXT) && first.text().length() > 1 && first.text().length() < Limits.LINE) {
            ahead.push(first.as(Kind.TEXT, first.text().substring(1)));
            return List.of(first.as(Kind.TEXT, first.text().substring(0, 1)));
        }
        if (!first.is(Kind.OPEN)) {
            return List.of(first);
        }
        return restOfGroup(token -> token.is(Kind.OPEN), token -> token.is(Kind.CLOSE), "groups")
                .orElseThrow(() -> new ReadFault(first.line(), "a brace is opened and never closed"));
    }

    /** The rest of one of some things that may be nested, such as "groups"; empty if it is never closed. */
    public Optional<List<TexToken>> restOfGroup(Predicate<TexToken> opens, Predicate<TexToken> closes, String things) {
        List<TexToken> inside = new ArrayList<>();
        for (int depth = 1; hasNext(); ) {
            TexToken token = next();
            depth += opens.test(token) ? 1 : closes.test(token) ? -1 : 0;
            if (depth == 0) {
                return Optional.of(inside);
            }
            Limits.requireDepth(depth, things, token.line());
            inside.add(token);
        }
        return Optional.empty();
    }

    public Optional<List<TexToken>> optional() {
        return between("[", "]");
    }

    /** What stands between the two characters, if the first comes next. */
    private Optional<List<TexToken>> between(String open, String close) {
        List<TexToken> seen = new ArrayList<>();
        if (peek().is(Kind.SPACE)) {
            seen.add(next());
        }
        if (withoutClosingBracket == 0 && peek().isText(open)) {
            seen.add(next());
            int start = seen.size();
            for (int depth = 0; depth >= 0 && hasNext() && seen.size() < MAX_OPTIONAL; ) {
                TexToken token = next();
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
    public void skip(String signature) {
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
    public static String literal(List<TexToken> tokens) {
        StringBuilder text = new StringBuilder();
        for (TexToken token : tokens) {
            text.append(token.is(Kind.COMMAND) ? "\\" : "").append(token.is(Kind.COMMENT) ? "" : token.text());
        }
        return text.toString().strip();
    }
}
