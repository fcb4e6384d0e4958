package lightfront.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lightfront.model.Helicity;
import lightfront.model.Symmetry;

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

    private final int fullSize;
    private final int[][] entries;
    private final double[][] coefficients;

    public BlockBasis(Block block, int jz, Angles angles, int functions) {
        fullSize = Helicity.COUNT * functions;
        List<int[]> entryList = new ArrayList<>();
        List<double[]> coefficientList = new ArrayList<>();
        boolean[] used = new boolean[fullSize];
        for (int seed = 0; seed < fullSize; seed++) {
            if (used[seed]) {
                continue;
            }
            // (1 + h H)(1 + c C) on one unit vector; a parity of zero leaves its factor out.
            Map<Integer, Integer> orbit = new TreeMap<>(Map.of(seed, 1));
            addImage(orbit, Symmetry.CHARGE_CONJUGATION, block.c(), jz, angles);
            addImage(orbit, Symmetry.T_PARITY, block.h(), jz, angles);
            if (!orbit.isEmpty()) {
                int[] positions = new int[orbit.size()];
                double[] values = new double[orbit.size()];
                int e = 0;
                for (Map.Entry<Integer, Integer> entry : orbit.entrySet()) {
                    used[entry.getKey()] = true;
                    positions[e] = entry.getKey();
                    values[e++] = Integer.signum(entry.getValue()) / Math.sqrt(positions.length);
                }
                entryList.add(positions);
                coefficientList.add(values);
            }
        }
        entries = entryList.toArray(new int[0][]);
        coefficients = coefficientList.toArray(new double[0][]);
    }

    /** Adds parity · S v to a sparse vector v. */
    private void addImage(Map<Integer, Integer> vector, Symmetry symmetry, int parity, int jz, Angles angles) {
        for (Map.Entry<Integer, Integer> entry : new TreeMap<>(vector).entrySet()) {
            int j = entry.getKey() / Helicity.COUNT;
            Helicity h = symmetry.partner(Helicity.ALL.get(entry.getKey() % Helicity.COUNT));
            int image = symmetry.reflectsAngle() && angles == Angles.POINTS ? fullSize / Helicity.COUNT - 1 - j : j;
            int sign = symmetry.reflectsAngle() && angles == Angles.POLYNOMIALS && j % 2 == 1 ? -parity : parity;
            int position = Helicity.COUNT * image + h.index();
            int sum = vector.getOrDefault(position, 0) + sign * symmetry.sign(h, jz) * entry.getValue();
            if (sum == 0) {
                vector.remove(position);
            } else {
                vector.put(position, sum);
            }
        }
    }

    /** The combinations ascend in their first angular function. */
    public int size() {
        return entries.length;
    }

    /** The first position in the full vector that combination a uses. */
    public int leadingEntry(int a) {
        return entries[a][0];
    }

    public double leadingCoefficient(int a) {
        return coefficients[a][0];
    }

    /** The overlap of combination a with a full vector. */
    public double overlap(int a, double[] full) {
        double sum = 0;
        for (int e = 0; e < entries[a].length; e++) {
            sum += coefficients[a][e] * full[entries[a][e]];
        }
        return sum;
    }

    /** Writes the projection of a full matrix, row by row. Only the rows of the first few helicities count. */
    public void project(double[][] full, int helicities, double[] matrix, int start) {
        for (int a = 0; a < size(); a++) {
            for (int e = 0; e < entries[a].length; e++) {
                if (entries[a][e] % Helicity.COUNT < helicities) {
                    addOverlaps(coefficients[a][e], full[entries[a][e]], matrix, start + a * size());
                }
            }
        }
    }

    private void addOverlaps(double factor, double[] full, double[] sums, int start) {
        for (int b = 0; b < size(); b++) {
            sums[start + b] += factor * overlap(b, full);
        }
    }

    /** The full vectors of all radial indices, one after the other, for a vector of the block. */
    public double[] expand(double[] blockVector) {
        double[] full = new double[blockVector.length / size() * fullSize];
        for (int i = 0; i < blockVector.length; i++) {
            int a = i % size();
            for (int e = 0; e < entries[a].length; e++) {
                full[i / size() * fullSize + entries[a][e]] += coefficients[a][e] * blockVector[i];
            }
        }
        return full;
    }
}
