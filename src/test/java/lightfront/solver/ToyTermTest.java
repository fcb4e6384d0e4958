package lightfront.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.calculation.Calculation;
import lightfront.model.Exchange;
import lightfront.model.Helicity;
import lightfront.model.Interaction;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.numerics.Vectors;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.State;
import lightfront.spectrum.Wavefunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The recipe of docs/architecture.md for a new term, followed for two toys. */
class ToyTermTest {
    /** Smooth, and felt in every sector. */
    record Contact() implements Interaction {
        @Override
        public boolean singular() {
            return false;
        }

        @Override
        public Kernel kernel(Model model) {
            return (p, q, table) -> Helicity.ALL.forEach(h ->
                    table[Kernel.entry(h, h)] += 1e-3 * Math.pow(16 * p.k() * q.k(), Math.abs(h.orbital(model.jz()))));
        }
    }

    /** Singular: a hundredth more of the exchange, which must act like a hundredth more of α. */
    record ExtraCharge() implements Interaction {
        @Override
        public boolean singular() {
            return true;
        }

        @Override
        public Kernel kernel(Model model) {
            Kernel exchange = new Exchange().kernel(model);
            return (p, q, table) -> Vectors.addScaled(table, 0.01, exchange.at(p, q));
        }
    }

    static Stream<Arguments> everyMethodAndSector() {
        Method.Grid grid = Method.grid(9, 7);
        return Stream.of(
                        Method.spectral(1e-6),
                        grid,
                        grid.withCounterterm(Method.Counterterm.SHARED),
                        Method.thesis(9, 7))
                .flatMap(method -> IntStream.rangeClosed(-1, 2).mapToObj(jz -> Arguments.of(method, jz)));
    }

    @ParameterizedTest
    @MethodSource("everyMethodAndSector")
    void aNewTermIsSeen(Method method, int jz) {
        Model model = Model.of(0.3, 1).withJz(jz).withAnnihilation(true);
        State plain = ground(model, method);
        double firstOrder = model.alpha() / Math.PI * expectation(new Contact().kernel(model), plain.wavefunction());
        assertThat(firstOrder).isGreaterThan(1e-8);
        assertThat(ground(model.with(new Contact()), method).eigenvalue() - plain.eigenvalue())
                .isCloseTo(firstOrder, withinPercentage(1));
        assertThat(ground(model.with(new ExtraCharge()), method).eigenvalue() / plain.eigenvalue())
                .isCloseTo(1.01 * 1.01, within(4e-3));
    }

    private static State ground(Model model, Method method) {
        return new Calculation(model, method, 1).solveWithoutEstimate().states().get(0);
    }

    private static double expectation(Kernel kernel, Wavefunction psi) {
        List<Mesh.Point> points = psi.mesh().points();
        double sum = 0;
        for (Helicity h : Helicity.ALL) {
            // The toy is a product, K(p, q) = √(K(p, p) K(q, q)).
            double amplitude = IntStream.range(0, points.size())
                    .mapToDouble(i -> psi.weighted(i, h)
                            * Math.sqrt(points.get(i).weight()
                                    * kernel.at(
                                                    points.get(i).momentum(),
                                                    points.get(i).momentum())[Kernel.entry(h, h)]))
                    .sum();
            sum += amplitude * amplitude;
        }
        return sum;
    }
}
