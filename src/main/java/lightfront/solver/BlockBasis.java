package lightfront.solver;

import java.util.Arrays;
import lightfront.model.Helicity;
import lightfront.model.Symmetry;
import lightfront.numerics.Vectors;

/**
 * The orthonormal combinations of helicities and angular functions that span a symmetry block at one value of μ. A full
 * vector holds helicity h of angular function j at 4j + h.
 */
public final class BlockBasis {
    /** How the angular functions behave under cos θ → −cos θ. */
    public enum Angles {
        /** Function j lives on grid point j, which trades places with its mirror image. */
        POINTS,
        /** Function j has the parity (−1)ʲ. */
        POLYNOMIALS
    }

    /** A combination is (1 + h H)(1 + c C) on one unit vector. Terms that it lacks have the coefficient zero. */
    private static final int TERMS = 4;

    private final int jz;
    private final Angles angles;
    private final int functions;

    /** By combination and term: the position in the full vector, and its coefficient. */
    private final int[] entries;

    private final double[] coefficients;

    /** See {@link #amongFirst}. */
    private final int[] counts;

    public BlockBasis(Block block, int jz, Angles angles, int functions) {
        this.jz = jz;
        this.angles = angles;
        this.functions = functions;
        this.entries = new int[TERMS * Helicity.COUNT * functions];
        this.coefficients = new double[entries.length];
        this.counts = new int[functions + 1];
        int size = 0;
        for (int seed = 0; seed < Helicity.COUNT * functions; seed++) {
            size += combine(seed, block, TERMS * size) ? 1 : 0;
            counts[seed / Helicity.COUNT + 1] = size;
        }
    }

    /** Writes the combination of a unit vector. Returns false if it vanishes, or an earlier unit vector has given it. */
    private boolean combine(int seed, Block block, int first) {
        entries[first] = seed;
        coefficients[first] = 1;
        setImage(first + 1, first, Symmetry.CHARGE_CONJUGATION, block.c());
        setImage(first + 2, first, Symmetry.T_PARITY, block.h());
        setImage(first + 3, first + 1, Symmetry.T_PARITY, block.h());
        for (int term = first + 1; term < first + TERMS; term++) {
            if (entries[term] < seed) {
                return false;
            }
            mergeWithEarlier(term, first);
        }
        double norm = Vectors.norm(Arrays.copyOfRange(coefficients, first, first + TERMS));
        for (int term = first; term < first + TERMS; term++) {
            coefficients[term] /= norm;
        }
        return norm > 0;
    }

    /** Makes one term parity · S times another. A parity of zero leaves the symmetry out. */
    private void setImage(int term, int source, Symmetry symmetry, int parity) {
        int j = entries[source] / Helicity.COUNT;
        Helicity h = symmetry.partner(Helicity.ALL.get(entries[source] % Helicity.COUNT));
        int image = symmetry.reflectsAngle() && angles == Angles.POINTS ? functions - 1 - j : j;
        int sign = symmetry.reflectsAngle() && angles == Angles.POLYNOMIALS && j % 2 == 1 ? -parity : parity;
        entries[term] = parity == 0 ? entries[source] : Helicity.COUNT * image + h.index();
        coefficients[term] = sign * symmetry.sign(h, jz) * coefficients[source];
    }

    private void mergeWithEarlier(int term, int first) {
        for (int earlier = first; earlier < term; earlier++) {
            if (entries[earlier] == entries[term]) {
                coefficients[earlier] += coefficients[term];
                coefficients[term] = 0;
            }
        }
    }

    /** The combinations ascend in their first angular function. */
    public int size() {
        return counts[functions];
    }

    /** How many combinations begin with one of the first few angular functions. */
    public int amongFirst(int angularFunctions) {
        return counts[angularFunctions];
    }

    /** The first position in the full vector that combination a uses. */
    public int leadingEntry(int a) {
        return entries[TERMS * a];
    }

    public double leadingCoefficient(int a) {
        return coefficients[TERMS * a];
    }

    /** Adds factor times the overlap of each combination with a full vector to the sums from {@code start} on. */
    public void addOverlaps(double factor, double[] full, double[] sums, int start) {
        for (int a = 0; a < size(); a++) {
            int t = TERMS * a;
            sums[start + a] += factor
                    * (coefficients[t] * full[entries[t]]
                            + coefficients[t + 1] * full[entries[t + 1]]
                            + coefficients[t + 2] * full[entries[t + 2]]
                            + coefficients[t + 3] * full[entries[t + 3]]);
        }
    }

    /** Writes the projection of a full matrix, row by row. Only the rows of the first few helicities count. */
    public void project(double[][] full, int helicities, double[] matrix, int start) {
        for (int term = 0; term < TERMS * size(); term++) {
            if (coefficients[term] != 0 && entries[term] % Helicity.COUNT < helicities) {
                addOverlaps(coefficients[term], full[entries[term]], matrix, start + term / TERMS * size());
            }
        }
    }

    /** The full vectors of all radial indices, one after the other, for a vector of the block. */
    public double[] expand(double[] blockVector) {
        int fullSize = Helicity.COUNT * functions;
        double[] full = new double[blockVector.length / size() * fullSize];
        for (int i = 0; i < blockVector.length / size(); i++) {
            for (int term = 0; term < TERMS * size(); term++) {
                full[i * fullSize + entries[term]] += coefficients[term] * blockVector[i * size() + term / TERMS];
            }
        }
        return full;
    }
}
