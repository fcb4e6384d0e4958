package lightfront.document;

/** What a word means to the caller. Plain text marks neither its header nor its separator, so its reader must ask. */
@FunctionalInterface
public interface Vocabulary {
    Word classify(String text);

    default boolean isNumber(String text) {
        return classify(text) == Word.NUMBER;
    }

    default boolean isLabel(String text) {
        return classify(text) == Word.LABEL;
    }

    default boolean isHeading(String text) {
        return classify(text) == Word.KEY_HEADING || classify(text) == Word.HEADING;
    }

    /** The kinds of word. */
    enum Word {
        /** A heading by which a header is known. */
        KEY_HEADING,
        /** Any other heading that the caller knows. */
        HEADING,
        /** The name of a row, which may head a column as well. */
        LABEL,
        NUMBER,
        OTHER
    }
}
