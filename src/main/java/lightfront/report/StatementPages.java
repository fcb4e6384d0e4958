package lightfront.report;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import lightfront.audit.golden.GoldenFindings;
import lightfront.audit.golden.GoldenFindings.Part;

/** The statements that hold, what is not checked, and those of our own checks that belong to no erratum. */
record StatementPages(GoldenFindings golden) {
    /** Such a number or bound is often our wording of a statement, so it never stands under "printed". */
    static final String REQUIRED = "the statement requires";

    private static final Pattern TERM = Pattern.compile("\\^([13])([A-Z])_([0-9])\\b");

    boolean isEmpty() {
        return golden.checks(Part.STATEMENTS).isEmpty()
                && unchecked().isEmpty()
                && ownChecks().isEmpty();
    }

    void addTo(Markdown page) {
        golden.files(Part.STATEMENTS).forEach(file -> holding(page, file.section()));
        if (!unchecked().isEmpty()) {
            page.heading(2, "Not checked");
            page.table(
                    List.of("source", "statement", "its number", "reason"),
                    unchecked(),
                    check -> List.of(
                            check.place().table(),
                            statement(check),
                            check.published().text(),
                            typeset(check.note())));
        }
        if (!ownChecks().isEmpty()) {
            page.heading(2, "Our own checks")
                    .paragraph("The publication states none of these. Those that support an erratum stand with it.")
                    .table(
                            List.of("check", "we find"),
                            ownChecks(),
                            check -> List.of(statement(check), AuditReport.computed(check)));
        }
    }

    private List<Check> unchecked() {
        return golden.findings().checks(Verdict.UNCHECKED);
    }

    private List<Check> ownChecks() {
        Set<String> errata = golden.errata().stream().map(Erratum::id).collect(Collectors.toSet());
        return golden.checks(Part.OWN_CHECKS).stream()
                .filter(check -> !errata.contains(check.place().row()))
                .toList();
    }

    private static void holding(Markdown page, Findings.Section section) {
        List<List<String>> rows = section.checks().stream()
                .filter(check -> check.verdict() == Verdict.REPRODUCED)
                .map(check -> Stream.of(
                                check.place().row(),
                                check.place().quantity(),
                                check.published().text(),
                                AuditReport.computed(check),
                                check.note() + erratumElsewhere(check, section))
                        .map(StatementPages::typeset)
                        .toList())
                .toList();
        if (!rows.isEmpty()) {
            page.heading(2, "Statements that hold: " + section.name())
                    .table(List.of("statement", "measured as", REQUIRED, "we find", "how it is judged"), rows);
            section.figure().ifPresent(page::figure);
        }
    }

    private static String erratumElsewhere(Check holding, Findings.Section section) {
        String errata = section.checks().stream()
                .filter(other -> sameStatement(holding, other))
                .flatMap(other -> Stream.ofNullable(other.erratum()))
                .map(Erratum::id)
                .distinct()
                .collect(Collectors.joining(" and "));
        return errata.isEmpty() ? "" : " Another part or reading of it fails: " + errata + ".";
    }

    static boolean sameStatement(Check one, Check other) {
        return one.place().table().equals(other.place().table())
                && one.place().row().equals(other.place().row());
    }

    static String statement(Check check) {
        return typeset(check.place().row() + ": " + check.place().quantity());
    }

    /** With 2³P₁ for each 2^3P_1. */
    static String typeset(String text) {
        return TERM.matcher(text)
                .replaceAll(term -> (term.group(1).equals("1") ? "¹" : "³")
                        + term.group(2)
                        + "₀₁₂₃₄₅₆₇₈₉".charAt(Integer.parseInt(term.group(3))));
    }
}
