package lightfront.audit;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.audit;
import static lightfront.audit.Fixture.binding;
import static lightfront.audit.Fixture.printed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import lightfront.audit.golden.Golden;
import lightfront.audit.golden.GoldenAudit;
import lightfront.document.Source;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.SolutionCache;
import org.junit.jupiter.api.Test;

/** Which runs an audit makes beyond those that its tables ask for, and which it gives up. */
class ExtraRunsTest {
    private static int runs(String table) {
        AtomicInteger runs = new AtomicInteger();
        new Audit(runs::incrementAndGet).of(List.of(new Source("t", table)), AuditOptions.NONE);
        return runs.get();
    }

    @Test
    void aHintWhoseRunFailsIsLeftOut() {
        AtomicInteger runs = new AtomicInteger();
        // The table's own run and its next shell come first.
        Audit failing = new Audit(() -> {
            if (runs.incrementAndGet() > 2) {
                throw new NumericalFailureException("out of reach");
            }
        });
        assertThat(failing.of(List.of(new Source("t", HEAD + "B_s\n9.0")), AuditOptions.NONE)
                        .checks())
                .map(Check::note)
                .containsExactly("");
        assertThat(runs).hasValueGreaterThan(2);
    }

    @Test
    void aNeighbourInTheOwnShellSparesTheNextOne() {
        assertThat(runs(HEAD + "B_s\n1.0(3)")).isEqualTo(1);
    }

    @Test
    void theObservablesOfAGridNeedNoSecondRun() {
        assertThat(runs(HEAD + "term,f,B\n1^1S_0,0.03(3),1.06")).isEqualTo(1);
    }

    @Test
    void aRunThatFellShortIsNotRepeatedForAMissingState() {
        assertThat(runs("# alpha: 0.3\n# cutoff: inf\nB_s\n1.5")).isEqualTo(1);
    }

    @Test
    void aRunThatFallsShortButMatchesDoesNotEndTheTable() {
        // With annihilation, the triplet has no limit and the singlet has one.
        String head = HEAD.replace("cutoff: 1", "cutoff: inf") + "# subtraction: on\n# annihilation: on\nalpha,B_s\n";
        assertThat(Fixture.verdicts(audit(head + "0.01,1(1)\n0.02,1(1)\n0.03,1(1)\n")))
                .containsExactly(Verdict.REPRODUCED, Verdict.REPRODUCED, Verdict.REPRODUCED);
        assertThat(Fixture.verdicts(audit(head + "0.01,9(1)\n0.02,9(1)\n0.03,1(1)\n")))
                .containsExactly(Verdict.MISMATCH, Verdict.MISMATCH, Verdict.UNCHECKED);
    }

    @Test
    void aSolverThatMissesAReferenceValueGivesNoHints() {
        Function<String, String> note = reference -> new GoldenAudit(new SolutionCache(), List.of())
                .of(new Golden(
                        Optional.empty(),
                        List.of(new Source("t", HEAD + "B_s\n" + printed(binding("1^3S_1")))),
                        List.of(new Source("r", HEAD.replace(": T", ": R") + "# source: Elsewhere\nB_s\n" + reference)),
                        List.of()))
                .published()
                .get(0)
                .checks()
                .get(0)
                .note();
        assertThat(note.apply(printed(binding("1^1S_0")))).isEqualTo("the value belongs to 1^3S_1");
        assertThat(note.apply(printed(binding("1^3S_1")))).isEmpty();
    }

    @Test
    void theCheapRowsAreRunFirstWhereverTheyStand() {
        String head = HEAD.replace("cutoff: 1", "cutoff: inf") + "# subtraction: on\n# annihilation: on\nn1,B_s\n";
        assertThat(Fixture.verdicts(audit(head + "7,9(1)\n6,9(1)\n5,9(1)\n")))
                .containsExactly(Verdict.UNCHECKED, Verdict.MISMATCH, Verdict.MISMATCH);
    }
}
