package lightfront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        List<List<String>> parts = Arrays.stream(Part.values())
                .filter(part -> !golden.files(part).isEmpty())
                .map(part -> new Tally(golden.checks(part)).row(part.toString(), List.of()))
                .toList();
        text.append(TextTable.of(Tally.header(""), parts)).append('\n').append(gravestErrata());
        text.append("Add --details to see each file and erratum, or --output audit.md for the whole report.\n\n");
        // What is noted about a reference file that holds in full is a detail.
        Stream<Findings.Section> warning = golden.files().stream()
                .filter(file -> !file.reference() || !holdsInFull(file.section()))
                .map(GoldenFindings.AuditedFile::section);
        return text + ending(notes(warning));
    }

    private static boolean holdsInFull(Findings.Section section) {
        return section.checks().stream().allMatch(check -> check.verdict() == Verdict.REPRODUCED);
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
                + golden.errata().size() + ". Values and statements that they correct: "
                + golden.findings().checks(Verdict.ERRATUM).size() + ".";
        if (grave.isEmpty()) {
            return lead + "\n";
        }
        return lead + "\nThe errata that change a result"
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
        return TextTable.lines(notes) + TextTable.lines(mismatches()) + verdict() + "\n";
    }

    /** One line for each file, kind of check and erratum, and every mismatch. */
    public String details() {
        List<List<String>> files = new ArrayList<>();
        for (Findings.Section section : golden.findings().sections()) {
            List<String> deviations = section.deviations()
                    .map(d -> List.of(AuditReport.size(d.worst().deviation()), AuditReport.size(d.rms())))
                    .orElse(List.of());
            files.add(new Tally(section.checks()).row(section.name(), deviations));
        }
        StringBuilder text = new StringBuilder(TextTable.of(Tally.header("", "worst in B", "RMS in B"), files) + "\n");
        text.append(TextTable.of(Tally.header("By kind"), kinds())).append('\n');
        for (Erratum e : golden.errataByGrade()) {
            text.append(wrapped("Erratum " + e.id() + " (" + e.grade() + ", cause " + e.certainty() + ")", "    "))
                    .append(wrapped("    " + e.title(), "    "));
        }
        return text + (golden.errata().isEmpty() ? "" : "\n") + ending(notes());
    }

    /** A row of counts for each kind of check. */
    List<List<String>> kinds() {
        return golden.checksByKind().entrySet().stream()
                .map(kind -> new Tally(kind.getValue()).row(kind.getKey(), List.of()))
                .toList();
    }

    /** That of any audit, with the title and the counts by kind after it. */
    public String json() {
        List<Fields> kinds = new ArrayList<>();
        golden.checksByKind()
                .forEach((kind, checks) ->
                        kinds.add(new Fields().put("kind", kind).putAll(new Tally(checks).fields())));
        Fields audit = new AuditReport(golden.findings()).fields();
        return Json.of(audit.put("title", golden.about().map(About::title)).put("kinds", kinds));
    }

    /** An unchecked statement of a golden file has a recorded reason, so it does not stand in the way of a pass. */
    public String verdict() {
        Findings findings = golden.findings();
        return (findings.passed() ? "PASS: " : "FAIL: ") + new Tally(findings.checks());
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
}
