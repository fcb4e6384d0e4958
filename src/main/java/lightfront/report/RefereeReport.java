package lightfront.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Level;
import lightfront.audit.Verdict;
import lightfront.calculation.SpectrumCache;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;

/** The audit of the thesis for a reader: what stands, what does not and why, and the right values. */
public record RefereeReport(Findings findings, SpectrumCache spectra) {
    private static final Method CONVERGED = Method.spectral(Method.DEFAULT_TOLERANCE);

    /** Later digits would make the committed report stale with every change of rounding. */
    private static final double FINEST_SHOWN = 1e-9;

    public String markdown() {
        Markdown page = new Markdown()
                .heading(1, "Audit of Trittmann and Pauli, Quantum Electrodynamics at strong Couplings (1997)")
                .paragraph(opening());
        page.list(findings.checks(Verdict.MISMATCH).stream()
                .map(check -> "MISMATCH " + AuditReport.describe(check))
                .toList());
        page.table(
                List.of(
                        "source",
                        "reproduced",
                        "erratum",
                        "mismatch",
                        "unchecked",
                        "worst deviation in B",
                        "at",
                        "RMS"),
                findings.sections().stream().map(RefereeReport::overview).toList());
        page.heading(2, "What does not stand")
                .table(
                        List.of("erratum", "where", "finding", "cause"),
                        findings.errata().stream()
                                .map(e -> List.of(e.id(), e.where(), e.title(), e.proven() ? "proven" : "likely"))
                                .toList());
        errata(page.heading(2, "Errata with a proven cause"), true);
        errata(page.heading(2, "Errata with a likely cause"), false);
        page.heading(2, "The tables, corrected and converged")
                .paragraph(
                        "Each printed value stands beside the state that it belongs to and that state's value from the"
                                + " spectral method, which has none of the defects and no grid. Brackets bound the error of the"
                                + " last digits. The last column is the distance in units of the printed error, where there is one.");
        findings.sections().forEach(section -> convergedTable(page, section));
        page.heading(2, "Statements that hold");
        findings.sections().forEach(section -> statements(page, section));
        page.heading(2, "Not checked")
                .table(
                        List.of("source", "statement", "printed", "reason"),
                        findings.checks(Verdict.UNCHECKED).stream()
                                .map(check -> List.of(
                                        check.place().table(),
                                        statement(check),
                                        check.published().text(),
                                        check.note()))
                                .toList());
        return page.paragraph("Written by positronium " + Version.current() + " (positronium audit --format markdown). "
                        + new AuditReport(findings).verdict() + ".")
                .toString();
    }

    private String opening() {
        List<Check> levels = findings.checks().stream()
                .filter(check -> check.subject() != null)
                .toList();
        long reproduced = levels.stream()
                .filter(check -> check.verdict() == Verdict.REPRODUCED)
                .count();
        double worst = findings.sections().stream()
                .flatMap(section -> section.deviations().stream())
                .mapToDouble(deviations -> Math.abs(deviations.worst().deviation()))
                .max()
                .orElse(Double.NaN);
        String counted =
                reproduced + " of the " + levels.size() + " computed values in its tables are reproduced, and no"
                        + " binding coefficient is off by more than " + Digits.error(worst) + ".";
        return findings.passed() && worst < 5e-6
                ? "Most of the thesis reproduces to six digits. Solved the way its program solved it, " + counted
                        + " What does not stand is listed below: mostly labels, captions and statements about the"
                        + " numbers, and three defects of the program that act from the third decimal on. The grid"
                        + " itself is right to three or four decimals, so quote the converged values further down."
                : "These data do not all agree with the model. " + counted;
    }

    private static List<String> overview(Findings.Section section) {
        List<String> row = new ArrayList<>(List.of(section.name()));
        for (Verdict verdict : Verdict.values()) {
            row.add(AuditReport.count(section, verdict));
        }
        row.addAll(section.deviations()
                .map(d -> List.of(
                        AuditReport.size(d.worst().deviation()),
                        d.worst().place().row(),
                        AuditReport.size(d.rms())))
                .orElse(List.of("", "", "")));
        return row;
    }

    private void errata(Markdown page, boolean proven) {
        for (Erratum erratum : findings.errata()) {
            if (erratum.proven() == proven) {
                page.heading(3, erratum.id() + ": " + erratum.title())
                        .list(List.of(
                                "Where: " + erratum.where(),
                                "Cause: " + erratum.cause(),
                                "Evidence: " + erratum.evidence()))
                        .table(
                                List.of("source", "place", "printed", "right"),
                                findings.checks().stream()
                                        .filter(check -> erratum.equals(check.erratum()))
                                        .map(check -> List.of(
                                                check.place().table(),
                                                statement(check),
                                                check.published().text(),
                                                right(erratum, check)))
                                        .toList());
                erratum.figure().ifPresent(page::figure);
            }
        }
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

    private void convergedTable(Markdown page, Findings.Section section) {
        List<Check> levels = section.checks().stream()
                .filter(check -> check.subject() != null)
                .toList();
        if (levels.isEmpty()) {
            return;
        }
        // Highest shells first, so that each sector is solved once.
        levels.stream()
                .map(check -> Objects.requireNonNull(check.subject()))
                .sorted(Comparator.comparingInt(
                        subject -> subject.term() == null ? 0 : -subject.term().shell()))
                .forEachOrdered(this::converged);
        page.heading(3, section.name())
                .paragraph(section.caption())
                .table(
                        List.of(
                                "row as printed",
                                "state",
                                "quantity",
                                "printed",
                                "converged",
                                "printed − converged",
                                "in printed errors"),
                        levels.stream().map(this::convergedRow).toList());
        section.figure().ifPresent(page::figure);
    }

    private Level converged(Check.Subject subject) {
        return Level.of(spectra, subject.model(), CONVERGED, subject.quantity(), subject.term());
    }

    private List<String> convergedRow(Check check) {
        Check.Subject subject = Objects.requireNonNull(check.subject());
        Level level = converged(subject);
        double distance = check.published().number() - level.value();
        return List.of(
                check.place().row(),
                subject.quantity() == Quantity.HYPERFINE
                        ? ""
                        : Optional.ofNullable(subject.term()).map(Term::unicode).orElse(""),
                check.place().quantity(),
                check.published().text(),
                Double.isNaN(level.value())
                        ? ""
                        : Digits.withError(level.value(), Math.max(level.error(), FINEST_SHOWN), 1),
                Digits.significant(distance, 2),
                subject.printedError().isPresent()
                        ? Digits.fixed(distance / subject.printedError().getAsDouble(), 1)
                        : "");
    }

    private static void statements(Markdown page, Findings.Section section) {
        List<List<String>> rows = section.checks().stream()
                .filter(check -> check.verdict() == Verdict.REPRODUCED
                        && check.subject() == null
                        && !check.note().isEmpty())
                .map(check -> List.of(
                        check.place().row(),
                        check.place().quantity(),
                        check.published().text(),
                        AuditReport.computed(check)))
                .toList();
        if (!rows.isEmpty()) {
            page.heading(3, section.name()).table(List.of("statement", "measured as", "printed", "computed"), rows);
            section.figure().ifPresent(page::figure);
        }
    }

    private static String statement(Check check) {
        return check.place().row() + ": " + check.place().quantity();
    }
}
