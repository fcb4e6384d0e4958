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
import java.util.Map;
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
import lightfront.document.Source;
import lightfront.figure.DeviationFigure;
import lightfront.numerics.Digits;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.report.AuditReport;
import lightfront.report.GoldenSummary;
import lightfront.report.RefereeReport;
import lightfront.spectrum.Term;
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

/** The audit of golden/, made once, as one case for each value. Only what is unchecked is skipped. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@DisplayName("The thesis")
class ThesisIT {
    private static final AllureCase WHOLE =
            new AllureCase(GoldenFindings.Part.TABLES.toString(), "The audit as a whole", Optional.empty());

    private static final Path REPORTS = Path.of("reports");
    private static final String CONVERGED = "audit/levels.md";
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]+)(?:#erratum-([^)]+))?\\)");

    private final SolutionCache spectra = new SolutionCache();
    private Golden folder;
    private GoldenFindings golden;
    private Findings findings;

    private record Case(
            AllureCase place, Check check, GoldenFindings.Part part, String source, boolean firstOfErratum) {}

    @BeforeAll
    void audit() throws IOException {
        folder = Golden.read(Path.of("golden"));
        golden = new GoldenAudit(spectra, Thesis.fileKinds()).of(folder);
        findings = golden.findings();
        Files.createDirectories(Path.of("target"));
        Files.writeString(Path.of("target/audit-summary.txt"), new GoldenSummary(golden).details());
        AllureOverview.state(golden);
    }

    Stream<Named<Case>> checks() {
        List<Case> cases = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (GoldenFindings.AuditedFile file : golden.files()) {
            for (Check check : file.section().checks()) {
                Erratum erratum = check.erratum();
                cases.add(
                        erratum == null
                                ? new Case(AllureCase.of(file), check, file.part(), file.origin(), false)
                                : new Case(
                                        AllureCase.of(erratum),
                                        check,
                                        file.part(),
                                        file.origin(),
                                        seen.add(erratum.id())));
            }
        }
        golden.strayErrata()
                .forEach(check -> cases.add(
                        new Case(AllureCase.of(check.erratum()), check, GoldenFindings.Part.TABLES, "", false)));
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
                        switch (each.part()) {
                            case TABLES -> "printed";
                            case STATEMENTS -> "required";
                            case OWN_CHECKS, REFERENCE -> "expected";
                        },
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
                                + erratum.evidence() + "\n\n"
                                + erratum.correctionOf(check)
                                        .map(Erratum.Correction::note)
                                        .orElse(""))
                + (each.source().isEmpty() ? "" : "\n\nSource: " + each.source()));
        if (each.firstOfErratum()) {
            erratum.figure().ifPresent(AllureCase::attachFromGallery);
        }
        switch (check.verdict()) {
            case MISMATCH -> throw new AssertionError("MISMATCH " + AuditReport.describe(check));
            case UNCHECKED -> Assumptions.abort("UNCHECKED: " + check.note());
            case REPRODUCED, ERRATUM -> {}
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
        Set<List<Object>> clear = new HashSet<>();
        Set<List<Object>> doubtful = new HashSet<>();
        for (Findings.Section table : golden.published()) {
            Map<String, Check> wrongLabels = table.checks().stream()
                    .filter(check -> check.place().quantity().equals("term"))
                    .collect(Collectors.toMap(check -> check.place().row(), check -> check));
            for (Check check : table.checks()) {
                Check.Subject s = check.subject();
                if (s != null && check.verdict() == Verdict.REPRODUCED) {
                    List<Object> value = List.of(s.model(), s.method(), s.quantity(), s.term());
                    values.add(value);
                    Check label = wrongLabels.get(check.place().row());
                    if (label != null) {
                        String note = label.erratum()
                                .correctionOf(label)
                                .orElseThrow()
                                .note();
                        assertThat(note.isEmpty()).as(label.title()).isEqualTo(isClear(label, check));
                        (note.isEmpty() ? clear : doubtful).add(value);
                    }
                }
            }
            table.deviations()
                    .ifPresent(d -> assertThat(Math.abs(d.worst().deviation())).isLessThan(5e-6));
        }
        assertThat(String.join(" ", golden.about().orElseThrow().conclusions()))
                .contains(
                        "all " + values.size() + " distinct",
                        "within 5e-6",
                        " " + (clear.size() + doubtful.size()) + " values to",
                        " " + clear.size() + " are clear and " + doubtful.size() + " are doubtful");
        assertThat(golden.errata())
                .map(Erratum::title)
                .anyMatch(title -> title.matches(clear.size() + " distinct .* " + doubtful.size() + " more may."));
    }

    @Test
    void theReadmeShowsWhatTheAuditPrints() throws IOException {
        WHOLE.present("The README shows what the audit prints");
        String sample = Files.readString(Path.of("README.md")).replaceFirst("(?s).*?```text\n(.*?)```.*", "$1");
        assertThat(new GoldenSummary(golden).text().lines())
                .containsSubsequence(
                        sample.lines().filter(line -> !line.equals("...")).toList());
    }

    /** By the rule that erratum 5 states. */
    private boolean isClear(Check label, Check value) {
        Check.Subject s = value.subject();
        Problem run = new PositroniumProblem(s.model(), s.method());
        double labelled = spectra.binding(run, Term.parse(label.published().text()));
        return spectra.states(run).level(s.term()).orElseThrow().weight() >= 0.9
                && Math.abs(labelled - value.published().number())
                        > 2 * s.printedError().orElseThrow();
    }

    @Test
    void theSummaryFitsOneScreenHoweverManyReferenceFilesThereAre() {
        WHOLE.present("The summary fits one screen, however many reference files there are");
        List<GoldenFindings.AuditedFile> more = Stream.concat(
                        golden.files().stream(), golden.files(GoldenFindings.Part.REFERENCE).stream())
                .toList();
        assertThat(new GoldenSummary(new GoldenFindings(golden.about(), more, golden.errata(), List.of(), true))
                        .text()
                        .lines())
                .hasSizeLessThanOrEqualTo(24)
                .allMatch(line -> line.length() <= 100);
    }

    @Test
    void ourOwnChecksNameOnlyErrataThatExistAndNoErratumRestsOnThem() {
        WHOLE.present("Our own checks name only errata that exist, and no erratum corrects one");
        List<String> errata = golden.errata().stream().map(Erratum::id).toList();
        assertThat(golden.checks(GoldenFindings.Part.OWN_CHECKS))
                .isNotEmpty()
                .allMatch(check -> check.erratum() == null)
                .map(check -> check.place().row())
                .filteredOn(claim -> claim.matches("[0-9]+-.*"))
                .isSubsetOf(errata);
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

    private List<RefereeReport.Page> pages() {
        return new RefereeReport(golden, spectra, path -> Files.exists(REPORTS.resolve(path))).pages("audit");
    }

    @Test
    void theCommittedReportIsCurrentAndItsLinksLeadSomewhere() throws IOException {
        WHOLE.present("The committed report is current, and its links lead somewhere");
        for (RefereeReport.Page page : pages()) {
            // The converged tables take as long as the audit, so only the long run makes them.
            if (!page.path().equals(CONVERGED)) {
                assertCurrent(page);
            }
            Path file = REPORTS.resolve(page.path());
            assertThat(LINK.matcher(Files.readString(file)).results())
                    .isNotEmpty()
                    .allSatisfy(link -> {
                        Path target = file.resolveSibling(link.group(1));
                        assertThat(target).exists();
                        if (link.group(2) != null) {
                            assertThat(Files.readString(target)).contains("## Erratum " + link.group(2) + "\n");
                        }
                    });
        }
        assertThat(REPORTS.resolve("audit").toFile().list()).hasSize(pages().size() - 1);
        assertThat(Stream.concat(
                                golden.errata().stream().map(Erratum::figure),
                                golden.published().stream().map(Findings.Section::figure))
                        .flatMap(Optional::stream))
                .allMatch(figure -> Files.exists(REPORTS.resolve("gallery/" + figure + ".png")));
    }

    @Test
    @Tag("long")
    void theConvergedTablesOfTheCommittedReportAreCurrent() throws IOException {
        WHOLE.present("The converged tables of the committed report are current");
        assertCurrent(pages().stream()
                .filter(page -> page.path().equals(CONVERGED))
                .findFirst()
                .orElseThrow());
    }

    /** Shows the first line that differs. */
    private void assertCurrent(RefereeReport.Page page) throws IOException {
        assertThat(findings.passed()).as("whether the audit passes").isTrue();
        List<String> old = Files.readAllLines(REPORTS.resolve(page.path()));
        List<String> current = page.text().get().lines().toList();
        String stale = page.path() + " is stale; run ./positronium audit --pages --output reports/audit.md";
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
