package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lightfront.document.Source;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.table.value.Unchecked;

/** A golden file of levels. It holds one table, and every row of it gets a verdict, as does whatever else it holds. */
public final class GoldenTable implements Auditable {
    private final FileAudit file;
    private final TableAudit table;

    public GoldenTable(Source source, Choices defaults, Errata errata, SolutionCache cache) {
        this.file = new FileAudit(source, AuditOptions.NONE.withDefaults(defaults), errata, cache);
        if (file.tables().size() > 1) {
            throw source.error("a golden file holds one table, and this has "
                    + file.tables().size());
        }
        this.table = file.tables().get(0);
    }

    public String name() {
        return table.name();
    }

    /** Whether one of its runs refines itself, so that its effort has no bound that is known beforehand. */
    public boolean costly() {
        return !runs().stream().allMatch(Problem::hasFixedGrid);
    }

    @Override
    public Set<Problem> runs() {
        return table.runs();
    }

    @Override
    public void withoutHints() {
        table.withoutHints();
    }

    @Override
    public Findings.Section check() {
        List<Findings.Section> sections = file.sections(TableAudit::check);
        Findings.Section own = sections.get(0);
        List<Check> checks = new ArrayList<>(own.checks());
        List<String> notes = new ArrayList<>(own.notes());
        table.valueless().stream().map(this::withoutValue).forEach(checks::add);
        for (Findings.Section rest : sections.subList(1, sections.size())) {
            checks.addAll(rest.checks());
            notes.addAll(rest.notes());
        }
        return new Findings.Section(
                own.name(),
                own.caption(),
                List.copyOf(checks),
                List.copyOf(notes),
                own.figure(),
                own.labels(),
                own.warnings(),
                own.explanation());
    }

    /** A dash says that the publication has no value there. A blank may have held one. */
    private Check withoutValue(Unchecked row) {
        Check unchecked = Check.unchecked(name(), row);
        return row.text().isEmpty()
                ? unchecked.judged(Verdict.MISMATCH, null).noting("write a dash if the publication prints none")
                : unchecked;
    }
}
