package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.ATOM;
import static lightfront.audit.compare.Plans.CHARM;
import static lightfront.audit.compare.Plans.FLAGS;
import static lightfront.audit.compare.Plans.GRID;
import static lightfront.audit.compare.Plans.all;
import static lightfront.audit.compare.Plans.first;
import static lightfront.audit.compare.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import lightfront.audit.Fixture;
import lightfront.numerics.Digits;
import lightfront.observable.FormFactor;
import lightfront.problem.SolutionCache;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private final AtomicInteger runs = new AtomicInteger();
    private final SolutionCache cache = new SolutionCache(runs::incrementAndGet);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ATOM + "B;1.05|1e-8",
                ATOM + "M2;3.9|9e-10",
                ATOM + "term,f;11S0,0.02|2e-10",
                CHARM + "M (MeV);3000.0|1e-3"
            })
    void theResolutionIsInThePrintedUnit(String table, double resolution) {
        assertThat(first(table).resolution()).isCloseTo(resolution, withinPercentage(1e-9));
    }

    @Test
    void theSolversErrorIsAddedOnTheSideOfThePrediction() {
        Comparison value = first(ATOM + "B;1.00^{+0.50}_{-0.25}");

        assertThat(value.tolerance(new Prediction(2, 0.125))).isEqualTo(0.625);
        assertThat(value.tolerance(new Prediction(1, 0.125))).isEqualTo(0.375);
        assertThat(value.agreesWith(new Prediction(1.4, 0))).isTrue();
        assertThat(value.agreesWith(new Prediction(0.6, 0))).isFalse();
        assertThat(value.meetsDigits(new Prediction(1.004, 0))).isTrue();
        assertThat(value.meetsDigits(new Prediction(1.4, 0))).isFalse();
    }

    @Test
    void aGridIsExactUpToItsCounterterms() {
        assertThat(first(GRID + "B;1.0").tolerance(new Prediction(1, 9))).isEqualTo(0.05);
        assertThat(first(GRID + "B;1.0000000000").tolerance(new Prediction(1, 9)))
                .isEqualTo(1e-8);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "what the table allows|B;1.00(25)|1e-6|0.25",
                "the solver's goal|B;1.000000|1e-3|1e-3",
                "in the printed unit|M2;3.900000|1e-3|9e-5",
                "a part of an observable|term,f;11S0,0.0200000|1e-6|2e-5"
            })
    void anErrorBlursAValueOnceItExceeds(String rule, String table, double goal, double limit) {
        Comparison value = plan(ATOM + table, FLAGS.withSolverTolerance(OptionalDouble.of(goal)))
                .all()
                .get(0);

        assertThat(value.blurredBy(new Prediction(1, 0.99 * limit))).isFalse();
        assertThat(value.blurredBy(new Prediction(1, 1.01 * limit))).isTrue();
    }

    @Test
    void aRankNeedsTheShellThatHoldsIt() {
        assertThat(all(ATOM + "B;1.1;1.0;0.3")).map(Comparison::shell).containsExactly(1, 1, 2);
        assertThat(all(ATOM + "term,B,B_t;33P0,0.1,1.0")).map(Comparison::shell).containsExactly(3, 1);
    }

    @Test
    void aRankMeetsTheStateAtItsPlaceAndEachRunIsSolvedOnce() {
        List<Comparison> values = all(GRID + "B;1.0;1.1;0.3");

        Comparison.solveAll(values, cache);

        assertThat(values.subList(0, 2)).map(value -> value.state(cache)).containsExactly(Term.TRIPLET, Term.SINGLET);
        assertThat(values.get(2).state(cache).shell()).isEqualTo(2);
        assertThat(runs).hasValue(1);
    }

    @Test
    void theStatesThatAMassFitsComeNearestFirst() {
        assertThat(first(GRID + "# tolerance: 0.2;term,B;11S0,1.1").fittingStates(cache, 1))
                .containsExactly(Term.SINGLET, Term.TRIPLET);
        double triplet = Fixture.binding("1^3S_1");
        Comparison mass = first(GRID + "# tolerance: 0.2;term,B;11S0," + Fixture.printed(triplet));

        assertThat(mass.fittingStates(cache, 2)).containsExactly(Term.TRIPLET, Term.SINGLET);
        assertThat(mass.miss(cache)).isCloseTo(Fixture.binding("1^1S_0") - triplet, withinPercentage(1e-3));
        assertThat(first(GRID + "term,f;11S0,0.02(99)").fittingStates(cache, 1)).isEmpty();
    }

    @Test
    void perturbationTheoryNeedsAState() {
        assertThat(first(ATOM + "B_s;1.1").perturbative(4).orElseThrow().value())
                .isCloseTo(1.118125, withinPercentage(1e-9));
        assertThat(first(ATOM + "B;1.1").perturbative(4).orElseThrow().value()).isNaN();
    }

    @Test
    void aPredictionIsInThePrintedUnit() {
        State ground = Fixture.state(Fixture.MODEL, Term.SINGLET);
        Comparison form = first(
                GRID + "# mass: 2GeV;term,Q^2 (GeV^2),F;11S0,0.2," + Digits.fixed(FormFactor.valueOf(ground, 0.05), 5));

        assertThat(form.reproduced(cache)).isTrue();
        assertThat(form.with(Term.TRIPLET).reproduced(cache)).isFalse();
        assertThat(new Prediction(2, 0.5).times(-4)).isEqualTo(new Prediction(-8, 2));
    }

    @Test
    void anIntervalNeedsBothStates() {
        double splitting = Fixture.binding("1^1S_0") - Fixture.binding("1^3S_1");

        assertThat(first(GRID + "E_hfs;0.001").predicted(cache).value())
                .isCloseTo(0.09 / 4 * splitting, withinPercentage(1e-9));
    }

    @Test
    void twoValuesClaimOneNumberOnlyInOneRunAndMeasure() {
        List<Comparison> values = all(CHARM + "jz,M,M^2;0,3.1,9.6;0,3.2,;1,3.1,");

        assertThat(values.stream().map(value -> value.claimOn(Term.TRIPLET)).distinct())
                .hasSize(3);
        assertThat(values.get(0).text(Term.parse("2^3P_0"))).isEqualTo("1^3P_0");
    }
}
