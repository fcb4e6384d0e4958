package lightfront.audit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.table.TableFile;

/**
 * Recomputes the numbers of tables, in any format that the command line reads.
 *
 * <pre>{@code
 * new Audit().of(Path.of("paper.tex"), AuditOptions.NONE.with("alpha", 0.3)).requireReproduced();
 * }</pre>
 *
 * An audit remembers the spectra that it has computed, and is for one thread at a time.
 */
public final class Audit {

    private final SolutionCache spectra;

    public Audit() {
        this(new SolutionCache());
    }

    /** @param afterEachRun is told of every spectrum that was computed, to show progress */
    public Audit(Runnable afterEachRun) {
        this(new SolutionCache(afterEachRun));
    }

    Audit(SolutionCache spectra) {
        this.spectra = spectra;
    }

    /** A file that gives its own parameters. */
    public Findings of(Path file) {
        return of(file, AuditOptions.NONE);
    }

    /** One file. */
    public Findings of(Path file, AuditOptions options) {
        return of(List.of(Source.of(file)), options);
    }

    /**
     * Files, or text from anywhere else.
     *
     * @throws BadInputException before any solving, if a table cannot be read with certainty or lacks a parameter
     */
    public Findings of(List<Source> sources, AuditOptions options) {
        List<FileAudit> files = sources.stream()
                .map(source -> new FileAudit(source, options, Errata.NONE, spectra))
                .toList();
        for (String name : options.tables()) {
            if (files.stream().noneMatch(file -> file.found().contains(name))) {
                throw TableFile.noSuchTable(name);
            }
        }
        List<TableAudit> tables =
                files.stream().flatMap(file -> file.tables().stream()).toList();
        if (tables.isEmpty()) {
            throw new BadInputException("there is no table to audit");
        }
        Auditable.requireFewRuns(tables);
        Map<TableAudit, Findings.Section> sections = new HashMap<>();
        tables.stream()
                .sorted(Comparator.comparingDouble(table ->
                        table.runs().stream().mapToDouble(Problem::cost).sum()))
                .forEachOrdered(table -> sections.put(table, table.check()));
        Function<TableAudit, Findings.Section> checked = table -> Objects.requireNonNull(sections.get(table));
        return new Findings(
                files.stream().flatMap(file -> file.sections(checked).stream()).toList(), List.of());
    }
}
