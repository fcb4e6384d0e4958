package lightfront.golden;

import static org.assertj.core.api.Assertions.assertThat;

import io.qameta.allure.Allure;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.audit.Audit;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Golden;
import lightfront.audit.Verdict;
import lightfront.calculation.SpectrumCache;
import lightfront.model.Symmetry;
import lightfront.numerics.Digits;
import lightfront.report.AuditReport;
import lightfront.report.RefereeReport;
import lightfront.spectrum.State;
import lightfront.table.Source;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit of golden/published as one case for each value. An erratum ends as skipped, never as passed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@DisplayName("The thesis")
class ThesisIT {
    private static final Path RESULTS =
            Path.of(System.getProperty("allure.results.directory", "target/allure-results"));

    private final SpectrumCache spectra = new SpectrumCache();
    private Findings findings;

    @BeforeAll
    void audit() throws IOException {
        Files.createDirectories(RESULTS);
        try (InputStream categories = getClass().getResourceAsStream("/categories.json")) {
            Files.copy(categories, RESULTS.resolve("categories.json"), StandardCopyOption.REPLACE_EXISTING);
        }
        findings = new Audit(spectra).of(Golden.read(Path.of("golden")));
    }

    Stream<Named<Check>> checks() {
        return findings.checks().stream().map(check -> Named.of(check.title(), check));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("checks")
    void value(Check check) {
        Erratum erratum = check.erratum();
        present(
                check.place().table(),
                check.place().row() + ": " + check.place().quantity(),
                "published",
                check.published().text(),
                "computed",
                check.computed().text(),
                "deviation",
                Double.isNaN(check.deviation()) ? "-" : Digits.significant(check.deviation(), 2),
                "tolerance",
                Double.isNaN(check.tolerance()) ? "-" : Digits.significant(check.tolerance(), 2),
                "erratum",
                erratum == null ? "none" : erratum.id());
        Allure.description(check.note()
                + (erratum == null
                        ? ""
                        : "\n\n" + erratum.title() + "\n\nWhere: " + erratum.where() + "\n\nCause ("
                                + (erratum.proven() ? "proven" : "likely") + "): " + erratum.cause() + "\n\nEvidence: "
                                + erratum.evidence()));
        switch (check.verdict()) {
            case MISMATCH -> throw new AssertionError("MISMATCH " + AuditReport.describe(check));
            case ERRATUM -> {
                if (check.equals(findings.checks().stream()
                        .filter(other -> erratum.equals(other.erratum()))
                        .findFirst()
                        .orElseThrow())) {
                    erratum.figure().ifPresent(ThesisIT::attach);
                }
                Assumptions.abort("ERRATUM " + erratum.id() + ": " + erratum.title());
            }
            case UNCHECKED -> Assumptions.abort("UNCHECKED: " + check.note());
            case REPRODUCED -> {}
        }
    }

    Stream<Named<Findings.Section>> tables() {
        return findings.sections().stream()
                .filter(section -> section.deviations().isPresent())
                .map(section -> Named.of(section.name(), section));
    }

    @ParameterizedTest(name = "{0}, worst and RMS deviation")
    @MethodSource("tables")
    void deviations(Findings.Section table) {
        Findings.Deviations deviations = table.deviations().orElseThrow();
        Check worst = deviations.worst();
        present(
                table.name(),
                "All " + deviations.values() + " binding coefficients: worst and RMS deviation",
                "worst",
                Digits.significant(worst.deviation(), 2),
                "at",
                worst.place().row(),
                "RMS",
                Digits.significant(deviations.rms(), 2));
        table.figure().ifPresent(ThesisIT::attach);
        assertThat(Math.abs(worst.deviation())).isLessThanOrEqualTo(worst.tolerance());
    }

    @Test
    void allComputedValuesOfTheFiveTablesAreReproduced() {
        // Table 3.2 repeats the 35 values of Table 2.2 in its J_z = 0 column.
        assertThat(findings.checks().stream()
                        .filter(check -> check.subject() != null
                                && !(check.place().table().equals("Table 3.2")
                                        && check.subject().model().jz() == 0))
                        .map(Check::verdict))
                .filteredOn(Verdict.REPRODUCED::equals)
                .hasSizeGreaterThanOrEqualTo(187);
    }

    @Test
    void everyRowsStateHasTheParitiesOfItsTerm() {
        assertThat(findings.checks().stream().map(Check::subject).filter(subject -> subject != null))
                .isNotEmpty()
                .allSatisfy(subject -> {
                    State state = spectra.find(subject.model(), subject.method(), subject.term())
                            .orElseThrow();
                    assertThat(state.wavefunction().expectation(Symmetry.CHARGE_CONJUGATION)
                                    * subject.term().chargeParity())
                            .isGreaterThan(0.5);
                    assertThat(state.h())
                            .isEqualTo(
                                    state.jz() == 0
                                            ? OptionalInt.of(subject.term().tParity())
                                            : OptionalInt.empty());
                });
    }

    @Test
    void pairingByOrderExplainsEveryWrongError() {
        assertThat(findings.checks(Verdict.ERRATUM))
                .filteredOn(check -> check.place().quantity().equals("error"))
                .isNotEmpty()
                .allMatch(check -> check.note().startsWith("pairing by order"));
    }

    @Test
    void theCommittedReportIsCurrentAndItsFiguresExist() throws IOException {
        String report = new RefereeReport(findings, spectra).markdown();
        assertThat(Files.readAllLines(Path.of("reports/audit.md")))
                .as("stale; run ./positronium audit --output reports/audit.md")
                .isEqualTo(report.lines().toList());
        assertThat(Pattern.compile("\\((gallery/.*?)\\)")
                        .matcher(report)
                        .results()
                        .map(link -> Path.of("reports", link.group(1))))
                .isNotEmpty()
                .allMatch(Files::exists);
    }

    @Test
    void aChangedDigitIsCaughtInEveryColumnOfLevels() {
        Golden golden = Golden.read(Path.of("golden"));
        for (String change : List.of(
                "1.29978050 1.29979050",
                "0.11297755 0.11298755",
                "0.113719 0.113729",
                "0.96603457 0.96604457",
                "0.063881(477) 0.063891(477)",
                "0.063881(477) 0.063881(487)")) {
            String[] digits = change.split(" ", -1);
            List<Source> changed = golden.published().stream()
                    .filter(source -> source.text().contains(digits[0]))
                    .map(source -> new Source(source.name(), source.text().replace(digits[0], digits[1])))
                    .toList();
            assertThat(new Audit(spectra)
                            .of(new Golden(changed, golden.errata()))
                            .checks(Verdict.MISMATCH))
                    .as(change)
                    .anyMatch(check -> !check.note().contains("matches no checked row"));
        }
    }

    /** Files the case under its table, with the given names and values as its parameters. */
    private static void present(String table, String name, String... namesAndValues) {
        Allure.getLifecycle().updateTestCase(result -> {
            result.setName(name);
            result.getLabels().removeIf(label -> label.getName().equals("suite"));
            result.getLabels().add(new Label().setName("parentSuite").setValue("Golden data"));
            result.getLabels().add(new Label().setName("suite").setValue(table));
            result.getLabels().add(new Label().setName("feature").setValue(table));
            result.getParameters().clear();
            for (int i = 0; i < namesAndValues.length; i += 2) {
                result.getParameters()
                        .add(new Parameter().setName(namesAndValues[i]).setValue(namesAndValues[i + 1]));
            }
        });
    }

    private static void attach(String figure) {
        try (InputStream image = Files.newInputStream(Path.of("reports/gallery", figure + ".png"))) {
            Allure.addAttachment(figure, "image/png", image, "png");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
