package lightfront.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.audit.Audit;
import lightfront.audit.AuditOptions;
import lightfront.audit.Findings;
import lightfront.audit.compare.Instructions;
import lightfront.cli.Destination.Format;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.Quantities;
import lightfront.problem.SolutionCache;
import lightfront.report.AuditReport;
import lightfront.report.JUnitReport;
import lightfront.report.TableListing;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.SharedSettings;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Recomputes the thesis's published numbers, or those of your own tables.",
            "A file may be a LaTeX paper, Markdown, CSV, TSV, plain columns, JSON or HEPData's YAML. Parameters come"
                    + " from headings, columns and sub-headings, else from flags, else from captions and lines like"
                    + " '# alpha: 0.3'. Exits 1 on a mismatch.",
            "Formats: text, json, markdown, junit.%n"
        },
        footer = {
            "%nExamples:",
            "  positronium audit",
            "  positronium audit paper.tex --list",
            "  positronium audit paper.tex --table tab:levels --explain",
            "  positronium audit levels.txt --alpha 0.3 --cutoff 1 --columns '-,term,B(jz=0),B(jz=1)'"
        })
final class AuditCommand extends Subcommand {
    private static final int MAX_FILES = 100;

    @Parameters(
            paramLabel = "FILE",
            description = "Files to audit, or - for standard input (default: the thesis's tables, built in).")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final ModelOptions model = new ModelOptions(ModelOptions.Use.BESIDE_A_FILE);

