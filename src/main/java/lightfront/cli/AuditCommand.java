package lightfront.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.audit.Audit;
import lightfront.audit.Findings;
import lightfront.audit.Flags;
import lightfront.calculation.SpectrumCache;
import lightfront.cli.Destination.Format;
import lightfront.model.BadInputException;
import lightfront.report.AuditReport;
import lightfront.settings.Catalogue;
import lightfront.settings.Setting;
import lightfront.table.Column;
import lightfront.table.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Recomputes the thesis's published numbers, or those of your own tables.",
            "A table may be CSV, TSV, blank-separated, Markdown or a LaTeX tabular. Its parameters come from"
                    + " columns, else from flags, else from lines like '# alpha: 0.3'. Exits 1 on a mismatch.",
            "Formats: text, json, markdown.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium audit",
            "  positronium audit paper.tex --alpha 0.3 --cutoff 1 --columns '-,term,B(jz=0),B(jz=1)'"
        })
final class AuditCommand extends Subcommand {
    private static final int MAX_FILES = 100;

    @Parameters(paramLabel = "FILE", description = "Tables to audit (default: the thesis's, built in).")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--columns",
            order = 20,
            paramLabel = "LIST",
            description =
                    "What each column is, in order: term, B, M2, M, B_s, B_t, C_hf, error, a parameter, or - to skip. B(jz=1) sets a column's sector.")
    private @Nullable String columns;

    @Option(
            names = "--table-tolerance",
            order = 21,
            paramLabel = "T",
            description =
                    "How far a value without an error may be off (default: the file's '# tolerance:', else half its last digit).")
    private @Nullable Double tableTolerance;

    @Option(
            names = "--golden",
            order = 22,
            paramLabel = "DIR",
            description = "Audit this folder, with published/ and errata/ in it.")
    private @Nullable Path golden;

    @Mixin
    private final Destination destination;

    AuditCommand(Terminal terminal) {
        super(terminal);
        destination = new Destination(terminal, Format.TEXT, Format.JSON, Format.MARKDOWN);
    }

    private record Result(Findings findings, String report) {}

    @Override
    int run() {
        Format format = destination.format();
        Result result;
        try (Progress progress = Progress.waiting(terminal, "spectra")) {
            SpectrumCache spectra = new SpectrumCache(progress::step);
            result = files.isEmpty() ? auditGolden(spectra, format) : auditFiles(spectra, format);
        }
        destination.write(result.report());
        if (!result.findings().passed()) {
            return ExitCode.MISMATCH;
        }
        if (!result.findings().conclusive()) {
            terminal.warn("the solver did not reach its tolerance, so some checks are looser than the table");
            return ExitCode.NUMERICAL_FAILURE;
        }
        return ExitCode.SUCCESS;
    }

    private Result auditGolden(SpectrumCache spectra, Format format) {
        String reason = "without a FILE, since golden tables carry their own";
        for (Setting<?> setting : Catalogue.ALL) {
            model.refuse(setting, reason);
        }
        if (columns != null || tableTolerance != null || model.tolerance().isPresent()) {
            String flag = columns != null ? "columns" : tableTolerance != null ? "table-tolerance" : "tolerance";
            throw new BadInputException(flag, "cannot be given " + reason);
        }
        GoldenFolder folder =
                GoldenFolder.audit(golden == null ? null : terminal.folder().resolve(golden), spectra);
        return new Result(folder.findings(), folder.report(format));
    }

    private OptionalDouble tableTolerance() {
        if (tableTolerance != null && !(tableTolerance > 0 && Double.isFinite(tableTolerance))) {
            throw new BadInputException("table-tolerance", "must be a number above 0, not " + tableTolerance);
        }
        return tableTolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tableTolerance);
    }

    private Result auditFiles(SpectrumCache spectra, Format format) {
        if (golden != null) {
            throw new BadInputException("golden", "cannot be given together with a FILE");
        }
        if (files.size() > MAX_FILES) {
            throw new BadInputException(files.size() + " files are more than the limit of " + MAX_FILES);
        }
        List<Path> paths = files.stream().map(terminal.folder()::resolve).toList();
        paths.forEach(destination::requireOtherThan);
        Flags flags = new Flags(
                model.given(), Optional.ofNullable(columns).map(Column::mapping), tableTolerance(), model.tolerance());
        Findings findings = new Audit(spectra).of(paths.stream().map(Source::of).toList(), flags);
        AuditReport report = new AuditReport(findings);
        return new Result(
                findings,
                switch (format) {
                    case JSON -> report.json();
                    case MARKDOWN -> report.markdown();
                    default -> report.text();
                });
    }
}
