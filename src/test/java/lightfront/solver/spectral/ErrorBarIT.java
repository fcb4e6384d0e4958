package lightfront.solver.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lightfront.calculation.Calculation;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.model.Subtraction;
import lightfront.model.TwoPhoton;
import lightfront.observable.Estimate;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.solver.Goal;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The error bars of the spectral method against much finer runs. The profile "long" runs many more seeds. */
class ErrorBarIT {
    private static final int QUICK = 6;

    static IntStream quickSeeds() {
        return IntStream.range(0, QUICK);
    }

    static IntStream furtherSeeds() {
        return IntStream.range(Integer.getInteger("error.first", QUICK), Integer.getInteger("error.trials", 120));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("quickSeeds")
    void noErrorIsSmallerThanTheTrueOne(int seed) {
        compare(seed, 1);
    }

    @Tag("long")
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("furtherSeeds")
    void norInManyMoreCases(int seed) {
        compare(seed, 20);
    }

    private static void compare(int seed, double largestCutoff) {
        SplittableRandom random = new SplittableRandom(seed);
        // Every fourth case lies outside the supported range.
        boolean outside = seed % 4 == 3;
        Model model = randomModel(random, outside, largestCutoff);
        double tolerance = logUniform(random, outside ? 1e-6 : 1e-8, 1e-2);
        int states = random.nextInt(1, 11);
        // Observables have an error whether or not they were refined.
        boolean refined = !outside && random.nextBoolean();
        Spectrum spectrum = new Calculation(
                        model, Method.spectral(tolerance), states, refined ? Observable.GOALS : Goal.NONE)
                .solve();
        String context = model + " to " + tolerance;
        assertThat(spectrum.converged() || outside).as(context).isTrue();

        // Another radial scale and a denser quadrature as well, so that the two runs share no nodes.
        Screening screening = new Screening(model, states);
        double extent = 1.4 * screening.extentFor(spectrum.states(), screening.extent());
        Resolution guess = Resolution.guess(model, screening.shell() + 1, extent, refined ? 1e-12 : tolerance * 1e-3);
        List<State> finer = new SpectralRun(
                        model.withAnnihilationStrength(AnnihilationStrength.QED),
                        screening.shell(),
                        states,
                        new Resolution(guess.radial() + 4, guess.angular() + 2, 1.6, extent))
                .boundStates();
        assertThat(spectrum.states()).as(context).hasSameSizeAs(finer);
        for (int i = 0; i < finer.size(); i++) {
            compare(spectrum.states().get(i), finer.get(i), i == 0, context);
        }
    }

    private static void compare(State state, State finer, boolean withFormFactor, String context) {
        assertThat(Math.abs(state.eigenvalue() - finer.eigenvalue()))
                .as("%s at %s", state.term(), context)
                .isLessThanOrEqualTo(state.massSquaredError().orElseThrow());
        if (!state.term().equals(finer.term())) {
            return;
        }
        Observable.allOf(state)
                .forEach((observable, estimate) -> assertCovers(
                        estimate,
                        observable.of(finer).orElseThrow(),
                        observable + " of " + state.term() + " at " + context));
        if (withFormFactor) {
            double q2 = -2 * Math.max(-1, state.eigenvalue());
            assertCovers(FormFactor.of(state, q2), FormFactor.of(finer, q2), "F(" + q2 + ") at " + context);
        }
    }

    private static void assertCovers(Estimate estimate, Estimate finer, String what) {
        assertThat(Math.abs(estimate.value() - finer.value()))
                .as(what)
                .isLessThanOrEqualTo(estimate.error().orElseThrow());
    }

    private static Model randomModel(SplittableRandom random, boolean outside, double largestCutoff) {
        double alpha = outside
                ? logUniform(random, 1e-4, 3)
                : random.nextBoolean() ? logUniform(random, 1 / 137.0, 0.45) : random.nextDouble(0.2, 0.45);
        Model model = Model.of(
                        alpha,
                        outside ? logUniform(random, 1e-3, 5 * largestCutoff) : logUniform(random, 0.1, largestCutoff))
                .withJz(random.nextInt(3) > 0 ? random.nextInt(-1, 2) * random.nextInt(2) : random.nextInt(-6, 7))
                .withAnnihilation(random.nextBoolean())
                .with(new Subtraction(), random.nextInt(3) == 0)
                .with(new TwoPhoton(), random.nextInt(3) == 0);
        return switch (random.nextInt(3)) {
            case 0 -> model.withPhotonMass(alpha * logUniform(random, 1e-4, 0.4));
            case 1 ->
                model.withLoops(random.doubles(random.nextInt(1, 3))
                        .map(share -> Math.pow(10, 1 - 3.5 * share))
                        .toArray());
            default -> model;
        };
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "0.0073,2,0,false,2,1e-10",
        "0.45,2,1,true,2,1e-10",
        "0.45,0.1,0,true,2,1e-10",
        "0.0073,20,0,true,6,1e-8",
        "0.45,20,0,false,6,1e-8",
        "0.45,20,1,true,6,1e-8",
        "0.3,20,-6,false,6,1e-8",
        "0.3,100,1,true,3,1e-8",
        "0.3,100,0,false,3,1e-8",
        "0.0073,100,0,true,3,1e-8"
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