    @Mixin
    private final TableInput input = new TableInput();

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
            description =
                    "Audit another publication: a folder with its tables in published/ and its known errors in errata/.")
    private @Nullable Path golden;

    @Option(
            names = "--list",
            order = 23,
            description = "Show the tables of the files and what was found in them, and check nothing.")
    private boolean list;

    @Option(
            names = "--quoted",
            order = 25,
            paramLabel = "HEADING",
            split = ",",
            description =
                    "The columns with these headings, such as PDG, are other people's numbers. They are counted apart, and do not fail --strict.")
    private List<String> quoted = new ArrayList<>();

    @Option(names = "--strict", order = 25, description = "Exit 1 if any number is unchecked.")
    private boolean strict;

    @Option(
            names = "--explain",
            order = 26,
            description = "Look for the one change that makes a failing table reproduce.")
    private boolean explain;

    @Option(
            names = "--details",
            order = 27,
            description = "Without a FILE: list each table of the publication and each of its known errors.")
    private boolean details;

    @Option(
            names = "--pages",
            order = 28,
            description =
                    "Without a FILE: keep the report --output NAME.md short, and put its appendices in the folder NAME.")
    private boolean pages;

    @Mixin
    private final Destination destination;

    private final Quantities quantities;

    AuditCommand(Terminal terminal, Quantities quantities) {
        super(terminal);
        this.quantities = quantities;
        destination = new Destination(terminal, Format.TEXT, Format.JSON, Format.MARKDOWN, Format.JUNIT);
    }

    private record Result(Findings findings, String report) {}

    @Override
    int run() {
        Format format = destination.format();
        if (list && !files.isEmpty()) {
            destination.write(listing(format));
            return ExitCode.SUCCESS;
        }
        Result result;
        try (Progress progress = Progress.waiting(terminal, "spectra")) {
            result = files.isEmpty() ? auditGolden(progress, format) : auditFiles(progress, format);
        }
        destination.write(result.report());
        if (!result.findings().passed() || (strict && !result.findings().complete())) {
            return ExitCode.MISMATCH;
        }
        if (!result.findings().conclusive()) {
            terminal.warn("the solver did not reach its tolerance, so some checks are looser than the table");
            return ExitCode.NUMERICAL_FAILURE;
        }
        return ExitCode.SUCCESS;
    }

    private Result auditGolden(Progress progress, Format format) {
        String reason = "without a FILE, since golden tables carry their own";
        for (Setting<?> setting : SettingNames.ALL) {
            model.refuse(setting, reason);
        }
        refuseIf(input.columns().isPresent(), "columns", reason);
        refuseIf(!quoted.isEmpty(), "quoted", reason);
        refuseIf(tableTolerance != null, "table-tolerance", reason);
        refuseIf(list, "list", "without a FILE");
        refuseIf(!input.tables().isEmpty(), "table", "without a FILE");
        refuseIf(explain, "explain", "without a FILE");
        Optional<Path> report = destination.file().filter(file -> format == Format.MARKDOWN);
        if (pages) {
            GoldenFolder.requireRoomForPages(
                    report.orElseThrow(() -> new BadInputException("pages", GoldenFolder.NEEDS_REPORT)));
        }
        GoldenFolder folder = GoldenFolder.audit(
                golden == null ? null : terminal.folder().resolve(golden), new SolutionCache(progress::step));
        if (pages) {
            return new Result(folder.findings(), folder.writePages(report.orElseThrow()));
        }
        return new Result(
                folder.findings(),
                format == Format.JUNIT
                        ? new JUnitReport(folder.findings(), strict).xml()
                        : folder.report(format, details, report));
    }

    private static void refuseIf(boolean given, String flag, String reason) {
        if (given) {
            throw new BadInputException(flag, "cannot be given " + reason);
        }
    }

    private Result auditFiles(Progress progress, Format format) {
        AuditOptions options = options();
        model.warn(terminal);
        Findings findings = new Audit(progress::step).of(sources(), options);
        AuditReport report = new AuditReport(findings);
        return new Result(
                findings,
                switch (format) {
                    case JSON -> report.json();
                    case MARKDOWN -> report.markdown();
                    case JUNIT -> new JUnitReport(findings, strict).xml();
                    default -> report.text();
                });
    }

    private AuditOptions options() {
        AuditOptions options = AuditOptions.NONE
                .forCommandLine()
                .with(quantities)
                .withTables(input.tables().toArray(String[]::new));
        Choices given = model.given();
        for (Setting<?> setting : given.without(SharedSettings.TOLERANCE).settings()) {
            options = options.with(setting.name(), given.text(setting).orElseThrow());
        }
        options = options.withQuoted(quoted.toArray(String[]::new));
        options = input.columns().map(options::withColumns).orElse(options);
        options = tableTolerance == null ? options : options.withTableTolerance(tableTolerance);
        options = model.tolerance().isEmpty()
                ? options
                : options.withSolverTolerance(model.tolerance().getAsDouble());
        return explain ? options.withExplanations() : options;
    }

    private List<Source> sources() {
        refuseIf(golden != null, "golden", "together with a FILE");
        refuseIf(details, "details", "together with a FILE, whose checks are all shown");
        refuseIf(pages, "pages", "together with a FILE");
        if (files.size() > MAX_FILES) {
            throw new BadInputException(files.size() + " files are more than the limit of " + MAX_FILES);
        }
        if (files.stream().filter(file -> file.toString().equals("-")).count() > 1) {
            throw new BadInputException("standard input can be read only once");
        }
        return files.stream()
                .map(file -> TableInput.read(file, terminal, destination))
                .toList();
    }

    private String listing(Format format) {
        refuseIf(format == Format.JUNIT, "list", "with the format junit");
        refuseIf(explain, "explain", "together with --list");
        Instructions plain = Instructions.NONE.with(Wording.FLAGS).with(quantities);
        Instructions instructions =
                input.columns().map(plain::withColumns).orElse(plain).withQuoted(quoted);
        List<Table> found = new ArrayList<>();
        List<String> unknown = new ArrayList<>(input.tables());
        for (Source source : sources()) {
            TableFile all = instructions.open(source);
            unknown.removeIf(name -> !all.find(name).isEmpty());
            List<Integer> numbers = all.select(input.tables());
            numbers.forEach(
                    number -> found.add(all.describe(number, !input.tables().isEmpty())));
            numbers.forEach(number -> all.otherInPaper(number, input.tables()).ifPresent(terminal::warn));
            all.strays(input.tables()).stream()
                    .map(stray -> stray.row() + ": " + stray.reason())
                    .distinct()
                    .forEach(note -> terminal.warn(source.name() + ", " + note));
            all.notes().forEach(note -> terminal.warn(source.name() + ", " + note));
        }
        if (!unknown.isEmpty()) {
            throw TableFile.noSuchTable(unknown.get(0));
        }
        TableListing listing = new TableListing(found);
        return switch (format) {
            case JSON -> listing.json();
            case MARKDOWN -> listing.markdown();
            default -> listing.text();
        };
    }
}
