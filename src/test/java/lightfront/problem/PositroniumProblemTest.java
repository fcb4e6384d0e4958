package lightfront.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.Results;
import lightfront.model.Model;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.solver.Goal;
import lightfront.solver.Method;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;

class PositroniumProblemTest {
    private static final PositroniumProblem ON_GRID = new PositroniumProblem(Model.of(0.5, 1), Method.grid(5, 5));

    @Test
    void aFormFactorIsRefinedAroundTheBohrMomentum() {
        State ground = Positronium.spectrum(ON_GRID.model(), ON_GRID.method(), 1)
                .states()
                .get(0);
        Function<Goal.Source, List<Double>> values = goals -> goals.of(ground).stream()
                .map(goal -> goal.value().applyAsDouble(Approximation.of(ground)))
                .toList();
        assertThat(values.apply(refinement("formFactor(0.5)").source()))
                .isEqualTo(values.apply(FormFactor.goals(Term.SINGLET, List.of(0.25, 1.0, 4.0))))
                .hasSize(4);
        assertThat(values.apply(refinement("decayConstant").source()))
                .containsExactly(
                        Observable.DECAY_CONSTANT.of(ground).orElseThrow().value());
        assertThat(values.apply(Layout.of(ON_GRID, new Selection(Quantities.STANDARD, true, List.of()))
                        .refinement(ON_GRID, 1)
                        .source()))
                .isEqualTo(values.apply(Observable.GOALS));
        assertThat(refinement("mass")).isEqualTo(Refinement.NONE);
    }

    private static Refinement refinement(String field) {
        return Layout.of(ON_GRID, Selection.of(field)).refinement(ON_GRID, 1);
    }

    private static double resolution(String field) {
        return Layout.column(ON_GRID, field).definition().resolution(ON_GRID);
    }

    @Test
    void theErrorOfMassSquaredCoversItsRounding() {
        Results results = Positronium.results(Model.of(1e-5, 1), Method.spectral(1e-6));
        assertThat(results.value("massSquared", "1^1S_0").orElseThrow().error().orElseThrow())
                .isBetween(Math.ulp(3.9), 1e-15);
    }

    @Test
    void aResolutionIsInItsQuantitysOwnUnit() {
        assertThat(Stream.of("binding", "massSquared", "mass", "hyperfineCoefficient")
                        .map(PositroniumProblemTest::resolution))
                .containsExactly(1e-8, 0.25e-8, 0.0625e-8, 2e-8);
    }

    @Test
    void theGapAboveAShellIsBohrs() {
        assertThat(ON_GRID.gapAbove(2) * resolution("binding")).isCloseTo(1.0 / 4 - 1.0 / 9, within(1e-15));
    }

    @Test
    void mesonsCountEachWaveFromOneAndHaveAnOscillatorsShells() {
        Term scalar = TermScheme.OSCILLATOR.parse("1^3P_0");
        assertThat(List.of(TermScheme.ATOMIC.text(scalar), TermScheme.OSCILLATOR.text(scalar)))
                .containsExactly("2^3P_0", "1^3P_0");
        assertThat(IntStream.rangeClosed(1, 5)
                        .map(shell -> TermScheme.OSCILLATOR.upToShell(shell, 0).size()))
                .containsExactly(2, 6, 12, 20, 30);
    }
}
