package lightfront.document.tex;

import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.TexToken;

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

    static Remark remark(TexToken comment) {
        return new Remark(
                Remark.Kind.COMMENT, comment.line(), Markup.plain(comment.text().replaceFirst("^%+", "")));
    }
}
