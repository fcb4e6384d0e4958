package lightfront.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    private static Momentum random(Random random) {
        return Momentum.polar(0.1 + 3 * random.nextDouble(), 1.9 * random.nextDouble() - 0.95);
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, -2, -1, 0, 1, 2, 3})
    void exchangeIsTheAzimuthalIntegralOfTheSpinorAmplitude(int jz) {
        Random random = new Random(100 + jz);
        Momentum p = random(random);
        Momentum q = random(random);
        assertThat(kernel(new Exchange(), jz).at(p, q))
                .containsExactly(Spinors.table(jz, p.x(), p.k(), q.x(), q.k(), true), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, -2, -1, 0, 1, 2, 3})
    void theOnShellTableIsTheSpinorNumerator(int jz) {
        Random random = new Random(200 + jz);
        Momentum p = random(random);
        Momentum q = Momentum.polar(p.mu(), random(random).cosTheta());
        assertThat(new OnShellExchange(jz).at(p, q))
                .containsExactly(Spinors.table(jz, p.x(), p.k(), q.x(), q.k(), false), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 0, 1, 2})
    void twoMassesAndSeveralPolesGiveTheSpinorAmplitudeToo(int jz) {
        Random random = new Random(300 + jz);
        double m1 = 0.3 + 5 * random.nextDouble();
        double m2 = 0.3 + 5 * random.nextDouble();
        Momentum p = random(random);
        Momentum q = random(random);
        List<Photon.Pole> poles = List.of(new Photon.Pole(0.8, 0.01), new Photon.Pole(-0.3, 2));
        assertThat(new ExchangeKernel(jz, poles, m1, m2).at(p.x(), p.k(), q.x(), q.k()))
                .containsExactly(
                        Spinors.table(jz, m1, m2, p.x(), p.k(), q.x(), q.k(), q2 -> 0.8 / (q2 + 0.01) - 0.3 / (q2 + 2)),
                        within(1e-10));
    }

    @Test
    void theKernelOfTwoMassesHasItsReferenceValues() {
        ExchangeKernel kernel = new ExchangeKernel(1, List.of(new Photon.Pole(1, 0.02 * 0.02)), 4.894, 1.57);
        double[] expected = {
            -64.035704774407,
            -10.176590632255,
            7.697119301510,
            0,
            -0.385416964528,
            -28.553315612512,
            0.294071028538,
            2.273314469027,
            1.561772265236,
            0.294071028538,
            -26.133685183450,
            -4.298355142728,
            0,
            0.740071513869,
            -0.127708003709,
            -11.790831402656
        };
        assertThat(kernel.at(0.7, 0.5, 0.62, 1.1)).containsExactly(expected, within(1e-12));
    }

    @Test
    void theSymmetriesHaveTheirConventionalSigns() {
        assertThat(signs(Symmetry.CHARGE_CONJUGATION, 0)).containsExactly(1, -1, -1, 1);
        assertThat(signs(Symmetry.CHARGE_CONJUGATION, -1)).containsExactly(-1, 1, 1, -1);
        assertThat(signs(Symmetry.CHARGE_CONJUGATION, 2)).containsExactly(1, -1, -1, 1);
        assertThat(signs(Symmetry.T_PARITY, 0)).containsExactly(-1, 1, 1, -1);
        assertThat(signs(Symmetry.MIRROR, 1)).containsExactly(1, -1, -1, 1);
        assertThat(Helicity.ALL.stream().map(h -> h.orbital(3))).containsExactly(2, 3, 3, 4);
    }

    private static List<Integer> signs(Symmetry symmetry, int jz) {
        return Helicity.ALL.stream().map(h -> symmetry.sign(h, jz)).toList();
    }

    @Test
    void annihilationIsASeagullAtJzZeroAProductOfVerticesAtOneAndNothingBeyond() {
        // f = (1/(xy), k/y, −k/x, 0) and E² = (1 + k²)/(4xy), worked out for two points.
        Momentum p = Momentum.lightFront(0.2, 2);
        Momentum q = Momentum.lightFront(0.4, 1);
        double[] out = {6.25, 2.5, -10, 0};
        double[] in = {25.0 / 6, 5.0 / 3, -2.5, 0};
        double energies = 5 / 0.64 + 2 / 0.96;
        assertThat(kernel(new Annihilation(), 1).at(p, q))
                .containsExactly(
                        IntStream.range(0, 16)
                                .mapToDouble(e -> out[e / 4] * in[e % 4] / (2 * energies))
                                .toArray(),
                        within(1e-13));
        assertThat(kernel(new Annihilation(), 0).at(p, q))
                .containsExactly(0, 0, 0, 0, 0, 2, 2, 0, 0, 2, 2, 0, 0, 0, 0, 0);
        assertThat(kernel(new Annihilation(), -2).at(p, q)).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"0.4,0.3,0.9,-0.55", "3,-0.9,2,-0.8", "3,0.9,2,0.8"})
    void theTransferIsThatOfThePolarForm(double mu, double c, double otherMu, double otherC) {
        Momentum p = Momentum.polar(mu, c);
        Momentum q = Momentum.polar(otherMu, otherC);
        double polar = Math.pow(p.k() - q.k(), 2)
                + Math.pow(p.z() - q.z(), 2)
                - p.z() * q.z() * Math.pow(p.energy() - q.energy(), 2) / (p.energy() * q.energy());
        assertThat(Exchange.transferSquared(p, q)).isCloseTo(polar, within(1e-14));
    }

    @Test
    void theTransferKeepsItsDigitsAtBothExtremes() {
        assertThat(Exchange.transferSquared(Momentum.polar(1e-12, 1), Momentum.polar(3e-12, 1)))
                .isCloseTo(4e-24, withinPercentage(1e-10));
        // On the axis d tends to (y − y')²/(2yy'), with y = 1/(4μ²).
        for (int side : new int[] {-1, 1}) {
            assertThat(Exchange.transferSquared(Momentum.polar(1e7, side), Momentum.polar(4e7, side)))
                    .isCloseTo(225.0 / 32, withinPercentage(1e-8));
        }
    }

    private static Kernel kernel(Interaction term, int jz) {
        return term.kernel(Model.of(0.3, 1).withJz(jz));
    }
}
