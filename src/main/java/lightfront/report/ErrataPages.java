package lightfront.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Grade;
import lightfront.audit.Verdict;
import lightfront.audit.golden.GoldenFindings;

/** The errata of a golden folder for a reader, the gravest first. */
record ErrataPages(GoldenFindings golden) {

    /** One line for each. */
    void addOverview(Markdown page) {
        Map<Boolean, List<Erratum>> grave = golden.errataByGrade().stream()
                .collect(Collectors.partitioningBy(erratum -> erratum.grade() == Grade.CHANGES_A_RESULT));
        List<Erratum> first = grave.getOrDefault(true, List.of());
        overview(page, "Errata that change a result", first);
        overview(page, first.isEmpty() ? "Errata" : "Lesser errata", grave.getOrDefault(false, List.of()));
        String likely = golden.errata().stream()
                .filter(erratum -> !erratum.proven())
                .map(Erratum::id)
                .collect(Collectors.joining(", "));
        if (!likely.isEmpty()) {
            page.paragraph("The checks establish every discrepancy, but these causes are only likely: " + likely + ".");
        }
    }

    private static void overview(Markdown page, String heading, List<Erratum> errata) {
        if (!errata.isEmpty()) {
            page.heading(2, heading)
                    .table(
                            List.of("erratum", "grade", "where", "finding", "cause"),
                            errata.stream()
                                    .map(e ->
                                            List.of(e.id(), e.grade().toString(), e.where(), e.title(), e.certainty()))
                                    .toList());
        }
    }

    /** Each with its cause, its evidence and its checks. */
    void addDetails(Markdown page) {
        List<Check> checks = golden.findings().checks();
        for (Grade grade : Grade.values()) {
            List<Erratum> errata = golden.errata().stream()
                    .filter(erratum -> erratum.grade() == grade)
                    .toList();
            if (!errata.isEmpty()) {
                page.heading(2, "Errata in detail: " + grade);
                errata.forEach(erratum -> details(page, erratum, checks));
            }
        }
    }

    private static void details(Markdown page, Erratum erratum, List<Check> all) {
        List<Check> own =
                all.stream().filter(check -> erratum.equals(check.erratum())).toList();
        page.heading(3, erratum.id() + ": " + erratum.title())
                .list(List.of(
                        "Where: " + erratum.where(),
                        "Cause (" + erratum.certainty() + "): " + erratum.cause(),
                        "Evidence: " + erratum.evidence()))
                .table(
                        List.of("source", "place", "printed", "right"),
                        own.stream()
                                .map(check -> List.of(
                                        check.place().table(),
                                        RefereeReport.statement(check),
                                        check.published().text(),
                                        right(erratum, check)))
                                .toList());
        String holding = all.stream()
                .filter(RefereeReport::isStatementThatHolds)
                .filter(check -> own.stream().anyMatch(other -> sameStatement(check, other)))
                .map(check -> check.place().row())
                .distinct()
                .collect(Collectors.joining("; "));
        if (!holding.isEmpty()) {
            page.paragraph("In another part or reading these hold, and stand under \"Statements that hold\" too: "
                    + holding + ".");
        }
        erratum.figure().ifPresent(page::figure);
    }

    static boolean sameStatement(Check one, Check other) {
        return one.place().table().equals(other.place().table())
                && one.place().row().equals(other.place().row());
    }

    /** As recorded, since the check has shown that the model gives it. */
    private static String right(Erratum erratum, Check check) {
        return erratum.corrections().stream()
                .filter(correction -> check.verdict() == Verdict.ERRATUM
                        && correction.place().key().equals(check.place().key()))
                .map(Erratum.Correction::right)
                .findFirst()
                .orElse(AuditReport.computed(check));
    }
}
