package lightfront.meson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GluonTest {
    @Test
    void theRunningCouplingHasItsReferenceValues() {
        Gluon gluon = Gluon.running(0.6, 4);
        assertThat(gluon.lambda()).isCloseTo(0.15642852, within(5e-9));
        assertThat(gluon.tau()).isCloseTo(12.34528394, within(5e-9));
        assertThat(gluon.coupling(1)).isCloseTo(0.37943075, within(5e-9));
        assertThat(Gluon.fixed(0.3).coupling(50)).isEqualTo(0.3);
    }

    @ParameterizedTest
    @CsvSource({"0.6,4,0.1184,0.02", "10,0,0.1184,0", "0.11841,6,0.1184,0.1", "0.3,6,0.01,0.02", "10,6,1,10"})
    void thePolesAddUpToThePropagator(double alpha, int flavours, double alphaZ, double mass) {
        Gluon gluon = Gluon.running(alpha, flavours).withAlphaZ(alphaZ).withMass(mass);
        assertThat(gluon.coupling(0)).isCloseTo(alpha, within(1e-13));
        assertThat(gluon.coupling(91.1876 * 91.1876)).isCloseTo(alphaZ, within(1e-13));
        for (double exponent = -6; exponent <= 3; exponent += 0.7) {
            double q2 = Math.pow(10, exponent);
            double q = q2 + mass * mass;
            double sum = gluon.poles().stream()
                    .mapToDouble(pole -> pole.residue() / (q2 + pole.massSquared()))
                    .sum();
            assertThat(q * sum).isCloseTo(gluon.coupling(q), within(1e-13 * alpha));
        }
    }
}
