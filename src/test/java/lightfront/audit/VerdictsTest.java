package lightfront.audit;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.audit;
import static lightfront.audit.Fixture.binding;
import static lightfront.audit.Fixture.only;
import static lightfront.audit.Fixture.printed;
import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static lightfront.audit.Verdict.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import lightfront.numerics.Digits;
import lightfront.problem.MesonLevel;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.settings.Choices;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Right values that must not fail, wrong ones that must not pass, and what a verdict then says. */
class VerdictsTest {
    private static final double SINGLET = binding("1^1S_0");
    private static final double TRIPLET = binding("1^3S_1");
    private static final String TWO_GOOD =
            "1^3S_1," + printed(TRIPLET) + "\n2^3P_0," + printed(binding("2^3P_0")) + "\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "term,B,error\n1^1S_0,%s,1.3e-9",
                "# tolerance: 1e-9\nterm,B\n1^1S_0,%s",
                "term,B,tolerance\n1^1S_0,%s,1e-9"
            })
    void noToleranceIsBelowHalfOfTheLastDigit(String table) {
        assertThat(only(HEAD + table.replace("%s", Digits.fixed(SINGLET, 4))).verdict())
                .isEqualTo(REPRODUCED);
        assertThat(only(HEAD + table.replace("%s", Digits.fixed(SINGLET + 1e-4, 4)))
                        .verdict())
                .isEqualTo(MISMATCH);
    }

    @Test
    void aToleranceThatANeighbourMeetsConfirmsNothing() {
        Check check = only(HEAD + "term,B\n1^1S_0," + Digits.fixed(SINGLET - 0.01, 3) + "(60)");
        assertThat(check.verdict()).isEqualTo(UNCHECKED);
        assertThat(check.note()).contains("neighbouring state 1^3S_1");
        assertThat(only(HEAD + "term,B\n1^1S_0," + Digits.fixed(SINGLET, 3) + "(60)")
                        .verdict())
                .isEqualTo(REPRODUCED);
        assertThat(only(HEAD + "term,B\n1^1S_0," + Digits.fixed(SINGLET - 0.01, 3) + "(20)")
                        .verdict())
                .isEqualTo(REPRODUCED);
    }

    @Test
    void negativeBindingEnergiesAreTheOtherConventionButOneSignAloneIsWrong() {
        String singlet = printed(0.0225 * SINGLET);
        String triplet = printed(0.0225 * TRIPLET);
        Findings negative = audit(HEAD + "term,E_B\n1^1S_0,-" + singlet + "\n1^3S_1,-" + triplet);
        assertThat(verdicts(negative)).containsExactly(REPRODUCED, REPRODUCED);
        assertThat(negative.checks().get(0).note()).contains("other sign convention");
        assertThat(verdicts(audit(HEAD + "E_B\n-" + triplet + "\n-" + singlet)))
                .containsExactly(REPRODUCED, REPRODUCED);
        assertThat(verdicts(audit(HEAD + "term,E_B\n1^1S_0,-" + singlet + "\n1^3S_1," + triplet)))
                .containsExactly(MISMATCH, REPRODUCED);
    }

    @Test
    void aRowOfTheoryIsHeldToItsOwnError() {
        assertThat(verdicts(audit("# alpha: 0.3\ncutoff,B_s,B_t\nETPT,1.1183(5),0.9991(5)")))
                .containsExactly(REPRODUCED, MISMATCH);
        assertThat(only("# alpha: 0.3\n# tolerance: 0.01\ncutoff,B_s\nETPT,1.1183")
                        .verdict())
                .isEqualTo(MISMATCH);
    }

    @Test
    void oneWrongValueAmongGoodOnesMayBeAMisprint() {
        String right = printed(SINGLET);
        String wrong = right.substring(0, 2) + "7" + right.substring(3);
        assertThat(audit(HEAD + "term,B\n" + TWO_GOOD + "1^1S_0," + wrong)
                        .checks()
                        .get(2)
                        .note())
                .isEqualTo("may be a misprint: 1.[7]" + right.substring(3) + " for 1.[0]" + right.substring(3));
        assertThat(audit(HEAD + "term,B\n" + TWO_GOOD + "1^1S_0," + wrong + "\n2^3P_1,0.9")
                        .checks())
                .noneMatch(check -> check.note().contains("misprint"));
        assertThat(audit(HEAD + "term,B\n" + TWO_GOOD + "1^1S_0," + printed(binding("2^3P_1")))
                        .checks())
                .noneMatch(check -> check.note().contains("misprint"));
        assertThat(audit(HEAD + "term,B\n1^3S_1," + printed(TRIPLET) + "\n1^1S_0," + wrong)
                        .checks())
                .noneMatch(check -> check.note().contains("misprint"));
    }

    @Test
    void aMisprintKeepsItsZerosAndIsJudgedAmongNumbersAlone() {
        assertThat(audit(HEAD + "term,B\n" + TWO_GOOD + "1^1S_0,1.700")
                        .checks()
                        .get(2)
                        .note())
                .isEqualTo("may be a misprint: 1.[70]0 for 1.[06]0");
        assertThat(audit(HEAD + "term,C,B\n1^3S_1,-1," + printed(TRIPLET) + "\n1^1S_0,+1,1.700")
                        .checks())
                .noneMatch(check -> check.note().contains("misprint"));
    }

    @Test
    void aTableWithoutTermsSaysThatItWasMatchedInOrder() {
        assertThat(audit(HEAD + "i,B\n1," + printed(SINGLET) + "\n2," + printed(TRIPLET))
                        .sections()
                        .get(0)
                        .notes())
                .contains("the table has no terms, so its rows were matched to the states in order of mass");
    }

    @Test
    void aMentionOfATermIsSettledByAFlag() {
        String table = HEAD + "# The subtraction is discussed below.\nB_s\n" + printed(SINGLET);
        assertThatThrownBy(() -> audit(table)).hasMessageContaining("mentions subtraction");
        assertThat(verdicts(audit(table, AuditOptions.NONE.with("subtraction", "false"))))
                .containsExactly(REPRODUCED);
    }

    @ParameterizedTest
    @CsvSource({
        "1.555,1.55,1.55[5]",
        "1.55,1.555,1.55[]",
        "0.266266,0.266626,0.266[26]6",
        "10.5,1.5,1[0].5",
        "1.5,10.5,1[].5",
        "9.0,1.1,[9.0]"
    })
    void theDigitsThatDifferAreMarked(String number, String other, String marked) {
        assertThat(Misprint.marked(number, other)).isEqualTo(marked);
    }

    @ParameterizedTest
    @CsvSource({
        "subtraction=true,with subtraction",
        "two-photon=true,with two-photon",
        "counterterm=shared,with --counterterm shared"
    })
    void aHintComesFromTheCatalogue(String change, String hint) {
        PositroniumProblem truth = Fixture.positronium(Choices.parse("method=grid; n1=5; n2=5; " + change));
        assertThat(only(HEAD + "B_s\n" + printed(binding(truth.model(), truth.method(), "1^1S_0")))
                        .note())
                .isEqualTo("it would match " + hint);
    }

    @Test
    void aFlagMayNeedWhatOnlyTheFileGives() {
        AuditOptions flags = AuditOptions.NONE
                .forCommandLine()
                .with("unit", "MeV")
                .with("loop", "electron")
                .with("M_J", 1);
        double triplet = binding(Fixture.MODEL.withJz(1).withLoops(0.51099895 / 105.6583755), Fixture.GRID, "1^3S_1");
        assertThat(verdicts(audit(
                        HEAD + "# mass: muon\nterm,E_B\n1^3S_1," + printed(0.0225 * 105.6583755 * triplet), flags)))
                .containsExactly(REPRODUCED);
        assertThatThrownBy(() -> audit(HEAD + "B_t\n1.0", flags)).hasMessageContaining("mass must be given too");
    }

    private static String mesons(String truth, double shift) {
        Problem problem = Choices.parse(truth)
                .over(Choices.parse("system=charmonium; nmax=3; lmax=3"))
                .resolve()
                .problem();
        return States.of(problem, Refinement.NONE).lowest(3).levels().stream()
                .map(level -> problem.scheme().text(level.term()) + ","
                        + Digits.fixed(1e3 * MesonLevel.stateOf(level).mass().orElseThrow() + shift, 2))
                .collect(Collectors.joining("\n", "# system: charmonium\n# nmax: 3\n# lmax: 3\nterm,M (MeV)\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"nmax=5,nmax=5", "lmax=4,lmax=4"})
    @Tag("long")
    void theSearchTriesEitherSizeOfTheBasisAlone(String truth, String change) {
        theSearchTriesAMesonsBasisSectorAndFlavours(truth, change);
    }

    @ParameterizedTest
    @CsvSource({"nmax=6; lmax=6,nmax=6 with lmax=6", "jz=1,jz=1", "flavours=3,flavours=3", "flavours=none,flavours=none"
    })
    void theSearchTriesAMesonsBasisSectorAndFlavours(String truth, String change) {
        assertThat(audit(mesons(truth, 0), AuditOptions.NONE.withExplanations())
                        .sections()
                        .get(0)
                        .explanation()
                        .orElseThrow())
                .hasToString(change + " explains 3 of the 3 values");
    }

    @Test
    void aNearMissSaysHowNearAndWhichToleranceItNeeds() {
        assertThat(audit(mesons("", -2.4)).sections().get(0).notes())
                .anyMatch(note -> note.contains("more than 2.4 in M (MeV)") && note.endsWith("--table-tolerance 3"));
        assertThat(audit(mesons("", -2.4), AuditOptions.NONE.withTableTolerance(3))
                        .passed())
                .isTrue();
        assertThat(audit(mesons("", -20)).sections().get(0).notes()).noneMatch(note -> note.contains("near miss"));
        assertThat(audit(mesons("", -2.4).replaceAll("(?m)(\\.[0-9]{2})$", "$1(5)"))
                        .sections()
                        .get(0)
                        .notes())
                .as("a value's own error beats the flag")
                .noneMatch(note -> note.contains("--table-tolerance"));
    }
}
