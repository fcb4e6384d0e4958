package lightfront.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IteratedResolventsTest {
    private static final double[][] TOY = {
        {10, 1, 4, 3, 0}, {1, 10, 4, 0, 1}, {4, 4, 10, 4, 0}, {3, 0, 4, 10, 0}, {0, 1, 0, 0, 10}
    };

    @Test
    void theRootsOfTheToyMatrixSatisfyTheCondition() {
        IteratedResolvents toy = new IteratedResolvents(TOY, 2, 3);
        assertThat(toy.roots())
                .containsExactly(new double[] {4.107353, 6.935085, 9.402117, 11.044609, 18.510836}, within(5e-7));
        assertThat(toy.poles()).containsExactly(new double[] {6, 10, 14}, within(1e-13));
        for (double root : toy.roots()) {
            assertThat(Arrays.stream(toy.energies(root))
                            .map(energy -> Math.abs(energy - root))
                            .min()
                            .orElseThrow())
                    .isLessThan(1e-11);
        }
    }

    @Test
    void anEigenvalueOnAPoleIsFound() {
        // Both states of the second block lie at 2, and one combination of them decouples.
        IteratedResolvents matrix = new IteratedResolvents(new double[][] {{2, 1, 1}, {1, 2, 0}, {1, 0, 2}}, 1, 2);
        assertThat(matrix.roots()).containsExactly(new double[] {2 - Math.sqrt(2), 2, 2 + Math.sqrt(2)}, within(1e-13));
        assertThat(new IteratedResolvents(new double[2][2], 1, 1).roots())
                .containsExactly(new double[2], within(1e-300));
    }

    @Test
    void anyMatrixAndPartitionGiveTheDirectEigenvalues() {
        Random random = new Random(11);
        for (int trial = 0; trial < 150; trial++) {
            int[] partition = random.ints(1 + random.nextInt(4), 1, 4).toArray();
            int n = Arrays.stream(partition).sum();
            double[][] matrix = new double[n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j <= i; j++) {
                    // Small whole numbers make degeneracies and roots on poles common.
                    matrix[i][j] = trial % 2 == 0 ? random.nextInt(3) - 1 : random.nextGaussian();
                    matrix[j][i] = matrix[i][j];
                }
            }
            IteratedResolvents method = new IteratedResolvents(matrix, partition);
            assertThat(method.roots()).containsExactly(method.direct(), within(1e-10));
        }
    }

    @Test
    void aFaultyMatrixOrPartitionIsRefused() {
        assertThatThrownBy(() -> new IteratedResolvents(TOY, 2, 2)).hasMessageContaining("add up to 5");
        assertThatThrownBy(() -> new IteratedResolvents(new double[][] {{1, 2}, {3, 4}}, 2))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> new IteratedResolvents(new double[][] {{1, 2}}, 1))
                .hasMessageContaining("square");
    }

    @Test
    void noScaleOfTheEntriesMatters() {
        assertThat(new IteratedResolvents(new double[4][4], 2, 2).roots()).containsExactly(0, 0, 0, 0);
        Random random = new Random(12);
        double[] sizes = {0, 0, 1, 1e-9, 1e-170, 1e-310};
        for (double unit : new double[] {1e-300, 1e-160, 1, 1e160, 1e300}) {
            for (int trial = 0; trial < 20; trial++) {
                double[][] matrix = new double[5][5];
                for (int i = 0; i < 5; i++) {
                    for (int j = 0; j <= i; j++) {
                        matrix[i][j] = unit * sizes[random.nextInt(sizes.length)];
                        matrix[j][i] = matrix[i][j];
                    }
                }
                IteratedResolvents method = new IteratedResolvents(matrix, 2, 1, 2);
                assertThat(method.roots()).containsExactly(method.direct(), within(1e-10 * unit));
            }
        }
    }
}
