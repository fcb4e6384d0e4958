package lightfront.document;

/** What the readers refuse, so that their time and memory stay linear in the size of a file. */
public final class Limits {
    /** Rows of one table. */
    public static final int ROWS = 5000;
    /** Columns of one table, and so the widest span. */
    public static final int COLUMNS = 500;
    /** Cells of one file, with spans and gaps filled in. */
    public static final int CELLS = 2_000_000;
    /** Characters in a line of a plain table, or in a cell of any. */
    public static final int LINE = 4000;
    /** Characters in a caption, comment or note. */
    public static final int REMARK = 20_000;
    /** Depth of groups, environments, lists and macros that call macros. */
    public static final int NESTING = 64;
    /** Tokens that the macros of one file may expand to. */
    public static final int EXPANSION = 2_000_000;
    /** Aliases in one YAML file. */
    public static final int ALIASES = 50;

    private Limits() {}

    /** Refuses too many of some things, such as "rows". */
    public static void require(long count, int limit, String things, int line) {
        if (count > limit) {
            throw new ReadFault(line, "more " + things + " than the limit of " + limit);
        }
    }

    /** Refuses some things, such as "groups", that are nested too deep. */
    public static void requireDepth(int depth, String things, int line) {
        if (depth > NESTING) {
            throw new ReadFault(line, things + " are nested deeper than the limit of " + NESTING);
        }
    }
}
