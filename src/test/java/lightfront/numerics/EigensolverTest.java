package lightfront.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigensolverTest {
    private static double[][] random(int n, long seed, double diagonalGrowth) {
        Random random = new Random(seed);
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = (random.nextDouble() - 0.5) / Math.sqrt(n) + (i == j ? diagonalGrowth * i : 0);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    private static double[] byEjml(double[][] matrix) {
        var solver = DecompositionFactory_DDRM.eig(matrix.length, false, true);
        assertThat(solver.decompose(new DMatrixRMaj(matrix))).isTrue();
        return IntStream.range(0, matrix.length)
                .mapToDouble(i -> solver.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }

    private static void assertEigenpairs(double[][] matrix, List<Eigenpair> pairs, double residualBound) {
        double[] expected = byEjml(matrix);
        for (int k = 0; k < pairs.size(); k++) {
            double[] vector = pairs.get(k).vector();
            assertThat(pairs.get(k).value()).isCloseTo(expected[k], within(1e-11));
            double[] residual = Vectors.combine(vector, matrix);
            Vectors.addScaled(residual, -expected[k], vector);
            assertThat(Vectors.norm(residual)).isLessThan(residualBound);
            for (int other = 0; other <= k; other++) {
                assertThat(Vectors.dot(vector, pairs.get(other).vector())).isCloseTo(other == k ? 1 : 0, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 17, 60})
    void theDirectSolverAgreesWithEjml(int n) {
        double[][] matrix = random(n, n, 0);
        assertEigenpairs(matrix, new Householder(copy(matrix)).eigenpairs(n), 1e-12);
    }

    @Test
    void equalEigenvaluesGetOrthogonalVectors() {
        double[][] ones = new double[6][6];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        for (double[][] matrix : List.of(ones, new double[][] {{2, 0, 0}, {0, 2, 0}, {0, 0, 2}}, new double[][] {
            {0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 1, 0}
        })) {
            assertEigenpairs(matrix, new Householder(copy(matrix)).eigenpairs(matrix.length), 1e-12);
        }
    }

    @Test
    void theIterationAgreesWithEjml() {
        double[][] matrix = random(301, 5, 0.05);
        assertEigenpairs(
                matrix,
                new Davidson(SymmetricOperator.of(matrix), 7, (rank, value) -> 1e-7, List.of())
                        .solve(400)
                        .orElseThrow(),
                1e-6);
    }

    @Test
    void onlyTheLastPairsAreRoughAndTheirValuesAreStillGood() {
        double[][] matrix = random(400, 6, 0.05);
        IntStream.range(0, 400).forEach(i -> matrix[i][i] -= 0.3);
        List<Eigenpair> pairs = LowestEigenpairs.belowZero(copy(matrix), 5, 2);
        assertEigenpairs(matrix, pairs.subList(0, 3), 1e-9);
        assertThat(pairs.stream().mapToDouble(Eigenpair::value).toArray())
                .containsExactly(Arrays.copyOf(byEjml(matrix), 5), within(1e-7));
    }

    @Test
    void whereTheIterationStallsTheReductionTakesOver() {
        int n = 300;
        // The fourth difference, whose lowest eigenvalues are crowded and whose diagonal tells nothing.
        double[][] second = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - 1); j <= Math.min(n - 1, i + 1); j++) {
                second[i][j] = i == j ? 2 : -1;
            }
        }
        double[][] matrix = Vectors.combineAll(second, second);
        assertThat(new Davidson(SymmetricOperator.of(matrix), 1, (rank, value) -> 1e-10, List.of()).solve(200))
                .isEmpty();
        assertThat(LowestEigenpairs.of(matrix, 1).get(0).value())
                .isCloseTo(Math.pow(2 * Math.sin(Math.PI / (2 * n + 2)), 4), within(1e-14));
    }

    @Test
    void vectorsStayOrthogonalHoweverEachLeansOnTheLast() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] basis = new double[60][];
        for (int k = 0; k < basis.length; k++) {
            basis[k] = Vectors.random(120, random);
            if (k > 0) {
                Vectors.addScaled(basis[k], 2 * Vectors.norm(basis[k]), basis[k - 1]);
            }
            Vectors.orthonormalise(basis[k], basis, k);
            assertThat(Vectors.norm(Vectors.dots(basis[k], basis, k, 120))).isLessThan(1e-14);
        }
    }

    @Test
    void aMatrixWithNaNIsAFailureNotAResult() {
        assertThatThrownBy(() -> new Householder(new double[][] {{1, Double.NaN}, {Double.NaN, 1}}))
                .isInstanceOf(NumericalFailureException.class);
    }

    @Test
    void theAssignmentIsTheBestOfAll() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            double[][] score =
                    Stream.generate(() -> random.doubles(6).toArray()).limit(5).toArray(double[][]::new);
            int[] choice = Assignment.maximise(score);
            assertThat(choice).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, 5)
                            .mapToDouble(i -> score[i][choice[i]])
                            .sum())
                    .isCloseTo(best(score, 0, 0), within(1e-12));
        }
    }

    private static double best(double[][] score, int row, int used) {
        return row == score.length
                ? 0
                : IntStream.range(0, score[0].length)
                        .filter(j -> (used >> j & 1) == 0)
                        .mapToDouble(j -> score[row][j] + best(score, row + 1, used | 1 << j))
                        .max()
                        .orElseThrow();
    }
}
