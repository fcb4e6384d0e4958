package lightfront.audit.search;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.binding;
import static lightfront.audit.Fixture.printed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import lightfront.audit.Fixture;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.table.Table;
import org.junit.jupiter.api.Test;

class NearMissTest {
    private final SolutionCache cache = new SolutionCache();

    private static Table shifted(double singlet, double triplet) {
        return Fixture.table(
                HEAD + "B_s,B_t\n" + printed(binding("1^1S_0") + singlet) + "," + printed(binding("1^3S_1") + triplet));
    }

    private Optional<NearMiss> of(Table table) {
        return NearMiss.of(
                table, Instructions.NONE, new ComparisonPlan(table, Instructions.NONE, Choices.NONE).all(), cache);
    }

    private Cause explained(Table table) {
        return new Explainer(table, Instructions.NONE, cache, new GridSearch.Size(3, 3)).explain();
    }

    @Test
    void theWorstValueSetsTheTolerance() {
        assertThat(of(shifted(1.5e-6, -6.5e-6))).map(NearMiss::tolerance).contains(7e-6);
        assertThat(of(shifted(4.5e-6, 1.5e-6))).map(NearMiss::tolerance).contains(5e-6);
    }

    @Test
    void aTableThatHoldsOrHasOneFarValueIsNone() {
        assertThat(of(shifted(0, 0))).isEmpty();
        assertThat(of(shifted(1.5e-6, 2e-5))).isEmpty();
    }

    @Test
    void aValueThatHoldsByItsFewDigitsDoesNotCount() {
        Table table = Fixture.table(HEAD + "B_s,B_t\n" + printed(binding("1^1S_0") + 2.5e-6) + ",1.0(3)");
        assertThat(of(table)).map(NearMiss::tolerance).contains(3e-6);
    }

    @Test
    void itIsTheExplanationIfNoChangeIs() {
        Cause cause = explained(shifted(1.5e-6, -6.5e-6));
        assertThat(cause.change()).startsWith("a near miss, of at most 6.").endsWith(" in B_t,");
        assertThat(cause.explained()).isEqualTo(2);
        assertThat(cause.command()).isEqualTo("positronium audit t --table-tolerance 7e-6");
    }
}
