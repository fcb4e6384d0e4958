package lightfront.golden;

import static org.assertj.core.api.Assertions.assertThat;

import io.qameta.allure.Allure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import lightfront.audit.golden.Golden;
import lightfront.audit.golden.GoldenAudit;
import lightfront.audit.golden.GoldenFindings;
import lightfront.calculation.SpectrumCache;
import lightfront.document.Source;
import lightfront.figure.DeviationFigure;
import lightfront.numerics.Digits;
import lightfront.report.AuditReport;
import lightfront.report.GoldenSummary;
import lightfront.report.RefereeReport;
import lightfront.thesis.Thesis;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit of golden/, made once, as one case for each value. An erratum ends as skipped, never as passed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@DisplayName("The thesis")
class ThesisIT {
    private static final AllureCase WHOLE =
            new AllureCase("Published tables", "The audit as a whole", Optional.empty());

    private static final Path REPORT = Path.of("reports/audit.md");

    private final SpectrumCache spectra = new SpectrumCache();
    private Golden folder;
    private GoldenFindings golden;
    private Findings findings;

    private record Case(AllureCase place, Check check, boolean firstOfErratum) {}

    @BeforeAll
    void audit() throws IOException {
        folder = Golden.read(Path.of("golden"));
        golden = new GoldenAudit(spectra, Thesis.fileKinds()).of(folder);
        findings = golden.findings();
        Files.createDirectories(Path.of("target"));
        Files.writeString(Path.of("target/audit-summary.txt"), new GoldenSummary(golden).text());
    }

