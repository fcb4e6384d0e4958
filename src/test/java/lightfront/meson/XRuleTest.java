package lightfront.meson;

import static lightfront.meson.Models.A;
import static lightfront.meson.Models.B;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lightfront.Mesons;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Longitudinal.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The masses under a fixed rule are held to a separate calculation in the golden folder. */
class XRuleTest {
    private static final Meson BOTTOM = new Meson(4.894, 4.894, 1.387, Gluon.running(0.6, 5), OscillatorBasis.of(8), 0);

    private static double lowest(Meson meson, XRule rule) {
        return Mesons.spectrum(meson, rule, 1).states().get(0).mass().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"32, 9.344", "128, 9.543", "256, 9.556"})
    void morePointsApproachTheConvergedMassFromBelow(int points, double mass) {
        assertThat(lowest(BOTTOM, XRule.legendre(points))).isCloseTo(mass, within(5e-4));
    }

    @ParameterizedTest
    @EnumSource(XRule.Kind.class)
    void aHeavyGluonLeavesNoPeakToMiss(XRule.Kind kind) {
        Meson meson = B.withBasis(OscillatorBasis.of(3))
                .withGluon(Gluon.fixed(0.5).withMass(2))
                .withJz(1);

        assertThat(lowest(meson, XRule.legendre(100).withKind(kind)))
                .isCloseTo(lowest(meson, XRule.CONVERGED), within(1e-7));
    }

    /** At the largest powers the outer weights would overflow, were those nodes kept. */
    @ParameterizedTest
    @CsvSource({"4.894, 1.57, 1.2, 9", "0.05, 0.05, 5, 9", "20, 0.05, 0.1, 1024", "0.05, 20, 1, 1024"})
    void theJacobiRuleIntegratesTheBasisExactly(double mass1, double mass2, double kappa, int points) {
        Longitudinal longitudinal =
                A.withMasses(mass1, mass2).withKappa(kappa).sector().longitudinal();
        List<Node> nodes = longitudinal.jacobi(points);

        assertThat(longitudinal.normError(nodes)).isLessThan(1e-10);
        assertThat(nodes).map(Node::x).isSorted();
    }

    @Test
    void aRuleThatCannotResolveTheBasisGetsAWarning() {
        assertThat(Mesons.spectrum(BOTTOM, XRule.jacobi(8), 1).warnings())
                .singleElement()
                .asString()
                .startsWith("8 points in x are too few");
        assertThat(Mesons.spectrum(BOTTOM, XRule.jacobi(9), 1).warnings()).isEmpty();
    }
}
