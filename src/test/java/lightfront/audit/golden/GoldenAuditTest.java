package lightfront.audit.golden;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static lightfront.audit.Verdict.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.audit.Check;
import lightfront.audit.Findings;
import lightfront.audit.Fixture;
import lightfront.document.Source;
import lightfront.document.text.DataFile;
import lightfront.problem.SolutionCache;
import org.junit.jupiter.api.Test;

/** The order in which the files of a folder are checked, and how their checks are counted. */
class GoldenAuditTest {
    private final Set<String> checked = ConcurrentHashMap.newKeySet();

    /** Files that compare their printed number with 1. */
    private final List<FileKind> kinds = List.of(
            new FileKind("cheap", "ones", file -> () -> checks(file)),
            new FileKind("costly", "ones", file -> new FileKind.Checker() {
                @Override
                public List<Check> checks() {
                    return GoldenAuditTest.this.checks(file);
                }

                @Override
                public boolean costly() {
                    return true;
                }
            }));

    private List<Check> checks(GoldenFile file) {
        checked.add(file.name());
        String printed = DataFile.header(file.source()).required("printed");
        Check.Place place = file.place("row", "value", 1);
        return List.of(
                printed.equals("?")
                        ? file.leaveUnchecked(place, printed, "unknown")
                        : file.judge(place, Expectation.of(printed, ""), 1, ""));
    }

    private static Source file(String name, String kind, String printed) {
        return new Source(
                name, "# table: " + name + "\n# kind: " + kind + "\n# source: Elsewhere\n# printed: " + printed + "\n");
    }

    private GoldenFindings audit(List<Source> published, Source... reference) {
        return new GoldenAudit(new SolutionCache(), kinds)
                .of(new Golden(Optional.empty(), published, List.of(reference), List.of()));
    }

    private GoldenFindings withReferences(String cheap, String costly) {
        return audit(
                List.of(file("A", "costly", "1"), file("B", "cheap", "1")),
                file("C", "costly", costly),
                file("D", "costly", "1"),
                file("E", "cheap", cheap));
    }

    @Test
    void everyFileIsCheckedAndReportedInItsOrder() {
        GoldenFindings found = withReferences("1", "1");
        assertThat(Fixture.verdicts(found.findings())).hasSize(5).containsOnly(REPRODUCED);
        assertThat(found.published()).map(Findings.Section::name).containsExactly("A", "B");
        assertThat(found.complete()).isTrue();
    }

    @Test
    void aMissedCheapReferenceSparesEveryCostlyFile() {
        GoldenFindings found = withReferences("2", "1");
        assertThat(Fixture.verdicts(found.findings()))
                .containsExactly(UNCHECKED, REPRODUCED, UNCHECKED, UNCHECKED, MISMATCH);
        assertThat(checked).containsExactlyInAnyOrder("B", "E");
        assertThat(found.complete()).isFalse();
    }

    @Test
    void aMissedCostlyReferenceVoidsTheCostlyPublishedFilesHoweverEarlyTheyEnd() {
        assertThat(Fixture.verdicts(withReferences("1", "2").findings()))
                .containsExactly(UNCHECKED, REPRODUCED, MISMATCH, UNCHECKED, REPRODUCED);
    }

    @Test
    void unequalEvidenceIsCountedApart() {
        Source table = new Source("t", HEAD + "# columns: term,C,B,B_PT\n1^1S_0,+1,1.06,1.118125\n");
        assertThat(audit(List.of(table, file("A", "cheap", "1")), file("R", "cheap", "1"))
                        .checksByKind())
                .containsOnlyKeys(
                        "parities, which the row's term fixes",
                        "levels and splittings, by the solver",
                        "other cells, by formula or arithmetic",
                        "ones",
                        "reference values from other programs");
    }

    @Test
    void aFolderThatCannotBeJudgedIsRefused() {
        assertThatThrownBy(() -> audit(List.of(file("A", "poem", "1"))))
                .hasMessageEndingWith("the kind must be one of levels, cheap, costly");
        assertThatThrownBy(() -> audit(List.of(file("A", "cheap", "?")))).hasMessage("A: no row could be checked");
        String rows = IntStream.rangeClosed(1, 201).mapToObj(i -> i + ",1.0\n").collect(Collectors.joining());
        assertThatThrownBy(() -> audit(List.of(new Source("t", HEAD + "cutoff,B_s\n" + rows))))
                .hasMessageContaining("201 distinct solver runs");
    }
}
