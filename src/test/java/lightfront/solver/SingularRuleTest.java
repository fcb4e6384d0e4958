package lightfront.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Potential;
import lightfront.numerics.Chebyshev;
import lightfront.numerics.Quadrature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingularRuleTest {
    private static final Model MODEL = Model.of(0.3, 1000);
    private static final SingularRule RULE = new SingularRule(MODEL.photon(), 1.2);
    private static final int DEGREE = 10;

    @ParameterizedTest
    @CsvSource({"1e-4,7e-5", "1e-4,1e-8", "0.3,0.2", "0.5,1e-3", "3,1", "50,3", "500,0.01", "500,8"})
    void aDistantRingNeedsNoRuleForThePeak(double mu, double innerMu) {
        Ring outer = new Ring(mu);
        Ring inner = new Ring(innerMu);
        Quadrature plain = RULE.angularFromAfar(outer, inner, DEGREE).orElseThrow();
        Kernel kernel = Potential.of(MODEL).total();
        for (double xi : new double[] {-0.99, -0.5, 0.1}) {
            DoubleUnaryOperator integrand = angle -> inner.rootMeasure(inner.at(angle), angle)
                    * kernel.at(outer.at(xi), inner.at(angle))[Kernel.entry(Helicity.UD, Helicity.UD)];
            DoubleUnaryOperator withWaves =
                    angle -> integrand.applyAsDouble(angle) * Chebyshev.polynomial(DEGREE, angle);
            Quadrature fine = Quadrature.gaussSymmetric(200);
            assertThat(plain.integrate(withWaves))
                    .isCloseTo(fine.integrate(withWaves), within(1e-9 * Math.abs(fine.integrate(integrand))));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3,0.25", "500,50", "0.2,0.3"})
    void aNearOneDoes(double mu, double innerMu) {
        assertThat(RULE.angularFromAfar(new Ring(mu), new Ring(innerMu), DEGREE))
                .isEmpty();
    }
}
