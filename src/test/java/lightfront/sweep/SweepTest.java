package lightfront.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.calculation.CriticalCoupling;
import lightfront.model.Model;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.settings.Axis;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.ValueList;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private static final Model MODEL = Model.of(0.3, 1);
    private static final Method GRID = Method.grid(9, 7);
    private static final Configuration BASE = Configuration.of(MODEL, GRID);
    private static final Axis CUTOFF = Axis.of(PositroniumCatalogue.CUTOFF);

    @Test
    void rangesAreSteppedInDecimal() {
        assertThat(ValueList.parse("values", "0.1:0.3:0.1, 2,-1:1,9:5:-2"))
                .containsExactly(0.1, 0.2, 0.3, 2.0, -1.0, 0.0, 1.0, 9.0, 7.0, 5.0);
    }

    @Test
    void aListTakesTheNumbersThatAFlagTakes() {
        assertThat(ValueList.parse("values", "1/137.036,1.0D-1,2×10^-1")).containsExactly(1 / 137.036, 0.1, 0.2);
        assertThatThrownBy(() -> ValueList.parse("values", "1,000")).hasMessageContaining("ambiguous");
    }

    @Test
    void aRangeThatIsShorterThanTheDefaultStepIsPointedOut() {
        assertThat(ValueList.warnings("values", "0.1:0.3,2:2,3:5,6:6.5:1"))
                .singleElement()
                .asString()
                .contains("0.1:0.3", "one point");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,", "a", "NaN", "1:2:0", "2:1", "1:2:3:4", "1:2:1e-9", "1e999", "1,1", "1,-1"})
    void faultyValuesAreRefusedAtOnce(String values) {
        assertThatThrownBy(() -> new Sweep(BASE, 3, CUTOFF, ValueList.parse("values", values)))
                .hasMessageStartingWith("values ");
    }

    @Test
    void aStateIsFollowedThroughACrossing() {
        List<Point> points = new Sweep(BASE, 3, CUTOFF, List.of(1.0, 4.0)).run();
        assertThat(points.get(1).terms()).isEqualTo(points.get(0).terms()).endsWith(Term.parse("2^3P_0"));
        assertThat(Positronium.spectrum(MODEL.withCutoff(4), GRID, 3)
                        .states()
                        .get(2)
                        .term())
                .hasToString("2^1S_0");
    }

    @Test
    void aFailingPointDoesNotLoseTheOthers() {
        List<Double> failed = new ArrayList<>();
        List<Point> points = new Sweep(BASE, 3, PositroniumCatalogue.GRID, List.of(5.0, 1.0, 7.0))
                .run(List.of(), new Sweep.Listener() {
                    @Override
                    public void failed(double value, RuntimeException cause) {
                        failed.add(value);
                    }
                });
        assertThat(points).extracting(Point::value).containsExactly(5.0, 7.0);
        assertThat(failed).containsExactly(1.0);
    }

    @Test
    void theFitRecoversAPolynomial() {
        LogFit fit = LogFit.of(Term.SINGLET, new double[] {1, 10, 100, 1000}, new double[] {4, 3.5, 4, 5.5});
        assertThat(new double[] {fit.c0(), fit.c1(), fit.c2(), fit.residual()})
                .containsExactly(new double[] {4, -1, 0.5, 0}, within(1e-13));
    }

    @Test
    void theLowestMassVanishesAtTheCriticalCoupling() {
        Model sector = Model.of(0.3, 20);
        CriticalCoupling critical = CriticalCoupling.find(sector, Method.grid(11, 11));
        assertThat(critical.alpha()).isBetween(0.45, 0.5);
        for (int side : new int[] {-1, 1}) {
            State ground = Positronium.spectrum(
                            sector.withAlpha(critical.alpha() + side * critical.error()), Method.grid(11, 11), 1)
                    .states()
                    .get(0);
            assertThat(side * ground.massSquared()).isNegative();
        }
        assertThatThrownBy(() -> CriticalCoupling.find(sector.withCutoff(0.1), Method.grid(3, 3)))
                .hasMessageContaining("stays positive");
    }

    @Test
    void savingKeepsItsShareOfTheTimeHoweverLongTheFileGrows() {
        for (int work : new int[] {50, 20_000}) {
            long[] now = {0};
            List<Integer> saved = new ArrayList<>();
            Checkpoints checkpoints = new Checkpoints(() -> now[0]);
            for (int points = 1; points <= 1000; points++) {
                int size = points;
                now[0] += work;
                checkpoints.offer(() -> {
                    now[0] += size;
                    saved.add(size);
                });
            }
            assertThat(now[0]).isLessThan(1100L * work + 1000);
            assertThat(saved).startsWith(1, 2).hasSizeGreaterThan(work > 10_000 ? 999 : 10);
        }
    }

    @Test
    void aStateIsLikeItselfAtAnotherCouplingAndUnlikeItsNeighbours() {
        States weak = States.of(new PositroniumProblem(MODEL.withAlpha(0.1), Method.grid(15, 7)), Refinement.NONE);
        States strong = States.of(new PositroniumProblem(MODEL, Method.grid(15, 7)), Refinement.NONE);
        List<Term> terms =
                Stream.of("11S0", "13S1", "23S1", "21P1").map(Term::parse).toList();
        for (Term one : terms) {
            for (Term other : terms) {
                assertThat(weak.eigenstate(one)
                                .orElseThrow()
                                .likeness(strong.eigenstate(other).orElseThrow()))
                        .as(one + " and " + other)
                        .isCloseTo(one.equals(other) ? 1 : 0, within(0.03));
            }
        }
    }
}
