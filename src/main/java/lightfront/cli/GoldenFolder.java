package lightfront.cli;

import java.nio.file.Path;
import lightfront.audit.Findings;
import lightfront.audit.golden.Golden;
import lightfront.audit.golden.GoldenAudit;
import lightfront.audit.golden.GoldenFindings;
import lightfront.calculation.SpectrumCache;
import lightfront.cli.Destination.Format;
import lightfront.report.GoldenSummary;
import lightfront.report.RefereeReport;
import lightfront.thesis.Thesis;
import org.jspecify.annotations.Nullable;

/** What {@code audit} does without a file: the audit of a golden folder, and its reports. */
record GoldenFolder(GoldenFindings golden, SpectrumCache spectra) {

    /** @param folder null for the one that is built in */
    static GoldenFolder audit(@Nullable Path folder, SpectrumCache spectra) {
        Golden golden = folder == null ? Golden.bundled() : Golden.read(folder);
        return new GoldenFolder(new GoldenAudit(spectra, Thesis.fileKinds()).of(golden), spectra);
    }

    Findings findings() {
        return golden.findings();
    }

    String report(Format format) {
        return switch (format) {
            case JSON -> new GoldenSummary(golden).json();
            case MARKDOWN -> new RefereeReport(golden, spectra).markdown();
            default -> new GoldenSummary(golden).text();
        };
    }
}
