package lightfront.solver.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lightfront.Positronium;
import lightfront.calculation.Calculation;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The error bar of the spectral method against much finer runs. -Derror.trials=N runs more than the usual seeds. */
class ErrorBarIT {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("error.trials", 8));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void noErrorIsSmallerThanTheTrueOne(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // Every fourth case lies outside the supported range.
        boolean outside = seed % 4 == 3;
        Model model = Model.of(new Parameters(
                outside
                        ? logUniform(random, 1e-4, 3)
                        : random.nextBoolean() ? logUniform(random, 1 / 137.0, 0.45) : random.nextDouble(0.2, 0.45),
                outside ? logUniform(random, 1e-3, 100) : logUniform(random, 0.1, 20),
                random.nextBoolean() ? random.nextInt(-1, 2) : random.nextInt(-6, 7),
                random.nextBoolean()));
        double tolerance = logUniform(random, outside ? 1e-6 : 1e-8, 1e-2);
        int states = random.nextInt(1, 11);
        Spectrum spectrum = Positronium.spectrum(model, Method.spectral(tolerance), states);
        assertThat(spectrum.states()).hasSize(states);
        assertThat(spectrum.converged() || outside).isTrue();

        // Another radial scale and a denser quadrature as well, so that the two runs share no nodes.
        int shell = Term.shellHolding(states, model.jz()) + 1;
        double reached = spectrum.states().stream()
                .mapToDouble(state -> state.error().orElse(tolerance))
                .max()
                .orElseThrow();
        Resolution guess = Resolution.guess(model, shell, reached * 1e-3);
        List<SpectralRun.RitzValue> finer =
                new SpectralRun(model, shell, states, new Resolution(guess.radial(), guess.angular(), 1.6)).wanted();
        for (int i = 0; i < states; i++) {
            State state = spectrum.states().get(i);
            double miss = Math.abs(state.eigenvalue() - finer.get(i).pair().value());
            assertThat(miss)
                    .as("%s at %s to %g", state.term(), model, tolerance)
                    .isLessThanOrEqualTo(state.massSquaredError().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.0073,2,0,false,2,1e-10",
        "0.45,2,1,true,2,1e-10",
        "0.45,0.1,0,true,2,1e-10",
        "0.0073,8,0,true,6,1e-8",
        "0.45,8,0,false,6,1e-8",
        "0.3,8,-6,false,6,1e-8",
        "0.3,20,1,true,3,1e-6"
    })
    void theCornersOfTheRangeConverge(
            double alpha, double cutoff, int jz, boolean annihilation, int shell, double tolerance) {
        Calculation calculation = Calculation.upToShell(
                Model.of(new Parameters(alpha, cutoff, jz, annihilation)), Method.spectral(tolerance), shell);
        assertThat(calculation.solve().states())
                .hasSize(calculation.states())
                .allMatch(state -> state.error().orElseThrow() <= tolerance);
    }

    private static double logUniform(SplittableRandom random, double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }
}
