package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import lightfront.audit.golden.About;
import lightfront.audit.golden.GoldenFindings;
import lightfront.calculation.SpectrumCache;

/**
 * The audit of a golden folder for a reader: what stands, what does not and why, and the right values. Its title and
 * conclusions are the folder's own.
 */
public record RefereeReport(GoldenFindings golden, SpectrumCache spectra) {

    public String markdown() {
        GoldenSummary summary = new GoldenSummary(golden);
        ErrataPages errata = new ErrataPages(golden);
        Markdown page =
                new Markdown().heading(1, golden.about().map(About::title).orElse("Audit"));
        if (golden.findings().passed()) {
            golden.about().ifPresent(about -> about.conclusions().forEach(page::paragraph));
        } else {
            page.paragraph("These data do not all agree with the model.").list(summary.mismatches());
        }
        errata.addOverview(page);
        counts(page);
        page.list(summary.notes());
        errata.addDetails(page);
        if (golden.complete()) {
            new ConvergedTables(golden.published(), spectra).addTo(page);
        }
        statements(page);
        references(page);
        unchecked(page);
        return page.paragraph("Written by positronium " + Version.current() + " (positronium audit --format markdown). "
                        + summary.verdict() + ".")
                .toString();
    }

    private void counts(Markdown page) {
        List<List<String>> kinds = new ArrayList<>();
        golden.checksByKind().forEach((kind, checks) -> kinds.add(GoldenSummary.counted(kind, checks)));
        page.heading(2, "What was checked")
                .paragraph(levels())
                .table(GoldenSummary.header("kind"), kinds)
                .table(
                        GoldenSummary.header("source", "worst deviation in B", "at", "RMS"),
                        golden.published().stream().map(RefereeReport::overview).toList());
    }

    /** Empty without a table of levels. */
    private String levels() {
        List<Check> entries = golden.published().stream()
                .flatMap(section -> section.checks().stream())
                .filter(check -> check.subject() != null)
                .toList();
        if (entries.isEmpty()) {
            return "";
        }
        long distinct = entries.stream()
                .map(check -> Objects.requireNonNull(check.subject()))
                .map(s -> List.of(s.model(), s.method(), s.quantity(), Optional.ofNullable(s.term())))
                .distinct()
                .count();
        long reproduced = entries.stream()
                .filter(check -> check.verdict() == Verdict.REPRODUCED)
                .count();
        return "Levels and splittings in the tables: " + entries.size()
                + (distinct < entries.size() ? ", of which " + distinct + " are distinct" : "")
                + ". Reproduced, after any erratum on a label or a caption: " + reproduced + ".";
    }

    private static List<String> overview(Findings.Section section) {
        List<String> row = GoldenSummary.counted(section.name(), section.checks());
        row.addAll(section.deviations()
                .map(d -> List.of(
                        AuditReport.size(d.worst().deviation()),
                        d.worst().place().row(),
                        AuditReport.size(d.rms())))
                .orElse(List.of("", "", "")));
        return row;
    }

    private void statements(Markdown page) {
        List<Findings.Section> sections = golden.published().stream()
                .filter(section -> section.checks().stream().anyMatch(RefereeReport::isStatementThatHolds))
                .toList();
        if (!sections.isEmpty()) {
            page.heading(2, "Statements that hold");
        }
        for (Findings.Section section : sections) {
            page.heading(3, section.name())
                    .table(
                            List.of("statement", "measured as", "printed", "computed", "how it is judged"),
                            section.checks().stream()
                                    .filter(RefereeReport::isStatementThatHolds)
                                    .map(check -> List.of(
                                            check.place().row(),
                                            check.place().quantity(),
                                            check.published().text(),
                                            AuditReport.computed(check),
                                            check.note() + erratumElsewhere(check, section)))
                                    .toList());
            section.figure().ifPresent(page::figure);
        }
    }

    private static String erratumElsewhere(Check holding, Findings.Section section) {
        String errata = section.checks().stream()
                .filter(other -> ErrataPages.sameStatement(holding, other))
                .flatMap(other -> Stream.ofNullable(other.erratum()))
                .map(Erratum::id)
                .distinct()
                .collect(Collectors.joining(" and "));
        return errata.isEmpty() ? "" : " Another part or reading of it fails: " + errata + ".";
    }

    private void references(Markdown page) {
        List<List<String>> rows = new ArrayList<>();
        for (GoldenFindings.AuditedFile file : golden.files()) {
            if (file.reference()) {
                List<String> row = GoldenSummary.counted(
                        file.section().name(), file.section().checks());
                row.add(file.origin());
                rows.add(row);
            }
        }
        if (!rows.isEmpty()) {
            page.heading(2, "Reference values")
                    .paragraph("These come from other programs. They test the solver, not the publication.")
                    .table(GoldenSummary.header("values", "origin"), rows);
        }
    }

    private void unchecked(Markdown page) {
        List<List<String>> rows = golden.findings().checks(Verdict.UNCHECKED).stream()
                .map(check -> List.of(
                        check.place().table(),
                        statement(check),
                        check.published().text(),
                        check.note()))
                .toList();
        if (!rows.isEmpty()) {
            page.heading(2, "Not checked").table(List.of("source", "statement", "printed", "reason"), rows);
        }
    }

    /** Only a claim gives a reason for a check that passes. */
    static boolean isStatementThatHolds(Check check) {
        return check.verdict() == Verdict.REPRODUCED
                && check.subject() == null
                && !check.note().isEmpty();
    }

    static String statement(Check check) {
        return check.place().row() + ": " + check.place().quantity();
    }
}
