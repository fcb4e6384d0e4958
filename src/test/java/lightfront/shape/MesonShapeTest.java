package lightfront.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lightfront.numerics.Vectors;
import lightfront.observable.Estimate;
import lightfront.settings.Choices;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;

class MesonShapeTest {
    private static final ShapeSolver SOLVER =
            ShapeSolver.of(Choices.parse("system=meson; quark-mass=2,1.2; kappa=1; alpha=0.4; nmax=4; lmax=4")
                    .resolve()
                    .problem());
    private static final Shape SHAPE = SOLVER.solve(Term.SINGLET, List.of()).shape();

    @Test
    void theWindowHoldsTheState() {
        Window window = SHAPE.window(OptionalDouble.empty());
        assertThat(SHAPE.regular(window, 41, 40).stream()
                        .mapToDouble(sample -> sample.weight() * Vectors.dot(sample.components(), sample.components()))
                        .sum())
                .isCloseTo(1, within(0.005));
        double step = 2 * window.halfWidth() / window.fractions().length;
        assertThat(step * Arrays.stream(SHAPE.distribution(window.fractions())).sum())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void theAmplitudeCoversAllFractions() {
        assertThat(SHAPE.amplitude(OptionalDouble.empty()).values().stream()
                        .mapToDouble(Estimate::value)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void theUsualFormFactorFallsFromOneToASmallValue() {
        List<Estimate> values = SHAPE.formFactor(ShapeSolver.usualTransfers(SOLVER.reachOfFormFactor(Term.SINGLET)))
                .values();
        assertThat(values.get(0).value()).isCloseTo(1, within(1e-9));
        assertThat(values.get(values.size() - 1).value()).isBetween(0.0, 0.3);
    }

    @Test
    void aRayKeepsTheFreeMassOfItsMomentum() {
        for (Sample point : SHAPE.fallOff(0.8)) {
            double square = point.k() * point.k();
            assertThat(Math.sqrt((square + 4) / point.x() + (square + 1.44) / (1 - point.x())))
                    .isCloseTo(Math.hypot(2, point.mu()) + Math.hypot(1.2, point.mu()), within(1e-12));
        }
    }
}
