package lightfront.thesis.mesonix;

import lightfront.numerics.Digits;

/** The number formats of C's printf, which rounds the exact binary value where Java's rounds a decimal image of it. */
final class Formats {
    private Formats() {}

    /** %width.decimalsf. */
    static String real(double value, int width, int decimals) {
        return padded(Double.isNaN(value) ? "nan" : Digits.fixed(value, decimals), width);
    }

    /** %18.12f. */
    static String real(double value) {
        return real(value, 18, 12);
    }

    /** %widthd. */
    static String whole(int value, int width) {
        return padded(Integer.toString(value), width);
    }

    private static String padded(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
