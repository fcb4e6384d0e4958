package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Erratum;
import lightfront.audit.Explanation;
import lightfront.audit.Findings;
import lightfront.audit.Grade;
import lightfront.audit.Verdict;
import lightfront.document.Markup;
import lightfront.numerics.Digits;
import lightfront.settings.Configuration;
import lightfront.settings.SettingNames;
import lightfront.spectrum.Term;

/** The checks of an audit as text, JSON or Markdown. */
public record AuditReport(Findings findings) {
    private static final List<String> HEADER =
            List.of("verdict", "row", "quantity", "published", "computed", "tolerance", "note");

    /** Every check, for tables that a user brings. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Findings.Section section : findings.sections()) {
            text.append(TextTable.lines(List.of(section.name()))).append(TextTable.lines(remarks(section)));
            List<List<String>> rows =
                    section.judged().stream().map(AuditReport::cells).toList();
            text.append(rows.isEmpty() && !section.quoted().isEmpty() ? "" : TextTable.of(HEADER, rows))
                    .append('\n');
        }
        return text + verdict() + "\n";
    }

    /** What stands above a table's checks. */
    static List<String> remarks(Findings.Section section) {
        List<String> lines = new ArrayList<>();
        String parameters = Provenance.of(section);
        if (!parameters.isEmpty()) {
            lines.add("parameters: " + parameters);
        }
        section.notes().forEach(note -> lines.add("note: " + note));
        List<Check> quoted = section.quoted();
        if (!quoted.isEmpty()) {
            lines.add("quoted: " + quoted.size() + (quoted.size() == 1 ? " number" : " numbers") + " under "
                    + quoted.stream()
                            .map(check -> Markup.quoted(check.place().quantity()))
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        section.warnings().forEach(warning -> lines.add("warning: " + warning));
        section.explanation().ifPresent(explanation -> {
            lines.add("explanation: " + explanation);
            if (!explanation.command().isEmpty()) {
                lines.add("command: " + explanation.command());
            }
        });
        return lines;
    }

    public String markdown() {
        Markdown page = new Markdown().heading(1, "Audit").paragraph(verdict());
        for (Findings.Section section : findings.sections()) {
            page.heading(2, section.name()).list(remarks(section)).table(HEADER, section.judged(), AuditReport::cells);
        }
        return page.paragraph("Written by positronium " + Version.current() + ".")
                .toString();
    }

    public String json() {
        return Json.of(fields());
    }

    Fields fields() {
        return new Fields()
                .put("version", Version.current())
                .put(
                        "summary",
                        new Tally(findings.checks())
                                .fields()
                                .put("labels", labels())
                                .put("quoted", findings.quoted().size()))
                .put("tables", findings.sections(), AuditReport::fields)
                .put("checks", findings.checks(), AuditReport::fields)
                .put("errata", findings.errata(), AuditReport::fields);
    }

    /** A check in one line. */
    public static String describe(Check check) {
        return check.title() + " (line " + check.place().line() + "): published "
                + check.published().text()
                + ", computed " + computed(check)
                + (Double.isNaN(check.tolerance()) ? "" : ", tolerance " + size(check.tolerance()))
                + (check.erratum() == null ? "" : ", erratum " + check.erratum().id())
                + (check.note().isEmpty() ? "" : "; " + check.note());
    }

    String verdict() {
        return (!findings.passed() ? "FAIL: " : findings.complete() ? "PASS: " : "INCOMPLETE: ")
                + new Tally(findings.checks())
                + (findings.quoted().isEmpty() ? "" : "; " + findings.quoted().size() + " quoted")
                + (labels() == 0 ? "" : "; " + labels() + " more in labels, parameters and errors");
    }

    private int labels() {
        return findings.sections().stream().mapToInt(Findings.Section::labels).sum();
    }

    static String size(double value) {
        return Double.isNaN(value) ? "-" : Digits.significant(Math.abs(value), 2);
    }

    /** To two digits below the tolerance. */
    static String computed(Check check) {
        double value = check.computed().number();
        if (!Double.isFinite(value)) {
            return check.computed().text().isEmpty() ? "-" : check.computed().text();
        }
        if (value != 0 && Math.abs(value) < check.tolerance() / 100) {
            return "<" + size(check.tolerance() / 100);
        }
        double digits = check.tolerance() > 0 ? 3 + StrictMath.log10(Math.abs(value) / check.tolerance()) : 3;
        return Digits.significant(value, (int) Math.max(3, Math.min(digits, 16)));
    }

    private static List<String> cells(Check check) {
        Verdict verdict = check.verdict();
        return List.of(
                verdict == Verdict.MISMATCH ? "MISMATCH" : verdict.toString(),
                check.place().row(),
                check.place().quantity(),
                check.published().text(),
                computed(check),
                size(check.tolerance()),
                check.note());
    }

    private static Fields fields(Findings.Section section) {
        Optional<Findings.Deviations> deviations = section.deviations();
        return new Fields()
                .put("table", section.name())
                .put("notes", section.notes())
                .put("worstDeviation", deviations.map(d -> Math.abs(d.worst().deviation())))
                .put("rmsDeviation", deviations.map(Findings.Deviations::rms))
                .put("warnings", section.warnings())
                .put("explanation", section.explanation().map(AuditReport::fields));
    }

    private static Fields fields(Explanation explanation) {
        return new Fields()
                .putUnlessEmpty("change", explanation.change())
                .put("explained", explanation.explained())
                .put("values", explanation.values())
                .putUnlessEmpty("command", explanation.command())
                .put("tried", explanation.tried());
    }

    private static Fields origins(Check check) {
        Fields origins = new Fields();
        for (Check.Parameter parameter : check.parameters()) {
            origins.put(
                    SettingNames.find(parameter.name()).orElseThrow().field(),
                    new Fields().put("value", parameter.value()).put("from", parameter.origin()));
        }
        return origins;
    }

    private static Fields fields(Check check) {
        Optional<Configuration> run = Optional.ofNullable(check.subject()).map(any -> Checks.configuration(check));
        Optional<Term> term = Optional.ofNullable(check.subject()).map(Check.Subject::term);
        return new Fields()
                .put("table", check.place().table())
                .put("row", check.place().row())
                .put("quantity", check.place().quantity())
                .put("published", check.published().number())
                .put("computed", check.computed().number())
                .put("tolerance", check.tolerance())
                .put("verdict", check.verdict())
                .put("erratum", check.erratum() == null ? null : check.erratum().id())
                .put("line", check.place().line())
                .put("publishedText", check.published().text())
                .put("computedText", check.computed().text())
                .put("term", run.flatMap(found -> term.map(found.problem().scheme()::text)))
                .put("parameters", run.map(Fields::of))
                .put("note", check.note())
                .put("origins", origins(check));
    }

    private static Fields fields(Erratum erratum) {
        return new Fields()
                .put("id", erratum.id())
                .put("title", erratum.title())
                .put("where", erratum.where())
                .put("cause", erratum.cause())
                .put("certainty", erratum.certainty())
                .put("evidence", erratum.evidence())
                .put("grade", erratum.grade() == Grade.UNGRADED ? null : erratum.grade());
    }
}
