package lightfront.document.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lightfront.document.Limits;
import lightfront.document.ReadFault;

/** Reads a list of lists as Mathematica writes it. */
public final class WolframTree {
    /** <code>(* comment *) name = {{</code>, of which the comment and the name may be missing. */
    private static final Pattern START = Pattern.compile("\\s*+(\\(\\*[^*]*+\\*\\)\\s*+){0,20}(\\w+ ?= ?)?\\{\\s*+\\{");

    private final String text;
    private final List<Tree.Field> fields = new ArrayList<>();
    private int leaves;
    private int at;
    private int line = 1;

    private WolframTree(String text) {
        this.text = text;
    }

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static Tree read(String text) {
        return new WolframTree(text).file();
    }

    /** Between the lists, all but a decimal number is passed over, such as "name =" and ";". */
    private Tree file() {
        for (skipBlanks(); at < text.length(); skipBlanks()) {
            if (text.charAt(at) == '{') {
                fields.add(new Tree.Field("", value(0)));
            } else if (Character.isDigit(take()) && text.startsWith(".", at)) {
                throw new ReadFault(line, "a number stands outside the lists");
            }
        }
        return new Tree.Fields(1, fields);
    }

    private Tree value(int depth) {
        Limits.requireDepth(depth, "lists", line);
        skipBlanks();
        int start = line;
        if (!text.startsWith("{", at)) {
            Limits.require(++leaves, Limits.CELLS, "cells", line);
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
        return plain(atom.toString()).strip();
    }

    private static String plain(String text) {
        return text.replace("\\\n", "")
                .replace("\\[Alpha]", "α")
                .replace("\\[CapitalLambda]", "Λ")
                .replace("\\[PlusMinus]", "±");
    }

    /** A comment among them becomes a field without a name. */
    private void skipBlanks() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.startsWith("(*", at))) {
            if (take() == '(') {
                int start = at + 1;
                int first = line;
                while (!text.startsWith("*)", at)) {
                    take();
                }
                fields.add(new Tree.Field("", new Tree.Leaf(first, plain(text.substring(Math.min(at, start), at)))));
                at += 2;
            }
        }
    }

    private char take() {
        if (at >= text.length()) {
            throw new ReadFault(line, "a list, string or comment is not closed; is the file cut short?");
        }
        line += text.charAt(at) == '\n' ? 1 : 0;
        return text.charAt(at++);
    }
}
