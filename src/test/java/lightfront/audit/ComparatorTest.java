package lightfront.audit;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.audit;
import static lightfront.audit.Fixture.binding;
import static lightfront.audit.Fixture.golden;
import static lightfront.audit.Fixture.only;
import static lightfront.audit.Fixture.printed;
import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.Verdict.ERRATUM;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.util.Locale;
import lightfront.audit.compare.Comparison;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.report.AuditReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a golden-data harness is known to pass what it should not. */
@Isolated
class ComparatorTest {
    private final String singlet = printed(binding("1^1S_0"));
    private final String wrong = HEAD + "term,B\n1^1S_0,1.0000000\n";

    @ParameterizedTest
    @CsvSource({
        "NaN,1,1",
        "1,NaN,1",
        "NaN,NaN,1",
        "Infinity,Infinity,1",
        "-Infinity,-Infinity,1",
        "Infinity,1,1",
        "1,Infinity,1",
        "1,1,NaN",
        "1,2,Infinity",
        "1,1.2,0.1",
        "1.2,1,0.1",
        "0,1e-299,1e-300"
    })
    void whatIsNotFiniteOrNotWithinToleranceNeverAgrees(double published, double computed, double tolerance) {
        assertThat(Comparison.agree(published, computed, tolerance)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1,1,0", "1.1,1,0.1", "1,1.1,0.1", "0,1e-300,1e-300"})
    void theToleranceItselfAgrees(double published, double computed, double tolerance) {
        assertThat(Comparison.agree(published, computed, tolerance)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "inf", "-Infinity"})
    void aPublishedValueThatIsNotFiniteIsAMismatch(String value) {
        assertThat(only(HEAD + "# tolerance: 1e300\nterm,B\n1^1S_0," + value).verdict())
                .isEqualTo(MISMATCH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.000000", "-1e-6", "NaN", "inf", ""})
    void aToleranceThatWasLostInPrintingIsRefused(String tolerance) {
        assertThatThrownBy(() -> audit(wrong + "# tolerance: " + tolerance + "\n"))
                .hasMessageContaining("t.csv, line 9");
    }

    @Test
    void aTinyToleranceIsReportedAsItIs() {
        Findings findings = audit(
                "# alpha: 0.3\n# columns: term,B,B,difference(2-3)\n# cutoff: 1\n# method: grid\n# n1: 3\n# n2: 3\n11S0,1.00000000000000000001,1.00000000000000000001,0e-20\n");
        JsonArray checks = JsonParser.parseString(new AuditReport(findings).json())
                .getAsJsonObject()
                .getAsJsonArray("checks");
        assertThat(checks.get(2).getAsJsonObject().get("tolerance").getAsDouble())
                .isCloseTo(1.5e-20, within(1e-30));
        assertThat(new AuditReport(findings).text()).contains("1.5e-20");
    }

    @Test
    void anEmptyOrTruncatedGoldenFileIsRefused() {
        String whole = HEAD + "# rows: 2\nterm,B\n1^1S_0," + singlet + "\n1^3S_1," + printed(binding("1^3S_1")) + "\n";
        assertThat(golden(whole, "").passed()).isTrue();
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> golden(cut, "")).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aDuplicateRowIsAMismatch() {
        Findings findings = audit(HEAD + "term,B,B\n" + ("1^1S_0," + singlet + "," + singlet + "\n").repeat(2));
        assertThat(verdicts(findings)).containsExactly(REPRODUCED, REPRODUCED, MISMATCH, MISMATCH);
        assertThat(findings.checks().get(2).note()).isEqualTo("a duplicate: line 8 already gives this state");
        assertThat(findings.passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jz,term,B\\n1,1^1S_0,9.05|1^1S_0 does not exist at J_z = 1",
                "term,B\\n6^1S_0,9.05|the state is not bound, or lies beyond what the grid resolves",
                "alpha,term,B\\n10,1^1S_0,9.05|M^2 is negative, so this quantity does not exist"
            })
    void aMissingStateIsAMismatch(String rows, String why) {
        Check check = only(HEAD + rows.replace("\\n", "\n"));
        assertThat(check.verdict()).isEqualTo(MISMATCH);
        assertThat(check.note()).isEqualTo(why);
    }

    @Test
    void anErratumHoldsOnlyIfTheModelGivesItsRightValue() {
        Check excused =
                golden(wrong, "T,1^1S_0,B,1.0000000," + singlet).checks().get(0);
        assertThat(excused.verdict()).isEqualTo(ERRATUM);
        assertThat(excused.note()).isEmpty();
        assertThat(excused.erratum().id()).isEqualTo("e");
        assertThat(verdicts(golden(wrong, "T,1^1S_0,B,1.0000000,1.1,0.1"))).containsExactly(ERRATUM);
        assertMismatch(
                golden(wrong, "T,1^1S_0,B,1.0000000,1.1"),
                "the erratum's right value, 1.1, is not what the model gives");
        assertMismatch(golden(wrong, "T,1^1S_0,B,1.0000001," + singlet), "the erratum records 1.0000001 as printed");
    }

    @Test
    void anErratumThatNoLongerAppliesIsAMismatch() {
        assertMismatch(
                golden(HEAD + "term,B\n1^1S_0," + singlet, "T,1^1S_0,B," + singlet + "," + singlet),
                "the erratum no longer applies");
    }

    @Test
    void anErratumThatMatchesNoRowIsAMismatch() {
        Findings findings = golden(HEAD + "term,B\n1^1S_0," + singlet, "T,1^3S_1,B,1,2");
        assertMismatch(findings, "the erratum matches no checked row");
        assertThat(findings.checks(MISMATCH).get(0).title()).isEqualTo("T, 1^3S_1, B");
    }

    private static void assertMismatch(Findings findings, String note) {
        assertThat(findings.checks(MISMATCH))
                .singleElement()
                .extracting(Check::note)
                .isEqualTo(note);
    }

    @Test
    void aFaultyErratumIsRefused() {
        assertThatThrownBy(() -> golden(wrong, "T,1^1S_0,B,1,x")).hasMessageContaining("erratum e, line 7");
        assertThatThrownBy(() -> golden(wrong, "T,r,B,1,2\nT,r,B,1,3")).hasMessageContaining("both correct T, r, B");
        assertThatThrownBy(() -> Fixture.erratum("T,r,B,1,2,0")).hasMessageContaining("not above zero");
        assertThatThrownBy(() -> Fixture.erratum("")).hasMessageContaining("corrects nothing");
        assertThatThrownBy(() -> Erratum.read(
                        "e", new Source("e", "# certainty: sure\ntable,row,quantity,printed,right\na,b,c,d,e")))
                .hasMessageContaining("proven or likely");
    }

    @Test
    void aDecimalCommaLocaleChangesNothing() {
        String expected = new AuditReport(audit(wrong)).text();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThat(new AuditReport(audit(wrong)).text()).isEqualTo(expected).contains("1.0000000");
        } finally {
            Locale.setDefault(before);
        }
    }
}