    Stream<Named<Case>> checks() {
        List<Case> cases = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (GoldenFindings.AuditedFile file : golden.files()) {
            for (Check check : file.section().checks()) {
                Erratum erratum = check.erratum();
                cases.add(
                        erratum == null
                                ? new Case(AllureCase.of(file), check, false)
                                : new Case(AllureCase.of(erratum), check, seen.add(erratum.id())));
            }
        }
        golden.strayErrata().forEach(check -> cases.add(new Case(AllureCase.of(check.erratum()), check, false)));
        return cases.stream().map(each -> Named.of(each.check().title(), each));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("checks")
    void value(Case each) {
        Check check = each.check();
        Erratum erratum = check.erratum();
        each.place()
                .present(
                        (erratum == null ? "" : check.place().table() + ", ")
                                + check.place().row() + ": " + check.place().quantity(),
                        "published",
                        check.published().text(),
                        "computed",
                        check.computed().text(),
                        "deviation",
                        brief(check.deviation()),
                        "tolerance",
                        brief(check.tolerance()));
        Allure.description(check.note()
                + (erratum == null
                        ? ""
                        : "\n\n" + erratum.title() + "\n\nWhere: " + erratum.where() + "\n\nCause ("
                                + erratum.certainty() + "): " + erratum.cause() + "\n\nEvidence: "
                                + erratum.evidence()));
        if (each.firstOfErratum()) {
            erratum.figure().ifPresent(AllureCase::attachFromGallery);
        }
        switch (check.verdict()) {
            case MISMATCH -> throw new AssertionError("MISMATCH " + AuditReport.describe(check));
            case ERRATUM ->
                Assumptions.abort("ERRATUM (" + erratum.grade() + ") " + erratum.id() + ": " + erratum.title());
            case UNCHECKED -> Assumptions.abort("UNCHECKED: " + check.note());
            case REPRODUCED -> {}
        }
    }

    Stream<Named<GoldenFindings.AuditedFile>> tables() {
        return golden.files().stream()
                .filter(file -> file.reference() || file.section().deviations().isPresent())
                .filter(file -> DeviationFigure.of(file.section()).isPresent())
                .map(file -> Named.of(file.section().name(), file));
    }

    @ParameterizedTest(name = "{0}, deviations against the tolerance")
    @MethodSource("tables")
    void deviations(GoldenFindings.AuditedFile file, @TempDir Path scratch) {
        Findings.Section table = file.section();
        Check worst = table.checks().stream()
                .filter(check -> check.verdict() != Verdict.ERRATUM && check.tolerance() > 0)
                .max(Comparator.comparingDouble(check -> Math.abs(check.deviation()) / check.tolerance()))
                .orElseThrow();
        AllureCase.of(file)
                .present(
                        "All deviations against the tolerance",
                        "nearest to its tolerance",
                        worst.place().row() + ": " + worst.place().quantity(),
                        "deviation",
                        brief(worst.deviation()),
                        "tolerance",
                        brief(worst.tolerance()));
        Allure.description(table.caption() + "\n\nSource: " + file.origin());
        DeviationFigure.of(table).orElseThrow().save(scratch.resolve("deviations.png"));
        AllureCase.attach("deviations", scratch.resolve("deviations.png"));
        table.figure().ifPresent(AllureCase::attachFromGallery);
        assertThat(worst.verdict()).as(AuditReport.describe(worst)).isEqualTo(Verdict.REPRODUCED);
    }

    @Test
    void theConclusionsGiveTheCountsAndTheBoundThatTheAuditFinds() {
        WHOLE.present("The conclusions give the counts and the bound that the audit finds");
        Set<List<Object>> values = new HashSet<>();
        Set<List<Object>> relabelled = new HashSet<>();
        for (Findings.Section table : golden.published()) {
            Set<String> wrongLabels = table.checks().stream()
                    .filter(check -> check.place().quantity().equals("term"))
                    .map(check -> check.place().row())
                    .collect(Collectors.toSet());
            for (Check check : table.checks()) {
                Check.Subject s = check.subject();
                if (s != null && check.verdict() == Verdict.REPRODUCED) {
                    List<Object> value = List.of(s.model(), s.method(), s.quantity(), s.term());
                    values.add(value);
                    if (wrongLabels.contains(check.place().row())) {
                        relabelled.add(value);
                    }
                }
            }
            table.deviations()
                    .ifPresent(d -> assertThat(Math.abs(d.worst().deviation())).isLessThan(5e-6));
        }
        assertThat(golden.about().orElseThrow().conclusions().get(0))
                .contains(
                        "All " + values.size() + " distinct", "within 5e-6", " " + relabelled.size() + " values given");
    }

    @Test
    void pairingByOrderExplainsEveryWrongErrorAndChangesNoneMoreThanTwofold() {
        WHOLE.present("Pairing by order explains every wrong error, and changes none more than twofold");
        assertThat(findings.checks(Verdict.ERRATUM))
                .filteredOn(check -> check.place().quantity().equals("error"))
                .isNotEmpty()
                .allSatisfy(check -> {
                    assertThat(check.note()).startsWith("pairing by order");
                    assertThat(check.computed().number() / check.published().number())
                            .isBetween(0.5, 2.0);
                });
    }

    @Test
    void theCommittedReportIsCurrentAndItsFiguresExist() throws IOException {
        WHOLE.present("The committed report is current, and its figures exist");
        String committed = Files.readString(REPORT);
        // The converged tables take as long as the audit, so only the long run makes them.
        GoldenFindings withoutConvergedTables =
                new GoldenFindings(golden.about(), golden.files(), golden.errata(), golden.strayErrata(), false);
        assertCurrent(
                committed.replaceFirst("(?s)## The tables, corrected and converged.*?\n(?=## )", ""),
                withoutConvergedTables);
        assertThat(Pattern.compile("\\((gallery/.*?)\\)")
                        .matcher(committed)
                        .results()
                        .map(link -> Path.of("reports", link.group(1))))
                .isNotEmpty()
                .allMatch(Files::exists);
    }

    @Test
    @Tag("long")
    void theConvergedTablesOfTheCommittedReportAreCurrent() throws IOException {
        WHOLE.present("The converged tables of the committed report are current");
        assertCurrent(Files.readString(REPORT), golden);
    }

    /** Shows the first line that differs. */
    private void assertCurrent(String committed, GoldenFindings of) {
        assertThat(findings.passed()).as("whether the audit passes").isTrue();
        List<String> old = committed.lines().toList();
        List<String> current = new RefereeReport(of, spectra).markdown().lines().toList();
        String stale = "stale; run ./positronium audit --output " + REPORT;
        for (int i = 0; i < Math.min(old.size(), current.size()); i++) {
            assertThat(old.get(i)).as(stale).isEqualTo(current.get(i));
        }
        assertThat(old.size()).as(stale).isEqualTo(current.size());
    }

    @ParameterizedTest(name = "{0} changed to {1}")
    @CsvSource({
        "1.29978050,1.29979050",
        "0.11297755,0.11298755",
        "0.113719,0.113729",
        "0.96603457,0.96604457",
        "0.063881(477),0.063891(477)",
        "0.063881(477),0.063881(487)"
    })
    void aChangedDigitIsCaughtInEveryColumnOfLevels(String printed, String changed) {
        WHOLE.present("A changed digit is caught: " + printed + " as " + changed);
        List<Source> tables = folder.published().stream()
                .filter(source -> source.text().contains(printed))
                .map(source -> new Source(source.name(), source.text().replace(printed, changed)))
                .toList();
        // A missed reference value switches off the hints, whose solver runs would cost seconds.
        Source missed = new Source("r", "# table: R\n# source: none\n# kind: fock\nn,0\n0,V\n");
        Golden tampered = new Golden(Optional.empty(), tables, List.of(missed), folder.errata());
        assertThat(new GoldenAudit(spectra, Thesis.fileKinds()).of(tampered).published())
                .flatMap(Findings.Section::checks)
                .anyMatch(check -> check.verdict() == Verdict.MISMATCH);
    }

    private static String brief(double value) {
        return Double.isNaN(value) ? "-" : Digits.significant(value, 2);
    }
}
