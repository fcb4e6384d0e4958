package lightfront.audit;

import java.util.Arrays;
import java.util.Optional;

/** How much an erratum matters to a reader, most first. */
public enum Grade {
    /** A computed number, its error or a conclusion is different once it is corrected. */
    CHANGES_A_RESULT("changes a result"),
    /** A right number is given to, or compared with, the wrong state. */
    WRONG_LABEL("wrong label"),
    /** A formula, a caption or an entry is printed wrong, and no calculation rests on it. */
    MISPRINT("misprint"),
    /** A description misses its number, and nothing rests on it. */
    REMARK("remark"),
    /** The file gives no grade, as none did in version 1.0.0. */
    UNGRADED("not graded");

    private final String words;

    Grade(String words) {
        this.words = words;
    }

    static Optional<Grade> named(String words) {
        return Arrays.stream(values())
                .filter(grade -> grade != UNGRADED && grade.words.equalsIgnoreCase(words))
                .findFirst();
    }

    @Override
    public String toString() {
        return words;
    }
}
