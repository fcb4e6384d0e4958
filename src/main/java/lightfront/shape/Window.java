package lightfront.shape;

import java.util.stream.IntStream;

/** A rectangle in (x, k⊥), around a central x and from k⊥ = 0. */
public record Window(double centre, double halfWidth, double maxK) {
    static final int FRACTIONS = 201;

    public double minX() {
        return centre - halfWidth;
    }

    public double maxX() {
        return centre + halfWidth;
    }

    /** The centres of a number of equal cells in x. */
    double[] cells(int count) {
        return IntStream.range(0, count)
                .mapToDouble(cell -> centre + halfWidth * (2 * cell + 1 - count) / count)
                .toArray();
    }

    /** Evenly spaced x, for the momentum distribution. */
    public double[] fractions() {
        return cells(FRACTIONS);
    }
}
