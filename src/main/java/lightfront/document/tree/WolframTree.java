package lightfront.document.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lightfront.document.Limits;
import lightfront.document.Source;

/** Reads a list of lists as Mathematica writes it. */
public final class WolframTree {
    private static final Pattern START = Pattern.compile("\\s*+(\\(\\*[^*]*+\\*\\)\\s*+){0,20}(\\w+ ?= ?)?\\{\\s*+\\{");

    private final Source source;
    private final String text;
    private final List<Tree.Field> fields = new ArrayList<>();
    private int at;
    private int line = 1;

    private WolframTree(Source source) {
        this.source = source;
        this.text = source.text();
    }

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static Tree read(Source source) {
        WolframTree reader = new WolframTree(source);
        for (reader.skipBlanks(); reader.at < reader.text.length(); reader.skipBlanks()) {
            if (reader.text.charAt(reader.at) == '{') {
                reader.fields.add(new Tree.Field("", reader.value(0)));
            } else if (Character.isDigit(reader.take()) && reader.text.startsWith(".", reader.at)) {
                throw source.error(reader.line, "a number stands outside the lists");
            }
        }
        return new Tree.Fields(1, reader.fields);
    }

    private Tree value(int depth) {
        if (depth > Limits.NESTING) {
            throw source.error(line, "lists are nested deeper than the limit of " + Limits.NESTING);
        }
        skipBlanks();
        int start = line;
        if (!text.startsWith("{", at)) {
            return new Tree.Leaf(start, atom());
        }
        List<Tree> items = new ArrayList<>();
        for (char mark = take(); mark != '}'; mark = take()) {
            items.add(value(depth + 1));
            skipBlanks();
        }
        return new Tree.Items(start, items);
    }

    /** A string, a number or a call such as Around[1.05, 0.01]. */
    private String atom() {
        StringBuilder atom = new StringBuilder();
        boolean quoted = false;
        int brackets = 0;
        while (quoted || brackets > 0 || !(text.startsWith(",", at) || text.startsWith("}", at))) {
            char c = take();
            quoted ^= c == '"';
            brackets += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
            atom.append(c == '"' ? "" : String.valueOf(c));
        }
        return atom.toString()
                .replace("\\\n", "")
                .replace("\\[Alpha]", "α")
                .replace("\\[CapitalLambda]", "Λ")
                .replace("\\[PlusMinus]", "±")
                .strip();
    }

    private void skipBlanks() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.startsWith("(*", at))) {
            if (take() == '(') {
                int start = at;
                int first = line;
                while (!text.startsWith("*)", at)) {
                    take();
                }
                fields.add(new Tree.Field(
                        "",
                        new Tree.Leaf(
                                first,
                                text.substring(Math.min(at, start + 1), at)
                                        .replace("\\[Alpha]", "α")
                                        .replace("\\[CapitalLambda]", "Λ"))));
                at += 2;
            }
        }
    }

    private char take() {
        if (at >= text.length()) {
            throw source.error(line, "a list, string or comment is not closed; is the file cut short?");
        }
        line += text.charAt(at) == '\n' ? 1 : 0;
        return text.charAt(at++);
    }
}
