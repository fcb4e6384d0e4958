package lightfront.thesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightfront.audit.Erratum;
import lightfront.audit.Grade;
import lightfront.audit.golden.Golden;
import lightfront.document.text.DataFile;
import org.junit.jupiter.api.Test;

/** Holds the thesis's own golden files to what docs/golden-data.md says of them. */
class FairnessTest {
    private final Golden golden = Golden.read(Path.of("golden"));

    @Test
    void everyCheckedClaimNamesItsCaseOfTheRuleAndHasThatCasesForm() throws IOException {
        String manual = Files.readString(Path.of("docs/golden-data.md"));
        List<DataFile> sheets = golden.published().stream()
                .filter(source -> source.text().contains("# kind: claims"))
                .map(source -> DataFile.read(source, "claim", "printed", "measure", "reason"))
                .toList();
        assertThat(sheets)
                .isNotEmpty()
                .allSatisfy(sheet -> assertThat(sheet.rows())
                        .filteredOn(row -> !row.cell("measure").isEmpty())
                        .allSatisfy(row -> {
                            String rule = row.cell("reason").split("[.,:]| as ", -1)[0];
                            assertThat(manual).contains("\n| " + rule + " |");
                            assertThat(row.cell("printed") + "|" + row.cell("tolerance"))
                                    .as(rule)
                                    .matches(
                                            switch (rule) {
                                                case "Count" -> "[0-9]+\\|";
                                                case "Hedged" -> "≃.*\\|";
                                                case "Direction" -> "[<>].*\\|";
                                                case "Large change" -> "(>2|<0\\.5)\\|";
                                                case "Plain number" -> "[-+.0-9e]+\\||[0-9]0\\|5";
                                                default -> "[-+.0-9e]+\\|.+";
                                            });
                        }));
    }

    @Test
    void everyErratumHasAGradeAndNoneThatIsProvenRestsOnALessCertainOne() {
        List<String> likely = golden.errata().stream()
                .filter(erratum -> !erratum.proven())
                .map(erratum -> "erratum " + Integer.parseInt(erratum.id().substring(0, 2)) + "\\b")
                .toList();
        assertThat(golden.errata()).isNotEmpty().noneMatch(erratum -> erratum.grade() == Grade.UNGRADED);
        assertThat(golden.errata())
                .filteredOn(Erratum::proven)
                .allSatisfy(erratum -> assertThat(erratum.cause() + erratum.evidence())
                        .doesNotContainPattern(String.join("|", likely)));
    }

    @Test
    void theNumberOfAWithdrawnErratumIsNotReused() {
        assertThat(golden.errata())
                .map(erratum -> erratum.id().substring(0, 2))
                .doesNotHaveDuplicates()
                .doesNotContain("13", "17", "21", "22");
    }
}
