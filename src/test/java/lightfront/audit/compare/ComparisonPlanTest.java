package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.ATOM;
import static lightfront.audit.compare.Plans.CHARM;
import static lightfront.audit.compare.Plans.FLAGS;
import static lightfront.audit.compare.Plans.GRID;
import static lightfront.audit.compare.Plans.all;
import static lightfront.audit.compare.Plans.first;
import static lightfront.audit.compare.Plans.flags;
import static lightfront.audit.compare.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import lightfront.problem.Measures;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonPlanTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "the usual one for few digits|" + ATOM + "B;1.05|1e-8",
                "a tenth of the tightest|" + ATOM + "B;1.05;1.00000001|5e-10",
                "in the unit of B|" + ATOM + "M2;3.900000001(9)|1e-8",
                "no less than a hundredth of the usual|" + ATOM + "B;1.00000000001|1e-10",
                "observables have their own goal|" + ATOM + "term,f;11S0,0.0200000001|1e-8",
                "a formula needs none|" + ATOM + "# columns: term,B,B_PT;11S0,1.05,1.00000000001|1e-8",
                "a meson's|" + CHARM + "M;3.000001|5e-8"
            })
    void theSolverAimsBelowTheTablesTolerance(String rule, String table, double goal) {
        assertThat(first(table).problem().tolerance().orElseThrow()).isCloseTo(goal, withinPercentage(1e-6));
    }

    @Test
    void theCallerMaySetItExceptOnAGrid() {
        Instructions loose = FLAGS.withSolverTolerance(OptionalDouble.of(1e-3));

        assertThat(plan(ATOM + "B;1.05", loose).all().get(0).problem().tolerance())
                .hasValue(1e-3);
        assertThatThrownBy(() -> plan(GRID + "B;1.05", loose).all())
                .hasMessageContaining("--tolerance applies only to the spectral method");
        assertThat(loose.suiting(Choices.parse("method=grid")).solverTolerance())
                .isEmpty();
        assertThat(loose.suiting(Choices.parse("jz=1"))).isEqualTo(loose);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                GRID + "B;1.05||grid",
                ATOM + "n1,B;5,1.05||grid",
                ATOM + "N,B_s;5,1.05||spectral",
                GRID + "B;1.05|method=spectral|spectral"
            })
    void theSizeOfAGridImpliesThatMethod(String table, String given, String method) {
        assertThat(plan(table, flags(given)).all().get(0).run().text(PositroniumCatalogue.METHOD))
                .contains(method);
    }

    @Test
    void onlyAColumnWithoutAPositiveEnergyFollowsTheOtherSign() {
        assertThat(all(ATOM + "E_B,M;-0.02,1.98;-0.01,1.99"))
                .map(Comparison::factor)
                .containsExactly(-1.0, 1.0, -1.0, 1.0);
        assertThat(all(ATOM + "E_B;-0.02;0.00")).map(Comparison::factor).containsOnly(1.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ATOM + "f;0.02|f needs a column of terms",
                ATOM + "f,B;0.02,1.05;0.01,|f needs a column of terms",
                ATOM + "term,F;11S0,0.5|a form factor needs its Q^2",
                "# alpha: 0.3;# cutoff: inf;term,f;11S0,0.02|must be finite for observables",
                ATOM + "term,B;11^1S_0,0.01|line 4: this row lies beyond the limit of 200 states"
            })
    void whatCannotBeSolvedIsRefusedAtOnce(String table, String cause) {
        assertThatThrownBy(() -> all(table)).hasMessageContaining(cause);
    }

    @Test
    void aFormulaOrADifferenceIsNoValueOfTheModel() {
        ComparisonPlan plan = plan(ATOM + "# columns: term,B,B_PT,difference(2-3),C;11S0,1.05,1.11,-0.06,1", FLAGS);

        assertThat(plan.all()).map(Comparison::needsSolver).containsExactly(true, false, false, true);
        assertThat(plan.ofModel()).map(Comparison::quantity).containsExactly(Measures.BINDING);
    }

    @ParameterizedTest
    @CsvSource({"1e-4,1e-4", "1,1", "1e-8,1e-9", "2,1e-8"})
    void whatWeSavedAtALooseToleranceIsRecomputedAtTheSame(String saved, double goal) {
        String table =
                "term,massSquared,binding,error,alpha,cutoff,method,tolerance,version;1^1S_0,,1.04965485490,,0.3,1,spectral,"
                        + saved + ",1.1.0";

        assertThat(first(table).problem().tolerance().orElseThrow()).isCloseTo(goal, withinPercentage(1e-6));
    }

    @Test
    void aColumnNCountsPointsOnlyOnAGrid() {
        Comparison value =
                plan(ATOM + "N,B_s;5,1.05", flags("method=grid")).all().get(0);

        assertThat(value.run().text(PositroniumCatalogue.N1)).contains("5");
    }

    @Test
    void aSettingThatIsOnlyMentionedMustGetAValue() {
        String table =
                "\\begin{table}\\caption{The effect of annihilation.}\\begin{tabular}{lc} State & $M$ \\\\ $1^1S_0$ & 1.9 \\end{tabular}\\end{table}";

        assertThatThrownBy(() -> plan(table, flags("alpha=0.3; cutoff=1")).all())
                .hasMessageContaining("mentions annihilation and does not say plainly which holds");
        assertThat(plan(table, flags("alpha=0.3; cutoff=1; annihilation=true")).all())
                .hasSize(1);
        assertThat(plan(table, flags("system=charmonium")).all()).hasSize(1);
    }

    @Test
    void anObservableWithoutAStateNeedsAMassInItsOwnRow() {
        assertThat(all(ATOM + "f,B;0.02,1.05")).hasSize(2);
    }
}
