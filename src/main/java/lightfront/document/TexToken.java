package lightfront.document;

/**
 * A piece of LaTeX.
 *
 * @param text a command without its backslash, an environment's name, a run of letters and digits, or one character
 * @param depth how many macros were expanded, one within the other, to give it
 * @hidden
 */
public record TexToken(Kind kind, String text, int line, int depth) {
    /**
     * What TeX makes of it.
     *
     * @hidden
     */
    public enum Kind {
        COMMAND,
        /** A command that a later definition of its name does not change. */
        PRIMITIVE,
        BEGIN,
        END,
        OPEN,
        CLOSE,
        TAB,
        TEXT,
        SPACE,
        PARAGRAPH,
        COMMENT,
        END_OF_FILE
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean is(Kind other, String name) {
        return kind == other && text.equals(name);
    }

    public boolean isText(String characters) {
        return is(Kind.TEXT, characters);
    }

    public boolean isBlank() {
        return kind == Kind.SPACE || kind == Kind.PARAGRAPH || kind == Kind.COMMENT;
    }

    public TexToken as(Kind other, String name) {
        return new TexToken(other, name, line, depth);
    }
}
