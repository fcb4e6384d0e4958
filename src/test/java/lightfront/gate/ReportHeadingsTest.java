package lightfront.gate;

import static org.assertj.core.api.Assertions.assertThat;

import io.qameta.allure.model.Label;
import io.qameta.allure.model.TestResult;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportHeadingsTest {
    @Test
    void aTestIsFiledByItsPackageAndNamedInWords() {
        TestResult result = written("suite");
        assertThat(result.getName()).isEqualTo("No error is too small");
        assertThat(result.getLabels())
                .filteredOn(label -> label.getName().matches("parentSuite|suite|subSuite"))
                .map(Label::getValue)
                .containsExactly("Invariants", "Methods and error bars", "Error bar");
    }

    @Test
    void aTestThatChoseItsPlaceKeepsIt() {
        assertThat(written("epic").getLabels()).hasSize(3).map(Label::getValue).contains("its own");
    }

    private static TestResult written(String label) {
        TestResult result = new TestResult()
                .setName("noErrorIsTooSmall()")
                .setLabels(new ArrayList<>(List.of(
                        new Label().setName(label).setValue("its own"),
                        new Label().setName("testClass").setValue("lightfront.solver.spectral.ErrorBarIT"),
                        new Label().setName("testMethod").setValue("noErrorIsTooSmall"))));
        new ReportHeadings().beforeTestWrite(result);
        return result;
    }
}
