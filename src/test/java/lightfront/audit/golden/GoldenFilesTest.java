package lightfront.audit.golden;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.golden;
import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.Verdict.ERRATUM;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static lightfront.audit.Verdict.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Fixture;
import lightfront.audit.Verdict;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import lightfront.thesis.Thesis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GoldenFilesTest {
    private static final String CLAIMS =
            HEAD + "# kind: claims\n# caption: About shells\nclaim,quantity,printed,tolerance,measure,at,reason\n";
    private static final String MATRIX =
            "# table: M\n# kind: matrix\n# matrix: 2 1; 1 2\n# partition: 1 1\nquantity,printed\n";
    private static final String FOCK = "# table: F\n# kind: fock\nn,0,1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2,,REPRODUCED",
        "3,,MISMATCH",
        "2.4,0.5,REPRODUCED",
        "2.4,,MISMATCH",
        ">1,,REPRODUCED",
        ">2,,MISMATCH",
        "<3,,REPRODUCED",
        "<2,,MISMATCH"
    })
    void aClaimIsANumberOrABound(String printed, String tolerance, Verdict verdict) {
        Findings findings = golden(
                CLAIMS + "c,q," + printed + "," + (tolerance == null ? "" : tolerance) + ",shell-size 1,,why\n", "");
        assertThat(findings.checks()).extracting(Check::verdict, Check::note).containsExactly(tuple(verdict, "why"));
        assertThat(findings.sections().get(0).caption()).isEqualTo("About shells");
    }

    @Test
    void aClaimMayChangeTheSettingsBeUncheckedOrHaveAnErratum() {
        assertThat(verdicts(golden(
                        CLAIMS + "c,q,1,,shell-size 1,jz=1,why\nc,r,7,,,,quoted\nc,s,>5,,shell-size 1,,why\n",
                        "T,c,s,>5,2,0.1")))
                .containsExactly(REPRODUCED, UNCHECKED, ERRATUM);
    }

    @Test
    void anErratumOnAnUncheckedClaimIsAMismatch() {
        assertThat(verdicts(golden(CLAIMS + "c,q,2,,shell-size 1,,why\nc,r,7,,,,quoted\n", "T,c,r,7,8")))
                .containsExactly(REPRODUCED, UNCHECKED, MISMATCH);
    }

    @Test
    void aMeasurementThatFailsIsAMismatch() {
        Findings findings =
                golden(CLAIMS + "c,q,0,,crossing 11S0 13S1 1 2,,why\nc,r,>0,,peak-ratio 11S0 UD UU,jz=1,why\n", "");
        assertThat(verdicts(findings)).containsExactly(MISMATCH, MISMATCH);
        assertThat(findings.checks().get(0).note()).isEqualTo("why; no root was found between 1 and 2");
        assertThat(Expectation.of(">0", "")
                        .check(findings.checks().get(0).place(), Double.POSITIVE_INFINITY, "")
                        .verdict())
                .isEqualTo(MISMATCH);
    }

    @Test
    void aMatrixIsSolvedBothWays() {
        assertThat(verdicts(golden(MATRIX + "E_1,1.0\nE_2,3.5\nE_3,0\npoles,1\n", "M,E_2,direct,3.5,3")))
                .containsExactly(REPRODUCED, REPRODUCED, ERRATUM, MISMATCH, MISMATCH, MISMATCH, REPRODUCED);
    }

    @Test
    void theFockMatrixIsCheckedEntryByEntry() {
        assertThat(verdicts(golden(FOCK + "0,D,S\n1,F,D\n", "F,\"(0,1)\",interaction,S,V")))
                .containsExactly(REPRODUCED, ERRATUM, MISMATCH, REPRODUCED);
        assertThat(golden(FOCK + "0,D,S\n1,V,D\n", "F,\"(0,1)\",interaction,S,F")
                        .passed())
                .isFalse();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(CLAIMS + "c,q,1,,shell-size 1,,\n", "needs a reason"),
                Arguments.of(CLAIMS + "c,q,,,shell-size 1,,why\n", "printed value is blank"),
                Arguments.of(CLAIMS + "c,q,1,,magic,,why\n", "no measurement named 'magic'"),
                Arguments.of(CLAIMS + "c,q,1,,shell-size,,why\n", "write the measurement as 'shell-size SHELL'"),
                Arguments.of(
                        CLAIMS + "c,q,1,,shell-size 1,,why\n".repeat(2),
                        "line 11: this claim and quantity already have a row"),
                Arguments.of(MATRIX + "E_1,1,4\n", "line 6: 3 cells under 2 headings"),
                Arguments.of(MATRIX + "trace,4\n", "the quantity must be"),
                Arguments.of(FOCK + "1,V,D\n", "sector 0 should stand here"),
                Arguments.of("# kind: poem\nB\n1.0\n", "the kind must be"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultyFileIsRefused(String file, String message) {
        assertThatThrownBy(() -> golden(file, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static void fill(Path golden) throws IOException {
        Files.createDirectories(golden.resolve("published"));
        Files.writeString(golden.resolve("published/b.csv"), MATRIX + "E_1,1\n");
        Files.writeString(golden.resolve("published/a.csv"), FOCK + "0,D\n");
        Files.writeString(golden.resolve("published/.hidden"), "");
    }

    @Test
    void aFolderIsReadInTheOrderOfItsNames() throws IOException {
        assertThatThrownBy(() -> Golden.read(folder)).hasMessageContaining("no such file or folder");
        Files.createDirectories(folder.resolve("published"));
        assertThatThrownBy(() -> Golden.read(folder)).hasMessageContaining("holds no table");
        fill(folder);
        assertThat(Golden.read(folder).published())
                .extracting(Source::name)
                .containsExactly("published/a.csv", "published/b.csv");

        Files.createDirectories(folder.resolve("errata"));
        Files.writeString(
                folder.resolve("errata/07-sign.csv"),
                "# title: t\n# where: w\n# cause: c\n# certainty: likely\n# evidence: e\ntable,row,quantity,printed,right\nM,x,y,1,2\n");
        assertThat(Golden.read(folder).errata())
                .extracting(Erratum::id, Erratum::certainty)
                .containsExactly(tuple("07-sign", "likely"));
        assertThat(Fixture.erratum("a,b,c,1,2").certainty()).isEqualTo("proven");

        Files.copy(folder.resolve("published/b.csv"), folder.resolve("published/c.csv"));
        assertThatThrownBy(() -> new GoldenAudit(new SolutionCache(), Thesis.fileKinds()).of(Golden.read(folder)))
                .hasMessageContaining("two golden files are named M");
    }

    @Test
    void theBuiltInDataIsFoundInAJarAndAmongClasses() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", "true"))) {
            fill(jar.getPath("lightfront/golden"));
        }
        assertThat(Golden.inClassPath(folder.resolve("a.jar")).published()).hasSize(2);
        assertThat(Golden.bundled().published()).isNotEmpty();
    }
}
