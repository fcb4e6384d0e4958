package lightfront.settings;

/**
 * Where the value of a parameter came from.
 *
 * @param line 0 if it stands on no single line of the file
 */
public record Origin(String place, int line) {
    public static final Origin DEFAULT = new Origin("default", 0);
    /** What a file means because of the version that saved it. */
    public static final Origin FIRST_RELEASE = new Origin("saved by 1.0.0", 0);

    /** A column N, which may as well be the size of another method's basis. */
    public static final Origin POINTS = new Origin("column N", 0);

    @Override
    public String toString() {
        return line > 0 ? place + ", line " + line : place;
    }
}
