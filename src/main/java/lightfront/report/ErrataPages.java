package lightfront.report;

import static lightfront.report.StatementPages.typeset;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Grade;
import lightfront.audit.Verdict;
import lightfront.audit.golden.GoldenFindings;
import lightfront.audit.golden.GoldenFindings.Part;

/** The errata of a golden folder for a reader, the gravest first. */
record ErrataPages(GoldenFindings golden) {

    /**
     * Those that change a result in words, and a line for each of the others.
     *
     * @param details the address of the page that has their values
     */
    void addOverview(Markdown page, String details) {
        List<Erratum> grave = golden.errata(Grade.CHANGES_A_RESULT);
        if (!grave.isEmpty()) {
            page.heading(2, "Errata that change a result");
        }
        for (Erratum erratum : grave) {
            page.heading(3, erratum.id() + ": " + erratum.title())
                    .paragraph(cause(erratum))
                    .paragraph("Evidence: " + erratum.evidence())
                    .paragraph("Where: " + erratum.where() + ". See", link("the values", details, erratum));
            erratum.figure().ifPresent(page::figure);
        }
        List<List<Object>> lesser = golden.errataByGrade().stream()
                .filter(erratum -> !grave.contains(erratum))
                .map(e -> List.<Object>of(link(e.id(), details, e), e.grade(), e.where(), e.title(), e.certainty()))
                .toList();
        if (!lesser.isEmpty()) {
            page.heading(2, grave.isEmpty() ? "Errata" : "Lesser errata")
                    .paragraph(
                            "Our checks establish every discrepancy. The last column says how sure we are of its cause.")
                    .table(List.of("erratum", "grade", "where", "finding", "cause"), lesser);
        }
    }

    /** Each with its cause, its evidence and its checks. */
    void addDetails(Markdown page) {
        golden.errataByGrade().forEach(erratum -> details(page, erratum));
    }

    private void details(Markdown page, Erratum erratum) {
        page.heading(2, heading(erratum))
                .paragraph(erratum.title())
                .list(List.of(
                        "Grade: " + erratum.grade(),
                        "Where: " + erratum.where(),
                        cause(erratum),
                        "Evidence: " + erratum.evidence()));
        corrections(page, erratum, Part.TABLES, "printed");
        corrections(page, erratum, Part.STATEMENTS, StatementPages.REQUIRED);
        corrections(page, erratum, Part.OWN_CHECKS, "expected");
        corrections(page, erratum, Part.REFERENCE, "reference value");
        page.table(
                List.of("our own check", "we find"),
                golden.checks(Part.OWN_CHECKS).stream()
                        .filter(check -> check.place().row().equals(erratum.id()))
                        .map(check -> List.of(typeset(check.place().quantity()), AuditReport.computed(check)))
                        .toList());
        List<Check> failing = corrected(erratum, Part.STATEMENTS);
        String holding = golden.checks(Part.STATEMENTS).stream()
                .filter(check -> check.verdict() == Verdict.REPRODUCED)
                .filter(check -> failing.stream().anyMatch(other -> StatementPages.sameStatement(check, other)))
                .map(check -> typeset(check.place().row()))
                .distinct()
                .collect(Collectors.joining("; "));
        if (!holding.isEmpty()) {
            page.paragraph("In another part or reading these hold, and stand under \"Statements that hold\" too: "
                    + holding + ".");
        }
        erratum.figure().ifPresent(page::figure);
    }

    private void corrections(Markdown page, Erratum erratum, Part part, String published) {
        List<Check> checks = corrected(erratum, part);
        int columns = checks.stream().allMatch(check -> note(erratum, check).isEmpty()) ? 4 : 5;
        List<String> header = List.of("source", "place", published, "right", "note");
        page.table(
                header.subList(0, columns), checks, check -> row(erratum, check).subList(0, columns));
    }

    private static List<String> row(Erratum erratum, Check check) {
        return Stream.of(
                        check.place().table(),
                        StatementPages.statement(check),
                        check.published().text(),
                        right(erratum, check),
                        note(erratum, check))
                .map(StatementPages::typeset)
                .toList();
    }

    private List<Check> corrected(Erratum erratum, Part part) {
        return golden.checks(part).stream()
                .filter(check -> erratum.equals(check.erratum()))
                .toList();
    }

    private static String heading(Erratum erratum) {
        return "Erratum " + erratum.id();
    }

    private static Markdown.Link link(String words, String details, Erratum erratum) {
        return new Markdown.Link(words, details + Markdown.anchor(heading(erratum)));
    }

    private static String cause(Erratum erratum) {
        return "Cause (" + erratum.certainty() + "): " + erratum.cause();
    }

    private static String note(Erratum erratum, Check check) {
        return erratum.correctionOf(check).map(Erratum.Correction::note).orElse("");
    }

    /** As recorded, since the check has shown that the model gives it. */
    private static String right(Erratum erratum, Check check) {
        return erratum.correctionOf(check)
                .filter(correction -> check.verdict() == Verdict.ERRATUM)
                .map(Erratum.Correction::right)
                .orElse(AuditReport.computed(check));
    }
}
