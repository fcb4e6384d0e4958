package lightfront.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every term must keep. A new term joins the list. */
class TermSymmetryTest {
    static Stream<Arguments> everyTermAndSector() {
        Model plain = Model.of(0.3, 6);
        return Stream.of(
                        Arguments.of(new Exchange(), plain),
                        Arguments.of(new Exchange(), plain.withPhotonMass(0.2)),
                        Arguments.of(new Exchange(), plain.withLoops(0.1, 3)),
                        Arguments.of(new Annihilation(), plain),
                        Arguments.of(new Annihilation(), plain.withLoops(0.1)),
                        Arguments.of(new Subtraction(), plain),
                        Arguments.of(new TwoPhoton(), plain),
                        Arguments.of(new TwoPhoton(), plain.withPhotonMass(0.2)))
                .flatMap(term -> IntStream.rangeClosed(-3, 3)
                        .mapToObj(jz -> Arguments.of(term.get()[0], ((Model) term.get()[1]).withJz(jz))));
    }

    @ParameterizedTest
    @MethodSource("everyTermAndSector")
    void itIsSymmetricAndKeepsCAndHAndTheMirror(Interaction term, Model model) {
        int jz = model.jz();
        Random random = new Random(300 + jz);
        Momentum p = Momentum.polar(random.nextDouble(0.1, 3), random.nextDouble(-0.95, 0.95));
        Momentum q = Momentum.polar(random.nextDouble(0.1, 3), random.nextDouble(-0.95, 0.95));
        Kernel kernel = term.kernel(model);
        double[] table = kernel.at(p, q);
        double[] transposed = kernel.at(q, p);
        double[] reflected = kernel.at(Momentum.polar(p.mu(), -p.cosTheta()), Momentum.polar(q.mu(), -q.cosTheta()));
        double[] mirrored = term.kernel(model.withJz(-jz)).at(p, q);
        for (Helicity out : Helicity.ALL) {
            for (Helicity in : Helicity.ALL) {
                double value = table[Kernel.entry(out, in)];
                assertThat(transposed[Kernel.entry(in, out)]).isCloseTo(value, within(1e-11));
                assertThat(image(Symmetry.CHARGE_CONJUGATION, reflected, out, in, jz))
                        .isCloseTo(value, within(1e-11));
                assertThat(image(Symmetry.MIRROR, mirrored, out, in, jz)).isCloseTo(value, within(1e-11));
                if (jz == 0) {
                    assertThat(image(Symmetry.T_PARITY, table, out, in, jz)).isCloseTo(value, within(1e-11));
                }
            }
        }
        assertThat(jz != 0 || Arrays.stream(table).anyMatch(entry -> entry != 0))
                .isTrue();
    }

    private static double image(Symmetry symmetry, double[] table, Helicity out, Helicity in, int jz) {
        return symmetry.sign(out, jz)
                * symmetry.sign(in, jz)
                * table[Kernel.entry(symmetry.partner(out), symmetry.partner(in))];
    }
}
