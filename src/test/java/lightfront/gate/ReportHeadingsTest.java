package lightfront.gate;

import static org.assertj.core.api.Assertions.assertThat;

import io.qameta.allure.model.Label;
import io.qameta.allure.model.TestResult;
import java.io.File;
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
    void everyPackageOfTestsHasAHeading() {
        assertThat(new File("src/test/java/lightfront").listFiles(File::isDirectory))
                .isNotEmpty()
                .extracting(File::getName)
                .filteredOn(part -> ReportHeadings.heading(part).top().equals(ReportHeadings.UNFILED))
                .as("packages that ReportHeadings.heading must file as invariants or as software")
                .isEmpty();
        assertThat(ReportHeadings.heading("meson").top()).isEqualTo("Invariants");
        assertThat(ReportHeadings.heading("baryon").top()).isEqualTo(ReportHeadings.UNFILED);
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
