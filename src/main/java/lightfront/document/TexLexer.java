package lightfront.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.TexToken.Kind;

/** Cuts LaTeX into tokens, and leaves out what is verbatim. */
public final class TexLexer implements Supplier<TexToken> {
    /** The "{table*}" behind \begin. */
    private static final Pattern ENVIRONMENT = Pattern.compile("\\s{0,9}\\{([A-Za-z*]{1,40})}");

    private static final List<String> VERBATIM =
            List.of("verbatim", "verbatim*", "Verbatim", "lstlisting", "minted", "comment", "filecontents");

    private final String text;
    private final boolean wholeFile;
    /** A row repeats its tokens, and a large table fits in memory only if they are shared. */
    private final Map<TexToken, TexToken> ofThisLine = new HashMap<>();

    private int at;
    private int line = 1;

    /** Unless the text is a whole file it is a cell of another format, where % and &amp; are ordinary. */
    public TexLexer(String text, boolean wholeFile) {
        this.text = text;
        this.wholeFile = wholeFile;
    }

    @Override
    public TexToken get() {
        if (at >= text.length()) {
            return token(Kind.END_OF_FILE, "");
        }
        int start = at;
        char c = text.charAt(at++);
        if (c == '\\') {
            return command();
        }
        if (wholeFile && (c == '%' || (c == '#' && startsCommentLine(start)))) {
            return comment();
        }
        if (Character.isWhitespace(c)) {
            TexToken space = token(Kind.SPACE, " ");
            at = start;
            moveTo(endOf(Character::isWhitespace));
            return line - space.line() > 1 ? space.as(Kind.PARAGRAPH, " ") : space;
        }
        if (Character.isLetterOrDigit(c)) {
            at = endOf(Character::isLetterOrDigit);
        }
        Kind kind = c == '{' ? Kind.OPEN : c == '}' ? Kind.CLOSE : c == '&' && wholeFile ? Kind.TAB : Kind.TEXT;
        return token(kind, text.substring(start, at));
    }

    /** Not LaTeX, but people put "# alpha: 0.3" above a tabular as they do above CSV. */
    private boolean startsCommentLine(int position) {
        String next = text.substring(at, Math.min(text.length(), at + 4)).strip();
        return (position == 0 || text.charAt(position - 1) == '\n')
                && !next.isEmpty()
                && Character.isLetter(next.charAt(0));
    }

    private TexToken comment() {
        int end = endOf(c -> c != '\n');
        TexToken comment = token(Kind.COMMENT, text.substring(at, end));
        moveTo(end + 1);
        return comment;
    }

    private TexToken command() {
        int start = at;
        at = endOf(c -> (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'));
        if (at == start) {
            String symbol = at < text.length() ? text.substring(at, at + 1) : " ";
            TexToken command = token(Kind.COMMAND, symbol.isBlank() ? " " : symbol);
            moveTo(at + 1);
            return command;
        }
        TexToken command = token(Kind.COMMAND, text.substring(start, at));
        if (command.text().equals("begin") || command.text().equals("end")) {
            Matcher name = ENVIRONMENT.matcher(text).region(at, text.length());
            if (name.lookingAt()) {
                moveTo(name.end());
                return environment(command, name.group(1));
            }
        }
        if (command.text().equals("verb") && at + 1 < text.length()) {
            return verb(command);
        }
        at = endOf(c -> c == ' ');
        return command;
    }

    private TexToken environment(TexToken command, String name) {
        if (command.text().equals("begin") && VERBATIM.contains(name)) {
            int end = text.indexOf("\\end{" + name + "}", at);
            moveTo(end < 0 ? text.length() : end);
        }
        return command.as(command.text().equals("begin") ? Kind.BEGIN : Kind.END, name);
    }

    private TexToken verb(TexToken command) {
        at += text.charAt(at) == '*' ? 1 : 0;
        char delimiter = text.charAt(at++);
        int start = at;
        at = endOf(c -> c != delimiter && c != '\n');
        TexToken content = command.as(Kind.TEXT, text.substring(start, at));
        moveTo(at + 1);
        return content;
    }

    /** Where the run of such characters ends that starts here. */
    private int endOf(IntPredicate run) {
        int end = at;
        while (end < text.length() && run.test(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private void moveTo(int position) {
        for (; at < Math.min(position, text.length()); at++) {
            if (text.charAt(at) == '\n') {
                line++;
                ofThisLine.clear();
            }
        }
    }

    private TexToken token(Kind kind, String content) {
        return ofThisLine.computeIfAbsent(new TexToken(kind, content, line, 0), token -> token);
    }
}
