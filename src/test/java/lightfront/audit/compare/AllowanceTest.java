package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.ATOM;
import static lightfront.audit.compare.Plans.FLAGS;
import static lightfront.audit.compare.Plans.first;
import static lightfront.audit.compare.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import lightfront.numerics.Digits;
import lightfront.table.value.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowanceTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "half the last digit|term,B;11S0,1.05|0.005",
                "the value's own error|# tolerance: 0.1;term,B;11S0,1.05(2)|0.02",
                "no less than half a digit|# tolerance: 1e-9;term,B;11S0,1.05|0.005",
                "an error of zero is none|# tolerance: 0.1;term,B;11S0,1.05(0)|0.1",
                "the quantity's tolerance before the table's|# tolerance: 0.1;# tolerance B: 0.2;term,B;11S0,1.05|0.2",
                "an error that is recomputed allows nothing|# tolerance error: 0.1;term,B;11S0,1.05(2)|0.005",
                "a dumped double has the solver's accuracy|term,B;11S0,1.0496548549001234|1e-8",
                "and so has an observable|term,f;11S0,0.020000000000000123|2e-8",
                "a tolerance that suits an observable|# tolerance: 0.05;term,f;11S0,0.5000|0.05",
                "one that was meant for the levels|# tolerance: 0.06;term,f;11S0,0.5000|0.00005",
                "a formula needs none|# tolerance: 0.1;# columns: term,B_PT;11S0,1.05|0.005",
                "a weight|# columns: term,weight;11S0,0.99|0.01"
            })
    void aValueIsHeldTo(String rule, String table, double tolerance) {
        Printed.Bar allowed = first(ATOM + table).allowed();

        assertThat(allowed.above()).isCloseTo(tolerance, withinPercentage(1e-6));
        assertThat(allowed.below()).isEqualTo(allowed.above());
    }

    @Test
    void anErrorMayHaveTwoSides() {
        Printed.Bar allowed = first(ATOM + "term,B;11S0,1.05^{+0.03}_{-0.01}").allowed();

        assertThat(allowed).isEqualTo(new Printed.Bar(0.03, 0.01));
    }

    @Test
    void theCallersToleranceBeatsTheFiles() {
        ComparisonPlan plan = plan(ATOM + "# tolerance: 0.1;term,B;11S0,1.05", FLAGS.withTableTolerance(0.3));

        assertThat(plan.all().get(0).allowed().widest()).isEqualTo(0.3);
    }

    @Test
    void theErrorOfBInOurOwnOutputServesItsMassToo() {
        String saved =
                "term,massSquared,binding,error,bindingPT,alpha,cutoff,method,version;1^1S_0,3.906089,1.049655,0.001,1.118125,0.3,1,spectral,1.1.0";

        assertThat(Plans.all(saved))
                .map(value -> Digits.significant(value.allowed().widest(), 6))
                .containsExactly("9e-5", "0.001", "5e-7");
    }
}
