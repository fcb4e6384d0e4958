package lightfront.numerics;

import java.util.Arrays;

/**
 * The limit of a sequence s_n = s − ∫ zⁿ dρ(z), with 0 ≤ z ≤ ratio &lt; 1: a mixture of geometric sequences, of which only
 * the slowest is known. Where ρ keeps its sign, Shanks's transformation is a Gauss rule for it and falls short of the
 * limit. After the slowest ratio is taken out it is a Gauss–Radau rule, and overshoots.
 */
public record SequenceLimit(double value, double error) {
    /** The terms that {@link #rough} uses. */
    public static final int ROUGH_TERMS = 3;

    /** The terms that {@link #enclosed} uses. */
    public static final int TERMS = 7;

    /** From the last steps alone: the rest is at most what they would add up to at the slowest ratio. */
    public static SequenceLimit rough(double[] terms, double[] errors, double ratio) {
        int last = terms.length - 1;
        double step = terms[last] - terms[last - 1];
        double largest = Math.max(Math.abs(step), ratio * Math.abs(terms[last - 1] - terms[last - 2]));
        double tail = ratio / (1 - ratio);
        return new SequenceLimit(
                terms[last] + tail * step / 2, tail * (largest + errors[last] + errors[last - 1]) + errors[last]);
    }

    /**
     * The middle between the two rules. Its error is their whole distance, plus the change from one term earlier, which
     * shows a ρ of both signs, plus what the errors of the terms can do.
     */
    public static SequenceLimit enclosed(double[] terms, double[] errors, double ratio) {
        double[] newest = Arrays.copyOfRange(terms, 1, TERMS);
        double value = middle(newest, ratio);
        double error = Math.abs(gauss(newest) - radau(newest, ratio))
                + Math.abs(value - middle(Arrays.copyOf(terms, TERMS - 1), ratio));
        for (int n = 0; n < newest.length; n++) {
            double[] shaken = newest.clone();
            shaken[n] += errors[n + 1];
            error += Math.abs(middle(shaken, ratio) - value);
        }
        return new SequenceLimit(value, error);
    }

    private static double middle(double[] terms, double ratio) {
        return (gauss(terms) + radau(terms, ratio)) / 2;
    }

    private static double gauss(double[] terms) {
        return shanks(Arrays.copyOfRange(terms, 1, terms.length));
    }

    private static double radau(double[] terms, double ratio) {
        double[] faster = new double[terms.length - 1];
        Arrays.setAll(faster, n -> terms[n + 1] + (terms[n + 1] - terms[n]) * ratio / (1 - ratio));
        return shanks(faster);
    }

    /** Wynn's epsilon algorithm, on an odd number of terms. */
    private static double shanks(double[] terms) {
        double[] before = new double[terms.length + 1];
        double[] column = terms;
        while (column.length > 1) {
            double[] next = new double[column.length - 1];
            for (int n = 0; n < next.length; n++) {
                next[n] = before[n + 1] + 1 / (column[n + 1] - column[n]);
            }
            before = column;
            column = next;
        }
        return column[0];
    }
}
