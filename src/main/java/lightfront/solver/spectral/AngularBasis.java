package lightfront.solver.spectral;

import java.util.Arrays;
import java.util.List;
import lightfront.model.Helicity;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.solver.Block;
import lightfront.solver.BlockBasis;
import lightfront.solver.Ring;

/** For each helicity pair, the first normalised Legendre functions P_l^|L_z|(ξ) of a {@link Ring}'s angle. */
final class AngularBasis {
    private final int jz;
    private final int size;
    private final List<BlockBasis> blocks;
    private final int couplings;
    private final int[] orders = new int[Helicity.COUNT];
    private final OrthonormalPolynomials[] polynomials = new OrthonormalPolynomials[Helicity.COUNT];

    AngularBasis(int jz, int size) {
        this.jz = jz;
        this.size = size;
        this.blocks = Block.of(jz).stream()
                .map(block -> new BlockBasis(block, jz, BlockBasis.Angles.POLYNOMIALS, size))
                .toList();
        this.couplings =
                blocks.stream().mapToInt(block -> block.size() * block.size()).sum();
        for (Helicity h : Helicity.ALL) {
            orders[h.index()] = Math.abs(h.orbital(jz));
            polynomials[h.index()] = OrthonormalPolynomials.legendre(orders[h.index()], size);
        }
    }

    int jz() {
        return jz;
    }

    /** The combinations of these functions in each of {@link Block#of}. */
    List<BlockBasis> blocks() {
        return blocks;
    }

    /** The pairs of combinations within a block, over all blocks. */
    int couplings() {
        return couplings;
    }

    /** The first helicity pair with the same |L_z|, and so the same functions. */
    int firstWithOrderOf(int h) {
        int first = 0;
        while (orders[first] != orders[h]) {
            first++;
        }
        return first;
    }

    /** The functions per helicity pair. */
    int size() {
        return size;
    }

    /** The highest l. */
    int degree() {
        return Arrays.stream(orders).max().orElseThrow() + size - 1;
    }

    /** factor · function j of helicity h, at position 4j + h. */
    double[] at(double xi, double factor) {
        double[] values = new double[Helicity.COUNT * size];
        for (int h = 0; h < Helicity.COUNT; h++) {
            double[] column = polynomials[h].at(xi, factor * sinePower(xi, orders[h]));
            for (int j = 0; j < size; j++) {
                values[Helicity.COUNT * j + h] = column[j];
            }
        }
        return values;
    }

    /** The derivatives of the functions, in the same order, at −1 &lt; ξ &lt; 1. */
    double[] slopes(double xi) {
        double[] slopes = at(xi, -xi / ((1 - xi) * (1 + xi)));
        for (int h = 0; h < Helicity.COUNT; h++) {
            double[] column = polynomials[h].slopes(xi, sinePower(xi, orders[h]));
            for (int j = 0; j < size; j++) {
                slopes[Helicity.COUNT * j + h] = orders[h] * slopes[Helicity.COUNT * j + h] + column[j];
            }
        }
        return slopes;
    }

    /** Sets values[j][i] = factors[i] · function j of helicity h at xi[i]. */
    void fill(int h, double[] xi, double[] factors, double[][] values) {
        double[] scaled = new double[xi.length];
        for (int i = 0; i < xi.length; i++) {
            scaled[i] = factors[i] * sinePower(xi[i], orders[h]);
        }
        polynomials[h].fill(xi, scaled, values);
    }

    private static double sinePower(double xi, int order) {
        double square = (1 - xi) * (1 + xi);
        double power = order % 2 == 0 ? 1 : Math.sqrt(square);
        for (int i = 0; i < order / 2; i++) {
            power *= square;
        }
        return power;
    }
}
