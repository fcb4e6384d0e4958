package lightfront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import lightfront.audit.golden.About;
import lightfront.audit.golden.GoldenFindings;

/** The audit of a golden folder in brief, as text or JSON. {@link RefereeReport} is the long form. */
public record GoldenSummary(GoldenFindings golden) {

    /** One line for each file, kind of check and erratum, and every mismatch. */
    public String text() {
        Findings findings = golden.findings();
        List<List<String>> files = new ArrayList<>(List.of(header("", "worst in B", "RMS in B")));
        for (Findings.Section section : findings.sections()) {
            List<String> row = counted(section.name(), section.checks());
            section.deviations()
                    .ifPresent(d ->
                            row.addAll(List.of(AuditReport.size(d.worst().deviation()), AuditReport.size(d.rms()))));
            files.add(row);
        }
        List<List<String>> kinds = new ArrayList<>(List.of(header("By kind")));
        golden.checksByKind().forEach((kind, checks) -> kinds.add(counted(kind, checks)));
        StringBuilder text = new StringBuilder(TextTable.of(files) + "\n" + TextTable.of(kinds) + "\n");
        if (!golden.errata().isEmpty()) {
            List<List<String>> errata = golden.errataByGrade().stream()
                    .map(e -> List.of(e.id(), e.grade().toString(), e.certainty(), e.title()))
                    .toList();
            text.append("Recorded errata, with their grade and how sure their cause is\n")
                    .append(TextTable.of(errata))
                    .append('\n');
        }
        for (String line :
                Stream.concat(notes().stream(), mismatches().stream()).toList()) {
            text.append(TextTable.printable(line)).append('\n');
        }
        return text.append(verdict()).append('\n').toString();
    }

    /** That of any audit, with the title and the counts by kind after it. */
    public String json() {
        List<Fields> kinds = new ArrayList<>();
        golden.checksByKind().forEach((kind, checks) -> {
            Fields fields = new Fields().put("kind", kind);
            Arrays.stream(Verdict.values()).forEach(verdict -> fields.put(verdict.toString(), count(checks, verdict)));
            kinds.add(fields);
        });
        return Json.of(new AuditReport(golden.findings())
                .fields()
                .put("title", golden.about().map(About::title).orElse(null))
                .put("kinds", kinds));
    }

    /** An unchecked statement of a golden file has a recorded reason, so it does not stand in the way of a pass. */
    String verdict() {
        Findings findings = golden.findings();
        List<Check> checks = findings.checks();
        return (findings.passed() ? "PASS: " : "FAIL: ")
                + Arrays.stream(Verdict.values())
                        .map(verdict -> count(checks, verdict) + " " + verdict)
                        .collect(Collectors.joining(", "));
    }

    List<String> notes() {
        return golden.findings().sections().stream()
                .flatMap(section -> section.notes().stream().map(note -> "note: " + section.name() + ": " + note))
                .toList();
    }

    List<String> mismatches() {
        return golden.findings().checks(Verdict.MISMATCH).stream()
                .map(check -> "MISMATCH " + AuditReport.describe(check))
                .toList();
    }

    /** A first column, one for each verdict, and any others. */
    static List<String> header(String first, String... last) {
        return Stream.of(Stream.of(first), Arrays.stream(Verdict.values()).map(Verdict::toString), Stream.of(last))
                .flatMap(names -> names)
                .toList();
    }

    /** The start of a row under that header. */
    static List<String> counted(String name, List<Check> checks) {
        List<String> row = new ArrayList<>(List.of(name));
        Arrays.stream(Verdict.values()).forEach(verdict -> row.add(Integer.toString(count(checks, verdict))));
        return row;
    }

    private static int count(List<Check> checks, Verdict verdict) {
        return (int) checks.stream().filter(check -> check.verdict() == verdict).count();
    }
}
