package lightfront.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.audit.Findings;
import lightfront.audit.golden.Golden;
import lightfront.audit.golden.GoldenAudit;
import lightfront.audit.golden.GoldenFindings;
import lightfront.cli.Destination.Format;
import lightfront.document.Source;
import lightfront.files.AtomicFile;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import lightfront.report.GoldenSummary;
import lightfront.report.RefereeReport;
import lightfront.thesis.Thesis;
import org.jspecify.annotations.Nullable;

/** What {@code audit} does without a file: the audit of a golden folder, and its reports. */
record GoldenFolder(GoldenFindings golden, SolutionCache spectra) {
    static final String NEEDS_REPORT = "needs a report in Markdown, such as --output audit.md";
    private static final Pattern REPORT = Pattern.compile("([^.].*)\\.md");

    /** @param folder null for the one that is built in */
    static GoldenFolder audit(@Nullable Path folder, SolutionCache spectra) {
        Golden golden = folder == null ? Golden.bundled() : Golden.read(folder);
        return new GoldenFolder(new GoldenAudit(spectra, Thesis.fileKinds()).of(golden), spectra);
    }

    Findings findings() {
        return golden.findings();
    }

    /** @param file where it will stand, since it shows the pictures of a gallery beside it */
    String report(Format format, boolean details, Optional<Path> file) {
        return switch (format) {
            case JSON -> new GoldenSummary(golden).json();
            case MARKDOWN -> referee(file).markdown();
            default -> details ? new GoldenSummary(golden).details() : new GoldenSummary(golden).text();
        };
    }

    /** Refuses, before anything is computed, to put a page in the place of a file that is not one. */
    static void requireRoomForPages(Path report) {
        Path folder = report.resolveSibling(name(report));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException("pages", "needs the folder " + folder + ", which is a file");
        }
        for (String name : RefereeReport.appendixFiles()) {
            Path page = folder.resolve(name);
            if (Files.exists(page)
                    && !(Files.isRegularFile(page)
                            && Source.of(page).text().contains("\n" + RefereeReport.SIGNATURE))) {
                throw new BadInputException("pages", "would overwrite " + page + ", which positronium did not write");
            }
        }
    }

    /** Writes the appendices into a folder beside the report, and returns the report's own text. */
    String writePages(Path report) {
        List<RefereeReport.Page> pages = referee(Optional.of(report)).pages(name(report));
        AtomicFile.createFolders(report.resolveSibling(name(report)));
        for (RefereeReport.Page page : pages.subList(1, pages.size())) {
            AtomicFile.write(report.resolveSibling(page.path()), page.text().get());
        }
        return pages.get(0).text().get();
    }

    private RefereeReport referee(Optional<Path> file) {
        return new RefereeReport(
                golden,
                spectra,
                path -> file.isPresent() && Files.exists(file.get().resolveSibling(path)));
    }

    private static String name(Path report) {
        Matcher name = REPORT.matcher(String.valueOf(report.getFileName()));
        if (!name.matches()) {
            throw new BadInputException("pages", NEEDS_REPORT);
        }
        return name.group(1);
    }
}
