package lightfront.document;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text that stands with a table and is not one of its cells.
 *
 * @param mark that of a footnote, by which cells refer to it; otherwise empty
 * @hidden
 */
public record Remark(Kind kind, int line, String text, String mark) {
    private static final int SHORT_TEXT = 80;
    /** "Same as Table 2", "Parameters as in Tab. II", or "As Table ?" for a \ref that was not followed. */
    private static final Pattern SAME_AS = Pattern.compile(
            "(?i:same (?:\\p{L}+ )?as|parameters (?:are )?as|^as|^like)(?: in| for)?(?: (?i:tab(?:le|\\.)))? (?:\\?|(?<=[e.] )[0-9IVX])");
    /** "^a text", "† text", "(a) text" or "⟦a⟧ text". */
    private static final Pattern MARKED =
            Pattern.compile("(?:\\^\\(?([a-z0-9*†‡§])\\)?|([*†‡§ᵃᵇᶜᵈᵉᶠ])|\\(?([a-f])\\) |⟦([^⟧]{1,20})⟧:?)(.*)");

    /**
     * Where it stands.
     *
     * @hidden
     */
    public enum Kind {
        CAPTION,
        /** A line above the table. */
        TITLE,
        /** The title of a section that holds it. */
        SECTION,
        /** A comment, or a field of a data file. */
        COMMENT,
        /** A line below the table. */
        NOTE,
        /** The caption of an earlier table. */
        EARLIER,
        /** Running text nearby, which may speak of other things as well. */
        TEXT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Remark(Kind kind, int line, String text) {
        this(kind, line, text, "");
    }

    /** Whether it is made of sentences, so that a colon in it marks no key. */
    public boolean isProse() {
        return kind == Kind.CAPTION || kind == Kind.SECTION || kind == Kind.TEXT || kind == Kind.EARLIER;
    }

    /** Whether all of it is about the table. */
    public boolean isClose() {
        return kind != Kind.SECTION && (kind != Kind.TEXT || text.length() < SHORT_TEXT);
    }

    /** Whether it is meant for one table alone: "Table 2: ...", or a few words just above it. */
    boolean isCaptionLike() {
        return kind == Kind.CAPTION
                || (kind == Kind.TEXT && isClose())
                || (kind == Kind.TITLE && text.matches("(?i)tab(le|\\.) ?[0-9IVX]+\\b.*"));
    }

    /** As the next table sees it. Comments and lines such as "alpha: 0.3" hold on. */
    Remark afterTable() {
        boolean holds = kind == Kind.COMMENT || (kind == Kind.TITLE && KeyValue.matches(text) && !isCaptionLike());
        return holds ? this : new Remark(Kind.EARLIER, line, text, mark);
    }

    /** Whether a caption takes its parameters from a table that it names by a number, or by a reference that was not followed. */
    public static boolean refersToAnotherTable(String caption) {
        return SAME_AS.matcher(caption).find();
    }

    /** A note, which may begin with its mark. */
    public static Remark note(int line, String text) {
        Matcher marked = MARKED.matcher(text);
        if (marked.matches()) {
            for (int group = 1; group <= 4; group++) {
                if (marked.group(group) != null) {
                    return new Remark(Kind.NOTE, line, marked.group(5).strip(), Markup.folded(marked.group(group)));
                }
            }
        }
        return new Remark(Kind.NOTE, line, text);
    }
}
