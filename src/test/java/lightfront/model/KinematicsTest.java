package lightfront.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KinematicsTest {
    @Test
    void polarAndLightFrontCoordinatesDescribeOnePoint() {
        Momentum p = Momentum.polar(0.75, 0.6);
        assertThat(new double[] {p.energy(), p.z(), p.k(), p.x(), p.y(), p.kinetic()})
                .containsExactly(new double[] {1.25, 0.45, 0.6, 0.68, 0.32, 2.25}, within(1e-15));
        Momentum back = Momentum.lightFront(0.68, 0.6);
        assertThat(new double[] {back.mu(), back.cosTheta(), back.energy(), back.y()})
                .containsExactly(new double[] {0.75, 0.6, 1.25, 0.32}, within(1e-15));
        assertThat(Momentum.lightFront(0.5, 0)).isEqualTo(Momentum.polar(0, 0));
    }

    @Test
    void theJacobianIsThatOfTheChangeOfVariables() {
        double step = 1e-6;
        Momentum p = Momentum.polar(0.75, 0.6);
        Momentum outward = Momentum.polar(0.75 + step, 0.6);
        Momentum turned = Momentum.polar(0.75, 0.6 + step);
        double area = (outward.k() - p.k()) * (turned.x() - p.x()) - (outward.x() - p.x()) * (turned.k() - p.k());
        assertThat(p.jacobian()).isCloseTo(p.k() * area / (step * step), within(1e-5));
    }

    @Test
    void theMeasuresOfMassAgree() {
        assertThat(Binding.coefficient(1.9 * 1.9 - 4, 0.5)).isCloseTo(1.6, within(1e-14));
        assertThat(Binding.mass(1.6, 0.5)).isCloseTo(1.9, within(1e-15));
        assertThat(Binding.coefficient(-1e-20, 1e-10)).isCloseTo(1, within(1e-15));
        assertThat(Binding.coefficient(-4.1, 0.5)).isNaN();
        assertThat(Binding.hyperfine(1.118125, 0.998125, 0.3)).isCloseTo(1.0 / 3, within(1e-14));
        assertThat(Binding.errorFrom(1.9 * 1.9 - 1.8 * 1.8, 1.9 * 1.9, 0.5)).isCloseTo(1.6, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "0,1,0,alpha",
        "-1,1,0,alpha",
        "NaN,1,0,alpha",
        "10.1,1,0,alpha",
        "0.3,0,0,cutoff",
        "0.3,NaN,0,cutoff",
        "0.3,Infinity,0,cutoff",
        "0.3,1,11,jz",
        "0.3,1,-11,jz",
        "0.3,1,-2147483648,jz"
    })
    void parametersOutsideTheirLimitsAreRefusedByName(double alpha, double cutoff, int jz, String name) {
        assertThatThrownBy(() -> new Parameters(alpha, cutoff, jz, false))
                .hasMessageStartingWith(name + " must be")
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.parameter()).isEqualTo(name));
    }

    @Test
    void theLimitsThemselvesAreAllowed() {
        assertThat(Parameters.of(1e-6, 1e-4)
                        .withJz(-10)
                        .withAlpha(10)
                        .withCutoff(1000)
                        .withJz(10)
                        .withAnnihilation(true))
                .isEqualTo(new Parameters(10, 1000, 10, true));
        assertThat(Parameters.of(0.3, 5).bohrMomentum()).isEqualTo(0.15);
        assertThat(Parameters.of(0.3, 5).maxMomentum()).isEqualTo(2.5);
        assertThat(new BadInputException("no file").parameter()).isNull();
    }
}
