package lightfront.audit;

import java.util.List;
import lightfront.calculation.SpectrumCache;
import lightfront.model.BadInputException;
import lightfront.table.Source;

/** Recomputes the numbers of tables. {@link GoldenAudit} does so for a whole folder with its errata. */
public final class Audit {
    private static final int MAX_RUNS = 200;

    private final SpectrumCache spectra;

    public Audit(SpectrumCache spectra) {
        this.spectra = spectra;
    }

    /** Tables as they are, without errata. */
    public Findings of(List<Source> tables, Flags flags) {
        List<Part> parts = tables.stream()
                .<Part>map(source -> new TableAudit(source, flags, Errata.NONE, spectra))
                .toList();
        return new Findings(check(parts), List.of());
    }

    private static List<Findings.Section> check(List<Part> parts) {
        requireFewRuns(parts);
        return parts.stream().map(Part::check).toList();
    }

    static void requireFewRuns(List<Part> parts) {
        long runs =
                parts.stream().flatMap(part -> part.runs().stream()).distinct().count();
        if (runs > MAX_RUNS) {
            throw new BadInputException(
                    "the tables need " + runs + " distinct solver runs, and the limit is " + MAX_RUNS);
        }
    }
}
