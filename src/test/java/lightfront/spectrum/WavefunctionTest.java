package lightfront.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.model.Helicity;
import lightfront.model.Momentum;
import lightfront.model.Parameters;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavefunctionTest {
    private static final Parameters MODEL = Parameters.of(0.3, 1).withJz(1);
    private static final Spectrum SPECTRAL = Positronium.spectrum(MODEL, 6);
    private static final Spectrum GRID = Positronium.spectrum(MODEL, Method.grid(21, 15), 6);

    static Stream<Arguments> states() {
        return Stream.of(false, true)
                .flatMap(onGrid -> Stream.of("1^3S_1", "2^3P_1", "2^3S_1").map(term -> Arguments.of(term, onGrid)));
    }

    @ParameterizedTest
    @MethodSource("states")
    void theNormIsOneAndTheMeanFractionAHalfOnAnIndependentRule(String term, boolean onGrid) {
        Wavefunction psi = (onGrid ? GRID : SPECTRAL).state(term).wavefunction();
        double half = Momentum.polar(0.5, 1).x() - 0.5;
        Quadrature rule = Quadrature.gauss(40)
                .crowdedAt(0.5, 0.5 - half, 0.02)
                .plus(Quadrature.gauss(40).crowdedAt(0.5, 0.5 + half, 0.02));
        double accuracy = onGrid ? 1e-3 : 1e-7;
        assertThat(rule.integrate(x -> psi.distribution(x)[0])).isCloseTo(1, within(accuracy));
        assertThat(rule.integrate(x -> x * psi.distribution(x)[0])).isCloseTo(0.5, within(accuracy));
        assertThat(psi.expectation(Momentum::x)).isCloseTo(0.5, within(1e-12));
        assertThat(Helicity.ALL.stream().mapToDouble(psi::probability).sum()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1^3S_1", "2^3P_1", "2^1P_1", "2^3P_2", "2^3S_1"})
    void theMethodsAgreeSignIncluded(String term) {
        Wavefunction exact = SPECTRAL.state(term).wavefunction();
        Wavefunction approximate = GRID.state(term).wavefunction();
        List<Mesh.Point> points = approximate.mesh().points();
        double overlap = IntStream.range(0, points.size())
                .mapToDouble(i -> Math.sqrt(points.get(i).weight())
                        * Vectors.dot(
                                Helicity.ALL.stream()
                                        .mapToDouble(h -> approximate.weighted(i, h))
                                        .toArray(),
                                exact.at(points.get(i).momentum())))
                .sum();
        assertThat(overlap).isCloseTo(1, within(1e-3));
        assertThat(approximate.expectation(p -> p.k() * p.k()))
                .isCloseTo(exact.expectation(p -> p.k() * p.k()), withinPercentage(2));
    }

    @Test
    void weakCouplingGivesHydrogen() {
        double alpha = 1e-3;
        Spectrum spectrum = Positronium.spectrum(Parameters.of(alpha, 1).withJz(1), 5);
        double bohr = alpha / 2;
        for (double p : new double[] {0, 0.3, 1, 2.5}) {
            Momentum momentum = Momentum.polar(p * bohr, 0.4);
            // With k dk dx = μ² dμ d(cos θ)/2, ψ is hydrogen's radial function itself.
            double unit = Math.sqrt(32 / Math.PI) / Math.pow(bohr, 1.5);
            assertThat(spectrum.state("1^3S_1").wavefunction().at(momentum)[0] / unit)
                    .isCloseTo(1 / Math.pow(1 + p * p, 2), within(1e-4));
            assertThat(spectrum.state("2^3S_1").wavefunction().at(momentum)[0] / unit)
                    .isCloseTo(Math.sqrt(32) * (1 - 4 * p * p) / Math.pow(1 + 4 * p * p, 3), within(1e-3));
        }
    }

    @Test
    void itVanishesBeyondTheCutoff() {
        Wavefunction psi = SPECTRAL.state("1^3S_1").wavefunction();
        assertThat(psi.at(Momentum.polar(0.51, 0))).containsOnly(0);
        assertThat(psi.distribution(0, 0.1, 1)).containsOnly(0);
        assertThatThrownBy(() -> SPECTRAL.state("1^1S_0")).isInstanceOf(NoSuchElementException.class);
    }
}
