package lightfront.document;

/** The comments of a LaTeX file, which may give parameters as those of a plain table do. */
final class TexComments {
    private TexComments() {}

    /** Whether a comment is more than a row or a caption that was struck out. */
    static boolean isRemark(String comment) {
        return comment.chars().anyMatch(Character::isLetter)
                && !comment.contains("&")
                && !comment.contains("\\\\")
                && !comment.contains("caption{")
                && !comment.matches("[%\\s]*\\\\(?!alpha|Lambda).*");
    }

    static Remark remark(Token comment) {
        return new Remark(
                Remark.Kind.COMMENT, comment.line(), Markup.plain(comment.text().replaceFirst("^%+", "")));
    }
}
