package lightfront.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    private static Momentum random(Random random) {
        return Momentum.polar(0.1 + 3 * random.nextDouble(), 1.9 * random.nextDouble() - 0.95);
    }

    @Test
    void exchangeHasItsCheckValues() {
        assertThat(kernel(new Exchange(), 1).at(Momentum.polar(0.4, 0.3), Momentum.polar(0.9, -0.55)))
                .containsExactly(
                        new double[] {
                            -11.314713066542,
                            -2.444559223006,
                            3.585252511431,
                            0, //
                            -0.022601447699,
                            -4.882478450641,
                            0.328937508660,
                            0.661126508606, //
                            1.489348916536,
                            0.328937508660,
                            -5.564702751352,
                            -1.220236187968, //
                            0,
                            0.650869026392,
                            -0.003648840620,
                            -2.421816496802
                        },
                        within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, -2, -1, 0, 1, 2, 3})
    void exchangeIsTheAzimuthalIntegralOfTheSpinorAmplitude(int jz) {
        Random random = new Random(100 + jz);
        for (int trial = 0; trial < 3; trial++) {
            Momentum p = random(random);
            Momentum q = random(random);
            assertThat(kernel(new Exchange(), jz).at(p, q))
                    .containsExactly(Spinors.table(jz, p.x(), p.k(), q.x(), q.k(), true), within(1e-10));
        }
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
    @ValueSource(ints = {-3, -2, -1, 0, 1, 2, 3})
    void everyTermIsSymmetricAndKeepsTheSymmetries(int jz) {
        Random random = new Random(300 + jz);
        Momentum p = random(random);
        Momentum q = random(random);
        for (Interaction term : List.of(new Exchange(), new Annihilation())) {
            double[] table = kernel(term, jz).at(p, q);
            double[] transposed = kernel(term, jz).at(q, p);
            double[] reflected =
                    kernel(term, jz).at(Momentum.polar(p.mu(), -p.cosTheta()), Momentum.polar(q.mu(), -q.cosTheta()));
            for (Helicity out : Helicity.ALL) {
                for (Helicity in : Helicity.ALL) {
                    double value = table[Kernel.entry(out, in)];
                    assertThat(transposed[Kernel.entry(in, out)]).isCloseTo(value, within(1e-11));
                    assertThat(image(Symmetry.CHARGE_CONJUGATION, reflected, out, in, jz))
                            .isCloseTo(value, within(1e-11));
                    assertThat(image(Symmetry.MIRROR, kernel(term, -jz).at(p, q), out, in, jz))
                            .isCloseTo(value, within(1e-11));
                    if (jz == 0) {
                        assertThat(image(Symmetry.T_PARITY, table, out, in, jz)).isCloseTo(value, within(1e-11));
                    }
                }
            }
        }
    }

    private static double image(Symmetry symmetry, double[] table, Helicity out, Helicity in, int jz) {
        return symmetry.sign(out, jz)
                * symmetry.sign(in, jz)
                * table[Kernel.entry(symmetry.partner(out), symmetry.partner(in))];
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

    private static Kernel kernel(Interaction term, int jz) {
        return term.kernel(Model.of(0.3, 1).withJz(jz));
    }
}
