package lightfront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Grade;
import lightfront.audit.Verdict;
import lightfront.audit.golden.About;
import lightfront.audit.golden.GoldenFindings;
import lightfront.audit.golden.GoldenFindings.Part;

/** The audit of a golden folder in brief, as text or JSON. {@link RefereeReport} is the long form. */
public record GoldenSummary(GoldenFindings golden) {
    private static final int WIDTH = 100;
    private static final int MAX_ERRATA = 8;

    /** One screen, however many files there are, unless the audit has something to warn of. */
    public String text() {
        StringBuilder text = new StringBuilder();
        golden.about()
                .ifPresent(about -> text.append(wrapped(about.title(), "")).append('\n'));
        conclusion().ifPresent(words -> text.append(wrapped(words, "")).append('\n'));
        List<List<String>> parts = new ArrayList<>(List.of(header("")));
        for (Part part : Part.values()) {
            if (!golden.files(part).isEmpty()) {
                parts.add(counted(part.toString(), golden.checks(part)));
            }
        }
        text.append(TextTable.of(parts)).append('\n').append(gravestErrata());
        text.append("Add --details to see each file and erratum, or --output audit.md for the whole report.\n\n");
        // What is noted about a reference file that holds in full is a detail.
        Stream<Findings.Section> warning = golden.files().stream()
                .filter(file -> !file.reference()
                        || count(file.section().checks(), Verdict.REPRODUCED)
                                < file.section().checks().size())
                .map(GoldenFindings.AuditedFile::section);
        return text + ending(notes(warning));
    }

    /** The first of the folder's conclusions, which only a passing audit may draw. */
    public Optional<String> conclusion() {
        return golden.about()
                .filter(about -> golden.findings().passed())
                .flatMap(about -> about.conclusions().stream().findFirst());
    }

    private String gravestErrata() {
        if (golden.errata().isEmpty()) {
            return "";
        }
        List<Erratum> grave = golden.errata(Grade.CHANGES_A_RESULT);
        String lead = "Errata, the known errors of the publication: "
                + golden.errata().size() + ".";
        if (grave.isEmpty()) {
            return lead + "\n";
        }
        return lead + " Those that change a result"
                + (grave.size() > MAX_ERRATA ? " (the first " + MAX_ERRATA + " of " + grave.size() + ")" : "") + ":\n"
                + grave.stream()
                        .limit(MAX_ERRATA)
                        .map(erratum -> wrapped(
                                "  " + erratum.id().replaceFirst("^([0-9]+)-.*", "$1") + "  " + erratum.title(),
                                "      "))
                        .collect(Collectors.joining());
    }

    /** Broken at blanks, with an indent from the second line on. */
    private static String wrapped(String words, String indent) {
        StringBuilder text = new StringBuilder();
        String rest = TextTable.printable(words);
        while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > indent.length()) {
            int end = rest.lastIndexOf(' ', WIDTH);
            text.append(rest, 0, end).append('\n');
            rest = indent + rest.substring(end + 1);
        }
        return text + rest + "\n";
    }

    /** The notes, every mismatch and the verdict, each on one line so that a script can find it. */
    private String ending(List<String> notes) {
        return Stream.of(notes, mismatches(), List.of(verdict()))
                .flatMap(List::stream)
                .map(line -> TextTable.printable(line) + "\n")
                .collect(Collectors.joining());
    }

    /** One line for each file, kind of check and erratum, and every mismatch. */
    public String details() {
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
            for (Erratum e : golden.errataByGrade()) {
                text.append(wrapped("Erratum " + e.id() + " (" + e.grade() + ", cause " + e.certainty() + ")", "    "))
                        .append(wrapped("    " + e.title(), "    "));
            }
            text.append('\n');
        }
        return text + ending(notes());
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
    public String verdict() {
        Findings findings = golden.findings();
        List<Check> checks = findings.checks();
        return (findings.passed() ? "PASS: " : "FAIL: ")
                + Arrays.stream(Verdict.values())
                        .map(verdict -> count(checks, verdict) + " " + verdict)
                        .collect(Collectors.joining(", "));
    }

    List<String> notes() {
        return notes(golden.findings().sections().stream());
    }

    private static List<String> notes(Stream<Findings.Section> sections) {
        return sections.flatMap(
                        section -> section.notes().stream().map(note -> "note: " + section.name() + ": " + note))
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
