package lightfront.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import lightfront.audit.golden.About;
import lightfront.audit.golden.GoldenFindings;
import lightfront.audit.golden.GoldenFindings.Part;
import lightfront.problem.SolutionCache;

/**
 * The audit of a golden folder for a reader: an overview to read through, and appendices for looking things up. Its
 * title and conclusions are the folder's own.
 *
 * @param exists whether there is a file at a path relative to the report, so that no link to a picture is dead
 */
public record RefereeReport(GoldenFindings golden, SolutionCache spectra, Predicate<String> exists) {
    /** How the last paragraph of every page begins, by which it is known as ours. */
    public static final String SIGNATURE = "Written by positronium ";

    /** A file relative to the report's folder. Its text is made when asked for, since that can take a solver's time. */
    public record Page(String path, Supplier<String> text) {}

    /** All in one document. */
    public String markdown() {
        StringBuilder text = new StringBuilder(overview(appendix -> "").toString());
        for (Appendix appendix : appendices()) {
            text.append('\n').append(fill(appendix, page(1, "").heading(1, appendix.title())));
        }
        return text + "\n" + signed(new Markdown());
    }

    /** The overview as NAME.md, and each appendix in the folder NAME. */
    public List<Page> pages(String name) {
        String address = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        List<Page> pages = new ArrayList<>();
        pages.add(new Page(name + ".md", () -> signed(overview(appendix -> address + "/" + appendix.file()))));
        for (Appendix appendix : appendices()) {
            pages.add(new Page(name + "/" + appendix.file(), () -> onItsOwn(appendix, "../" + address + ".md")));
        }
        return pages;
    }

    private String onItsOwn(Appendix appendix, String overview) {
        Markdown.Link back = new Markdown.Link("the overview", overview);
        Markdown page = page(0, "../").heading(1, appendix.title());
        page.paragraph("This page is part of an audit. Its findings and its notation are in", back);
        return signed(fill(appendix, page));
    }

    /** The files that {@link #pages} may put in the folder NAME. */
    public static List<String> appendixFiles() {
        return Arrays.stream(Appendix.values()).map(Appendix::file).toList();
    }

    private Markdown page(int depth, String wayToReport) {
        return new Markdown(
                depth,
                figure ->
                        Optional.of("gallery/" + figure + ".png").filter(exists).map(path -> wayToReport + path));
    }

    private String signed(Markdown page) {
        return page.paragraph(SIGNATURE + Version.current() + ". " + new GoldenSummary(golden).verdict() + ".")
                .toString();
    }

    private List<Appendix> appendices() {
        return Arrays.stream(Appendix.values())
                .filter(appendix -> switch (appendix) {
                    case ERRATA -> !golden.errata().isEmpty();
                    case LEVELS -> golden.complete() && !new ConvergedTables(golden.published(), spectra).isEmpty();
                    case STATEMENTS -> !new StatementPages(golden).isEmpty();
                    case REFERENCE -> !golden.files(Part.REFERENCE).isEmpty();
                })
                .toList();
    }

    private Markdown fill(Appendix appendix, Markdown page) {
        switch (appendix) {
            case ERRATA -> new ErrataPages(golden).addDetails(page);
            case LEVELS -> new ConvergedTables(golden.published(), spectra).addTo(page);
            case STATEMENTS -> new StatementPages(golden).addTo(page);
            case REFERENCE -> references(page);
        }
        return page;
    }

    /** @param file where an appendix is; empty if it is in the same document */
    private Markdown overview(Function<Appendix, String> file) {
        GoldenSummary summary = new GoldenSummary(golden);
        Markdown page = page(0, "").heading(1, golden.about().map(About::title).orElse("Audit"));
        if (golden.findings().passed()) {
            golden.about().ifPresent(about -> about.conclusions().forEach(page::paragraph));
        } else {
            page.paragraph("These data do not all agree with the model.").list(summary.mismatches());
        }
        new ErrataPages(golden).addOverview(page, file.apply(Appendix.ERRATA));
        counts(page);
        page.list(summary.notes());
        List<List<Object>> index = new ArrayList<>();
        for (Appendix appendix : appendices()) {
            String address = file.apply(appendix).isEmpty() ? Markdown.anchor(appendix.title()) : file.apply(appendix);
            index.add(List.of(new Markdown.Link(appendix.title(), address), appendix.contents()));
        }
        return index.isEmpty()
                ? page
                : page.heading(2, "For looking things up").table(List.of("part", "contents"), index);
    }

    private void counts(Markdown page) {
        page.heading(2, "What was checked")
                .paragraph(
                        "A check is reproduced if we find its value within the tolerance. It counts as an erratum if we"
                                + " find instead the right value that an erratum records, and as a mismatch if we find neither.")
                .table(Tally.header("kind"), new GoldenSummary(golden).kinds())
                .paragraph(distinctLevels())
                .table(
                        Tally.header("source", "worst deviation in B", "at", "RMS"),
                        golden.published(),
                        RefereeReport::countsOf);
    }

    /** Empty without a table of levels. */
    private String distinctLevels() {
        List<Check> entries = golden.published().stream()
                .flatMap(section -> section.checks().stream())
                .filter(check -> check.subject() != null)
                .toList();
        if (entries.isEmpty()) {
            return "";
        }
        long distinct = entries.stream().map(RefereeReport::identity).distinct().count();

        return "Levels and splittings in the tables: " + entries.size()
                + (distinct < entries.size() ? ", of which " + distinct + " are distinct" : "")
                + ". With their labels and captions corrected, we reproduce "
                + Checks.count(entries, Verdict.REPRODUCED) + ".";
    }

    /** Equal for two entries that give one value. */
    private static List<Object> identity(Check entry) {
        Check.Subject subject = Objects.requireNonNull(entry.subject());
        Object quantity = subject.quantity().declared().isPresent()
                ? subject.quantity()
                : entry.place().key();
        return List.of(Checks.configuration(entry), quantity, Optional.ofNullable(subject.term()));
    }

    private static List<String> countsOf(Findings.Section section) {
        List<String> deviations = section.deviations()
                .map(d -> List.of(
                        AuditReport.size(d.worst().deviation()),
                        StatementPages.typeset(d.worst().place().row()),
                        AuditReport.size(d.rms())))
                .orElse(List.of("", "", ""));
        return new Tally(section.checks()).row(section.name(), deviations);
    }

    private void references(Markdown page) {
        List<List<String>> rows = new ArrayList<>();
        for (GoldenFindings.AuditedFile file : golden.files(Part.REFERENCE)) {
            Findings.Section section = file.section();
            rows.add(new Tally(section.checks()).row(section.name(), List.of(file.origin(), section.caption())));
        }
        page.paragraph(
                        "These come from other calculations and from the literature. They test our solver, not the publication.")
                .table(Tally.header("values", "source", "contents"), rows);
    }
}
