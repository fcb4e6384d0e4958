package lightfront.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadratureTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40, 129})
    void gaussIsExactUpToTwiceItsOrder(int order) {
        for (int power : new int[] {0, order, 2 * order - 1}) {
            assertThat(Quadrature.gauss(order).integrate(x -> Math.pow(x, power)))
                    .isCloseTo(1.0 / (power + 1), within(1e-14));
        }
    }

    @Test
    void theLogarithmicRuleHasAllTwentyFourMoments() {
        for (int k = 0; k < 12; k++) {
            int power = k;
            assertThat(Quadrature.logarithmic().integrate(x -> Math.pow(x, power)))
                    .isCloseTo(1.0 / (k + 1), within(1e-15));
            assertThat(Quadrature.logarithmic().integrate(x -> Math.pow(x, power) * Math.log(x)))
                    .isCloseTo(-1.0 / ((k + 1) * (k + 1)), within(1e-15));
        }
    }

    @Test
    void crowdingAbsorbsANarrowPeak() {
        assertThat(Quadrature.gauss(3).crowdedAt(1, -1, 1e-4).integrate(x -> 1 / Math.hypot(x - 1, 1e-4)))
                .isCloseTo(Math.log(2e4 + Math.sqrt(4e8 + 1)), within(1e-10));
    }

    @Test
    void legendreFunctionsAreOrthonormal() {
        OrthonormalPolynomials polynomials = OrthonormalPolynomials.legendre(3, 6);
        for (int n = 0; n < 6; n++) {
            int other = n;
            double overlap = Quadrature.gaussSymmetric(12)
                    .integrate(x -> polynomials.at(x, 1)[4] * polynomials.at(x, Math.pow(1 - x * x, 3))[other]);
            assertThat(overlap).isCloseTo(n == 4 ? 1 : 0, within(1e-14));
        }
    }
}
